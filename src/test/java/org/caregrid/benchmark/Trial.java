package org.caregrid.benchmark;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import org.caregrid.files.Json;
import org.caregrid.files.ScenarioDocument;

/** A measurement on scenario files that is more than a gap to a best-known value. It prints a Markdown table. */
public interface Trial {
    String name();

    /** {@code data} holds the folders {@code scenarios}, {@code benchmarks} and {@code real}. */
    void run(Path data, PrintStream out) throws IOException;

    static ScenarioDocument scenario(Path data, String name) {
        return new ScenarioDocument(Json.read(data.resolve("scenarios/" + name + ".json")));
    }
}
