package org.caregrid.benchmark;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.caregrid.homecare.Day;
import org.caregrid.homecare.Measure;
import org.caregrid.homecare.Schedule;
import org.caregrid.optimise.Settings;
import org.caregrid.optimise.SolveJob;
import org.caregrid.optimise.indicators.Fronts;
import org.caregrid.optimise.indicators.Quality;
import org.caregrid.plan.Result;
import org.caregrid.problem.Problems;
import org.caregrid.problem.Study;

/** Three seconds of the default method against five minutes of each of the paper's, by the paper's indicators. */
final class HomeCareMethods implements Trial {
    @Override
    public String name() {
        return "home-care-methods";
    }

    @Override
    public void run(Path data, PrintStream out) {
        Study<Day, Schedule> study = Problems.HOME_CARE.study(Trial.scenario(data, "home-care-47"));
        List<Result<Schedule>> results = new ArrayList<>();
        results.add(study.solve(Settings.timed(Settings.AUTO, 3), List.of()).await());
        // Each of the paper's methods has one thread, so they run side by side.
        List<SolveJob<Schedule>> jobs = Stream.of("nsga3", "mopso", "mogwo")
                .map(method -> study.solve(HomeCareTrials.timed(method, 300), List.of()))
                .toList();
        jobs.forEach(job -> results.add(job.await()));
        List<List<double[]>> fronts = results.stream().map(Fronts::losses).toList();
        List<Quality> qualities = Quality.compare(fronts);
        double[] hypervolumes = Fronts.hypervolumes(fronts);
        out.println(
                "\n| Method on home-care-47 | Time | Steps | Plans | Best profit | Most fully served | MID | SNS | MS | Y | Hypervolume |");
        out.println("|---|---|---|---|---|---|---|---|---|---|---|");
        for (int index = 0; index < results.size(); index++) {
            Result<Schedule> result = results.get(index);
            Quality quality = qualities.get(index);
            out.printf(
                    Locale.ROOT,
                    "| %s | %.0f s | %,d | %d | %,.0f | %.0f | %.3f | %.3f | %.3f | %.3f | %.3f |%n",
                    result.run().method(),
                    result.run().seconds(),
                    result.run().steps(),
                    result.plans().size(),
                    most(result, Measure.PROFIT),
                    most(result, Measure.FULLY_SERVED),
                    quality.mid(),
                    quality.sns(),
                    quality.ms(),
                    Fronts.combined(quality),
                    hypervolumes[index]);
        }
    }

    private static double most(Result<Schedule> result, Measure measure) {
        return result.plans().stream()
                .mapToDouble(plan -> measure.of(plan.evaluation()))
                .max()
                .orElse(Double.NaN);
    }
}
