package org.caregrid.optimise.indicators;

import java.util.Arrays;
import java.util.Collection;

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

    public double range(int axis) {
        return worst[axis] - best[axis];
    }

    public double[] apply(double[] point) {
        double[] scaled = new double[point.length];
        Arrays.setAll(scaled, axis -> range(axis) > 0 ? (point[axis] - best[axis]) / range(axis) : 0);
        return scaled;
    }
}
