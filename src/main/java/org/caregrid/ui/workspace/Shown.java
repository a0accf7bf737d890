package org.caregrid.ui.workspace;

import org.caregrid.plan.Alternative;
import org.caregrid.problem.Study;

/**
 * A plan on show.
 *
 * @param study the data that {@code alternative} was evaluated against
 */
public record Shown<S, P>(String name, Source source, Study<S, P> study, Alternative<P> alternative) {
    public enum Source {
        SOLVER,
        /** Made by hand; it may break rules. */
        PLANNER,
        BASELINE
    }

    public P plan() {
        return alternative.plan();
    }
}
