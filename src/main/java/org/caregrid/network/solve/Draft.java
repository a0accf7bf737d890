package org.caregrid.network.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.caregrid.network.Flow;
import org.caregrid.network.NetworkPlan;
import org.caregrid.network.NetworkScenario;

/** The decisions of a plan without its amounts: where a search starts. Anything in it may break a rule. */
final class Draft {
    final BitSet open;

    /** By mover, a site or -1. */
    final int[] targets;

    /** By leg, as in {@link Leg#share}. */
    final double[] generosity;

    /** For the movers that a plan split, all their sites. */
    private final Map<Integer, List<Integer>> splits = new HashMap<>();

    Draft(BitSet open, int[] targets, double[] generosity) {
        this.open = open;
        this.targets = targets;
        this.generosity = generosity;
    }

    /** Only the sites; nobody is routed yet. */
    static Draft of(Instance instance, BitSet open) {
        int[] targets = new int[instance.movers];
        Arrays.fill(targets, -1);
        return new Draft(open, targets, new double[instance.legs.length]);
    }

    /** Each mover goes where most of its patients go. Ids that the scenario lacks are passed over. */
    static Draft of(Instance instance, NetworkPlan plan) {
        NetworkScenario scenario = instance.scenario;
        Draft draft = of(instance, new BitSet());
        plan.open().stream()
                .mapToInt(scenario.sites()::index)
                .filter(site -> site >= 0)
                .forEach(draft.open::set);
        Map<String, Leg> legs =
                Arrays.stream(instance.legs).collect(Collectors.toMap(leg -> leg.referral.id(), leg -> leg));
        double[] largest = new double[instance.movers];
        double[] leeway = new double[legs.size()];
        for (Flow flow : plan.flows()) {
            Leg leg = legs.get(flow.stream());
            int to = scenario.sites().index(flow.to());
            int service = scenario.services().index(flow.service());
            int mover = leg == null
                    ? parcel(instance, scenario.zones().index(flow.from()), service)
                    : mover(instance, leg, scenario.sites().index(flow.from()));
            if (mover < 0 || to < 0) {
                continue;
            }
            if (draft.targets[mover] >= 0 && draft.targets[mover] != to) {
                draft.splits
                        .computeIfAbsent(mover, split -> new ArrayList<>())
                        .addAll(List.of(to, draft.targets[mover]));
            }
            if (flow.patients() > largest[mover]) {
                largest[mover] = flow.patients();
                draft.targets[mover] = to;
            }
            if (leg != null) {
                draft.generosity[leg.index] += flow.patients();
            }
            int place = instance.placeOf[mover];
            for (Leg next : leg == null ? instance.afterEntry[instance.site.tier[to]][service] : leg.next) {
                draft.generosity[next.index] -= flow.patients() * next.least[place];
                leeway[next.index] += flow.patients() * (next.most[place] - next.least[place]);
            }
        }
        Arrays.setAll(
                draft.generosity,
                leg -> leeway[leg] > 0 ? Math.max(0, Math.min(1, draft.generosity[leg] / leeway[leg])) : 0);
        return draft;
    }

    private static int parcel(Instance instance, int zone, int service) {
        for (int parcel = zone < 0 ? 0 : instance.firstParcel[zone];
                parcel < instance.firstParcel[zone + 1];
                parcel++) {
            if (Arrays.binarySearch(instance.parcelServices[parcel], service) >= 0) {
                return parcel;
            }
        }
        return -1;
    }

    private static int mover(Instance instance, Leg leg, int from) {
        return from >= 0 && instance.site.mayOpen[from] && instance.site.tier[from] == leg.fromTier
                ? instance.mover(leg, from)
                : -1;
    }

    IntStream sitesUsed(int mover) {
        return splits.getOrDefault(mover, List.of(targets[mover])).stream()
                .mapToInt(Integer::intValue)
                .filter(site -> site >= 0);
    }

    /** Works out the amounts that follow from the decisions. */
    NetworkPlan plan(Instance instance) {
        PlanWriter writer = new PlanWriter(instance);
        double[] sent = new double[instance.movers];
        for (int mover = 0; mover < instance.movers; mover++) {
            int to = targets[mover];
            int place = instance.placeOf[mover];
            if (to >= 0 && mover >= instance.parcels) {
                Leg leg = instance.legs[instance.legOf[mover]];
                if (!leg.fromHome) {
                    writer.refer(leg, place - instance.zones, to, -1, sent[mover]);
                }
                passOn(instance, writer, sent, leg.next, place, to, sent[mover]);
            } else if (to >= 0) {
                for (int service : instance.parcelServices[mover]) {
                    if (instance.site.offers[to * instance.services + service]) {
                        double patients = instance.demand[place][service];
                        writer.enter(place, to, service, patients);
                        passOn(
                                instance,
                                writer,
                                sent,
                                instance.afterEntry[instance.site.tier[to]][service],
                                place,
                                to,
                                patients);
                    }
                }
            }
        }
        return writer.plan(open);
    }

    private void passOn(
            Instance instance, PlanWriter writer, double[] sent, Leg[] legs, int origin, int site, double patients) {
        for (Leg leg : legs) {
            int mover = instance.mover(leg, site);
            double referred = patients * leg.share(origin, generosity[leg.index]);
            sent[mover] += referred;
            if (leg.fromHome && targets[mover] >= 0) {
                writer.refer(leg, site, targets[mover], origin, referred);
            }
        }
    }
}
