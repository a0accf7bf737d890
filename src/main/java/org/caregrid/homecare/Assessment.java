package org.caregrid.homecare;

import java.util.List;
import java.util.Map;
import org.caregrid.plan.Evaluation;

/**
 * An evaluation with the detail that charts and sheets need.
 *
 * @param timelines of the caregivers who make visits, in the order of the routes
 * @param agendas one for each of the day's patients, in their order
 * @param faulty for each visit that takes part in broken rules, their messages
 */
public record Assessment(
        Evaluation evaluation, List<Timeline> timelines, List<Agenda> agendas, Map<Visit, List<String>> faulty) {
    /** For a valid day and any schedule. */
    public static Assessment of(Day day, Schedule schedule) {
        return new Evaluator(day).assess(schedule);
    }
}
