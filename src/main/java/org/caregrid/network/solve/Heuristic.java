package org.caregrid.network.solve;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.caregrid.network.NetworkPlan;
import org.caregrid.optimise.Search;
import org.caregrid.optimise.Stint;
import org.caregrid.plan.Alternative;
import org.jspecify.annotations.Nullable;

/** One worker of the built-in search. It runs stint after stint, each with an aim, a start and the engine that has been paying. */
final class Heuristic {
    /** Even a small count of iterations is not cut into stints shorter than this. */
    private static final double LEAST_COUNTED_STEPS = 60;

    /** Beyond this an LP over the candidate sites is too slow to search with. */
    private static final int MOST_LP_ROWS = 20_000;

    /** Up to this it is quick enough to be the main engine where flows split, and a guide where they do not. */
    private static final int QUICK_LP_ROWS = 3000;

    /** The most of the whole budget that one stint takes: with one objective, and for each engine on a front. */
    private static final double SHARE_FOR_ONE = 0.2;

    private static final double SHARE_FOR_FLOWS = 0.07;

    private static final double SHARE_FOR_ANNEALING = 0.04;

    private static final double SHARE_FOR_SWEEP = 0.04;

    private static final double SHARE_FOR_PACKING = 0.1;

    /** How many times its basic length a stint may grow to, likewise. */
    private static final int EFFORT_FOR_ONE = 25;

    private static final int EFFORT_FOR_FLOWS = 5;

    private static final int EFFORT_FOR_ANNEALING = 12;

    /** After so many stints without gain, a worker goes back to the best plan. */
    private static final int WANDERING_STINTS = 25;

    /** The LP search's steps for each one of annealing, where it is quick and nothing needs rounding. */
    private static final int QUICK_LP_FAVOUR = 5;

    private static final int MOST_REPAIRS = 3;

    private static final int SWEEPS_PER_STINT = 2;

    /** How an engine has been doing. */
    private static final class Account {
        /** The weight of the last stint in the fading mean of success. */
        private static final double FRESHNESS = 0.3;

        /** Keeps an engine that has long failed from being dropped for good. */
        private static final double LEAST_SUCCESS = 0.05;

        private double recentSuccess = FRESHNESS;
        private double spent;

        void charge(Stint stint, boolean gained) {
            recentSuccess = (1 - FRESHNESS) * recentSuccess + (gained ? FRESHNESS : 0);
            spent += (stint.done() + 1) / (LEAST_SUCCESS + recentSuccess);
        }
    }

    private final Instance instance;
    private final Workbench bench;
    private final Search<NetworkPlan> search;
    private final SplittableRandom random;
    private final Harvest harvest;
    private final Aims aims;
    private final Routing routing;
    private final NeighbourSweep neighbours;
    private final boolean polishes;
    private final int rows;
    private final boolean searchesFlows;
    private final boolean guidedByFlows;

    /** The steps that the LP search gets for each step of annealing, when both are doing equally well. */
    private final double flowsFavour;

    private final Account annealing = new Account();
    private final Account flows = new Account();

    /** With one objective, the plan that this worker goes on from; it may be a little worse than the best. */
    private @Nullable Find current;

    private int stints;
    private int stintsSinceGain;

    Heuristic(Instance instance, Distances distances, Search<NetworkPlan> search, int worker, Set<List<String>> swept) {
        this.instance = instance;

        this.search = search;
        bench = Workbench.of(instance, distances, search, worker);
        random = bench.random();
        harvest = bench.harvest();
        aims = new Aims(instance, distances, random, worker);
        routing = new Routing(instance, distances);
        neighbours = new NeighbourSweep(bench, swept);
        polishes = instance.amountsMatter();
        rows = FlowGraph.candidateRows(instance);
        searchesFlows = polishes && instance.divisible() && rows <= MOST_LP_ROWS;
        guidedByFlows =
                !polishes && instance.site.limited && rows <= QUICK_LP_ROWS && instance.measures.objectives.length == 1;
        flowsFavour = rows > QUICK_LP_ROWS || instance.indivisible() ? 1 : QUICK_LP_FAVOUR;
    }

    /** Finds a first plan quickly, from the given sites. */
    void open(Draft start) {
        harvest.handIn();
        Aim aim = aims.first();
        Stint stint =
                Stint.opening(search.budget(), searchesFlows ? 20 + instance.movers / 50 : 200 + instance.movers / 2);
        Find find = new Annealer(bench, routing, aim, stint).search(start, 0);
        find = searchesFlows ? find : polished(find, aim, stint);
        // The ways in the LP suit the sites that it began with, so after many closings a fresh one does better.
        for (int left = MOST_REPAIRS;
                left > 0 && searchesFlows && Double.isInfinite(find.cost(aim)) && !stint.stopped();
                left--) {
            Stint repair = Stint.opening(search.budget(), 700 + 3L * instance.movers);
            find = Objects.requireNonNullElse(searchFlows(Draft.of(instance, find.plan()), aim, repair), find);
        }
        current = find.violation > 0 ? find : null;
        harvest.handIn();
    }

    int stintsSinceGain() {
        return stintsSinceGain;
    }

