package org.caregrid.report;

import java.awt.BasicStroke;
import java.awt.Paint;
import java.awt.geom.Rectangle2D;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.StandardChartTheme;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.block.BlockBorder;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.DefaultDrawingSupplier;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.ui.RectangleInsets;

/** Gives every JFreeChart the product's look. */
public final class Charts {
    private Charts() {}

    /** Resets series colours too, so set any of your own afterwards. */
    public static JFreeChart themed(JFreeChart chart, Palette palette) {
        StandardChartTheme theme = new StandardChartTheme("CareGrid");
        theme.setExtraLargeFont(Lettering.bold(12));
        theme.setLargeFont(Lettering.plain(11));
        theme.setRegularFont(Lettering.plain(10));
        theme.setSmallFont(Lettering.plain(9));
        theme.setChartBackgroundPaint(palette.background());
        theme.setPlotBackgroundPaint(palette.background());
        theme.setLegendBackgroundPaint(palette.background());
        theme.setPlotOutlinePaint(palette.grid());
        theme.setDomainGridlinePaint(palette.grid());
        theme.setRangeGridlinePaint(palette.grid());
        theme.setTitlePaint(palette.text());
        theme.setSubtitlePaint(palette.muted());
        theme.setLegendItemPaint(palette.text());
        theme.setAxisLabelPaint(palette.text());
        theme.setItemLabelPaint(palette.text());
        theme.setTickLabelPaint(palette.muted());
        theme.setAxisOffset(RectangleInsets.ZERO_INSETS);
        theme.setBarPainter(new StandardBarPainter());
        theme.setXYBarPainter(new StandardXYBarPainter());
        theme.setDrawingSupplier(new DefaultDrawingSupplier(
                IntStream.range(0, 8).mapToObj(palette::series).toArray(Paint[]::new),
                DefaultDrawingSupplier.DEFAULT_OUTLINE_PAINT_SEQUENCE,
                DefaultDrawingSupplier.DEFAULT_STROKE_SEQUENCE,
                DefaultDrawingSupplier.DEFAULT_OUTLINE_STROKE_SEQUENCE,
                DefaultDrawingSupplier.DEFAULT_SHAPE_SEQUENCE));
        theme.apply(chart);
        BasicStroke hairline = new BasicStroke(0.5f);
        if (chart.getPlot() instanceof XYPlot plot) {
            plot.setDomainGridlineStroke(hairline);
            plot.setRangeGridlineStroke(hairline);
        } else if (chart.getPlot() instanceof CategoryPlot plot) {
            plot.setRangeGridlineStroke(hairline);
        }
        if (chart.getLegend() != null) {
            chart.getLegend().setFrame(BlockBorder.NONE);
        }
        return chart;
    }

    /** Numbers an axis as {@link org.caregrid.plan.Numbers} would, whatever the machine's language. */
    public static void ticks(ValueAxis axis, boolean whole) {
        axis.setStandardTickUnits(
                whole ? NumberAxis.createIntegerTickUnits(Locale.UK) : NumberAxis.createStandardTickUnits(Locale.UK));
    }

    public static Painter painter(JFreeChart chart) {
        return (graphics, area) -> chart.draw(graphics, (Rectangle2D) area.clone());
    }
}
