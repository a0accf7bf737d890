package org.caregrid.theatre.solve;

import org.caregrid.optimise.Budget;
import org.jspecify.annotations.Nullable;

/** A part of a search's budget: so many moves or so much of what is left, whichever ends first. For one thread. */
final class Allowance {
    /** One step of the budget is this many moves. */
    static final int MOVES_PER_STEP = 100;

    private final Budget budget;
    private final @Nullable Allowance whole;
    private final long moves;
    private final double from;
    private final double span;
    private long spent;

    /** {@code share} is a share of the whole budget; an infinite one lets all the moves be made unless time is up. */
    Allowance(Budget budget, long moves, double share) {
        this(budget, null, moves, share);
    }

    private Allowance(Budget budget, @Nullable Allowance whole, long moves, double share) {
        this.budget = budget;
        this.whole = whole;
        this.moves = moves;
        this.from = budget.progress();
        this.span = Double.isInfinite(share) ? share : Math.min(share, 1 - from);
    }

    /** Moves that count towards this allowance too, and may overdraw it. */
    Allowance part(long partMoves) {
        return new Allowance(budget, this, partMoves, Double.isInfinite(span) ? span : 1);
    }

    void step() {
        spent += MOVES_PER_STEP;
        if (whole == null) {
            budget.step(1);
        } else {
            whole.step();
        }
    }

    /** From 0 up; 1 or more when it is used up. */
    double progress() {
        if (budget.remainingSeconds() <= 0 || span <= 0) {
            return 1;
        }
        return Math.max((double) spent / moves, (budget.progress() - from) / span);
    }
}
