package org.caregrid.problem;

import java.util.List;
import org.caregrid.plan.Alternative;
import org.caregrid.plan.Result;

/** A result with the study that its plans were made for, which may be older than the one being edited. */
public record Front<S, P>(Study<S, P> study, Result<P> result) {
    public List<Alternative<P>> plans() {
        return result.plans();
    }
}
