package org.caregrid.homecare.report;

import java.awt.BasicStroke;
import java.awt.geom.Ellipse2D;
import java.util.List;
import org.caregrid.homecare.analysis.ConvenienceCost;
import org.caregrid.plan.DataTable;
import org.caregrid.plan.DataTable.Column;
import org.caregrid.plan.DataTable.Row;
import org.caregrid.plan.Numbers;
import org.caregrid.plan.RecordRef;
import org.caregrid.report.Block;
import org.caregrid.report.Charts;
import org.caregrid.report.Palette;
import org.caregrid.report.Scaled;
import org.jfree.chart.ChartFactory;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** The cost of patient convenience in words, a chart and a table. */
public record ConvenienceReport(ConvenienceCost cost, String currency) {
    public static final String TITLE = "Cost of patient convenience";
    private static final int SMALL_PERCENT = 5;
    private static final double CHART_HEIGHT = 220;

    public String summary() {
        if (cost.steps().size() < 2) {
            return "The most profitable plan is also the least inconvenient, so there is nothing to trade.";
        }
        ConvenienceCost.Point richest = cost.steps().get(0).plan();
        String lead = cost.bestWithin(SMALL_PERCENT)
                .map(step -> step.plan().name() + " keeps nearly all the profit of " + richest.name() + ": it "
                        + trade(step.plan(), richest))
                .orElseGet(() -> {
                    ConvenienceCost.Point next = cost.steps().get(1).plan();
                    return "Every plan that is easier on patients than %s gives up more than %s%% of its profit. The nearest, %s, %s"
                            .formatted(richest.name(), SMALL_PERCENT, next.name(), trade(next, richest));
                });
        return lead + " In the table, 100% is the whole step from the first plan to the last.";
    }

    private String trade(ConvenienceCost.Point plan, ConvenienceCost.Point richest) {
        return "spares patients %s for %s of profit, and fully serves %s against %s."
                .formatted(
                        Numbers.format(Math.rint(richest.inconvenience() - plan.inconvenience()), "min"),
                        Numbers.format(richest.profit() - plan.profit(), currency),
                        Numbers.count(Math.round(plan.fullyServed()), "patient"),
                        Numbers.format(richest.fullyServed()));
    }

    /** The plan of the given row stands out; give -1 for none. */
    public JFreeChart chart(int marked, Palette palette) {
        XYSeries chosen =
                new XYSeries(marked < 0 ? "" : cost.steps().get(marked).plan().name());
        XYSeries plans = new XYSeries("Plans that no other beats in both");
        for (int index = 0; index < cost.steps().size(); index++) {
            ConvenienceCost.Point plan = cost.steps().get(index).plan();
            plans.add(plan.inconvenience(), plan.profit());
            if (index == marked) {
                chosen.add(plan.inconvenience(), plan.profit());
            }
        }
        XYSeriesCollection data = new XYSeriesCollection(chosen);
        data.addSeries(plans);
        JFreeChart chart = Charts.themed(
                ChartFactory.createXYLineChart(
                        null, "Patient inconvenience (min)", new Column("Profit", currency).label(), data),
                palette);
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, true);
        renderer.setSeriesPaint(0, palette.warning());
        renderer.setSeriesShape(0, new Ellipse2D.Double(-5, -5, 10, 10));
        renderer.setSeriesVisibleInLegend(0, marked >= 0);
        renderer.setSeriesPaint(1, palette.accent());
        renderer.setSeriesShape(1, new Ellipse2D.Double(-2.5, -2.5, 5, 5));
        renderer.setSeriesStroke(1, new BasicStroke(1.5f));
        XYPlot plot = chart.getXYPlot();
        plot.setRenderer(renderer);
        Charts.ticks(plot.getDomainAxis(), false);
        Charts.ticks(plot.getRangeAxis(), false);
        ((NumberAxis) plot.getRangeAxis()).setAutoRangeIncludesZero(false);
        return chart;
    }

    public DataTable table() {
        List<Row> rows = cost.steps().stream()
                .map(step -> Row.of(
                        RecordRef.SCENARIO,
                        step.plan().name(),
                        step.plan().profit(),
                        step.plan().inconvenience(),
                        step.plan().fullyServed(),
                        Numbers.rounded(step.profitGivenUp(), 1),
                        Numbers.rounded(step.inconvenienceRemoved(), 1),
                        Double.isFinite(step.gainForLoss()) ? (Object) Numbers.rounded(step.gainForLoss(), 2) : ""))
                .toList();
        return new DataTable(
                "Profit against inconvenience",
                List.of(
                        new Column("Plan"),
                        new Column("Profit", currency),
                        new Column("Inconvenience", "min"),
                        new Column("Fully served"),
                        new Column("Profit given up", "%"),
                        new Column("Inconvenience removed", "%"),
                        new Column("Gain ÷ loss")),
                rows);
    }

    public List<Block> blocks(int marked) {
        return List.of(
                new Block.Heading(TITLE),
                new Block.Paragraph(summary()),
                new Block.Figure(
                        "The profit that each level of inconvenience allows.",
                        CHART_HEIGHT,
                        Scaled.forPaper(Charts.painter(chart(marked, Palette.LIGHT)))),
                new Block.Table(table()));
    }
}
