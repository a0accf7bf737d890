package org.caregrid.ui.homecare;

import java.util.stream.Collectors;
import org.caregrid.files.ScenarioDocument;
import org.caregrid.homecare.Assessment;
import org.caregrid.homecare.Day;
import org.caregrid.homecare.Schedule;
import org.caregrid.homecare.report.Differences;
import org.caregrid.homecare.report.Wording;
import org.caregrid.homecare.solve.Replanner;
import org.caregrid.optimise.Settings;
import org.caregrid.plan.BadInputException;
import org.caregrid.plan.DataTable;
import org.caregrid.plan.Evaluation;
import org.caregrid.problem.Study;

/**
 * The rest of a day, planned again after a disruption.
 *
 * @param document the scenario with the disruption written in
 * @param summary what changes, in words
 */
record Replan(ScenarioDocument document, Schedule schedule, DataTable changes, String summary) {
    /**
     * Takes a few seconds.
     *
     * @throws BadInputException if no plan was found, saying which rule stands in the way
     */
    static Replan after(Disruption disruption, Study<Day, Schedule> before, Schedule planned, Settings settings) {
        Study<Day, Schedule> study =
                before.problem().study(disruption.applyTo(before.document(), before.scenario(), planned));
        BadInputException.throwIfBlocked(study.document().name(), study.findings());
        Schedule schedule = Replanner.replan(study.scenario(), planned, disruption::brings, settings);
        Assessment assessment = Assessment.of(study.scenario(), schedule);
        Evaluation evaluation = assessment.evaluation();
        if (!evaluation.holds()) {
            throw new BadInputException("No way was found to keep every rule. "
                    + evaluation.broken().get(0).message());
        }
        DataTable changes = Differences.between(study.scenario(), planned, schedule, "Before", "After");
        String effect =
                Wording.changes(study.objectives(), before.evaluate(planned).evaluation(), evaluation);
        String missed = assessment.agendas().stream()
                .flatMap(agenda ->
                        agenda.unserved().stream().filter(request -> disruption.brings(agenda.patient(), request)))
                .map(request ->
                        "No room was found for " + study.scenario().procedures().nameOf(request.procedure()) + ". ")
                .collect(Collectors.joining());
        return new Replan(
                study.document(),
                schedule,
                changes,
                missed + Differences.count(changes) + (effect.isEmpty() ? "" : " " + effect + "."));
    }
}
