package org.caregrid.plan;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * An evaluator's verdict on a plan.
 *
 * @param values one for each of the scenario's objectives, in their order
 * @param measures the quantities that objectives are made of, by id
 * @param broken the rules that the plan breaks
 */
public record Evaluation(List<Double> values, Map<String, Double> measures, List<Finding> broken) {
    public Evaluation {
        values = List.copyOf(values);
        measures = Collections.unmodifiableMap(new LinkedHashMap<>(measures));
        broken = List.copyOf(broken);
    }

    public boolean holds() {
        return broken.isEmpty();
    }
}
