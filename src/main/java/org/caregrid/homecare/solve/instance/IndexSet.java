package org.caregrid.homecare.solve.instance;

/** Distinct numbers below a bound, in the order they came. Emptied in constant time. */
public final class IndexSet {
    private final int[] members;
    private final int[] positions;
    private int size;

    public IndexSet(int bound) {
        members = new int[bound];
        positions = new int[bound];
    }

    public boolean contains(int number) {
        int position = positions[number];
        return position < size && members[position] == number;
    }

    /** Returns whether the number is new. */
    public boolean add(int number) {
        if (contains(number)) {
            return false;
        }
        positions[number] = size;
        members[size++] = number;
        return true;
    }

    public int get(int position) {
        return members[position];
    }

    public int size() {
        return size;
    }

    public void clear() {
        size = 0;
    }

    /** Orders the members by {@code keys[member]}, least first. Shell's sort suits both a dozen and thousands. */
    public void sort(double[] keys) {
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
