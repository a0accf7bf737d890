package org.caregrid.optimise.indicators;

import java.util.ArrayList;
import java.util.List;

/** Das and Dennis's evenly spread points on the unit simplex. */
public final class ReferenceDirections {
    /** Five objectives in three partitions give just this many. */
    private static final int FEWEST = 35;

    private ReferenceDirections() {}

    /** The coarsest spread of at least 35 directions, in lexical order; one objective has one. */
    public static List<double[]> of(int objectives) {
        List<double[]> directions = new ArrayList<>();
        int partitions = 0;
        while (directions.size() < (objectives == 1 ? 1 : FEWEST)) {
            partitions++;
            directions.clear();
            share(new double[objectives], 0, partitions, partitions, directions);
        }
        return directions;
    }

    private static void share(double[] point, int axis, int left, int partitions, List<double[]> directions) {
        if (axis == point.length - 1) {
            point[axis] = (double) left / partitions;
            directions.add(point.clone());
            return;
        }
        for (int taken = 0; taken <= left; taken++) {
            point[axis] = (double) taken / partitions;
            share(point, axis + 1, left - taken, partitions, directions);
        }
    }
}
