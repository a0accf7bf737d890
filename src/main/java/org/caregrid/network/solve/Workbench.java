package org.caregrid.network.solve;

import java.util.SplittableRandom;
import org.caregrid.network.NetworkPlan;
import org.caregrid.optimise.Search;

/** What one worker's engines have in common. */
record Workbench(Instance instance, Distances distances, Harvest harvest, SplittableRandom random) {
    static Workbench of(Instance instance, Distances distances, Search<NetworkPlan> search, int worker) {
        return new Workbench(instance, distances, new Harvest(instance, search), search.random(worker));
    }
}
