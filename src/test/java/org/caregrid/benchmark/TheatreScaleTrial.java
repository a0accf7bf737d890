package org.caregrid.benchmark;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.caregrid.files.ScenarioDocument;
import org.caregrid.optimise.Settings;
import org.caregrid.optimise.Threads;
import org.caregrid.plan.Result;
import org.caregrid.theatre.solve.Suites;

/** How the layout heuristic uses a second thread, and how it copes with long corridors of rooms that all need a door. */
final class TheatreScaleTrial implements Trial {
    private static final double SECONDS = 4;

    @Override
    public String name() {
        return "theatre-scale";
    }

    @Override
    public void run(Path data, PrintStream out) {
        Settings settings = Settings.timed("heuristic", SECONDS);
        ScenarioDocument middling = Suites.corridor(1, 50).document();
        // Lets the JIT compiler finish, since it takes a core from the first run.
        Measured.solve(middling, settings);
        long alone =
                Measured.solve(middling, Threads.of(1, settings)).result().run().steps();
        long together =
                Measured.solve(middling, Threads.of(2, settings)).result().run().steps();
        out.printf(
                Locale.ROOT,
                "%nOn 50 rooms, two threads make %.2f times the steps of one.%n",
                (double) together / alone);
        out.println("\n| Rooms (synthetic) | Time | Plans | First plan | Peak heap |\n|---|---|---|---|---|");
        for (int rooms : List.of(150, 500)) {
            Measured<?> measured = Measured.solve(Suites.corridor(1, rooms).document(), settings);
            Result<?> result = measured.result();
            out.printf(
                    Locale.ROOT,
                    "| %d | %.0f s | %d | %.2f s | %.0f MB |%n",
                    rooms,
                    SECONDS,
                    result.plans().size(),
                    result.run().secondsToFirstPlan(),
                    measured.peakMegabytes());
        }
    }
}
