package org.caregrid.theatre;

import org.caregrid.plan.RecordRef;

/**
 * The lift's door, at the same point on every floor.
 *
 * @param cost the metres of walking that a ride of one floor counts as
 */
public record Lift(String id, String name, double x, double y, double cost) {
    public static final String TABLE = "lifts";
    public static final double USUAL_COST = 30;

    public Spot on(int floor) {
        return new Spot(x, y, floor);
    }

    public RecordRef ref() {
        return new RecordRef(TABLE, id);
    }
}
