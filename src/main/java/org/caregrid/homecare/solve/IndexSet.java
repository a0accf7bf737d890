package org.caregrid.homecare.solve;

/** Distinct numbers below a bound, in the order they came. Emptied in constant time. */
final class IndexSet {
    private final int[] members;
    private final int[] positions;
    private int size;

    IndexSet(int bound) {
        members = new int[bound];
        positions = new int[bound];
    }

    boolean contains(int number) {
        int position = positions[number];
        return position < size && members[position] == number;
    }

    /** Returns whether the number is new. */
    boolean add(int number) {
        if (contains(number)) {
            return false;
        }
        positions[number] = size;
        members[size++] = number;
        return true;
    }

    int get(int position) {
        return members[position];
    }

    int size() {
        return size;
    }

    void clear() {
        size = 0;
    }

    /** Orders the members by {@code keys[member]}, least first. Shell's sort suits both a dozen and thousands. */
    void sort(double[] keys) {
        for (int stride = size / 8 + 1; stride > 0; stride = stride == 2 ? 1 : stride * 5 / 11) {
            for (int position = stride; position < size; position++) {
                int member = members[position];
                int hole = position;
                while (hole >= stride && keys[members[hole - stride]] > keys[member]) {
                    members[hole] = members[hole - stride];
                    hole -= stride;
                }
                members[hole] = member;
            }
        }
        for (int position = 0; position < size; position++) {
            positions[members[position]] = position;
        }
    }
}
