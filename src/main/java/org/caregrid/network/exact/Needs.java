package org.caregrid.network.exact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.caregrid.network.Flow;
import org.caregrid.network.NetworkScenario;
import org.caregrid.network.Referral;
import org.caregrid.network.Service;
import org.caregrid.network.Site;
import org.caregrid.network.Tolerance;
import org.caregrid.network.Zone;

/** The fewest and the most patients that any plan sends along each stream and into each tier, found by counting. */
final class Needs {
    /**
     * A load that the sites of some tiers must take between them.
     *
     * @param what the load in words, such as "patients for Outpatient"
     * @param services those of the patients; none where the load is a population
     * @param room how much of it one site can take
     */
    record Pool(List<String> tiers, String what, double load, List<String> services, ToDoubleFunction<Site> room) {
        /** How many of the sites it takes at least; one more than there are if all together are too small. */
        int fewest(Stream<Site> sites) {
            double[] rooms = sites.mapToDouble(room).sorted().toArray();
            int count = 0;
            double taken = 0;
            while (Tolerance.exceeds(load, taken) && ++count <= rooms.length) {
                taken += rooms[rooms.length - count];
            }
            return count;
        }
    }

    private final NetworkScenario scenario;
    private final Map<String, Double> least = new HashMap<>();
    private final Map<String, Double> most = new HashMap<>();

    Needs(NetworkScenario scenario) {
        this.scenario = scenario;
        scenario.referralsInOrder().forEach(this::count);
    }

    private void count(Referral referral) {
        double fewest = 0;
        double largest = 0;
        for (String feed : referral.after()) {
            if (feed.equals(Flow.ENTRY)) {
                boolean certain = mustEnter(List.of(referral.tier()), referral.service());
                for (Zone zone :
                        scenario.entry().tiers().contains(referral.tier()) ? scenario.zones() : List.<Zone>of()) {
                    double demand = scenario.demand(zone, referral.service());
                    fewest += certain ? demand * referral.leastShare(zone.id()) : 0;
                    largest += demand * referral.mostShare(zone.id());
                }
            } else {
                Referral feeder = scenario.referrals().byId(feed);
                if (feeder.toTier().equals(referral.tier())
                        && feeder.toService().equals(referral.service())) {
                    List<String> origins = scenario.sitesOf(feeder.tier()).stream()
                            .map(Site::id)
                            .toList();
                    fewest += least(feeder)
                            * origins.stream()
                                    .mapToDouble(referral::leastShare)
                                    .min()
                                    .orElse(0);
                    largest += most(feeder)
                            * origins.stream()
                                    .mapToDouble(referral::mostShare)
                                    .max()
                                    .orElse(0);
                }
            }
        }
        least.put(referral.id(), fewest);
        most.put(referral.id(), largest);
    }

    /** Whether all the zones' demand for a service has to enter at these tiers. */
    boolean mustEnter(List<String> tiers, String service) {
        return !scenario.entry().allowUnmet()
                && !Collections.disjoint(tiers, scenario.entry().tiers())
                && scenario.sites().stream()
                        .noneMatch(site -> scenario.isEntry(site)
                                && site.services().containsKey(service)
                                && !tiers.contains(site.tier()));
    }

    double least(Referral referral) {
        return least.getOrDefault(referral.id(), 0.0);
    }

    double most(Referral referral) {
        return most.getOrDefault(referral.id(), 0.0);
    }

    /** The fewest patients for a service at some tiers together. */
    double least(List<String> tiers, String service) {
        return (mustEnter(tiers, service) ? demand(service) : 0)
                + into(tiers, service).mapToDouble(this::least).sum();
    }

    double most(String tier, String service) {
        return (scenario.entry().tiers().contains(tier) ? demand(service) : 0)
                + into(List.of(tier), service).mapToDouble(this::most).sum();
    }

    private Stream<Referral> into(List<String> tiers, String service) {
        return scenario.referrals().stream()
                .filter(referral -> tiers.contains(referral.toTier())
                        && referral.toService().equals(service));
    }

    private double demand(String service) {
        return scenario.zones().stream()
                .mapToDouble(zone -> scenario.demand(zone, service))
                .sum();
    }

    /** The most patients that a site can take for one service. */
    double intake(Site site, String serviceId) {
        Site.Offer offer = site.services().get(serviceId);
        if (offer == null) {
            return 0;
        }
        Service service = scenario.services().byId(serviceId);
        return Math.min(site.capacity(), mostUnits(service, offer) * service.patientsPerUnit());
    }

    static double mostUnits(Service service, Site.Offer offer) {
        return service.wholeUnits() ? Math.floor(offer.max()) : offer.max();
    }

    /** For each tier, and for the entry tiers together: each service, all services, and the population. */
    List<Pool> pools() {
        List<String> entry = scenario.entry().tiers().stream().distinct().toList();
        List<Pool> pools = new ArrayList<>();
        Stream.concat(scenario.tiers().stream().map(tier -> List.of(tier.id())), Stream.of(entry))
                .distinct()
                .forEach(tiers -> {
                    List<String> needed = new ArrayList<>();
                    double total = 0;
                    for (Service service : scenario.services()) {
                        double patients = least(tiers, service.id());
                        if (Tolerance.exceeds(patients, 0)) {
                            pools.add(new Pool(
                                    tiers,
                                    "patients for " + service.name(),
                                    patients,
                                    List.of(service.id()),
                                    site -> intake(site, service.id())));
                            needed.add(service.id());
                            total += patients;
                        }
                    }
                    if (needed.size() > 1) {
                        pools.add(new Pool(
                                tiers,
                                "patients in all",
                                total,
                                needed,
                                site -> Math.min(
                                        site.capacity(),
                                        needed.stream()
                                                .mapToDouble(service -> intake(site, service))
                                                .sum())));
                    }
                });
        double population = scenario.zones().stream()
                .filter(zone -> Tolerance.exceeds(scenario.demand(zone), 0))
                .mapToDouble(Zone::population)
                .sum();
        if (!scenario.entry().allowUnmet() && population > 0) {
            pools.add(new Pool(entry, "people on their lists", population, List.of(), Site::maxPopulation));
        }
        return pools;
    }
}
