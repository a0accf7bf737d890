package org.caregrid.ui.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Asks the planner for a file. The system's own dialogs cannot be driven by tests, which replace this. */
public interface FilePicker {
    Optional<Path> open(String title, List<String> extensions);

    Optional<Path> save(String title, String suggestedName);
}
