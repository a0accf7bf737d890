package org.caregrid.homecare.report;

import java.awt.BasicStroke;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.caregrid.homecare.Measure;
import org.caregrid.homecare.analysis.Delay;
import org.caregrid.homecare.analysis.Robustness;
import org.caregrid.homecare.analysis.Robustness.Level;
import org.caregrid.homecare.analysis.Robustness.Outcome;
import org.caregrid.plan.DataTable;
import org.caregrid.plan.DataTable.Column;
import org.caregrid.plan.DataTable.Row;
import org.caregrid.plan.Numbers;
import org.caregrid.plan.Objective;
import org.caregrid.plan.RecordRef;
import org.caregrid.report.Block;
import org.caregrid.report.Charts;
import org.caregrid.report.Palette;
import org.caregrid.report.Scaled;
import org.jfree.chart.ChartFactory;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.RangeType;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** A robustness analysis in words, charts and a table. */
public record RobustnessReport(Robustness robustness, List<Objective> objectives) {
    public static final String TITLE = "If the day runs late";

    private static final double CHART_HEIGHT = 190;

    /** Something to chart against the delay, given a level and the index of a plan. */
    public record Reading(String name, String unit, boolean whole, ToDoubleBiFunction<Level, Integer> value) {
        private static Reading ofPlan(String name, String unit, boolean whole, ToDoubleFunction<Outcome> value) {
            return new Reading(
                    name,
                    unit,
                    whole,
                    (level, plan) -> value.applyAsDouble(level.outcomes().get(plan)));
        }

        @Override
        public String toString() {
            return name;
        }
    }

    /** What can be charted for one plan. */
    public List<Reading> planReadings() {
        List<Reading> readings = new ArrayList<>();
        IntStream.range(0, objectives.size())
                .forEach(index -> readings.add(Reading.ofPlan(
                        objectives.get(index).name(),
                        objectives.get(index).unit(),
                        false,
                        outcome -> outcome.value(index))));
        readings.add(Reading.ofPlan("Requests dropped", "", true, Outcome::droppedRequests));
        readings.add(Reading.ofPlan("Mean delay of a visit", "min", false, Outcome::meanSlip));
        readings.add(Reading.ofPlan("Overtime", "min", false, outcome -> Measure.OVERTIME.of(outcome.evaluation())));
        return readings;
    }

    /** What can be charted for all the plans together. */
    public static List<Reading> frontReadings() {
        return List.of(
                new Reading("Plans that no other beats", "", true, (level, plan) -> level.unbeaten()),
                new Reading("Plans that drop nothing", "", true, (level, plan) -> (double) level.outcomes().stream()
                        .filter(outcome -> outcome.droppedRequests() == 0)
                        .count()),
                new Reading(
                        "Distance from the ideal",
                        "MID",
                        false,
                        (level, plan) -> level.quality().mid()),
                new Reading(
                        "Spread of the plans",
                        "SNS",
                        false,
                        (level, plan) -> level.quality().sns()),
                new Reading(
                        "Extent of the plans",
                        "MS",
                        false,
                        (level, plan) -> level.quality().ms()));
    }

    public String summary(int plan) {
        return "%s: if travel takes %s. If visits take %s. Caregivers keep their visits and their order; a request that would then break a rule is dropped."
                .formatted(robustness.names().get(plan), fate(plan, Delay.TRAVEL), fate(plan, Delay.VISITS));
    }

    private String fate(int plan, Delay delay) {
        Outcome worst = robustness.worst(delay).outcomes().get(plan);
        return "%s%% longer, it drops %s and visits start %s min late on average"
                .formatted(
                        Robustness.MOST_PERCENT,
                        worst.droppedRequests() == 0 ? "nothing" : Numbers.count(worst.droppedRequests(), "request"),
                        Math.round(worst.meanSlip()));
    }

    public JFreeChart chart(Reading reading, int plan, Palette palette) {
        XYSeriesCollection data = new XYSeriesCollection();
        for (Delay delay : Delay.values()) {
            XYSeries series = new XYSeries(delay.title());
            robustness
                    .under(delay)
                    .forEach(
                            level -> series.add(level.percent(), reading.value().applyAsDouble(level, plan)));
            data.addSeries(series);
        }
        JFreeChart chart = Charts.themed(
                ChartFactory.createXYLineChart(
                        null, "Longer than planned (%)", new Column(reading.name(), reading.unit()).label(), data),
                palette);
        XYPlot plot = chart.getXYPlot();
        plot.getRenderer().setSeriesStroke(0, new BasicStroke(2));
        plot.getRenderer()
                .setSeriesStroke(
                        1, new BasicStroke(2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {6, 3}, 0));
        NumberAxis values = (NumberAxis) plot.getRangeAxis();
        values.setAutoRangeIncludesZero(reading.whole());
        values.setAutoRangeMinimumSize(reading.whole() ? 2 : 0.01);
        if (reading.whole()) {
            values.setRangeType(RangeType.POSITIVE);
        }
        Charts.ticks(plot.getDomainAxis(), false);
        Charts.ticks(values, reading.whole());
        return chart;
    }

    public DataTable table() {
        Objective first = objectives.get(0);
        List<Column> columns = new ArrayList<>(List.of(new Column("Plan"), new Column(first.name(), first.unit())));
        for (Delay delay : Delay.values()) {
            String worst = delay.title() + " +" + Robustness.MOST_PERCENT + "%: ";
            columns.addAll(List.of(
                    new Column(delay.title() + ": holds up to", "%"),
                    new Column(worst + "dropped"),
                    new Column(worst + first.name(), first.unit())));
        }
        List<Row> rows = new ArrayList<>();
        for (int plan = 0; plan < robustness.names().size(); plan++) {
            List<Object> cells = new ArrayList<>(List.of(
                    robustness.names().get(plan),
                    robustness.under(Delay.TRAVEL).get(0).outcomes().get(plan).value(0)));
            for (Delay delay : Delay.values()) {
                Outcome worst = robustness.worst(delay).outcomes().get(plan);
                cells.addAll(List.of(robustness.tolerance(plan, delay), worst.droppedRequests(), worst.value(0)));
            }
            rows.add(new Row(RecordRef.SCENARIO, cells));
        }
        return new DataTable("Each plan when the day runs late", columns, rows);
    }

    public List<Block> blocks(int plan, Reading ofPlan, Reading ofFront) {
        return List.of(
                new Block.Heading(TITLE),
                new Block.Paragraph(summary(plan)),
                new Block.Figure(
                        robustness.names().get(plan) + ", as travel or visits take longer.",
                        CHART_HEIGHT,
                        Scaled.forPaper(Charts.painter(chart(ofPlan, plan, Palette.LIGHT)))),
                new Block.Figure(
                        "All the plans, as travel or visits take longer.",
                        CHART_HEIGHT,
                        Scaled.forPaper(Charts.painter(chart(ofFront, plan, Palette.LIGHT)))),
                new Block.Table(table()));
    }
}
