package org.caregrid.theatre;

import org.caregrid.plan.RecordRef;

/** A kind of person or thing that moves between rooms, with its cost for one metre. */
public record Traveller(String id, String name, double cost) {
    public static final String TABLE = "entities";

    public RecordRef ref() {
        return new RecordRef(TABLE, id);
    }
}
