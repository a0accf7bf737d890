package org.caregrid.network.exact;

import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import org.caregrid.network.NetworkPlan;
import org.caregrid.optimise.milp.Milp;
import org.caregrid.optimise.milp.MilpAnswer;
import org.jspecify.annotations.Nullable;

/** Without the rule of one target for each referral the model is much smaller, and its optimum bounds the first objective. */
final class SplitRelaxation {
    /** Of the time, where the sites found are to be routed under the rule afterwards. */
    static final double SHARE_BEFORE_ROUTING = 0.7;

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
        double bound = bound(standing.countdown(secondsLeft.getAsDouble() * SHARE_BEFORE_ROUTING));
        NetworkPlan plan = unrouted;
        if (plan != null) {
            route(plan, standing.scenario.sites()::has, secondsLeft.getAsDouble() / 2);
            if (!standing.report(0, bound)) {
                route(plan, origin -> true, secondsLeft.getAsDouble());
            }
        }
        return bound;
    }

    /** Offers the best flows found for the plan's open sites. Only the free origins may choose other sites. */
    private void route(NetworkPlan plan, Predicate<String> freeOrigin, double seconds) {
        Frame fixed = new Frame(standing.scenario, Set.of(), Scope.routing(plan, freeOrigin));
        if (ModelSize.fits(fixed, standing.milp)) {
            Formulation routing = standing.formulate(fixed).servingSomebody();
            standing.seek(
                    routing,
                    standing.milp.within(seconds).startingFrom(routing.values(plan)),
                    routing.objectives().get(0));
        }
    }
}
