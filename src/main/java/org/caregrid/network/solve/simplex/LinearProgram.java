package org.caregrid.network.solve.simplex;

import java.util.stream.DoubleStream;

/** A linear program being written down: minimise the cost of columns that run from 0 to a finite bound. */
public final class LinearProgram {
    final SparseLines columns = new SparseLines();
    final DoubleStream.Builder costs = DoubleStream.builder();
    final DoubleStream.Builder uppers = DoubleStream.builder();
    final DoubleStream.Builder rowLeast = DoubleStream.builder();
    final DoubleStream.Builder rowMost = DoubleStream.builder();
    int rows;

    /** Adds a row whose sum must lie between two finite bounds, and returns its number. */
    public int addRow(double least, double most) {
        rowLeast.add(least);
        rowMost.add(most);
        return rows++;
    }

    public int addColumn(double cost, double upper) {
        costs.add(cost);
        uppers.add(upper);
        columns.beginLine();
        return columns.lines - 1;
    }

    /** Puts the newest column into a row, at most once; a negative row stands for one that was not needed. */
    public void enter(int row, double coefficient) {
        if (row >= 0 && coefficient != 0) {
            columns.add(row, coefficient);
        }
    }

    public int columnCount() {
        return columns.lines;
    }
}
