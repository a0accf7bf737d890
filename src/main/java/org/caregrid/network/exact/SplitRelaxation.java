package org.caregrid.network.exact;

import java.util.function.DoubleSupplier;
import org.caregrid.network.NetworkPlan;
import org.caregrid.optimise.milp.Milp;
import org.caregrid.optimise.milp.MilpAnswer;
import org.jspecify.annotations.Nullable;

/** Without the rule of one target for each referral the model is much smaller, and its optimum bounds the first objective. */
final class SplitRelaxation {
    private final Standing standing;
    private final Frame frame;
    private @Nullable NetworkPlan unrouted;

    SplitRelaxation(Standing standing) {
        this.standing = standing;
        frame = Frame.whole(standing.scenario, Leeway.SPLIT_REFERRALS);
    }

    long size() {
        return ModelSize.of(frame);
    }

    /** Offers its plan in case that keeps the rule, and gives the bound. */
    double bound(DoubleSupplier secondsLeft) {
        Formulation relaxed = standing.formulate(frame);
        Milp started = standing.best(0)
                .map(best -> standing.milp.startingFrom(relaxed.values(best.plan())))
                .orElse(standing.milp);
        MilpAnswer answer = started.within(secondsLeft.getAsDouble())
                .minimise(relaxed.model(), relaxed.objectives().get(0));
        if (answer.solved() && !relaxed.servesToken(answer.values())) {
            NetworkPlan plan = relaxed.plan(answer.values());
            unrouted = standing.search.offer(plan).holds() ? null : plan;
        }
        return answer.bound();
    }

    /** As {@link #bound}; its sites, and if possible its catchments, are then routed under the rule. */
    double boundAndRoute(DoubleSupplier secondsLeft) {
        double bound = bound(standing.countdown(secondsLeft.getAsDouble() * 0.7));
        NetworkPlan plan = unrouted;
        if (plan != null) {
            Reoptimiser router = new Reoptimiser(standing, 0);
            router.improve(
                            standing.milp.within(secondsLeft.getAsDouble() / 2),
                            plan,
                            site -> false,
                            standing.scenario.sites()::has)
                    .ifPresent(standing.search::offer);
            if (!standing.report(0, bound)) {
                router.reroute(standing.milp.within(secondsLeft.getAsDouble()), plan)
                        .ifPresent(standing.search::offer);
            }
        }
        return bound;
    }
}
