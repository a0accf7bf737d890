package org.caregrid.network.solve;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.caregrid.network.NetworkPlan;
import org.caregrid.network.NetworkScenario;

/**
 * Changes a plan by hand, at once and without a search. Everything that can stay as it was does. A plan always comes
 * back, even one that breaks rules: the evaluator says which.
 */
public final class HandChanges {
    private final NetworkScenario scenario;

    /** The scenario must be valid. */
    public HandChanges(NetworkScenario scenario) {
        this.scenario = scenario;
    }

    /** Opens a site, which takes the patients that it is nearer to for as long as it has room. */
    public NetworkPlan open(NetworkPlan plan, String site) {
        return new Redirection(scenario, plan, with(plan, site), Map.of())
                .drawingTo(site)
                .plan();
    }

    /** Closes a site, whose patients go to the nearest sites with room. */
    public NetworkPlan close(NetworkPlan plan, String site) {
        return new Redirection(
                        scenario,
                        plan,
                        plan.open().stream().filter(id -> !id.equals(site)).toList(),
                        Map.of())
                .plan();
    }

    /** Sends all of a zone's patients to a site, opening it if it is closed. */
    public NetworkPlan send(NetworkPlan plan, String zone, String site) {
        return new Redirection(scenario, plan, with(plan, site), Map.of(zone, site)).plan();
    }

    private static List<String> with(NetworkPlan plan, String site) {
        return Stream.concat(plan.open().stream(), Stream.of(site)).toList();
    }
}
