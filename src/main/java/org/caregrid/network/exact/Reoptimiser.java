package org.caregrid.network.exact;

import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.caregrid.network.NetworkPlan;
import org.caregrid.optimise.milp.Milp;
import org.caregrid.optimise.milp.MilpAnswer;

/** Solves a part of a network exactly in one objective, and leaves the rest as a plan has it. */
final class Reoptimiser {
    private final Standing standing;
    private final int objective;

    Reoptimiser(Standing standing, int objective) {
        this.standing = standing;
        this.objective = objective;
    }

    /**
     * The best plan found near the given one, which may break rules; none if there is none or the part is too large.
     *
     * @param freeSite by id, the sites that may open or close
     * @param freeOrigin by id, the zones and referring sites that may choose other sites; the rest may only change amounts
     */
    Optional<NetworkPlan> improve(
            Milp milp, NetworkPlan plan, Predicate<String> freeSite, Predicate<String> freeOrigin) {
        Frame frame = new Frame(standing.scenario, Set.of(), new Scope(new PlanIndex(plan), freeSite, freeOrigin));
        if (!ModelSize.fits(frame, milp)) {
            return Optional.empty();
        }
        Formulation part = standing.formulate(frame).servingSomebody();
        MilpAnswer answer = milp.startingFrom(part.values(plan))
                .minimise(part.model(), part.objectives().get(objective));
        return answer.solved() ? Optional.of(part.plan(answer.values())) : Optional.empty();
    }

    /** The best flows found for the plan's open sites. */
    Optional<NetworkPlan> reroute(Milp milp, NetworkPlan plan) {
        return improve(milp, plan, site -> false, origin -> true);
    }
}
