package org.caregrid.optimise.indicators;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.moeaframework.core.Solution;
import org.moeaframework.core.indicator.PISAHypervolume;

/**
 * The indicators of one front, measured on a scale that it shares with its rivals.
 *
 * @param mid the mean distance to the ideal point; less is better
 * @param sns the spread of those distances about their mean
 * @param ms the diagonal of the box that holds the front
 * @param hypervolume the share of the scale's box, widened by a tenth, that the front dominates
 */
public record Quality(double mid, double sns, double ms, double hypervolume) {
    /** Past the worst value, so that a front's extremes add volume too. */
    private static final double REFERENCE_POINT = 1.1;

    /** Judges fronts of losses against each other. An empty front scores 0 throughout. */
    public static List<Quality> compare(List<List<double[]>> fronts) {
        List<double[]> all = fronts.stream().flatMap(List::stream).toList();
        Quality nothing = new Quality(0, 0, 0, 0);
        if (all.isEmpty()) {
            return Collections.nCopies(fronts.size(), nothing);
        }
        Scale scale = new Scale(all);
        return fronts.stream()
                .map(front -> front.isEmpty()
                        ? nothing
                        : of(front.stream().map(scale::apply).toList()))
                .toList();
    }

    /** MID, SNS and MS in one figure; more is better. */
    public double y() {
        return -mid + sns + ms;
    }

    private static Quality of(List<double[]> scaled) {
        double[] distances = scaled.stream().mapToDouble(Quality::length).toArray();
        double mid = Arrays.stream(distances).average().orElseThrow();
        double deviation = Arrays.stream(distances)
                .map(distance -> Math.abs(mid - distance))
                .sum();
        double[] extent = IntStream.range(0, scaled.get(0).length)
                .mapToDouble(new Scale(scaled)::range)
                .toArray();
        return new Quality(mid, deviation / Math.max(1, distances.length - 1), length(extent), hypervolume(scaled));
    }

    private static double length(double[] vector) {
        return Math.sqrt(Arrays.stream(vector).map(part -> part * part).sum());
    }

    /** The library measures gains from the origin, and needs two axes at least. */
    private static double hypervolume(List<double[]> scaled) {
        int axes = Math.max(2, scaled.get(0).length);
        List<Solution> gains = new ArrayList<>();
        for (double[] point : scaled) {
            Solution gain = new Solution(0, axes);
            for (int axis = 0; axis < axes; axis++) {
                gain.setObjectiveValue(axis, axis < point.length ? 1 - point[axis] / REFERENCE_POINT : 1);
            }
            gains.add(gain);
        }
        return PISAHypervolume.calculateHypervolume(gains, gains.size(), axes);
    }
}
