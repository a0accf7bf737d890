package org.caregrid.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.caregrid.optimise.Settings;
import org.caregrid.plan.Result;

/** How close {@code auto} and {@code heuristic} come to every reference plan of the small network scenarios. */
final class ReferenceTrial implements Trial {
    private static final List<String> SCENARIOS = List.of("referral-1", "referral-2", "referral-3", "graded", "sari");
    private static final double SECONDS = 10;

    @Override
    public String name() {
        return "network-references";
    }

    @Override
    public void run(Path data, PrintStream out) {
        out.println("\n| Scenario | Plans | Time | Best first objective | Worst shortfall against a reference plan |");
        out.println("|---|---|---|---|---|");
        for (String name : SCENARIOS) {
            Result<?> result = Measured.solve(
                            Trial.scenario(data, "network-" + name), Settings.timed(Settings.AUTO, SECONDS))
                    .result();
            double worst = Trial.scenario(data, "network-" + name + ".reference").rows("plans").stream()
                    .mapToDouble(reference -> shortfall(result, reference.path("objectives")))
                    .max()
                    .orElseThrow();
            out.printf(
                    Locale.ROOT,
                    "| network-%s | %d | %.1f s | %.6f | %.3f%% |%n",
                    name,
                    result.plans().size(),
                    result.run().seconds(),
                    result.plans().isEmpty()
                            ? Double.NaN
                            : result.plans().get(0).value(0),
                    100 * worst);
        }
    }

    /** By what share the closest plan of the front is worse in its worst objective; negative if it is better in all. */
    static double shortfall(Result<?> result, JsonNode values) {
        return result.plans().stream()
                .mapToDouble(plan -> IntStream.range(0, result.objectives().size())
                        .mapToDouble(index -> plan.value(index)
                                        / values.path(result.objectives()
                                                        .get(index)
                                                        .id())
                                                .asDouble()
                                - 1)
                        .max()
                        .orElseThrow())
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }
}
