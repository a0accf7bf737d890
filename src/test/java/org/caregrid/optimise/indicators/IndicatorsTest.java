package org.caregrid.optimise.indicators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The tables are those of the chapter "A Multi-Objective Home Healthcare Delivery Problem". */
class IndicatorsTest {
    /** MID, SNS, MS and Y of each trial. */
    private static final String SINGLE_POINT = """
            1.028 0.186 1.702 0.860, 1.015 0.213 1.861 1.059, 1.008 0.209 1.702 0.903,
            0.971 0.206 1.745 0.979, 0.965 0.174 1.752 0.962, 0.958 0.194 1.748 0.984,
            0.981 0.188 1.882 1.089, 0.987 0.197 1.827 1.038, 0.966 0.212 1.780 1.026""";

    private static final String UNIFORM = """
            1.022 0.195 1.812 0.985, 0.954 0.210 1.799 1.055, 1.016 0.173 1.795 0.953,
            1.027 0.178 1.825 0.976, 1.009 0.179 1.703 0.873, 1.028 0.196 1.808 0.977,
            0.979 0.186 1.768 0.975, 1.011 0.219 1.967 1.175, 1.007 0.177 1.872 1.043""";

    private static final String SWARM = """
            0.949 0.226 1.710 0.986, 0.960 0.245 1.806 1.091, 0.974 0.269 1.754 1.049,
            0.953 0.218 1.836 1.102, 0.967 0.247 1.841 1.121, 0.954 0.260 1.916 1.222,
            0.954 0.214 1.885 1.145, 0.979 0.198 1.744 0.964, 0.992 0.231 1.852 1.091""";

    private static final String WOLVES = "1.106 0.186 1.977 1.058, 0.976 0.204 1.538 0.766, 1.033 0.226 1.498 0.691";

    @Test
    void directionsAreThoseOfTable4_11() {
        String thirds = ReferenceDirections.of(5).stream()
                .map(direction -> Arrays.stream(direction)
                        .mapToObj(share -> Long.toString(Math.round(share * 3)))
                        .collect(Collectors.joining()))
                .collect(Collectors.joining(" "));
        assertThat(thirds)
                .isEqualTo("00003 00012 00021 00030 00102 00111 00120 00201 00210 00300 01002 01011 01020 01101 01110"
                        + " 01200 02001 02010 02100 03000 10002 10011 10020 10101 10110 10200 11001 11010 11100 12000"
                        + " 20001 20010 20100 21000 30000");
    }

    @Test
    void anyNumberOfObjectivesHasDirections() {
        assertThat(ReferenceDirections.of(1)).hasSize(1);
        assertThat(ReferenceDirections.of(2)).hasSize(35);
        assertThat(ReferenceDirections.of(3)).hasSize(36);
    }

    @Test
    void sumsAreThoseOfTables4_16To4_18() {
        for (double[] row : rows(String.join(",", SINGLE_POINT, UNIFORM, SWARM, WOLVES))) {
            assertThat(Fronts.combined(new Quality(row[0], row[1], row[2]))).isCloseTo(row[3], within(0.0015));
        }
    }

    @Test
    void taguchiPicksThePapersParameters() {
        assertThat(Taguchi.L9.toString())
                .isEqualTo("[[0, 0, 0], [0, 1, 1], [0, 2, 2], [1, 0, 1], [1, 1, 2], [1, 2, 0], [2, 0, 2], [2, 1, 0],"
                        + " [2, 2, 1]]");
        assertThat(bestLevels(SINGLE_POINT)).containsExactly(2, 1, 1);
        assertThat(bestLevels(UNIFORM)).containsExactly(2, 1, 0);
        assertThat(bestLevels(SWARM)).containsExactly(1, 2, 2);
    }

    @Test
    void frontsAreMeasuredOnOneScale() {
        List<List<double[]>> fronts = List.of(rows("0 40, 5 20, 10 0"), rows("10 40"), List.of());

        Quality wide = Quality.compare(fronts).get(0);
        double mid = (2 + Math.sqrt(0.5)) / 3;
        assertThat(wide.mid()).isCloseTo(mid, within(1e-9));
        assertThat(wide.sns()).isCloseTo((2 * (1 - mid) + mid - Math.sqrt(0.5)) / 2, within(1e-9));
        assertThat(wide.ms()).isCloseTo(Math.sqrt(2), within(1e-9));
        assertThat(Fronts.hypervolumes(fronts))
                .containsExactly(
                        new double[] {(0.5 * 0.1 + 0.5 * 0.6 + 0.1 * 1.1) / 1.21, 0.01 / 1.21, 0}, within(1e-9));
    }

    @Test
    void hypervolumeCountsOverlapsOnce() {
        double corners = Fronts.hypervolumes(List.of(rows("0 1 1, 1 0 1, 1 1 0")))[0];
        assertThat(corners).isCloseTo((3 * 0.01 + 0.001) / 1.331, within(1e-9));
    }

    private static List<Integer> bestLevels(String table) {
        return Taguchi.bestLevels(rows(table).stream()
                .mapToDouble(row -> Taguchi.signalToNoise(row[3]))
                .toArray());
    }

    private static List<double[]> rows(String table) {
        return Arrays.stream(table.split(",", -1))
                .map(row -> Arrays.stream(row.strip().split(" ", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }
}
