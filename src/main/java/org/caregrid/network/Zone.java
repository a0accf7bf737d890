package org.caregrid.network;

import java.util.List;
import java.util.Map;
import org.caregrid.geo.Place;
import org.caregrid.geo.Position;
import org.caregrid.plan.Identified;
import org.caregrid.plan.RecordRef;
import org.jspecify.annotations.Nullable;

/**
 * Where patients live.
 *
 * @param group for access by group, such as a band of deprivation; empty for none
 * @param lockedTo empty, or a site that must be open and is the only one that the zone may enter at, nearest or not
 * @param outline the rings of its area, only for drawing; empty if it has none
 */
public record Zone(
        String id,
        String name,
        @Nullable Position position,
        double population,
        Map<String, Fuzzy> demand,
        String group,
        String lockedTo,
        List<List<Position>> outline)
        implements Place, Identified {

    public boolean locked() {
        return !lockedTo.isEmpty();
    }

    public RecordRef ref() {
        return new RecordRef("zones", id);
    }
}
