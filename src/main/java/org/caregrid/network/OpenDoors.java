package org.caregrid.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.caregrid.geo.Place;
import org.caregrid.geo.Position;
import org.caregrid.geo.Travel;

/** The open entry sites, sorted from south to north so that those near a zone are found without measuring them all. */
final class OpenDoors {
    /** A little under the length of a degree of latitude, so that no site is missed. */
    private static final double KM_PER_DEGREE = 111.19;

    private final NetworkScenario scenario;
    private final Map<String, Site> byId = new HashMap<>();
    private final List<Site> placed;
    private final double[] northings;

    OpenDoors(NetworkScenario scenario, boolean[] open) {
        this.scenario = scenario;
        List<Site> doors = IntStream.range(0, open.length)
                .filter(site -> open[site])
                .mapToObj(scenario.sites()::get)
                .filter(scenario::isEntry)
                .toList();
        doors.forEach(door -> byId.put(door.id(), door));
        placed = scenario.travel().metric() == Travel.Metric.NONE
                ? List.of()
                : doors.stream()
                        .sorted(Comparator.comparingDouble(OpenDoors::northing))
                        .toList();
        northings = placed.stream().mapToDouble(OpenDoors::northing).toArray();
    }

    /** An open rival of the tier that is strictly closer to the zone than the distance. */
    Optional<Site> passed(Zone zone, Tier tier, double distance) {
        Travel travel = scenario.travel();
        List<Site> closer = new ArrayList<>();
        travel.table().forEachFrom(zone.id(), (from, to, listed) -> {
            if (listed < distance && byId.containsKey(to)) {
                closer.add(byId.get(to));
            }
        });
        double reach = travel.factor() == 0
                ? Double.POSITIVE_INFINITY
                : distance / travel.factor() / (travel.metric() == Travel.Metric.GREAT_CIRCLE ? KM_PER_DEGREE : 1);
        int found = Arrays.binarySearch(northings, northing(zone) - reach);
        for (int at = found < 0 ? -found - 1 : found;
                at < northings.length && northings[at] <= northing(zone) + reach;
                at++) {
            closer.add(placed.get(at));
        }
        for (Site door : closer) {
            if (Tolerance.exceeds(distance, travel.between(zone, door))
                    && scenario.tierOf(door).rivals(tier)) {
                return Optional.of(door);
            }
        }
        return Optional.empty();
    }

    private static double northing(Place place) {
        Position position = place.position();
        return position == null ? 0 : position.y();
    }
}
