package org.caregrid.benchmark;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.caregrid.files.ScenarioDocument;
import org.caregrid.optimise.Settings;
import org.caregrid.plan.Alternative;
import org.caregrid.plan.Numbers;
import org.caregrid.plan.Result;

/** The fronts of the shared theatre scenarios, beside the travel that SCIP alone reached in minutes. */
final class TheatreTrial implements Trial {
    /** {@code reference} is NaN where there is none. */
    private record Case(String scenario, String method, double seconds, double reference) {}

    private static final List<Case> CASES = List.of(
            new Case("theatre-11", Settings.AUTO, 2, 324_862),
            new Case("theatre-11", "heuristic", 3, 324_862),
            new Case("theatre-21", "heuristic", 3, 1_007_506),
            new Case("theatre-21", Settings.AUTO, 10, 1_007_506),
            new Case("theatre-48", Settings.AUTO, 30, Double.NaN));

    private static final double PUBLISHED_TRAVEL = 368_752;
    private static final double PUBLISHED_CLOSENESS = 48;

    @Override
    public String name() {
        return "theatre";
    }

    @Override
    public void run(Path data, PrintStream out) {
        out.println(
                "\n| Scenario | Method | Time | First plan | Plans | Least travel (closeness) | Most closeness (travel) | Reference travel | Plans that dominate the published layout |");
        out.println("|---|---|---|---|---|---|---|---|---|");
        for (Case trial : CASES) {
            ScenarioDocument document = Trial.scenario(data, trial.scenario);
            Result<?> result = Measured.solve(document, Settings.timed(trial.method, trial.seconds))
                    .result();
            List<? extends Alternative<?>> plans = result.plans();
            Alternative<?> shortest = plans.get(0);
            Alternative<?> closest = plans.get(plans.size() - 1);
            long dominating = plans.stream()
                    .filter(plan -> plan.value(0) < PUBLISHED_TRAVEL && plan.value(1) >= PUBLISHED_CLOSENESS)
                    .count();
            out.printf(
                    Locale.ROOT,
                    "| %s | %s | %.0f s | %.2f s | %d | %,.0f (%.0f) | %.0f (%,.0f) | %s | %s |%n",
                    trial.scenario,
                    trial.method,
                    trial.seconds,
                    result.run().secondsToFirstPlan(),
                    plans.size(),
                    shortest.value(0),
                    shortest.value(1),
                    closest.value(1),
                    closest.value(0),
                    Numbers.format(trial.reference),
                    trial.scenario.equals("theatre-11") ? dominating : "–");
        }
    }
}
