package org.caregrid.theatre.solve.building;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Weighted pairs of items, listed once each and also by item. */
public final class Links {
    public record Link(int one, int other, double weight) {}

    public final List<Link> all;
    public final int[][] partners;
    public final double[][] weights;

    /** Adds up the links between the same two items, and drops those that weigh nothing. */
    Links(int items, List<Link> links) {
        Map<Integer, Double> merged = new TreeMap<>();
        for (Link link : links) {
            if (link.one != link.other) {
                int key = Math.min(link.one, link.other) * items + Math.max(link.one, link.other);
                merged.merge(key, link.weight, Double::sum);
            }
        }
        all = merged.entrySet().stream()
                .filter(entry -> entry.getValue() != 0)
                .map(entry -> new Link(entry.getKey() / items, entry.getKey() % items, entry.getValue()))
                .toList();
        int[] degree = new int[items];
        for (Link link : all) {
            degree[link.one]++;
            degree[link.other]++;
        }
        partners = new int[items][];
        weights = new double[items][];
        Arrays.setAll(partners, item -> new int[degree[item]]);
        Arrays.setAll(weights, item -> new double[degree[item]]);
        for (Link link : all) {
            enter(link.one, --degree[link.one], link.other, link.weight);
            enter(link.other, --degree[link.other], link.one, link.weight);
        }
    }

    private void enter(int item, int slot, int partner, double weight) {
        partners[item][slot] = partner;
        weights[item][slot] = weight;
    }

    public double total() {
        return all.stream().mapToDouble(link -> Math.abs(link.weight)).sum();
    }

    /** How much the links of a typical item weigh when they pull in random directions; 1 if there are none. */
    public double typicalPull() {
        return Arrays.stream(weights)
                .filter(own -> own.length > 0)
                .mapToDouble(own -> Math.sqrt(
                        Arrays.stream(own).map(weight -> weight * weight).sum()))
                .average()
                .orElse(1);
    }
}
