package org.caregrid.theatre;

import org.caregrid.plan.RecordRef;

/** A fixed point where flows may start and end. */
public record Entrance(String id, String name, Spot spot) {
    public static final String TABLE = "entrances";

    public RecordRef ref() {
        return new RecordRef(TABLE, id);
    }
}
