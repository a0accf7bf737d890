package org.caregrid.network.solve.simplex;

import java.util.Arrays;

/** The inverse of a basis as a product of elementary matrices. */
final class EtaFile {
    private static final double DUST = 1e-13;

    private final SparseLines etas = new SparseLines();
    private int[] pivotRow = new int[64];
    private double[] pivot = new double[64];

    int size() {
        return etas.lines;
    }

    void truncate(int size) {
        etas.lines = size;
    }

    /** Appends a column that no earlier pivot touches. */
    void append(SparseLines columns, int column, int row) {
        begin(row);
        for (int at = columns.start[column]; at < columns.start[column + 1]; at++) {
            put(row, columns.index[at], columns.value[at]);
        }
    }

    /** Appends a column that has been through {@link #solve}. */
    void append(double[] solved, int row) {
        begin(row);
        for (int index = 0; index < solved.length; index++) {
            if (Math.abs(solved[index]) > DUST) {
                put(row, index, solved[index]);
            }
        }
    }

    private void begin(int row) {
        if (size() == pivot.length) {
            pivot = Arrays.copyOf(pivot, 2 * size());
            pivotRow = Arrays.copyOf(pivotRow, 2 * size());
        }
        pivotRow[size()] = row;
        etas.beginLine();
    }

    private void put(int row, int index, double value) {
        if (index == row) {
            pivot[size() - 1] = value;
        } else {
            etas.add(index, value);
        }
    }

    /** Multiplies a column by the inverse, in place. */
    void solve(double[] column) {
        for (int eta = 0, size = size(); eta < size; eta++) {
            double value = column[pivotRow[eta]];
            if (value != 0) {
                value = Math.abs(value) > DUST ? value / pivot[eta] : 0;
                column[pivotRow[eta]] = value;
                etas.addTo(column, eta, -value);
            }
        }
    }

    /** Multiplies a row by the inverse, in place. */
    void solveTransposed(double[] row) {
        for (int eta = size() - 1; eta >= 0; eta--) {
            double value = row[pivotRow[eta]] - etas.dot(eta, row);
            row[pivotRow[eta]] = Math.abs(value) > DUST ? value / pivot[eta] : 0;
        }
    }
}
