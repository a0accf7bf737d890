package org.caregrid.network.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.caregrid.network.Flow;
import org.caregrid.network.Measure;
import org.caregrid.network.NetworkScenario;
import org.caregrid.network.Referral;
import org.caregrid.network.Service;
import org.caregrid.network.Site;
import org.caregrid.network.Terms;
import org.caregrid.network.Tier;
import org.caregrid.network.Tolerance;

/**
 * The network with "every patient is placed" replaced by a price paid for each one. Each site then decides alone whom to take,
 * by a continuous knapsack, and whether to open. For any prices of 0 or more the result is a lower bound, since every rule that
 * is left out (one site, nearest, least sizes, staff, caps) could only raise the cost.
 */
final class PricedNetwork {
    /** At very high prices the bound is a small difference of large sums, so it is lowered by more than they can be off. */
    private static final double ROUNDING = 1e-11;

    /** Patients that a site would gain from, at a negative cost each. */
    private static final class Bid {
        final int source;
        final double cost;
        double patients;

        Bid(int source, double cost) {
            this.source = source;
            this.cost = cost;
        }
    }

    private final Frame frame;
    private final NetworkScenario scenario;
    private final Markets markets;
    private final double travelWeight;
    private final double unmetWeight;
    private final double shortageWeight;
    private final List<Map.Entry<Measure, Double>> coverage;
    private final double[] peoplePerPatient;
    private final double[] openingCost;

    /** By site and service: the cost of a patient, and the most patients. */
    private final double[][] careCost;

    private final double[][] intake;
    private final double[] cheapestCare;

    /** By stream (entry first), service and tier: the referrals that take such patients further. */
    private final int[][][][] onward;

    /** By referral, its lowest shares over all origins, for patients whose previous site is not known. */
    private final double[] lowestDue;

    private final double[] lowestLeast;

    private final int[] tierOf;
    private final int[] fewestOpen;

    PricedNetwork(Frame frame, Markets markets, Terms terms) {
        this.frame = frame;
        this.scenario = frame.scenario;
        this.markets = markets;
        travelWeight = terms.weight(Measure.Kind.TRAVEL);
        unmetWeight = terms.weight(Measure.Kind.UNMET);
        shortageWeight = terms.weight(Measure.Kind.SHORTAGE_COST);
        coverage = terms.weights().entrySet().stream()
                .filter(term -> term.getKey().kind() == Measure.Kind.PEOPLE_BEYOND)
                .toList();
        peoplePerPatient = scenario.people();
        Arrays.setAll(
                peoplePerPatient,
                zone -> peoplePerPatient[zone]
                        / scenario.demand(scenario.zones().get(zone)));
        tierOf = scenario.sites().stream()
                .mapToInt(site -> scenario.tiers().index(site.tier()))
                .toArray();
        openingCost = scenario.sites().stream()
                .mapToDouble(site -> terms.value(measure -> switch (measure.kind()) {
                    case FIXED_COST -> site.fixedCost();
                    case SITES -> measure.tier().isEmpty() || measure.tier().equals(site.tier()) ? 1 : 0;
                    default -> 0;
                }))
                .toArray();
        double careWeight = terms.weight(Measure.Kind.CAPACITY_COST);
        careCost = bySiteAndService((site, service) -> site.services().containsKey(service.id())
                ? careWeight * site.services().get(service.id()).unitCost() / service.patientsPerUnit()
                : Double.POSITIVE_INFINITY);
        intake = bySiteAndService((site, service) -> frame.intake(site, service.id()));
        cheapestCare = IntStream.range(0, scenario.services().size())
                .mapToDouble(service -> Arrays.stream(careCost)
                        .mapToDouble(costs -> costs[service])
                        .min()
                        .orElse(0))
                .toArray();
        onward = Stream.concat(
                        Stream.of(Flow.ENTRY), scenario.referrals().stream().map(Referral::id))
                .map(this::onwardFrom)
                .toArray(int[][][][]::new);
        lowestDue = lowest(Referral::dueShare);
        lowestLeast = lowest(Referral::leastShare);
        fewestOpen = scenario.tiers().stream().mapToInt(Tier::minOpen).toArray();
        for (Needs.Pool pool : frame.needs.pools()) {
            if (pool.tiers().size() == 1) {
                int tier = scenario.tiers().index(pool.tiers().get(0));
                fewestOpen[tier] = Math.max(
                        fewestOpen[tier], pool.fewest(frame.live(pool.tiers()).map(scenario.sites()::get)));
            }
        }
    }

