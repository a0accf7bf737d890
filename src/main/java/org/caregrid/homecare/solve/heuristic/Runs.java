package org.caregrid.homecare.solve.heuristic;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.caregrid.homecare.Assessment;
import org.caregrid.homecare.Schedule;
import org.caregrid.homecare.solve.draft.Draft;
import org.caregrid.homecare.solve.draft.Loader;
import org.caregrid.homecare.solve.draft.Prices;
import org.caregrid.homecare.solve.instance.Instance;
import org.caregrid.optimise.Budget;
import org.caregrid.optimise.Search;
import org.caregrid.optimise.Stint;
import org.caregrid.plan.Alternative;
import org.caregrid.plan.Finding;
import org.caregrid.plan.RecordRef;

/** What the annealing runs of one search share: how they start, spend the budget and hand in their plans. */
public final class Runs {
    /** The share of an objective that a run is not about, so that ties in the others still count. */
    static final double TIE_BREAK = 0.01;

    private static final double SECONDS_BETWEEN_REPORTS = 1;
    private static final int MOST_FAULTS_TOLD = 5;
    private static final int STEPS_BEFORE_BORROWING = 1_000;
    private static final int BRIEF_STEPS = 3_000;
    private static final double BRIEF_SHARE = 0.1;

    final Instance instance;

    private final Search<Schedule> search;
    private final Budget budget;
    /** The nearest miss, for as long as no plan has every required visit. */
    private Schedule closest = Schedule.EMPTY;

    private int fewestMissing = Integer.MAX_VALUE;

    public Runs(Instance instance, Search<Schedule> search) {
        this.instance = instance;
        this.search = search;
        budget = search.budget();
    }

    /** Before there is a front to give the objectives their scales, the first leads and the rest only break ties. */
    double[] firstShares() {
        return IntStream.range(0, search.objectives().size())
                .mapToDouble(axis -> axis == 0 ? 1 : TIE_BREAK)
                .toArray();
    }

    /** Hands in the planner's own plans, and one of a brief run. */
    public void openBriefly() {
        search.starts().forEach(this::offer);
        anneal(
                fill(firstShares(), Schedule.EMPTY, BRIEF_SHARE, search.random(0)),
                Annealer.HOT,
                BRIEF_STEPS,
                BRIEF_SHARE);
    }

    /** A draft of a plan, priced by giving each objective its share. */
    Draft draft(double[] shares, Schedule plan) {
        Draft draft = new Draft(
                instance, new Prices(instance, Prices.blend(instance.day.goals(), shares), Prices.Changes.FREE));
        Loader.load(draft, plan);
        return draft;
    }

    /**
     * Fills a plan up greedily and hands it in. If required visits are left over, it works on those alone, until the
     * budget's progress reaches {@code end} or a legal plan from elsewhere is there to go on from.
     */
    Annealer fill(double[] shares, Schedule plan, double end, SplittableRandom random) {
        Annealer annealer = new Annealer(draft(shares, plan), random);
        annealer.fill(budget::timeIsUp);
        for (long step = 1; annealer.bestMissing() > 0 && budget.progress() < end && !budget.over(); step++) {
            if (step % STEPS_BEFORE_BORROWING == 0 && !search.front().isEmpty()) {
                return new Annealer(draft(shares, leader()), random);
            }
            annealer.step(Annealer.WARM);
            budget.step(1);
            if (annealer.bestMissing() == 0) {
                annealer.fill(budget::timeIsUp);
            }
        }
        handIn(annealer);
        return annealer;
    }

    /** Begins a run with a thorough look for requests that would pay. */
    Annealer toppedUp(Draft draft, SplittableRandom random) {
        Annealer annealer = new Annealer(draft, random);
        annealer.topUp(budget::timeIsUp);
        return annealer;
    }

    /**
     * Cools from a temperature over so many steps, or until the budget's progress reaches {@code end} if that is
     * sooner. Takes one step at least, unless the search is over.
     */
    void anneal(Annealer annealer, double hottest, long steps, double end) {
        Stint stint = Stint.until(budget, (double) steps, end);
        double handedIn = annealer.bestCost();
        double reportAt = budget.elapsedSeconds() + SECONDS_BETWEEN_REPORTS;
        double progress = 0;
        while (progress < 1 && !budget.over()) {
            annealer.step(hottest, progress, stint.done() + 1);
            stint.step(1);
            progress = stint.progress();
            if (annealer.bestCost() < handedIn
                    && !search.settings().repeatable()
                    && budget.elapsedSeconds() > reportAt) {
                handIn(annealer);
                handedIn = annealer.bestCost();
                reportAt = budget.elapsedSeconds() + SECONDS_BETWEEN_REPORTS;
            }
        }
        handIn(annealer);
    }

    private void handIn(Annealer annealer) {
        if (annealer.bestMissing() == 0) {
            offer(annealer.best());
        } else {
            noteMiss(annealer);
        }
    }

    /** The empty schedule is legal and useless, so it is kept out. */
    void offer(Schedule plan) {
        if (plan.routes().stream().anyMatch(route -> !route.visits().isEmpty())) {
            search.offer(plan);
        }
    }

    private synchronized void noteMiss(Annealer annealer) {
        if (annealer.bestMissing() <= fewestMissing) {
            fewestMissing = annealer.bestMissing();
            closest = annealer.best();
        }
    }

    /** The best plan in the first objective, or else the nearest miss. */
    Schedule leader() {
        return search.front().stream().map(Alternative::plan).findFirst().orElseGet(this::closest);
    }

    private synchronized Schedule closest() {
        return closest;
    }

    /** Where steps were taken in vain, offers the empty plan if it is legal, and else says what the nearest miss lacked. */
    public void explainFailure() {
        if (!search.front().isEmpty() || budget.steps() == 0) {
            return;
        }
        if (!settleForNothing(search)) {
            nearestMiss().forEach(search::remark);
        }
    }

    /** Offers the empty plan with a word on it, and says whether it is legal. */
    public static boolean settleForNothing(Search<Schedule> search) {
        boolean legal = search.offer(Schedule.EMPTY).holds();
        if (legal) {
            search.remark(Finding.warning(
                    RecordRef.SCENARIO, "No visit could be fitted in. The list of unserved requests says why."));
        }
        return legal;
    }

    public List<Finding> nearestMiss() {
        return Assessment.of(instance.day, closest()).evaluation().broken().stream()
                .limit(MOST_FAULTS_TOLD)
                .map(fault -> Finding.warning(fault.subject(), "In the closest attempt: " + fault.message()))
                .toList();
    }
}
