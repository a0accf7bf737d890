package org.caregrid.benchmark;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.caregrid.files.ResultJson;
import org.caregrid.files.ScenarioDocument;
import org.caregrid.homecare.Assessment;
import org.caregrid.homecare.Day;
import org.caregrid.homecare.Days;
import org.caregrid.optimise.Losses;
import org.caregrid.optimise.ParetoArchive;
import org.caregrid.optimise.Settings;
import org.caregrid.optimise.indicators.Fronts;
import org.caregrid.plan.Evaluation;
import org.caregrid.plan.Numbers;
import org.caregrid.plan.Result;

/** The default home-care method against the published six-patient plans and the one-pass references. */
final class HomeCareFronts implements Trial {
    private static final int PROFIT = 0;
    private static final int FULLY_SERVED = 2;

    private record Case(String name, String rival, double seconds) {}

    private static final List<Case> CASES = List.of(
            new Case("home-care-6", "published", 5),
            new Case("home-care-47", "reference", 10),
            new Case("home-care-139", "reference", 45),
            new Case("home-care-354", "reference", 45));

    @Override
    public String name() {
        return "home-care-fronts";
    }

    @Override
    public void run(Path data, PrintStream out) {
        out.println(
                "\n| Day | Time | Plans | Plans as good in all five as each rival | Best profit | Most fully served | First plan | Peak heap | Steps |");
        out.println("|---|---|---|---|---|---|---|---|---|");
        for (Case day : CASES) {
            ScenarioDocument document = Trial.scenario(data, day.name());
            Day scenario = Days.of(document);
            List<Evaluation> rivals = ResultJson.read(
                            Days.FORMAT,
                            Trial.scenario(data, day.name() + "." + day.rival()).root(),
                            day.name())
                    .plans()
                    .stream()
                    .map(plan -> Assessment.of(scenario, plan.plan()).evaluation())
                    .toList();
            Settings settings = HomeCareTrials.timed(Settings.AUTO, day.seconds());
            Measured<?> measured = Measured.solve(document, settings);
            Result<?> result = measured.result();
            out.printf(
                    Locale.ROOT,
                    "| %s | %s | %d | %s | %s | %s | %.2f s | %.0f MB | %,d |%n",
                    day.name(),
                    Numbers.format(settings.seconds(), "s"),
                    result.plans().size(),
                    rivals.stream()
                            .map(rival -> Long.toString(covering(result, rival)))
                            .collect(Collectors.joining(" and ")),
                    best(result, rivals, PROFIT),
                    best(result, rivals, FULLY_SERVED),
                    result.run().secondsToFirstPlan(),
                    measured.peakMegabytes(),
                    result.run().steps());
        }
    }

    private static long covering(Result<?> result, Evaluation rival) {
        double[] losses = Losses.of(result.objectives(), rival);
        return Fronts.losses(result).stream()
                .filter(own -> ParetoArchive.covers(own, losses))
                .count();
    }

    private static String best(Result<?> result, List<Evaluation> rivals, int objective) {
        double own = result.plans().stream()
                .mapToDouble(plan -> plan.value(objective))
                .max()
                .orElse(Double.NaN);
        double theirs = rivals.stream()
                .mapToDouble(rival -> rival.values().get(objective))
                .max()
                .orElseThrow();
        return String.format(Locale.ROOT, "%s (%+.1f%%)", Numbers.format(own), 100 * (own / theirs - 1));
    }
}
