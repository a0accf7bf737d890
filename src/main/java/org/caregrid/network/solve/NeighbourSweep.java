package org.caregrid.network.solve;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.caregrid.network.NetworkPlan;
import org.caregrid.optimise.Stint;
import org.caregrid.plan.Alternative;

/** Pareto local search for networks with few sites: tries every opening, closing and swap from each plan of the front, once. */
final class NeighbourSweep {
    private static final int MOST_SITES = 60;

    private final Workbench bench;
    private final Instance instance;
    private final int[] free;
    private final Set<List<String>> swept;

    /** {@code swept} holds the sets of open sites that are done, and may be shared with other workers. */
    NeighbourSweep(Workbench bench, Set<List<String>> swept) {
        this.bench = bench;
        this.swept = swept;
        instance = bench.instance();
        free = instance.site.free;
    }

    /** A plan that has not been swept, which from now on counts as swept. */
    Optional<NetworkPlan> claim(List<Alternative<NetworkPlan>> front) {
        int first = front.isEmpty() ? 0 : bench.random().nextInt(front.size());
        for (int index = 0; index < front.size() && free.length <= MOST_SITES; index++) {
            NetworkPlan plan = front.get((first + index) % front.size()).plan();
            if (swept.add(plan.open())) {
                return Optional.of(plan);
            }
        }
        return Optional.empty();
    }

    void sweep(NetworkPlan plan, Aim aim, Stint stint) {
        SiteWalk walk = new SiteWalk(bench, Draft.of(instance, plan), aim, stint, SiteWalk.Freedom.SITES);
        if (!walk.step(new int[0], SiteWalk.ANY_SCORE)) {
            return;
        }
        for (int site : free) {
            probe(walk, aim, stint, new int[] {site});
            for (int other : free) {
                if (walk.open.has(site)
                        && !walk.open.has(other)
                        && instance.site.tier[site] == instance.site.tier[other]) {
                    probe(walk, aim, stint, new int[] {site, other});
                }
            }
        }
    }

    /** A move that saves on sites may belong to the front even though it scores worse. */
    private void probe(SiteWalk walk, Aim aim, Stint stint, int[] move) {
        if (!stint.over() && walk.moves.keepsCountsAndRoom(move)) {
            boolean saves = Arrays.stream(instance.measures.objectives)
                    .anyMatch(weights -> walk.moves.change(weights, move) < 0);
            walk.probe(move, walk.score() + (saves ? aim.scale : 0));
        }
    }
}
