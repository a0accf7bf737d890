package org.caregrid.network;

import java.util.Locale;
import java.util.Map;
import org.caregrid.geo.Place;
import org.caregrid.geo.Position;
import org.caregrid.plan.Identified;
import org.caregrid.plan.RecordRef;
import org.jspecify.annotations.Nullable;

/**
 * Where a facility is or could be. Limits that are left out are infinite.
 *
 * @param existing whether it is open today; plans may still close it
 * @param capacity patients, all services together
 * @param services what it can offer, by service id
 */
public record Site(
        String id,
        String name,
        String tier,
        @Nullable Position position,
        double fixedCost,
        Status status,
        boolean existing,
        double capacity,
        double maxPopulation,
        Map<String, Offer> services)
        implements Place, Identified {

    public enum Status {
        CANDIDATE,
        OPEN,
        CLOSED;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The least and most units of a service at an open site, and the cost of each. */
    public record Offer(double min, double max, double unitCost) {}

    public RecordRef ref() {
        return new RecordRef("sites", id);
    }
}
