package org.caregrid.network.sweep;

import java.util.List;
import org.caregrid.network.NetworkModel;
import org.caregrid.network.NetworkPlan;
import org.caregrid.network.NetworkScenario;
import org.caregrid.plan.Objective;
import org.caregrid.plan.Result;

/** The finished steps of a sweep, in its order, and the scenario that they are variants of. */
public record SweepResult(Sweep sweep, NetworkScenario base, List<Point> points) {
    /** One step; where it has no plans, the result's remarks say why. */
    public record Point(String label, NetworkScenario scenario, Result<NetworkPlan> result) {
        /** In a few words, and why if there is no plan. */
        public String outcome() {
            if (!result.plans().isEmpty()) {
                return result.summary();
            }
            String verdict = result.ending() == Result.Ending.FAILED ? "Not solved" : result.summary();
            return (verdict + ". " + result.explanation().replace('\n', ' ')).strip();
        }
    }

    public SweepResult {
        points = List.copyOf(points);
    }

    public boolean complete() {
        return points.size() == sweep.steps().size();
    }

    public List<Objective> objectives() {
        return new NetworkModel().objectives(base);
    }
}
