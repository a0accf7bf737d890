package org.caregrid.network.solve;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.caregrid.network.NetworkPlan;
import org.caregrid.optimise.Search;
import org.caregrid.plan.Alternative;
import org.jspecify.annotations.Nullable;

/** One worker of the built-in search. It runs stint after stint, each with an aim, a start and the engine that has been paying. */
final class Heuristic {
    /** Beyond this an LP over all candidate sites is too slow to search with, unless nothing else finds a plan. */
    private static final int MOST_LP_ROWS = 6000;

    /** How an engine has been doing. */
    private static final class Account {
        private double recentSuccess = 0.3;
        private double spent;

        void charge(Stint stint, boolean gained) {
            recentSuccess = 0.7 * recentSuccess + (gained ? 0.3 : 0);
            spent += (stint.done() + 1) / (0.05 + recentSuccess);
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
    private final boolean searchesFlows;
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
        searchesFlows = polishes && instance.divisible() && FlowGraph.candidateRows(instance) <= MOST_LP_ROWS;
    }

    /** Finds a first plan quickly, from the given sites. */
    void open(Draft start) {
        harvest.handIn();
        Aim aim = aims.first();
        Find find = anneal(
                start,
                aim,
                Stint.opening(search, searchesFlows ? 20 + instance.movers / 50 : 200 + instance.movers / 2),
                0);
        if (searchesFlows && Double.isInfinite(find.cost(aim))) {
            new FlowSearch(
                            bench,
                            Draft.of(instance, find.plan()),
                            aim,
                            Stint.opening(search, 2000 + 10L * instance.movers))
                    .search();
        }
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
            boolean byFlows = searchesFlows
                    ? flows.spent <= (instance.indivisible() ? 1 : 5) * annealing.spent
                    : front.isEmpty() && polishes && stints % 3 == 2;
            Stint stint = nextStint(byFlows);
            Aims.Task task = front.isEmpty() ? null : aims.next(front);
            Aim aim = task == null ? aims.first() : task.aim();
            Draft start = start(task);
            int kicks =
                    stints < 2 || random.nextInt(3) == 0 ? 0 : 1 + Integer.numberOfTrailingZeros(random.nextInt() | 16);
            Find find = byFlows ? new FlowSearch(bench, start, aim, stint).search() : anneal(start, aim, stint, kicks);
            stint.step(1);
            front = harvest.handIn();
            boolean gained = harvest.gains() > gains;
            (byFlows ? flows : annealing).charge(stint, gained);
            goOnFrom(find, aim, gained);
        }
    }

    private void sweepNeighbours(List<Alternative<NetworkPlan>> front) {
        for (int left = 2; left > 0; left--) {
            neighbours
                    .claim(front)
                    .ifPresent(plan ->
                            neighbours.sweep(plan, aims.unconstrained(), Stint.of(search, Long.MAX_VALUE, 0.04)));
        }
    }

    static Draft allSitesOpen(Instance instance) {
        BitSet all = new BitSet();
        all.set(0, instance.sites);
        return Draft.of(instance, all);
    }

    private Stint nextStint(boolean byFlows) {
        boolean single = instance.measures.objectives.length == 1;
        // Short stints fill the front quickly; longer ones then get more out of each part of it.
        double effort = Draws.between(random, 1, Math.min(byFlows && !single ? 5 : 12, 2 + stints / 4.0));
        double size = byFlows
                ? 100 + FlowGraph.candidateRows(instance) * (single ? 2.0 : 0.5)
                : 10 + (instance.movers + instance.sites) / 10.0;
        return Stint.of(search, (long) (size * effort), single ? 0.2 : 0.04);
    }

    private Draft start(Aims.@Nullable Task task) {
        if (task == null) {
            return current == null || random.nextInt(3) == 0
                    ? allSitesOpen(instance)
                    : Draft.of(instance, current.plan());
        }
        boolean wandering = instance.measures.objectives.length == 1 && current != null;
        Draft draft = Draft.of(
                instance,
                wandering && current != null ? current.plan() : task.parent().plan());
        int mood = random.nextInt(8);
        for (Leg leg : instance.legs) {
            if (mood == 0 || (mood < 3 && random.nextInt(3) == 0)) {
                draft.generosity[leg.index] =
                        random.nextBoolean() ? 1 : draft.generosity[leg.index] * random.nextDouble();
            }
        }
        return draft;
    }

    /** Wanders among plans near the best, and goes back to the best when that has long brought nothing. */
    private void goOnFrom(@Nullable Find find, Aim aim, boolean gained) {
        stints++;
        stintsSinceGain = gained ? 0 : stintsSinceGain + 1;
        List<Alternative<NetworkPlan>> front = search.front();
        if (find == null || front.isEmpty()) {
            current = find;
        } else if (stintsSinceGain % 25 == 24) {
            current = null;
        } else if (Double.isFinite(find.cost(aim))
                && Measures.dot(instance.measures.objectives[0], find.measures)
                        <= front.get(0).value(0) * (1 + Draws.between(random, 1e-4, 2e-2))) {
            current = find;
        } else if (current != null && current.violation > 0) {
            current = null;
        }
    }

    private Find anneal(Draft start, Aim aim, Stint stint, int kicks) {
        Find find = new Annealer(bench, routing, aim).search(start, stint, kicks);
        if (!polishes || stint.stopped()) {
            return find;
        }
        Find polished = SiteWalk.polish(bench, Draft.of(instance, find.plan()), aim, stint);
        return polished != null && polished.cost(aim) <= find.cost(aim) ? polished : find;
    }
}
