package org.caregrid.homecare;

import org.caregrid.geo.Place;
import org.caregrid.geo.Position;
import org.caregrid.plan.Identified;
import org.caregrid.plan.RecordRef;
import org.jspecify.annotations.Nullable;

/** Where caregivers start and end their day. */
public record Hub(String id, String name, @Nullable Position position) implements Identified, Place {
    public RecordRef ref() {
        return new RecordRef("hubs", id);
    }
}
