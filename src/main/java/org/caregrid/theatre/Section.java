package org.caregrid.theatre;

import org.caregrid.plan.RecordRef;

/** A part of the building that rooms are placed in. All floors share the same x and y. */
public record Section(String id, String name, Box box, int floor) {
    public static final String TABLE = "sections";

    public RecordRef ref() {
        return new RecordRef(TABLE, id);
    }
}
