package org.caregrid.benchmark;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.caregrid.network.NetworkPlan;
import org.caregrid.network.NetworkScenario;
import org.caregrid.optimise.Settings;
import org.caregrid.plan.Alternative;
import org.caregrid.plan.Result;
import org.caregrid.problem.Problems;
import org.caregrid.problem.Study;

/** What the method exact proves in the default time, on each engine. */
final class NetworkProofsTrial implements Trial {
    @Override
    public String name() {
        return "network-proofs";
    }

    @Override
    public void run(Path data, PrintStream out) {
        out.println("| Scenario | Engine | Best in the first objective | Status | Plans | Proved | Time (s) |");
        out.println("|---|---|---|---|---|---|---|");
        for (String name : List.of("network-referral-1", "network-referral-2", "network-graded", "network-sari")) {
            Study<NetworkScenario, NetworkPlan> study = Problems.NETWORK.study(Trial.scenario(data, name));
            for (Settings.Engine engine : List.of(Settings.Engine.NATIVE, Settings.Engine.OJALGO)) {
                Result<NetworkPlan> result = study.solve(
                                Settings.timed("exact", Settings.DEFAULT_SECONDS)
                                        .withEngine(engine),
                                List.of())
                        .await();
                out.printf(
                        Locale.ROOT,
                        "| %s | %s | %s | %d | %d | %.1f |%n",
                        name,
                        engine.name().toLowerCase(Locale.ROOT),
                        result.plans().stream()
                                .findFirst()
                                .map(best ->
                                        String.format(Locale.ROOT, "%.7g | %s", best.value(0), result.status(best)))
                                .orElse("none | " + result.summary()),
                        result.plans().size(),
                        result.plans().stream()
                                .filter(Alternative::provenOptimal)
                                .count(),
                        result.run().seconds());
            }
        }
    }
}
