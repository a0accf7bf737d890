package org.caregrid.optimise.indicators;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The indicators of one front, measured on a scale that it shares with its rivals.
 *
 * @param mid the mean distance to the ideal point; less is better
 * @param sns the spread of those distances about their mean
 * @param ms the diagonal of the box that holds the front
 */
public record Quality(double mid, double sns, double ms) {

    /** Judges fronts of losses against each other. An empty front scores 0 throughout. */
    public static List<Quality> compare(List<List<double[]>> fronts) {
        List<double[]> all = fronts.stream().flatMap(List::stream).toList();
        Quality nothing = new Quality(0, 0, 0);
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

    private static Quality of(List<double[]> scaled) {
        double[] distances = scaled.stream().mapToDouble(Quality::length).toArray();
        double mid = Arrays.stream(distances).average().orElseThrow();
        double deviation = Arrays.stream(distances)
                .map(distance -> Math.abs(mid - distance))
                .sum();
        double[] extent = IntStream.range(0, scaled.get(0).length)
                .mapToDouble(new Scale(scaled)::range)
                .toArray();
        return new Quality(mid, deviation / Math.max(1, distances.length - 1), length(extent));
    }

    private static double length(double[] vector) {
        return Math.sqrt(Arrays.stream(vector).map(part -> part * part).sum());
    }
}
