package org.caregrid.network.exact;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.caregrid.network.NetworkPlan;
import org.caregrid.network.NetworkScenario;
import org.caregrid.optimise.milp.Linear;
import org.caregrid.optimise.milp.Milp;
import org.caregrid.optimise.milp.MilpAnswer;

/** Solves a part of a network exactly and leaves the rest as a plan has it. Thread-safe. */
public final class Reoptimiser {
    private final NetworkScenario scenario;
    private final List<Double> weights;
    private final List<Double> limits;

    /** Minimises the objectives, each times its weight, and keeps each within its limit, which may be infinite. */
    public Reoptimiser(NetworkScenario scenario, List<Double> weights, List<Double> limits) {
        this.scenario = scenario;
        this.weights = List.copyOf(weights);
        this.limits = List.copyOf(limits);
    }

    /** Minimises one objective alone. */
    public static Reoptimiser of(NetworkScenario scenario, int objective) {
        int count = scenario.objectives().size();
        return new Reoptimiser(
                scenario,
                IntStream.range(0, count)
                        .mapToObj(index -> index == objective ? 1.0 : 0.0)
                        .toList(),
                Collections.nCopies(count, Double.POSITIVE_INFINITY));
    }

    /**
     * The best plan found near the given one, which may break rules; none if there is none or the part is too large.
     *
     * @param freeSite by id, the sites that may open or close
     * @param freeOrigin by id, the zones and referring sites that may choose other sites; the rest may only change amounts
     */
    public Optional<NetworkPlan> improve(
            Milp milp, NetworkPlan plan, Predicate<String> freeSite, Predicate<String> freeOrigin) {
        Frame frame = new Frame(scenario, Set.of(), new Scope(new PlanIndex(plan), freeSite, freeOrigin));
        if (!ModelSize.fits(frame, milp)) {
            return Optional.empty();
        }
        Formulation part = new Formulation(frame).servingSomebody();
        Linear objective = new Linear();
        for (int index = 0; index < weights.size(); index++) {
            objective.plus(weights.get(index), part.objectives().get(index));
            if (Double.isFinite(limits.get(index))) {
                part.objectives().get(index).atMost(part.model(), "limit", limits.get(index));
            }
        }
        MilpAnswer answer = milp.startingFrom(part.values(plan)).minimise(part.model(), objective);
        return answer.solved() ? Optional.of(part.plan(answer.values())) : Optional.empty();
    }

    /** The best flows found for the plan's open sites. */
    public Optional<NetworkPlan> reroute(Milp milp, NetworkPlan plan) {
        return improve(milp, plan, site -> false, origin -> true);
    }
}
