package org.caregrid.ui.theatre.edit;

import java.util.Optional;
import org.caregrid.theatre.TheatrePlan;
import org.caregrid.theatre.TheatreScenario;
import org.caregrid.ui.workspace.Plans;

/** Remembers the plan that changes by hand began from, to measure them against. */
final class StartingPoint {
    private final Plans<TheatreScenario, TheatrePlan> plans;
    private Optional<Progress.Origin> origin = Optional.empty();

    StartingPoint(Plans<TheatreScenario, TheatrePlan> plans) {
        this.plans = plans;
        // After another solve, "Plan 3" is no longer the plan that the planner started from.
        plans.front().addListener((source, old, front) -> origin = Optional.empty());
    }

    /** Call just before this plan is changed. */
    void leave(TheatrePlan settled) {
        origin = ofChangeTo(settled);
    }

    /** For a change under way: the plan that the planner took up, or failing that their own before the change. */
    Optional<Progress.Origin> ofChangeTo(TheatrePlan settled) {
        if (!ownPlanOnShow()) {
            return plans.shown().get().map(shown -> new Progress.Origin(shown.name(), settled));
        }
        return origin.filter(Progress.Origin::named).or(() -> Optional.of(new Progress.Origin("", settled)));
    }

    /** For a plan at rest: empty unless it is the planner's own and differs from where it began. */
    Optional<Progress.Origin> of(TheatrePlan settled) {
        return origin.filter(start -> ownPlanOnShow() && !start.plan().equals(settled));
    }

    private boolean ownPlanOnShow() {
        return plans.ownPlan().isPresent() && plans.current().equals(plans.ownPlan());
    }
}
