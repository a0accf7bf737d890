package org.caregrid.theatre.solve;

import java.util.List;
import org.caregrid.theatre.Box;

/**
 * An arrangement with exact coordinates, which is no longer changed, and what it is worth.
 *
 * @param violation the metres of overlap and of missed doors that remain
 * @param culprits the rooms and corridors at fault
 */
record Settled(Arrangement at, double travel, double closeness, double violation, List<Integer> culprits) {
    boolean legal() {
        return violation == 0;
    }

    double[] losses() {
        return new double[] {travel, -closeness};
    }

    /** By how much it is worse than another under an aim; while either is not legal, only the violation counts. */
    double excessOver(Settled other, Aim aim) {
        if (legal() && other.legal()) {
            return aim.loss(travel - other.travel, closeness - other.closeness);
        }
        return violation <= other.violation + Box.SLACK / 2 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
}
