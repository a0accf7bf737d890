package org.caregrid.homecare.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.caregrid.homecare.Assessment;
import org.caregrid.homecare.Day;
import org.caregrid.homecare.Days;
import org.caregrid.homecare.HomeCareModel;
import org.caregrid.homecare.SmallDay;
import org.caregrid.homecare.analysis.ConvenienceCost;
import org.caregrid.homecare.analysis.Robustness;
import org.caregrid.report.Palette;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AnalysisChartsTest {
    private final Locale machine = Locale.getDefault();
    private final Day day = Days.of(SmallDay.DOCUMENT);

    @BeforeEach
    void speakGerman() {
        Locale.setDefault(Locale.GERMANY);
    }

    @AfterEach
    void restoreTheLanguage() {
        Locale.setDefault(machine);
    }

    @Test
    void theCostOfConvenienceNamesThePlanToLookAt() {
        ConvenienceCost.Point richest = new ConvenienceCost.Point("Plan 1", 1000, 90, 2);

        assertThat(summaryOf(richest, new ConvenienceCost.Point("Plan 2", 960, 60, 1)))
                .startsWith(
                        "Plan 2 keeps nearly all the profit of Plan 1: it spares patients 30 min for 40 EUR of profit, and fully serves 1 patient against 2.");
        assertThat(summaryOf(richest, new ConvenienceCost.Point("Plan 2", 900, 60, 2)))
                .contains("more than 5% of its profit. The nearest, Plan 2, spares patients 30 min for 100 EUR");
    }

    private static String summaryOf(ConvenienceCost.Point... plans) {
        return new ConvenienceReport(ConvenienceCost.of(List.of(plans)), "EUR").summary();
    }

    @Test
    void axesAreNumberedLikeTheTablesBesideThemInAnyLanguage() {
        ConvenienceCost cost = ConvenienceCost.of(List.of(ConvenienceCost.Point.of(
                "Plan 1", Assessment.of(day, SmallDay.SCHEDULE).evaluation())));
        RobustnessReport late = new RobustnessReport(
                Robustness.of(day, Map.of("Plan 1", SmallDay.SCHEDULE), () -> false, share -> {})
                        .orElseThrow(),
                new HomeCareModel().objectives(day));
        Stream<JFreeChart> charts = Stream.concat(
                Stream.of(new ConvenienceReport(cost, "").chart(0, Palette.LIGHT)),
                late.planReadings().stream().map(reading -> late.chart(reading, 0, Palette.LIGHT)));

        assertThat(charts.flatMap(chart -> Stream.of(
                                chart.getXYPlot().getDomainAxis(),
                                chart.getXYPlot().getRangeAxis()))
                        .map(AnalysisChartsTest::labelOfTwoThousand))
                .containsOnly("2,000");
    }

    private static String labelOfTwoThousand(ValueAxis axis) {
        return axis.getStandardTickUnits().getCeilingTickUnit(1000).valueToString(2000);
    }
}
