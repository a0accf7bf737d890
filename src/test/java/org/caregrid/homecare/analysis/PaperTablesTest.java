package org.caregrid.homecare.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.caregrid.homecare.Goal;
import org.caregrid.plan.Ranking;
import org.junit.jupiter.api.Test;

class PaperTablesTest {
    /** Each row without its solution number. */
    private static List<List<Double>> table(String name) throws IOException {
        try (InputStream in =
                Objects.requireNonNull(PaperTablesTest.class.getResourceAsStream("/homecare/" + name + ".csv"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> Arrays.stream(line.split(",", -1))
                            .skip(1)
                            .map(Double::valueOf)
                            .toList())
                    .toList();
        }
    }

    @Test
    void rankingGivesTheUtilitiesOfTable426() throws IOException {
        List<List<Double>> rows = table("table-4.26");
        Ranking ranking = new Ranking(
                Goal.DEFAULTS.stream().map(goal -> goal.objective("")).toList(), rows);
        List<Ranking.Preference> equal = Collections.nCopies(5, Ranking.Preference.weight(1));

        assertThat(rows).hasSize(35);
        for (int plan = 0; plan < rows.size(); plan++) {
            // The paper adds the five scores, where the ranking takes their mean.
            assertThat(5 * ranking.utility(plan, equal))
                    .as("solution %d", plan + 1)
                    .isCloseTo(rows.get(plan).get(5), within(6e-4));
        }
        assertThat(ranking.best(equal)).hasValue(34);
    }

    @Test
    void costOfConvenienceGivesTable427WithoutItsDominatedRows() throws IOException {
        List<List<Double>> rows = table("table-4.27");
        // The table rounds the best profit, but works out its shares from 6912.09.
        ConvenienceCost cost = ConvenienceCost.of(IntStream.range(0, rows.size())
                .mapToObj(row -> new ConvenienceCost.Point(
                        Integer.toString(row + 1),
                        row == 0 ? 6912.09 : rows.get(row).get(0),
                        rows.get(row).get(1),
                        0))
                .toList());

        assertThat(cost.steps())
                .hasSize(25)
                .extracting(step -> step.plan().name())
                .doesNotContain("6", "8");
        assertThat(cost.steps().subList(1, 25)).allSatisfy(step -> {
            List<Double> printed = rows.get(Integer.parseInt(step.plan().name()) - 1);
            assertThat(step.profitGivenUp()).isCloseTo(printed.get(2), within(0.051));
            assertThat(step.inconvenienceRemoved()).isCloseTo(printed.get(3), within(0.051));
            assertThat(step.gainForLoss()).isCloseTo(printed.get(4), within(Math.max(0.006, printed.get(4) / 1000)));
        });
        assertThat(cost.bestWithin(10).orElseThrow().plan().name()).isEqualTo("7");
    }

    @Test
    void onePlanLeavesNothingToTrade() {
        ConvenienceCost cost = ConvenienceCost.of(
                List.of(new ConvenienceCost.Point("best", 9, 1, 0), new ConvenienceCost.Point("worse", 8, 2, 0)));

        assertThat(cost.steps()).hasSize(1);
        assertThat(cost.bestWithin(100)).isEmpty();
    }
}
