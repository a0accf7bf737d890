package org.caregrid.benchmark;

import java.nio.file.Path;
import org.caregrid.files.Json;
import org.caregrid.files.ScenarioDocument;
import org.caregrid.optimise.Settings;

/** What the home-care trials share. {@code -Dcaregrid.shorten=10} gives every run a tenth of its time. */
final class HomeCareTrials {
    private HomeCareTrials() {}

    static ScenarioDocument scenario(Path data, String name) {
        return new ScenarioDocument(Json.read(data.resolve("scenarios/" + name + ".json")));
    }

    static Settings timed(String method, double seconds) {
        return Settings.timed(method, seconds / Double.parseDouble(System.getProperty("caregrid.shorten", "1")))
                .withSeed(Long.getLong("caregrid.seed", 1));
    }
}
