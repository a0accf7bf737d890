package org.caregrid.network.solve;

import java.util.function.Supplier;
import org.caregrid.network.NetworkPlan;
import org.jspecify.annotations.Nullable;

/** A plan as a search met it: its measures as the search reckons them, and the plan itself only when it is asked for. */
final class Find {
    final double[] measures;

    /** Roughly the patients by which it breaks the scenario's rules, caps apart; 0 if it keeps them. */
    final double violation;

    private final Supplier<NetworkPlan> writer;
    private @Nullable NetworkPlan plan;

    Find(double[] measures, double violation, Supplier<NetworkPlan> writer) {
        this.measures = measures;
        this.violation = violation;
        this.writer = writer;
    }

    NetworkPlan plan() {
        if (plan == null) {
            plan = writer.get();
        }
        return plan;
    }

    /** Infinite if it breaks a rule or a limit. */
    double cost(Aim aim) {
        return violation == 0 && aim.keptBy(measures) ? aim.cost(measures) : Double.POSITIVE_INFINITY;
    }
}
