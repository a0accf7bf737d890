package org.caregrid.theatre.solve.heuristic;

import org.caregrid.theatre.Box;
import org.caregrid.theatre.solve.building.Building;
import org.caregrid.theatre.solve.settle.Settled;

/**
 * A weighted sum of the two objectives, scaled so that moving one room by its own size changes it by about 1.
 *
 * @param perTravel the weight of one unit of travel
 * @param perPoint the weight of one point of closeness
 */
record Aim(double perTravel, double perPoint) {
    /** {@code closenessShare} runs from 0, for travel alone, to 1. */
    static Aim of(Building building, double closenessShare) {
        return new Aim(
                (1 - closenessShare) / (building.flows.typicalPull() * building.roomSize),
                closenessShare / building.wishes.typicalPull());
    }

    /** The aim that gives up this much travel for a point of closeness. */
    static Aim atPrice(Building building, double travelPerPoint) {
        double odds =
                travelPerPoint * building.wishes.typicalPull() / (building.flows.typicalPull() * building.roomSize);
        return of(building, odds / (1 + odds));
    }

    /** By how much one arrangement is worse than another; while either is not legal, only the violation counts. */
    double excess(Settled one, Settled other) {
        if (one.legal() && other.legal()) {
            return loss(one.travel() - other.travel(), one.closeness() - other.closeness());
        }
        return one.violation() <= other.violation() + Box.SLACK / 2
                ? Double.NEGATIVE_INFINITY
                : Double.POSITIVE_INFINITY;
    }

    double loss(double travel, double closeness) {
        return perTravel * travel - perPoint * closeness;
    }
}