    /** Searches until the budget is spent or, between two stints, enough is done. */
    void runUntil(BooleanSupplier enough) {
        List<Alternative<NetworkPlan>> front = harvest.handIn();
        while (!search.budget().over() && !enough.getAsBoolean()) {
            if (searchesFlows && front.size() > 1) {
                sweepNeighbours(front);
                front = harvest.handIn();
            }
            int gains = harvest.gains();
            boolean byFlows = (searchesFlows || guidedByFlows)
                    ? flows.spent <= flowsFavour * annealing.spent
                    : front.isEmpty() && polishes && stints % 3 == 2;
            Stint stint = nextStint(byFlows);
            Aims.Task task = front.isEmpty() ? null : aims.next(front);
            Aim aim = task == null ? aims.first() : task.aim();
            Draft start = start(task);
            Find find = byFlows ? searchFlows(start, aim, stint) : anneal(start, aim, stint, kicks());
            stint.step(1);
            front = harvest.handIn();
            boolean gained = harvest.gains() > gains;
            (byFlows ? flows : annealing).charge(stint, gained);
            goOnFrom(find, aim, gained);
        }
    }

    private void sweepNeighbours(List<Alternative<NetworkPlan>> front) {
        for (int left = SWEEPS_PER_STINT; left > 0; left--) {
            neighbours
                    .claim(front)
                    .ifPresent(plan ->
                            neighbours.sweep(plan, aims.unconstrained(), stintOf(Long.MAX_VALUE, SHARE_FOR_SWEEP)));
        }
    }

    static Draft allSitesOpen(Instance instance) {
        BitSet all = new BitSet();
        all.set(0, instance.sites);
        return Draft.of(instance, all);
    }

    private Stint stintOf(long steps, double share) {
        double least = search.settings().repeatable()
                ? LEAST_COUNTED_STEPS / search.settings().iterations()
                : 0;
        return Stint.of(search.budget(), (double) steps, Math.max(share, least));
    }

    private Stint nextStint(boolean byFlows) {
        boolean single = instance.measures.objectives.length == 1;
        // Short stints fill the front quickly; longer ones then get more out of each part of it.
        int most = single ? EFFORT_FOR_ONE : byFlows ? EFFORT_FOR_FLOWS : EFFORT_FOR_ANNEALING;
        double effort = Draws.between(random, 1, Math.min(most, 2 + stints / (single ? 1.0 : 4.0)));
        double size = byFlows
                ? 100 + rows * (single && !guidedByFlows ? 2.0 : 0.5)
                : 10 + (instance.movers + instance.sites) / 10.0;
        return stintOf(
                (long) (size * effort), single ? SHARE_FOR_ONE : byFlows ? SHARE_FOR_FLOWS : SHARE_FOR_ANNEALING);
    }

    private Draft start(Aims.@Nullable Task task) {
        if (task == null) {
            return current == null || stints % 4 == 3 ? allSitesOpen(instance) : Draft.of(instance, current.plan());
        }

        Draft draft = Draft.of(
                instance,
                instance.measures.objectives.length == 1 && current != null
                        ? current.plan()
                        : task.parent().plan());
        varyGenerosity(draft);
        return draft;
    }

    /** How many optional referrals to make is settled by the LP afterwards, so annealing must try other amounts now and then. */
    private void varyGenerosity(Draft draft) {
        int roll = random.nextInt(8);
        boolean all = roll == 0;
        boolean some = roll < 3;
        for (Leg leg : instance.legs) {
            if (all || (some && Draws.oneIn(random, 3))) {
                draft.generosity[leg.index] =
                        random.nextBoolean() ? 1 : draft.generosity[leg.index] * random.nextDouble();
            }
        }
    }

    /** Wanders among plans near the best, and goes back to the best when that has long brought nothing. */
    private void goOnFrom(@Nullable Find find, Aim aim, boolean gained) {
        stints++;
        stintsSinceGain = gained ? 0 : stintsSinceGain + 1;
        List<Alternative<NetworkPlan>> front = search.front();
        if (find == null || front.isEmpty()) {
            current = find;
        } else if (stintsSinceGain % WANDERING_STINTS == WANDERING_STINTS - 1) {
            current = null;
        } else if (Double.isFinite(find.cost(aim))
                && Measures.dot(instance.measures.objectives[0], find.measures)
                        <= front.get(0).value(0) * (1 + Draws.between(random, 1e-4, 2e-2))) {
            current = find;
        } else if (current != null && current.violation > 0) {
            current = null;
        }
    }

    private int kicks() {
        return stints < 2 || Draws.oneIn(random, 3) ? 0 : 1 + Draws.geometric(random, 4);
    }

    private Find anneal(Draft start, Aim aim, Stint stint, int kicks) {
        Annealer annealer = new Annealer(bench, routing, aim, stint);
        boolean keepSites = kicks == 0 && stints >= 4 && instance.site.limited && Draws.oneIn(random, 3);
        return polished(keepSites ? annealer.route(start) : annealer.search(start, kicks), aim, stint);
    }

    private Find polished(Find find, Aim aim, Stint stint) {
        Find polished = polishes && !stint.stopped()
                ? SiteWalk.polish(bench, Draft.of(instance, find.plan()), aim, stint)
                : null;
        return polished != null && polished.cost(aim) <= find.cost(aim) ? polished : find;
    }

    private @Nullable Find searchFlows(Draft start, Aim aim, Stint stint) {
        if (!guidedByFlows) {
            return new FlowSearch(bench, start, aim, stint, SiteWalk.Freedom.SITES).search();
        }
        Find relaxed = new FlowSearch(bench, start, aim, stint, SiteWalk.Freedom.RELAXED).search();
        if (relaxed == null) {
            return null;
        }
        Stint packing = stintOf(stint.done() / 2 + 20, SHARE_FOR_PACKING);
        return new Annealer(bench, routing, aim, packing).route(Draft.of(instance, relaxed.plan()));
    }
}
