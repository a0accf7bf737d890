package org.caregrid.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** The Pareto scatter of two objectives. With one objective, the plans stand side by side. */
public final class FrontChart {
    private static final double MILLION = 1e6;

    private final FrontPoints front;
    private final int across;
    private final int up;
    private final XYSeriesCollection data = new XYSeriesCollection();
    private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
    private final List<List<FrontPoints.Point>> series = new ArrayList<>();
    private final JFreeChart chart;

    public FrontChart(FrontPoints front, int across, int up, Palette palette) {
        this.front = front;
        this.across = across;
        this.up = up;
        ValueAxis bottom = front.objectives().size() == 1 ? names(front) : axis(front, across);
        XYPlot plot = new XYPlot(data, bottom, axis(front, up), renderer);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        chart = Charts.themed(new JFreeChart(plot), palette);
        chart.getLegend().setPosition(RectangleEdge.TOP);
        // Room for the last tick label, which is centred on the plot's edge.
        chart.setPadding(new RectangleInsets(0, 0, 0, 18));
        add(
                "Outside your ranges",
                point -> point.role() == FrontPoints.Role.OUTSIDE_RANGES,
                circle(3),
                Palette.faded(palette.muted(), 0.45));
        add("Plans", point -> point.role() == FrontPoints.Role.ACCEPTABLE, circle(3.5), palette.accent());
        int colour = 2;
        for (FrontPoints.Point other : front.points()) {
            if (other.role() == FrontPoints.Role.BESIDE) {
                add(
                        other.name(),
                        other::equals,
                        colour % 2 == 0 ? ShapeUtils.createDiamond(5.5f) : ShapeUtils.createUpTriangle(5),
                        palette.series(colour++));
            }
        }
        if (add("Chosen", FrontPoints.Point::chosen, circle(7.5), palette.series(5))) {
            renderer.setSeriesShapesFilled(series.size() - 1, false);
            renderer.setSeriesOutlineStroke(series.size() - 1, new BasicStroke(2.2f));
        }
        renderer.setDefaultToolTipGenerator((dataset, line, item) -> front.describe(point(line, item)));
    }

    public JFreeChart chart() {
        return chart;
    }

    public FrontPoints.Point point(int line, int item) {
        return series.get(line).get(item);
    }

    private static ValueAxis names(FrontPoints front) {
        SymbolAxis axis = new SymbolAxis(
                null, front.points().stream().map(FrontPoints.Point::name).toArray(String[]::new));
        axis.setGridBandsVisible(false);
        return axis;
    }

    private static NumberAxis axis(FrontPoints front, int objective) {
        NumberAxis axis = new NumberAxis(front.objectives().get(objective).label());
        DoubleSummaryStatistics range = front.points().stream()
                .mapToDouble(point -> point.values().get(objective))
                .summaryStatistics();
        if (range.getCount() > 0) {
            double span = range.getMax() - range.getMin();
            double margin =
                    span > 1e-9 * Math.abs(range.getMax()) ? span * 0.09 : Math.max(1, Math.abs(range.getMax()) * 0.05);
            axis.setRange(range.getMin() - margin, range.getMax() + margin);
            if (range.getMax() >= MILLION && span > 0.05 * range.getMax()) {
                // In full, such numbers are so wide that a small chart has room for one.
                NumberFormat compact = NumberFormat.getCompactNumberInstance(Locale.US, NumberFormat.Style.SHORT);
                compact.setMaximumFractionDigits(3);
                axis.setNumberFormatOverride(compact);
            }
        }
        Charts.ticks(
                axis, front.points().stream().allMatch(point -> point.values().get(objective) % 1 == 0));
        return axis;
    }

    private static Shape circle(double radius) {
        return new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
    }

    private boolean add(String name, Predicate<FrontPoints.Point> member, Shape shape, Color colour) {
        List<FrontPoints.Point> members = front.points().stream().filter(member).toList();
        if (members.isEmpty() || data.getSeriesIndex(name) >= 0) {
            return false;
        }
        XYSeries line = new XYSeries(name, false);
        for (FrontPoints.Point point : members) {
            double x = front.objectives().size() == 1
                    ? front.points().indexOf(point)
                    : point.values().get(across);
            line.add(x, point.values().get(up), false);
        }
        renderer.setSeriesShape(series.size(), shape);
        renderer.setSeriesPaint(series.size(), colour);
        series.add(members);
        data.addSeries(line);
        return true;
    }
}
