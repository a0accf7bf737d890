package org.caregrid.ui.workspace;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.caregrid.files.AtomicFile;
import org.caregrid.plan.BadInputException;

/** Small settings that last between runs. Losing them is harmless, so a file that cannot be used is passed over. */
public final class Preferences {
    private final Path file;
    private final Executor writer;
    private final AtomicBoolean changed = new AtomicBoolean();
    private final Properties stored = new Properties();
    private final Map<String, StringProperty> watched = new HashMap<>();

    public Preferences(Path file, Executor writer) {
        this.file = file;
        this.writer = writer;
        try (Reader in = Files.newBufferedReader(file)) {
            stored.load(in);
        } catch (IOException | IllegalArgumentException unusable) {
            stored.clear();
        }
    }

    /** The same property for the same key; setting it saves it. */
    public StringProperty text(String key, String fallback) {
        return watched.computeIfAbsent(key, fresh -> {
            StringProperty property = new SimpleStringProperty(stored.getProperty(key, fallback));
            property.addListener((source, old, value) -> {
                stored.setProperty(key, value);
                changed.set(true);
                writer.execute(this::flush);
            });
            return property;
        });
    }

    /** Writes what is not written yet, before the program ends. */
    public synchronized void flush() {
        if (!changed.getAndSet(false)) {
            return;
        }
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            AtomicFile.write(file, out -> stored.store(new OutputStreamWriter(out, StandardCharsets.UTF_8), null));
        } catch (IOException | BadInputException unwritable) {
            System.getLogger("org.caregrid").log(System.Logger.Level.WARNING, "The preferences could not be saved.");
        }
    }
}
