package org.caregrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.caregrid.files.Json;
import org.caregrid.files.ScenarioDocument;

/** Reference data that lies beside the checkout. A test that asks for it is skipped where it is absent. */
public final class SharedData {
    private static final Path ROOT = Path.of(System.getProperty("caregrid.shared", "../shared"));

    private SharedData() {}

    public static Path path(String name) {
        assumeTrue(Files.isDirectory(ROOT), "the reference data is not here");
        return ROOT.resolve(name);
    }

    public static ScenarioDocument scenario(String name) {
        return new ScenarioDocument(Json.read(path("scenarios/" + name + ".json")));
    }

    /** Asserts that an independent checker, {@code check} or {@code check-hhcrsp}, accepts a result. */
    public static void assertAccepted(String checker, Path scenario, Path result)
            throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        "python3", path("checker/" + checker).toString(), scenario.toString(), result.toString())
                .redirectErrorStream(true)
                .start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(said).isZero();
    }
}
