package org.caregrid.data.roads;

import com.graphhopper.isochrone.algorithm.ShortestPathTree;
import com.graphhopper.routing.querygraph.QueryGraph;
import com.graphhopper.routing.util.TraversalMode;
import com.graphhopper.storage.index.Snap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Searches the roads once from a place to all others. Places are known by their index among the snapped points. */
final class RoadMatrix {
    private final RoadNetwork network;
    private final QueryGraph graph;
    private final int[] nodes;
    private final BitSet targets = new BitSet();

    RoadMatrix(RoadNetwork network, List<Snap> snaps) {
        this.network = network;
        this.graph = QueryGraph.create(network.graph(), snaps);
        this.nodes = snaps.stream().mapToInt(Snap::getClosestNode).toArray();
        Arrays.stream(nodes).forEach(targets::set);
    }

    /** Travel from every place to {@code place}, along the best route; infinite where there is no way. */
    double[] towards(int place, RoadTravel.Measure measure, Progress progress) {
        ShortestPathTree tree =
                new ShortestPathTree(graph, graph.wrapWeighting(network.weighting()), true, TraversalMode.NODE_BASED);
        tree.setWeightLimit(Double.MAX_VALUE);
        Map<Integer, Double> reached = new HashMap<>();
        int wanted = targets.cardinality();
        tree.search(nodes[place], label -> {
            progress.throwIfStopped();
            if (targets.get(label.node)) {
                reached.put(label.node, measure.of(label.time, label.distance));
                if (reached.size() == wanted) {
                    tree.setWeightLimit(-1);
                }
            }
        });
        return Arrays.stream(nodes)
                .mapToDouble(node -> reached.getOrDefault(node, Double.POSITIVE_INFINITY))
                .toArray();
    }
}
