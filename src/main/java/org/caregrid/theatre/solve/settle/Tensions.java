package org.caregrid.theatre.solve.settle;

import java.util.Arrays;

/**
 * The LP for the coordinates along one axis: it minimises a sum of terms, each piecewise linear in the distance between
 * two nodes. Its dual is a flow of forces, found here by successive shortest paths. A node with force to spare moves
 * until something takes that force over, so a start near the answer needs few steps, and terms can be added between
 * solves. Lengths and forces are whole numbers, so nothing drifts.
 */
final class Tensions {
    /** The node that positions are measured from. */
    static final int ORIGIN = 0;

    private static final double UNITS_PER_METRE = 1e6;

    private final long[] position;
    private final long[] excess;
    private final int[] firstEdge;
    private final long[] distance;
    private final int[] reachedBy;
    private final int[] reached;
    private int nodes;

    // Edges come in pairs, so that edge ^ 1 is the reverse of an edge.
    private int[] head = new int[64];
    private int[] nextEdge = new int[64];
    private long[] length = new long[64];
    private long[] spare = new long[64];
    private int edges;

    Tensions(int mostNodes) {
        position = new long[mostNodes + 1];
        excess = new long[position.length];
        firstEdge = new int[position.length];
        distance = new long[position.length];
        reachedBy = new int[position.length];
        reached = new int[position.length];
        Arrays.fill(distance, Long.MAX_VALUE);
        clear();
    }

    void clear() {
        nodes = 0;
        edges = 0;
        addNode(0);
    }

    int addNode(double start) {
        position[nodes] = Math.round(start * UNITS_PER_METRE);
        excess[nodes] = 0;
        firstEdge[nodes] = -1;
        return nodes++;
    }

    /** Adds a term that costs {@code push} a metre while {@code to} is less than this far past {@code from}, and {@code pull} a metre while it is farther. */
    void addTerm(int from, int to, double metres, long push, long pull) {
        if (from == to) {
            return;
        }
        if (edges == head.length) {
            head = Arrays.copyOf(head, 2 * edges);
            nextEdge = Arrays.copyOf(nextEdge, 2 * edges);
            length = Arrays.copyOf(length, 2 * edges);
            spare = Arrays.copyOf(spare, 2 * edges);
        }
        long units = Math.round(metres * UNITS_PER_METRE);
        long slack = position[to] - position[from] - units;
        long force = slack < 0 ? push : slack > 0 ? -pull : 0;
        addEdge(from, to, units, push - force);
        addEdge(to, from, -units, pull + force);
        excess[from] -= force;
        excess[to] += force;
    }

    private void addEdge(int from, int to, long units, long capacity) {
        head[edges] = to;
        length[edges] = units;
        spare[edges] = capacity;
        nextEdge[edges] = firstEdge[from];
        firstEdge[from] = edges++;
    }

    double position(int node) {
        return (position[node] - position[ORIGIN]) / UNITS_PER_METRE;
    }

    void solve() {
        for (int source = nodes - 1; source >= 0; source--) {
            while (excess[source] > 0) {
                pass(source, advance(source));
            }
        }
    }

    /** Moves the source, and all that it meets, until it bears on a node that lacks force; returns that node. */
    private int advance(int source) {
        distance[source] = 0;
        reached[0] = source;
        int count = 1;
        int settled = 0;
        int node = source;
        while (excess[node] >= 0) {
            long base = distance[node] - position[node];
            for (int edge = firstEdge[node]; edge >= 0; edge = nextEdge[edge]) {
                if (spare[edge] > 0) {
                    int other = head[edge];
                    long through = base + position[other] - length[edge];
                    if (through < distance[other]) {
                        if (distance[other] == Long.MAX_VALUE) {
                            reached[count++] = other;
                        }
                        distance[other] = through;
                        reachedBy[other] = edge;
                    }
                }
            }
            node = takeNearest(++settled, count);
        }
        long moved = distance[node];
        for (int place = 0; place < count; place++) {
            position[reached[place]] += place < settled ? moved - distance[reached[place]] : 0;
            distance[reached[place]] = Long.MAX_VALUE;
        }
        return node;
    }

    /** Keeps the order of the rest, so that ties go breadth first, which bounds the number of paths. */
    private int takeNearest(int from, int count) {
        int nearest = from;
        long least = distance[reached[from - 1]];
        for (int place = from + 1; place < count && distance[reached[nearest]] > least; place++) {
            nearest = distance[reached[place]] < distance[reached[nearest]] ? place : nearest;
        }
        int node = reached[nearest];
        System.arraycopy(reached, from, reached, from + 1, nearest - from);
        reached[from] = node;
        return node;
    }

    private void pass(int source, int sink) {
        long force = Math.min(excess[source], -excess[sink]);
        for (int node = sink; node != source; node = head[reachedBy[node] ^ 1]) {
            force = Math.min(force, spare[reachedBy[node]]);
        }
        for (int node = sink; node != source; node = head[reachedBy[node] ^ 1]) {
            spare[reachedBy[node]] -= force;
            spare[reachedBy[node] ^ 1] += force;
        }
        excess[source] -= force;
        excess[sink] += force;
    }
}
