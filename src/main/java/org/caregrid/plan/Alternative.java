package org.caregrid.plan;

/**
 * A plan with its evaluation.
 *
 * @param provenOptimal whether it is proved that no plan is as good in every objective and better in the first
 */
public record Alternative<P>(P plan, Evaluation evaluation, boolean provenOptimal) {
    public double value(int objective) {
        return evaluation.values().get(objective);
    }

    public Alternative<P> proven() {
        return new Alternative<>(plan, evaluation, true);
    }
}
