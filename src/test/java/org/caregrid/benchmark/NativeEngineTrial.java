package org.caregrid.benchmark;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.caregrid.files.ScenarioDocument;
import org.caregrid.optimise.Settings;
import org.caregrid.optimise.Threads;
import org.caregrid.plan.Result;
import org.caregrid.problem.Problems;
import org.caregrid.problem.Study;

/**
 * Three seconds of the heuristic against five minutes of the native MILP engine with no plan to start from. Both minimise
 * the first objective alone. The engine uses one thread, so its runs go side by side, one to a core.
 */
final class NativeEngineTrial implements Trial {
    private static final List<String> SCENARIOS =
            List.of("network-referral-3", "network-referral-200", "network-sari", "theatre-11", "theatre-21");

    @Override
    public String name() {
        return "versus-native";
    }

    @Override
    public void run(Path data, PrintStream out) {
        List<Study<?, ?>> studies = SCENARIOS.stream()
                .<Study<?, ?>>map(name -> firstObjectiveAlone(Trial.scenario(data, name)))
                .toList();
        List<Double> heuristic = studies.stream()
                .map(study -> Measured.solve(study, Settings.timed("heuristic", 3), Double.NEGATIVE_INFINITY)
                        .best())
                .toList();
        ExecutorService cores = Executors.newFixedThreadPool(Settings.defaultThreads());
        Settings engine = Threads.of(1, Settings.timed("exact", 300).withEngine(Settings.Engine.NATIVE));
        List<CompletableFuture<String>> peers = studies.stream()
                .map(study -> CompletableFuture.supplyAsync(
                        () -> describe(
                                ColdExact.of(study).solve(engine, List.of()).await()),
                        cores))
                .toList();
        out.println("\n| Scenario | heuristic, 3 s | Native engine alone, up to 300 s |");
        out.println("|---|---|---|");
        for (int index = 0; index < studies.size(); index++) {
            out.printf(
                    Locale.ROOT,
                    "| %s | %.7g | %s |%n",
                    SCENARIOS.get(index),
                    heuristic.get(index),
                    peers.get(index).join());
        }
        cores.shutdown();
    }

    private static Study<?, ?> firstObjectiveAlone(ScenarioDocument whole) {
        ScenarioDocument document = whole.kind().equals("network")
                ? whole.withRows("objectives", whole.rows("objectives").subList(0, 1))
                : whole.withRows("closeness", List.of());
        return Problems.of(document, document.name()).study(document);
    }

    private static <P> String describe(Result<P> result) {
        return result.plans().stream()
                .findFirst()
                .map(plan -> String.format(
                        Locale.ROOT,
                        "%.7g, %s, %.0f s",
                        plan.value(0),
                        result.status(plan),
                        result.run().seconds()))
                .orElse("no plan");
    }
}
