package org.caregrid.network.solve.simplex;

/** A basic solution with its bounds and prices: all that must be copied to come back to it. */
final class Vertex {
    final double[] upper;
    final double[] value;
    final double[] reducedCost;
    final boolean[] basic;

    /** Neither basic nor fixed. Only these columns' reduced costs are kept up to date. */
    final boolean[] movable;

    /** By row; the lower bound of every other column is 0. */
    final double[] slackLower;

    final double[] price;
    final int[] head;
    EtaFile inverse = new EtaFile();
    int etas;
    int pivotsSinceInversion;
    double cost;

    Vertex(int columns, int rows) {
        upper = new double[columns];
        value = new double[columns];
        reducedCost = new double[columns];
        basic = new boolean[columns];
        movable = new boolean[columns];
        slackLower = new double[rows];
        price = new double[rows];
        head = new int[rows];
    }

    void copy(Vertex other) {
        System.arraycopy(other.upper, 0, upper, 0, upper.length);
        System.arraycopy(other.value, 0, value, 0, upper.length);
        System.arraycopy(other.reducedCost, 0, reducedCost, 0, upper.length);
        System.arraycopy(other.basic, 0, basic, 0, upper.length);
        System.arraycopy(other.movable, 0, movable, 0, upper.length);
        System.arraycopy(other.slackLower, 0, slackLower, 0, head.length);
        System.arraycopy(other.price, 0, price, 0, head.length);
        System.arraycopy(other.head, 0, head, 0, head.length);
        inverse = other.inverse;
        etas = other.etas;
        pivotsSinceInversion = other.pivotsSinceInversion;
        cost = other.cost;
    }
}
