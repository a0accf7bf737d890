package org.caregrid.network.solve.simplex;

import java.util.Arrays;

/** The rows or columns of a sparse matrix, built one line after another. */
final class SparseLines {
    int[] start = new int[64];
    int[] index = new int[256];
    double[] value = new double[256];
    int lines;

    void beginLine() {
        if (lines + 2 > start.length) {
            start = Arrays.copyOf(start, 2 * start.length);
        }
        start[lines + 1] = start[lines];
        lines++;
    }

    /** Adds an entry to the last line. */
    void add(int position, double coefficient) {
        int end = start[lines]++;
        if (end == index.length) {
            index = Arrays.copyOf(index, 2 * end);
            value = Arrays.copyOf(value, 2 * end);
        }
        index[end] = position;
        value[end] = coefficient;
    }

    double dot(int line, double[] dense) {
        double sum = 0;
        for (int at = start[line], end = start[line + 1]; at < end; at++) {
            sum += value[at] * dense[index[at]];
        }
        return sum;
    }

    void addTo(double[] dense, int line, double factor) {
        for (int at = start[line], end = start[line + 1]; at < end; at++) {
            dense[index[at]] += factor * value[at];
        }
    }

    SparseLines transposed(int width) {
        SparseLines turned = new SparseLines();
        int entries = start[lines];
        turned.lines = width;
        turned.start = new int[width + 1];
        turned.index = new int[entries];
        turned.value = new double[entries];
        for (int at = 0; at < entries; at++) {
            turned.start[index[at] + 1]++;
        }
        for (int line = 0; line < width; line++) {
            turned.start[line + 1] += turned.start[line];
        }
        int[] next = turned.start.clone();
        for (int line = 0; line < lines; line++) {
            for (int at = start[line]; at < start[line + 1]; at++) {
                int slot = next[index[at]]++;
                turned.index[slot] = line;
                turned.value[slot] = value[at];
            }
        }
        return turned;
    }
}
