package org.caregrid.optimise.milp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ModelEntity;

/** An immutable copy of an ojAlgo model, to be minimised. Engines work on it, so the model itself is never changed. */
record Program(List<Column> columns, List<Row> rows, Row objective, double offset) {
    /** How far a solution may miss a limit, relative to the size of the terms. */
    private static final double TOLERANCE = 1e-6;

    private static final double UNSEEN_COST = 1e-7;

    record Column(String name, double lower, double upper, boolean integer) {}

    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    record Row(String name, int[] indices, double[] coefficients, double lower, double upper) {
        private static final double TINY = 1e-4;
        private static final double COMFORTABLE = 1e4;
        private static final double HUGE = 1e8;

        static Row of(String name, Linear sum, double lower, double upper) {
            return new Row(name, sum.indices(), sum.coefficients(), lower - sum.constant(), upper - sum.constant());
        }

        double at(double[] values) {
            double sum = 0;
            for (int term = 0; term < indices.length; term++) {
                sum += coefficients[term] * values[indices[term]];
            }
            return sum;
        }

        /**
         * A power of two that brings very large or small coefficients, such as costs in rials, into the range that an
         * engine's fixed tolerances suit; 1 for an ordinary row. Scaling down stops when the smallest is about 1.
         */
        double scale() {
            double largest = largest();
            if (largest == 0 || (largest >= TINY && largest <= HUGE)) {
                return 1;
            }

            double wanted = largest < TINY ? 1 / largest : Math.min(1, Math.max(COMFORTABLE / largest, 1 / smallest()));
            return Math.scalb(1.0, Math.getExponent(wanted));
        }

        Row scaled() {
            double scale = scale();
            return scale == 1
                    ? this
                    : new Row(
                            name,
                            indices,
                            Arrays.stream(coefficients)
                                    .map(coefficient -> scale * coefficient)
                                    .toArray(),
                            scale * lower,
                            scale * upper);
        }

        double smallest() {
            return Arrays.stream(coefficients).map(Math::abs).min().orElse(0);
        }

        double largest() {
            return Arrays.stream(coefficients).map(Math::abs).max().orElse(0);
        }

        boolean admits(double[] values) {
            double size = 0;
            for (int term = 0; term < indices.length; term++) {
                size += Math.abs(coefficients[term]) * Math.max(1, Math.abs(values[indices[term]]));
            }
            return within(at(values), lower, upper, size);
        }
    }

    static Program of(ExpressionsBasedModel model, Linear objective) {
        List<Column> columns = model.getVariables().stream()
                .map(variable -> new Column(variable.getName(), lower(variable), upper(variable), variable.isInteger()))
                .toList();
        List<Row> rows = model.getExpressions().stream()
                .filter(Expression::isConstraint)
                .sorted(Comparator.comparing(Expression::getName))
                .map(row -> Row.of(row.getName(), Linear.of(row), lower(row), upper(row)))
                .toList();
        return new Program(columns, rows, objectiveRow(objective), objective.constant());
    }

    private static Row objectiveRow(Linear objective) {
        return Row.of("objective", objective, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    static double lower(ModelEntity<?> entity) {
        return entity.isLowerLimitSet() ? entity.getLowerLimit().doubleValue() : Double.NEGATIVE_INFINITY;
    }

    static double upper(ModelEntity<?> entity) {
        return entity.isUpperLimitSet() ? entity.getUpperLimit().doubleValue() : Double.POSITIVE_INFINITY;
    }

    Program minimising(Linear other) {
        return new Program(columns, rows, objectiveRow(other), other.constant());
    }

    Program withLimit(Linear sum, double most) {
        List<Row> more = new ArrayList<>(rows);
        more.add(Row.of("limit", sum, Double.NEGATIVE_INFINITY, most));
        return new Program(columns, more, objective, offset);
    }

    Program relaxed() {
        List<Column> continuous = columns.stream()
                .map(column -> new Column(column.name, column.lower, column.upper, false))
                .toList();
        return new Program(continuous, rows, objective, offset);
    }

    /** Fixes each integer variable that has a value other than NaN, as near to that value as its limits allow. */
    Program withIntegersFixed(double[] values) {
        List<Column> fixed = new ArrayList<>(columns);
        for (int index = 0; index < values.length; index++) {
            Column column = columns.get(index);
            if (column.integer && !Double.isNaN(values[index])) {
                double level =
                        Math.max(Math.ceil(column.lower), Math.min(Math.floor(column.upper), Math.rint(values[index])));
                fixed.set(index, new Column(column.name, level, level, false));
            }
        }
        return new Program(fixed, rows, objective, offset);
    }

    boolean hasIntegers() {
        return columns.stream().anyMatch(Column::integer);
    }

    double valueAt(double[] values) {
        return objective.at(values) + offset;
    }

    /** Whether a value is so small that it may turn on costs which an engine takes for 0. */
    boolean turnsOnUnseenCosts(double value) {
        double scale = objective.scale();
        return objective.largest() > 0
                && scale * objective.smallest() < UNSEEN_COST
                && scale * Math.abs(value - offset) < Row.TINY;
    }

    /** The least value that the variables' own limits allow. */
    double floor() {
        double least = offset;
        for (int term = 0; term < objective.indices.length; term++) {
            Column column = columns.get(objective.indices[term]);
            double coefficient = objective.coefficients[term];
            least += coefficient * (coefficient > 0 ? column.lower : column.upper);
        }
        return least;
    }

    /** Whether one row or variable rules out every solution by itself; engines differ on such models. */
    boolean contradictory() {
        return columns.stream().anyMatch(column -> column.lower > column.upper)
                || rows.stream()
                        .anyMatch(row -> row.lower > row.upper
                                || (row.indices.length == 0 && !within(0, row.lower, row.upper, 0)));
    }

    boolean admits(double[] values) {
        if (values.length != columns.size()) {
            return false;
        }
        for (int index = 0; index < values.length; index++) {
            Column column = columns.get(index);
            double value = values[index];
            if (!within(value, column.lower, column.upper, Math.abs(value))
                    || (column.integer && Math.abs(value - Math.rint(value)) > TOLERANCE)) {
                return false;
            }
        }
        return rows.stream().allMatch(row -> row.admits(values));
    }

    /** The values with an engine's noise taken off the integers. */
    double[] rounded(double[] values) {
        double[] rounded = new double[values.length];
        Arrays.setAll(rounded, index -> columns.get(index).integer ? Math.rint(values[index]) + 0.0 : values[index]);
        return rounded;
    }

    private static boolean within(double value, double lower, double upper, double size) {
        double slack = TOLERANCE * Math.max(1, size);
        return value >= lower - slack && value <= upper + slack;
    }
}
