package org.caregrid.optimise.indicators;

import java.util.ArrayList;
import java.util.List;
import org.caregrid.optimise.Losses;
import org.caregrid.plan.Result;
import org.moeaframework.core.Solution;
import org.moeaframework.core.indicator.PISAHypervolume;

/** What tests and benchmarks judge fronts by, beyond the product's {@link Quality}. */
public final class Fronts {
    /** Past the worst value, so that a front's extremes add volume too. */
    private static final double REFERENCE_POINT = 1.1;

    private Fronts() {}

    public static List<double[]> losses(Result<?> result) {
        return result.plans().stream()
                .map(plan -> Losses.of(result.objectives(), plan.evaluation()))
                .toList();
    }

    /** The chapter's Y: MID, SNS and MS in one figure; more is better. */
    public static double combined(Quality quality) {
        return -quality.mid() + quality.sns() + quality.ms();
    }

    /** For each front of losses, the share that it dominates of the box, widened by a tenth, that holds them all. */
    public static double[] hypervolumes(List<List<double[]>> fronts) {
        List<double[]> all = fronts.stream().flatMap(List::stream).toList();
        return fronts.stream()
                .mapToDouble(front -> front.isEmpty()
                        ? 0
                        : hypervolume(front.stream().map(new Scale(all)::apply).toList()))
                .toArray();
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