    private double[][] bySiteAndService(ToDoubleBiFunction<Site, Service> value) {
        return scenario.sites().stream()
                .map(site -> scenario.services().stream()
                        .mapToDouble(service -> value.applyAsDouble(site, service))
                        .toArray())
                .toArray(double[][]::new);
    }

    private double[] lowest(ToDoubleBiFunction<Referral, String> share) {
        return scenario.referrals().stream()
                .mapToDouble(referral -> Markets.origins(referral)
                        .mapToDouble(origin -> share.applyAsDouble(referral, origin))
                        .min()
                        .orElse(0))
                .toArray();
    }

    private double dueShare(int stream, Markets.Source source) {
        return source.pooled()
                ? lowestDue[stream]
                : scenario.referrals().get(stream).dueShare(source.origin());
    }

    private double leastShare(int stream, Markets.Source source) {
        return source.pooled()
                ? lowestLeast[stream]
                : scenario.referrals().get(stream).leastShare(source.origin());
    }

    private int[][][] onwardFrom(String stream) {
        int[][][] next = new int[scenario.services().size()][scenario.tiers().size()][];
        Arrays.stream(next).forEach(byTier -> Arrays.fill(byTier, new int[0]));
        for (Referral referral : scenario.referrals()) {
            if (referral.after().contains(stream)) {
                int[][] byTier = next[scenario.services().index(referral.service())];
                int tier = scenario.tiers().index(referral.tier());
                byTier[tier] = IntStream.concat(
                                Arrays.stream(byTier[tier]),
                                IntStream.of(scenario.referrals().index(referral.id())))
                        .toArray();
            }
        }
        return next;
    }

    /** Each source's cheapest way, with a site's opening cost spread over its room, worked back from the last referral. */
    double[] firstPrices() {
        double[] prices = new double[markets.sources.size()];
        double[] room = scenario.sites().stream().mapToDouble(scenario::room).toArray();
        for (int index = prices.length - 1; index >= 0; index--) {
            Markets.Source source = markets.sources.get(index);
            double cheapest = Double.POSITIVE_INFINITY;
            for (int at = 0;
                    at < source.near().sites().length
                            && tripCost(source, source.near().distances()[at]) < cheapest;
                    at++) {
                int site = source.near().sites()[at];
                if (intake[site][source.service()] > 0) {
                    cheapest = Math.min(
                            cheapest,
                            tripCost(source, source.near().distances()[at])
                                    + stayCost(source, site, prices)
                                    + openingCost[site] / room[site]);
                }
            }
            prices[index] = Math.min(cheapest, ceiling(index));
            prices[index] = Double.isFinite(prices[index]) ? prices[index] : 0;
        }
        return prices;
    }

    /** Above this price a patient would rather go unserved, or to a site that the source does not list. */
    double ceiling(int index) {
        Markets.Source source = markets.sources.get(index);
        double horizon = source.near().horizon();
        double unlisted =
                Double.isFinite(horizon) ? tripCost(source, horizon) + cheapestCare[source.service()] : horizon;
        if (source.stream() >= 0 || !frame.allowUnmet()) {
            return unlisted;
        }
        return Math.min(
                unlisted,
                unmetWeight
                        + peoplePerPatient[source.zone()]
                                * coverage.stream()
                                        .mapToDouble(Map.Entry::getValue)
                                        .sum());
    }

    private double tripCost(Markets.Source source, double distance) {
        double cost = travelWeight * distance;
        for (int term = 0; term < coverage.size() && source.stream() < 0; term++) {
            if (Tolerance.exceeds(distance, coverage.get(term).getKey().distance())) {
                cost += coverage.get(term).getValue() * peoplePerPatient[source.zone()];
            }
        }
        return cost;
    }

    /** What a patient costs at a site: care, and the price of those referred on or the shortage, whichever is less. */
    private double stayCost(Markets.Source source, int site, double[] prices) {
        double cost = careCost[site][source.service()];
        for (int stream : onward[source.stream() + 1][source.service()][tierOf[site]]) {
            int next = sender(stream, source, site);
            if (next >= 0) {
                Referral referral = scenario.referrals().get(stream);
                double avoided = Math.min(prices[next], shortagePrice(referral));
                cost += avoided * dueShare(stream, source) + (prices[next] - avoided) * leastShare(stream, source);
            }
        }
        return cost;
    }

