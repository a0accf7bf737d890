package org.caregrid.optimise.milp;

import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;

/** A sum of variables and a constant, built up in place, that becomes a row or an objective of an ojAlgo model. */
public final class Linear {
    private final Map<Integer, Double> terms = new TreeMap<>();
    private double constant;

    public static Linear of(Variable variable) {
        return new Linear().plus(1, variable);
    }

    public static Linear of(double constant) {
        return new Linear().plus(constant);
    }

    public static Linear sum(Collection<Variable> variables) {
        Linear sum = new Linear();
        variables.forEach(variable -> sum.plus(1, variable));
        return sum;
    }

    static Linear of(Expression expression) {
        if (expression.isAnyQuadraticFactorNonZero()) {
            throw new IllegalArgumentException(expression.getName() + " is not linear");
        }
        Linear linear = new Linear();
        expression
                .getLinearEntrySet()
                .forEach(term -> linear.add(term.getKey().index, term.getValue().doubleValue()));
        return linear;
    }

    public Linear plus(double factor, Variable variable) {
        add(variable.getIndex().index, factor);
        return this;
    }

    public Linear plus(double factor, Linear other) {
        Map.copyOf(other.terms).forEach((index, coefficient) -> add(index, factor * coefficient));
        return plus(factor * other.constant);
    }

    public Linear plus(double amount) {
        constant += amount;
        return this;
    }

    private void add(int index, double coefficient) {
        if (terms.merge(index, coefficient, Double::sum) == 0) {
            terms.remove(index);
        }
    }

    /** A new sum; this one stays as it is. */
    public Linear times(double factor) {
        return new Linear().plus(factor, this);
    }

    /** The sum's value, given a value for each variable by its index in the model. */
    public double at(double[] values) {
        double sum = constant;
        for (Map.Entry<Integer, Double> term : terms.entrySet()) {
            sum += term.getValue() * values[term.getKey()];
        }
        return sum;
    }

    /** The least value that the limits of the variables allow; may be minus infinity. */
    public double least(ExpressionsBasedModel model) {
        double sum = constant;
        for (Map.Entry<Integer, Double> term : terms.entrySet()) {
            Variable variable = model.getVariable(term.getKey());
            sum += term.getValue() * (term.getValue() > 0 ? Program.lower(variable) : Program.upper(variable));
        }
        return sum;
    }

    public Expression atMost(ExpressionsBasedModel model, String name, double limit) {
        return row(model, name).upper(limit - constant);
    }

    public Expression atLeast(ExpressionsBasedModel model, String name, double limit) {
        return row(model, name).lower(limit - constant);
    }

    public Expression equalTo(ExpressionsBasedModel model, String name, double level) {
        return row(model, name).level(level - constant);
    }

    /** ojAlgo keeps one row to a name, so a name that is taken gets a number. */
    private Expression row(ExpressionsBasedModel model, String name) {
        String free = name;
        for (int number = model.countExpressions(); model.getExpression(free) != null; number++) {
            free = name + "_" + number;
        }
        Expression row = model.newExpression(free);
        terms.forEach((index, coefficient) -> row.set(index.intValue(), coefficient.doubleValue()));
        return row;
    }

    double constant() {
        return constant;
    }

    int[] indices() {
        return terms.keySet().stream().mapToInt(Integer::intValue).toArray();
    }

    double[] coefficients() {
        return terms.values().stream().mapToDouble(Double::doubleValue).toArray();
    }
}
