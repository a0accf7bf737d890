package org.caregrid.network.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The ways that patients may take in an LP: from each source of patients to a choice of sites. */
final class FlowGraph {
    /** A graph with all ways may have so many arcs; one with only the near ways is kept leaner, as its trials are more. */
    private static final int COMPLETE_ARCS = 40_000;

    private static final int NEAR_ARCS = 8_000;
    private static final int OPEN_CHOICES = 8;
    private static final int LEAST_WIDTH = 6;

    /** A zone's patients for one service, or a site's on one leg (from one home, where travel is measured from there). */
    static final class Source {
        final @Nullable Leg leg;
        final int mover;
        final int place;
        final int service;
        final int home;
        final List<Arc> arcs = new ArrayList<>();

        /** Its balance row in the LP, and the row that limits its shortage or -1. */
        int row;

        int shortageRow = -1;

        /** Its columns are its arcs, and then the ways of not sending patients. */
        int firstColumn;

        int endColumn;

        Source(@Nullable Leg leg, int mover, int place, int service, int home) {
            this.leg = leg;
            this.mover = mover;
            this.place = place;
            this.service = service;
            this.home = home;
        }
    }

    static final class Arc {
        final Source source;
        final int to;
        final double distance;

        /** The sources that its patients go on to feed. */
        final List<Source> onward = new ArrayList<>(2);

        int column;

        /** Its bound in the LP while it may be used. */
        double upper;

        Arc(Source source, int to, double distance) {
            this.source = source;
            this.to = to;
            this.distance = distance;
        }
    }

    /** Each after all that feed it. */
    final List<Source> sources = new ArrayList<>();

    /** By site. */
    final List<List<Arc>> into;

    private final Instance instance;
    private final Distances distances;
    private final List<Map<Long, Source>> byLeg;

    private FlowGraph(Instance instance, Distances distances, double reach, IntFunction<int[]> targets) {
        this.instance = instance;
        this.distances = distances;
        into = Stream.<List<Arc>>generate(ArrayList::new).limit(instance.sites).toList();
        byLeg = Stream.<Map<Long, Source>>generate(LinkedHashMap::new)
                .limit(instance.legs.length)
                .toList();
        for (int parcel = 0; parcel < instance.parcels; parcel++) {
            int zone = instance.placeOf[parcel];
            int[] sites = Arrays.stream(targets.apply(parcel))
                    .filter(site -> distances.between(zone, site) <= reach)
                    .toArray();
            for (int service : instance.parcelServices[parcel]) {
                connect(new Source(null, parcel, zone, service, -1), sites);
            }
        }
        byLeg.forEach(fed -> fed.values().forEach(source -> connect(source, targets.apply(source.mover))));
    }

    /** Ways to the open sites only, with each single choice as the draft makes it. */
    static FlowGraph ofDraft(Instance instance, Distances distances, Choices choices, Draft draft, double reach) {
        int wide = Math.max(OPEN_CHOICES, NEAR_ARCS / Math.max(1, sourceCount(instance, OPEN_CHOICES)));
        return new FlowGraph(instance, distances, reach, mover -> {
            int drafted = draft.targets[mover];
            boolean allowed = drafted >= 0 && choices.allows(mover, drafted);
            int count = allowed && instance.single(mover) ? 0 : choices.find(mover, instance.single(mover) ? 3 : wide);
            return IntStream.concat(
                            Arrays.stream(choices.found, 0, count), allowed ? IntStream.of(drafted) : IntStream.empty())
                    .distinct()
                    .toArray();
        });
    }

    /** Ways to all sites if that stays small; else to each source's nearest, open or not, its nearest open ones and those that it uses. */
    static FlowGraph ofCandidates(Instance instance, Distances distances, Choices choices, Draft draft, double reach) {
        int width = candidateWidth(instance);
        return new FlowGraph(instance, distances, reach, mover -> {
            int place = instance.placeOf[mover];
            int tier = mover < instance.parcels ? -1 : instance.legs[instance.legOf[mover]].toTier;
            int[] all = tier < 0 ? distances.doors : instance.site.ofTier[tier];
            int[] near = tier < 0 ? distances.nearDoors[place] : distances.nearInTier[tier][place - instance.zones];
            IntStream candidates = Arrays.stream(all.length <= width ? all : near)
                    .filter(site -> choices.suits(mover, site))
                    .limit(width);
            int count = all.length <= width ? 0 : choices.findIgnoringNearestRule(mover, OPEN_CHOICES);
            IntStream used =
                    draft.sitesUsed(mover).filter(site -> instance.site.mayOpen[site] && choices.suits(mover, site));
            return IntStream.concat(IntStream.concat(candidates, used), Arrays.stream(choices.found, 0, count))
                    .distinct()
                    .toArray();
        });
    }

    private static int candidateWidth(Instance instance) {
        int width = Math.max(
                (int) IntStream.range(0, instance.sites)
                        .filter(site -> instance.site.entry[site])
                        .count(),
                Arrays.stream(instance.site.ofTier)
                        .mapToInt(members -> members.length)
                        .max()
                        .orElse(0));
        int budget = (long) width * sourceCount(instance, width) <= COMPLETE_ARCS ? COMPLETE_ARCS : NEAR_ARCS;
        while (width > LEAST_WIDTH && (long) width * sourceCount(instance, width) > budget) {
            width = width * 4 / 5;
        }
        return width;
    }

    /** About how many rows the LP over all candidates has. */
    static int candidateRows(Instance instance) {
        return sourceCount(instance, candidateWidth(instance))
                + instance.sites * (instance.site.limited ? instance.services : 0);
    }

    private static int sourceCount(Instance instance, int width) {
        long count = Arrays.stream(instance.parcelServices)
                .mapToInt(services -> services.length)
                .sum();
        for (Leg leg : instance.legs) {
            int origins = instance.site.ofTier[leg.fromTier].length;
            count += leg.fromHome ? (long) instance.zones * Math.min(width, origins) : origins;
        }
        return (int) Math.min(count, Integer.MAX_VALUE / 2);
    }

    private void connect(Source source, int[] sites) {
        sources.add(source);
        for (int site : sites) {
            Arc arc = new Arc(source, site, distances.between(source.home >= 0 ? source.home : source.place, site));
            if (!instance.site.offers[site * instance.services + source.service] || Double.isInfinite(arc.distance)) {
                continue;
            }
            for (Leg leg : source.leg == null
                    ? instance.afterEntry[instance.site.tier[site]][source.service]
                    : source.leg.next) {
                int home = leg.fromHome ? source.place : -1;
                arc.onward.add(byLeg.get(leg.index)
                        .computeIfAbsent(
                                (home + 1L) * instance.sites + site,
                                key -> new Source(
                                        leg, instance.mover(leg, site), instance.zones + site, leg.toService, home)));
            }
            source.arcs.add(arc);
            into.get(site).add(arc);
        }
    }
}
