package org.caregrid.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.caregrid.files.ScenarioDocument;
import org.caregrid.homecare.hhcrsp.HhcrspImport;
import org.caregrid.optimise.Settings;
import org.caregrid.optimise.Threads;
import org.caregrid.plan.Numbers;
import org.caregrid.plan.Result;

/** How the default home-care method grows with threads and with the size of the day. */
final class HomeCareScale implements Trial {
    private static final double SECONDS = 8;
    private static final double DEGREES_APART = 0.02;

    @Override
    public String name() {
        return "home-care-scale";
    }

    @Override
    public void run(Path data, PrintStream out) {
        ScenarioDocument base = Trial.scenario(data, "home-care-139");
        ScenarioDocument routing = HhcrspImport.read(data.resolve("benchmarks/hhcrsp/InstanzVNS_HCSRP_200_1.json"));
        Settings settings = HomeCareTrials.timed(Settings.AUTO, SECONDS);
        out.println("\n| Day | Threads | First plan | Peak heap | Steps | Best in the first objective |");
        out.println("|---|---|---|---|---|---|");
        print(out, "home-care-139, just started", base, Threads.of(2, settings));
        print(out, "home-care-139", base, Threads.of(1, settings));
        print(out, "home-care-139", base, Threads.of(2, settings));
        print(out, "ten times home-care-139", grown(base, 1390, 500), Threads.of(2, settings));
        print(out, "2,000 patients, 500 caregivers", grown(base, 2000, 500), Threads.of(2, settings));
        print(out, "hhcrsp F1, just started", routing, Threads.of(1, settings));
        print(out, "hhcrsp F1", routing, Threads.of(1, settings));
        print(out, "hhcrsp F1", routing, Threads.of(2, settings));
    }

    private static void print(PrintStream out, String name, ScenarioDocument day, Settings settings) {
        Measured<?> measured = Measured.solve(day, settings);
        Result<?> result = measured.result();
        out.printf(
                Locale.ROOT,
                "| %s | %d | %.3f s | %.0f MB | %,d | %s |%n",
                name,
                settings.threads(),
                result.run().secondsToFirstPlan(),
                measured.peakMegabytes(),
                result.run().steps(),
                result.plans().isEmpty()
                        ? "no plan"
                        : Numbers.format(result.plans().get(0).value(0)));
    }

    /** Repeats the day's people under new ids, with the patients moved a little. */
    private static ScenarioDocument grown(ScenarioDocument base, int patients, int caregivers) {
        SplittableRandom random = new SplittableRandom(1);
        List<ObjectNode> moved = repeated(base.rows("patients"), "Patient", patients);
        for (ObjectNode patient : moved) {
            Stream.of("lat", "lon")
                    .forEach(axis -> patient.put(
                            axis, patient.path(axis).asDouble() + random.nextDouble(-DEGREES_APART, DEGREES_APART)));
        }
        return base.withRows("patients", moved)
                .withRows("caregivers", repeated(base.rows("caregivers"), "Caregiver", caregivers));
    }

    private static List<ObjectNode> repeated(List<JsonNode> rows, String prefix, int count) {
        return IntStream.range(0, count)
                .mapToObj(index ->
                        ((ObjectNode) rows.get(index % rows.size())).deepCopy().put("id", prefix + index))
                .toList();
    }
}
