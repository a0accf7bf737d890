package org.caregrid.network.solve;

import org.caregrid.optimise.Budget;
import org.caregrid.optimise.Search;

/** One run of a search: so many steps, or a share of the whole budget if that ends first. */
final class Stint {
    /** Even a small count of iterations is not cut into stints shorter than this. */
    private static final double LEAST_COUNTED_STEPS = 60;

    private final Budget budget;
    private final long steps;
    private final double startedAt;
    private final double share;
    private final boolean opening;
    private long done;

    private Stint(Budget budget, long steps, double share, boolean opening) {
        this.budget = budget;
        this.steps = steps;
        this.opening = opening;
        startedAt = budget.progress();
        this.share = Math.max(1e-9, Math.min(share, 1 - startedAt));
    }

    static Stint of(Search<?> search, long steps, double share) {
        double least = search.settings().repeatable()
                ? LEAST_COUNTED_STEPS / search.settings().iterations()
                : 0;
        return new Stint(search.budget(), steps, Math.max(share, least), false);
    }

    /** A stint whose steps are not charged to the budget, so that even one iteration gives a plan. */
    static Stint opening(Search<?> search, long steps) {
        return new Stint(search.budget(), steps, 0.15, true);
    }

    /** An opening stint ends with the first plan that holds. */
    boolean isOpening() {
        return opening;
    }

    void step(long count) {
        done += count;
        if (!opening) {
            budget.step(count);
        }
    }

    long done() {
        return done;
    }

    /** From 0 to 1, or a little more. */
    double progress() {
        return Math.max((double) done / steps, (budget.progress() - startedAt) / share);
    }

    boolean over() {
        return progress() >= 1 || budget.over();
    }

    /** Whether time has run out or the planner has pressed Stop; work that is begun goes on until then. */
    boolean stopped() {
        return budget.remainingSeconds() <= 0;
    }
}
