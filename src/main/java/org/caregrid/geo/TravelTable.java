package org.caregrid.geo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Listed travel from place to place, one direction each, in about twelve bytes a pair. Immutable. */
public final class TravelTable {
    public static final TravelTable EMPTY = new Builder().build();

    /** Receives one listed pair. */
    public interface PairConsumer {
        void accept(String from, String to, double value);
    }

    private final List<String> ids;
    private final Map<String, Integer> numbers;
    private final int[][] targets;
    private final double[][] values;
    private final long size;
    private final long digest;

    private TravelTable(List<String> ids, Map<String, Integer> numbers, int[][] targets, double[][] values) {
        this.ids = ids;
        this.numbers = numbers;
        this.targets = targets;
        this.values = values;
        this.size = Arrays.stream(targets).mapToLong(row -> row.length).sum();
        this.digest = digestOf(ids, targets, values);
    }

    /** The listed value, or NaN. */
    public double get(String from, String to) {
        Integer row = numbers.get(from);
        Integer column = numbers.get(to);
        if (row == null || column == null) {
            return Double.NaN;
        }
        int at = Arrays.binarySearch(targets[row], column);
        return at < 0 ? Double.NaN : values[row][at];
    }

    public long size() {
        return size;
    }

    /** Every id that is an origin or a destination. */
    public List<String> ids() {
        return ids;
    }

    public void forEach(PairConsumer consumer) {
        ids.forEach(from -> forEachFrom(from, consumer));
    }

    public void forEachFrom(String from, PairConsumer consumer) {
        Integer row = numbers.get(from);
        if (row == null) {
            return;
        }
        for (int at = 0; at < targets[row].length; at++) {
            consumer.accept(from, ids.get(targets[row][at]), values[row][at]);
        }
    }

    public Builder toBuilder() {
        Builder builder = new Builder();
        forEach(builder::put);
        return builder;
    }

    public TravelTable renamed(String old, String id) {
        if (!numbers.containsKey(old)) {
            return this;
        }
        Builder builder = new Builder();
        forEach((from, to, value) -> builder.put(from.equals(old) ? id : from, to.equals(old) ? id : to, value));
        return builder.build();
    }

    /** The table less the pairs that match. */
    public TravelTable without(BiPredicate<String, String> dropped) {
        Builder builder = new Builder();
        forEach((from, to, value) -> {
            if (!dropped.test(from, to)) {
                builder.put(from, to, value);
            }
        });
        return builder.build();
    }

    /** A digest of the pairs that does not depend on their order. */
    public long digest() {
        return digest;
    }

    private static long digestOf(List<String> ids, int[][] targets, double[][] values) {
        long sum = 0;
        for (int row = 0; row < targets.length; row++) {
            long from = mix(ids.get(row).hashCode());
            for (int at = 0; at < targets[row].length; at++) {
                sum += mix(mix(from + ids.get(targets[row][at]).hashCode()) + Double.doubleToLongBits(values[row][at]));
            }
        }
        return sum;
    }

    /** Spreads bits for a digest. Saved results depend on it, so it must not change. */
    public static long mix(long bits) {
        long spread = (bits ^ (bits >>> 31)) * 0x9E3779B97F4A7C15L;
        return spread ^ (spread >>> 29);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TravelTable table && size == table.size && digest == table.digest;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(digest);
    }

    /** Collects pairs in any order; of a repeated pair the last value holds. */
    public static final class Builder {
        private final List<String> ids = new ArrayList<>();
        private final Map<String, Integer> numbers = new HashMap<>();
        private final List<GrowingRow> rows = new ArrayList<>();

        public void put(String from, String to, double value) {
            int row = number(from);
            int column = number(to);
            rows.get(row).add(column, value);
        }

        public int places() {
            return ids.size();
        }

        private int number(String id) {
            return numbers.computeIfAbsent(id, fresh -> {
                ids.add(fresh);
                rows.add(new GrowingRow());
                return ids.size() - 1;
            });
        }

        public TravelTable build() {
            int[][] targets = new int[rows.size()][];
            double[][] values = new double[rows.size()][];
            for (int row = 0; row < rows.size(); row++) {
                GrowingRow grown = rows.get(row);
                int[] kept = grown.lastOfEachTarget();
                targets[row] = Arrays.stream(kept).map(at -> grown.targets[at]).toArray();
                values[row] =
                        Arrays.stream(kept).mapToDouble(at -> grown.values[at]).toArray();
            }
            return new TravelTable(List.copyOf(ids), new HashMap<>(numbers), targets, values);
        }
    }

    private static final class GrowingRow {
        private int[] targets = new int[4];
        private double[] values = new double[4];
        private int size;

        void add(int target, double value) {
            if (size == targets.length) {
                targets = Arrays.copyOf(targets, size * 2);
                values = Arrays.copyOf(values, size * 2);
            }
            targets[size] = target;
            values[size++] = value;
        }

        int[] lastOfEachTarget() {
            long[] keys = IntStream.range(0, size)
                    .mapToLong(at -> ((long) targets[at] << 32) | at)
                    .sorted()
                    .toArray();
            return IntStream.range(0, size)
                    .filter(at -> at + 1 == size || (keys[at] >> 32) != (keys[at + 1] >> 32))
                    .map(at -> (int) keys[at])
                    .toArray();
        }
    }
}
