package org.caregrid.ui.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.StringProperty;

/** The files that were opened or saved last, newest first. */
record RecentFiles(StringProperty stored) {
    private static final int MOST = 8;

    List<Path> list() {
        return stored.get().lines().map(Path::of).toList();
    }

    void add(Path file) {
        stored.set(Stream.concat(Stream.of(file.toString()), stored.get().lines())
                .distinct()
                .limit(MOST)
                .collect(Collectors.joining("\n")));
    }
}
