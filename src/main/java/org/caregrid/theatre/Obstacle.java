package org.caregrid.theatre;

import org.caregrid.plan.RecordRef;

/** A column, shaft or other blocked area, which no room or corridor may cover. */
public record Obstacle(String id, String name, Box box, int floor) {
    public static final String TABLE = "blocked";

    public RecordRef ref() {
        return new RecordRef(TABLE, id);
    }
}
