package org.caregrid.data.importing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.caregrid.data.tables.Remarks;

/** The pairs of a travel file as it names them, in plain arrays, since there may be millions. */
final class Trips {
    /** The names at one end of the trips, numbered in the order of the file. */
    static final class Names {
        private final Map<String, Integer> numbers = new HashMap<>();
        private final List<String> names = new ArrayList<>();
        private final List<Integer> firstRows = new ArrayList<>();

        int number(String name, int row) {
            return numbers.computeIfAbsent(name, fresh -> {
                names.add(fresh);
                firstRows.add(row);
                return names.size() - 1;
            });
        }

        boolean has(String name) {
            return numbers.containsKey(name);
        }

        List<String> all() {
            return names;
        }

        int firstRow(int number) {
            return firstRows.get(number);
        }
    }

    final Names origins = new Names();
    final Names destinations = new Names();
    private final List<BitSet> listed = new ArrayList<>();
    private int[] ends = new int[3 * 1024];
    private double[] values = new double[1024];
    private int size;

    /** The value is NaN for an empty cell and infinite for no way. Says whether the pair is new. */
    boolean add(int from, int to, double value, int row) {
        while (listed.size() <= from) {
            listed.add(new BitSet());
        }
        if (listed.get(from).get(to)) {
            return false;
        }
        listed.get(from).set(to);
        if (size == values.length) {
            values = Arrays.copyOf(values, size + size / 2);
            ends = Arrays.copyOf(ends, 3 * values.length);
        }
        ends[3 * size] = from;
        ends[3 * size + 1] = to;
        ends[3 * size + 2] = row;
        values[size++] = value;
        return true;
    }

    int size() {
        return size;
    }

    int from(int trip) {
        return ends[3 * trip];
    }

    int to(int trip) {
        return ends[3 * trip + 1];
    }

    int row(int trip) {
        return ends[3 * trip + 2];
    }

    double value(int trip) {
        return values[trip];
    }

    void setValue(int trip, double value) {
        values[trip] = value;
    }

    String describe(int from, int to) {
        return "Travel from " + Remarks.quote(origins.all().get(from)) + " to "
                + Remarks.quote(destinations.all().get(to));
    }
}
