package org.caregrid.optimise.indicators;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.caregrid.plan.Objective;
import org.caregrid.plan.Result;

/** Maps losses so that the best seen in each is 0 and the worst 1. */
public final class Scale {
    private final double[] best;
    private final double[] worst;

    /** Takes the extremes of at least one point. */
    public Scale(Collection<double[]> points) {
        best = points.iterator().next().clone();
        worst = best.clone();
        for (double[] point : points) {
            for (int axis = 0; axis < best.length; axis++) {
                best[axis] = Math.min(best[axis], point[axis]);
                worst[axis] = Math.max(worst[axis], point[axis]);
            }
        }
    }

    /** A plan's values, turned so that less is better in each. */
    public static double[] losses(List<Objective> objectives, List<Double> values) {
        double[] losses = new double[objectives.size()];
        Arrays.setAll(losses, axis -> objectives.get(axis).loss(values.get(axis)));
        return losses;
    }

    public static List<double[]> losses(Result<?> result) {
        return result.plans().stream()
                .map(plan -> losses(result.objectives(), plan.evaluation().values()))
                .toList();
    }

    public double range(int axis) {
        return worst[axis] - best[axis];
    }

    public double[] apply(double[] point) {
        double[] scaled = new double[point.length];
        Arrays.setAll(scaled, axis -> range(axis) > 0 ? (point[axis] - best[axis]) / range(axis) : 0);
        return scaled;
    }
}
