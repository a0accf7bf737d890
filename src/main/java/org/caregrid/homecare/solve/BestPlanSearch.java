package org.caregrid.homecare.solve;

import java.util.SplittableRandom;
import org.caregrid.homecare.Schedule;
import org.caregrid.optimise.Budget;
import org.caregrid.optimise.Search;
import org.caregrid.plan.Alternative;

/**
 * Gives all effort to one plan. A small day gets many fresh runs; a large one gets one a worker, and late in it those
 * who lag take over the leader's plan.
 */
final class BestPlanSearch {
    private static final double[] WHOLE = {1};

    private final Runs runs;
    private final Search<Schedule> search;

    BestPlanSearch(Runs runs, Search<Schedule> search) {
        this.runs = runs;
        this.search = search;
    }

    void work(int worker) {
        SplittableRandom random = search.random(worker);
        Budget budget = search.budget();
        long stops = runs.instance.numbers.stops;
        long steps = (long) (Tune.RUN * stops * Math.max(1, stops / 40.0));
        Schedule start = worker < search.starts().size() ? search.starts().get(worker) : Schedule.EMPTY;
        double lastRun = 0;
        do {
            double begin = budget.progress();
            boolean last = 1 - begin < 1.5 * lastRun;
            Annealer annealer = runs.fill(WHOLE, last ? leader() : start, random);
            runs.anneal(annealer, Annealer.HOT, steps, 1);
            lastRun = budget.progress() - begin;
            start = Schedule.EMPTY;
        } while (!budget.over());
    }

    private Schedule leader() {
        return search.front().stream().map(Alternative::plan).findFirst().orElseGet(runs::closest);
    }
}
