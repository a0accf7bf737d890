package org.caregrid.theatre;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.caregrid.plan.Evaluation;
import org.caregrid.plan.Finding;
import org.caregrid.plan.Model;
import org.caregrid.plan.Objective;

/** Decides what a layout is worth and which rules it breaks. */
public final class TheatreModel implements Model<TheatreScenario, TheatrePlan> {
    /** The index of each objective. */
    public static final int TRAVEL = 0;

    public static final int CLOSENESS = 1;

    private static final List<Objective> OBJECTIVES = List.of(
            new Objective("travel", "Travel cost", "", false), new Objective("closeness", "Closeness", "points", true));

    @Override
    public List<Finding> validate(TheatreScenario scenario) {
        return Validation.of(scenario);
    }

    @Override
    public List<Objective> objectives(TheatreScenario scenario) {
        return OBJECTIVES;
    }

    /** A placement whose room has been deleted takes up no floor, so it is passed over. */
    @Override
    public Evaluation evaluate(TheatreScenario scenario, TheatrePlan plan) {
        Layout layout = new Layout(scenario, plan);
        List<Double> values = List.of(layout.travel(), layout.closeness());
        Map<String, Double> measures = new LinkedHashMap<>();
        for (int index = 0; index < values.size(); index++) {
            measures.put(OBJECTIVES.get(index).id(), values.get(index));
        }
        return new Evaluation(values, measures, Rules.broken(layout));
    }
}