    /** Any price from 0 to the shortage cost keeps the bound valid; 0 is better where nobody may go short. */
    private double shortagePrice(Referral referral) {
        return referral.leastShare(PlanIndex.ANY) < referral.dueShare(PlanIndex.ANY)
                ? shortageWeight * referral.shortageCost()
                : 0;
    }

    private int sender(int stream, Markets.Source source, int site) {
        return markets.senders[stream][scenario.referrals().get(stream).fromHome() ? source.zone() : site];
    }

    /** The bound at these prices; {@code unplaced} gets, for each source, the patients it has less those that sites take. */
    double solve(double[] prices, double[] unplaced) {
        List<List<Bid>> bids =
                Stream.<List<Bid>>generate(ArrayList::new).limit(tierOf.length).toList();
        double bound = 0;
        for (int index = 0; index < prices.length; index++) {
            Markets.Source source = markets.sources.get(index);
            unplaced[index] = source.stream() < 0 ? source.most() : 0;
            bound += unplaced[index] * prices[index];
            for (int at = 0; at < source.near().sites().length; at++) {
                double net = tripCost(source, source.near().distances()[at]) - prices[index];
                if (net + cheapestCare[source.service()] >= 0) {
                    break;
                }
                int site = source.near().sites()[at];
                double cost = net + stayCost(source, site, prices);
                if (cost < 0) {
                    bids.get(site).add(new Bid(index, cost));
                }
            }
        }
        double magnitude = bound;
        double[] worth = new double[tierOf.length];
        Arrays.setAll(worth, site -> openingCost[site] + fill(site, bids.get(site)));
        for (int tier = 0; tier < fewestOpen.length; tier++) {
            for (int site : opened(tier, worth)) {
                bound += worth[site];
                magnitude += Math.abs(worth[site]);
                bids.get(site).forEach(bid -> place(site, bid, prices, unplaced));
            }
        }
        return bound - ROUNDING * magnitude;
    }

    private double fill(int site, List<Bid> bids) {
        double[] left = intake[site].clone();
        double capacity = scenario.sites().get(site).capacity();
        if (Double.isFinite(capacity) || Arrays.stream(left).anyMatch(most -> most > 0 && Double.isFinite(most))) {
            bids.sort((one, other) -> Double.compare(one.cost, other.cost));
        }
        double cost = 0;
        for (Bid bid : bids) {
            Markets.Source source = markets.sources.get(bid.source);
            bid.patients = Math.min(source.most(), Math.min(capacity, left[source.service()]));
            capacity -= bid.patients;
            left[source.service()] -= bid.patients;
            cost += bid.patients * bid.cost;
        }
        return cost;
    }

    private List<Integer> opened(int tierIndex, double[] worth) {
        Tier tier = scenario.tiers().get(tierIndex);
        IntToDoubleFunction rank =
                site -> frame.status(site) == Site.Status.OPEN ? Double.NEGATIVE_INFINITY : worth[site];
        List<Integer> ranked = frame.live(tier.id()).stream()
                .sorted(Comparator.comparingDouble(rank::applyAsDouble))
                .toList();
        int gaining = (int)
                ranked.stream().filter(site -> rank.applyAsDouble(site) < 0).count();
        return ranked.subList(
                0, Math.min(ranked.size(), Math.min(tier.maxOpen(), Math.max(gaining, fewestOpen[tierIndex]))));
    }

    private void place(int site, Bid bid, double[] prices, double[] unplaced) {
        if (bid.patients == 0) {
            return;
        }
        Markets.Source source = markets.sources.get(bid.source);
        unplaced[bid.source] -= bid.patients;
        for (int stream : onward[source.stream() + 1][source.service()][tierOf[site]]) {
            int next = sender(stream, source, site);
            if (next >= 0) {
                Referral referral = scenario.referrals().get(stream);
                unplaced[next] += bid.patients
                        * (prices[next] < shortagePrice(referral)
                                ? dueShare(stream, source)
                                : leastShare(stream, source));
            }
        }
    }
}
