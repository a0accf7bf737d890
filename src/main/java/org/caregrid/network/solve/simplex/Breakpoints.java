package org.caregrid.network.solve.simplex;

/** The columns of a ratio test, handed out by rising ratio. A binary heap on primitive arrays. */
final class Breakpoints {
    private final int[] columns;
    private final double[] ratios;
    private int size;

    Breakpoints(int capacity) {
        columns = new int[capacity];
        ratios = new double[capacity];
    }

    void clear() {
        size = 0;
    }

    boolean isEmpty() {
        return size == 0;
    }

    void add(int column, double ratio) {
        int slot = size++;
        while (slot > 0 && ratios[(slot - 1) / 2] > ratio) {
            columns[slot] = columns[(slot - 1) / 2];
            ratios[slot] = ratios[(slot - 1) / 2];
            slot = (slot - 1) / 2;
        }
        columns[slot] = column;
        ratios[slot] = ratio;
    }

    double leastRatio() {
        return ratios[0];
    }

    int take() {
        int taken = columns[0];
        size--;
        int slot = 0;
        for (int child = 1; child < size; child = 2 * slot + 1) {
            child += child + 1 < size && ratios[child + 1] < ratios[child] ? 1 : 0;
            if (ratios[child] >= ratios[size]) {
                break;
            }
            columns[slot] = columns[child];
            ratios[slot] = ratios[child];
            slot = child;
        }
        columns[slot] = columns[size];
        ratios[slot] = ratios[size];
        return taken;
    }
}
