package org.caregrid.ui.shell;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.caregrid.files.AtomicFile;
import org.caregrid.files.Json;
import org.caregrid.files.ScenarioDocument;
import org.caregrid.plan.BadInputException;
import org.caregrid.problem.ScenarioFile;
import org.jspecify.annotations.Nullable;

/** Copies of unsaved work, kept so that a crash or a kill loses at most the last few seconds. */
final class Recovery {
    /** A copy's name starts with its process's id and start time, which together tell whether that is still running. */
    private static final Pattern NAME = Pattern.compile("(\\d{1,18})-(\\d{1,18})-.*\\.json");

    private static final String ORIGIN = "recoveredFrom";

    /** A copy as read again; {@code origin} is the file that the work belongs to, as it was when last read or saved. */
    record Recovered(ScenarioFile<?, ?> contents, @Nullable DiskCopy origin) {}

    private final Path folder;

    Recovery(Path folder) {
        this.folder = folder;
    }

    /** A place for one scenario's copy. */
    Path slot() {
        ProcessHandle self = ProcessHandle.current();
        return folder.resolve(self.pid() + "-" + started(self) + "-" + UUID.randomUUID() + ".json");
    }

    void keep(Path slot, ScenarioFile<?, ?> contents, @Nullable DiskCopy origin) {
        try {
            if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                // The copies may hold patients' details.
                Files.createDirectories(
                        folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
            }
            Files.createDirectories(folder);
        } catch (IOException failure) {
            throw new BadInputException(folder + " could not be made: " + AtomicFile.reason(failure) + ".", failure);
        }
        Json.write(
                new ScenarioDocument(contents.toJson())
                        .with(ORIGIN, origin == null ? MissingNode.getInstance() : origin.toJson())
                        .root(),
                slot);
    }

    static Recovered read(Path slot) {
        ScenarioDocument whole = new ScenarioDocument(Json.read(slot));
        JsonNode origin = whole.root().path(ORIGIN);
        return new Recovered(
                ScenarioFile.of(whole.with(ORIGIN, MissingNode.getInstance()), slot.toString()),
                origin.isObject() ? DiskCopy.fromJson(origin) : null);
    }

    void discard(Path slot) {
        try {
            Files.deleteIfExists(slot);
        } catch (IOException failure) {
            System.getLogger("org.caregrid").log(System.Logger.Level.WARNING, "A recovery copy could not be removed.");
        }
    }

    /** Takes over the copies that ended processes left, so that no second window opens them too. */
    List<Path> claimOrphans() {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            List<Path> claimed = new ArrayList<>();
            for (Path orphan : files.filter(Recovery::orphaned).sorted().toList()) {
                claimed.add(Files.move(orphan, slot()));
            }
            return claimed;
        } catch (IOException failure) {
            throw new BadInputException(
                    "The unsaved work in " + folder + " could not be read: " + AtomicFile.reason(failure) + ".",
                    failure);
        }
    }

    private static boolean orphaned(Path file) {
        Matcher name = NAME.matcher(file.getFileName().toString());
        // Systems derive a start time from their boot time, which drifts by a second or so.
        return name.matches()
                && ProcessHandle.of(Long.parseLong(name.group(1)))
                        .filter(process -> Math.abs(started(process) - Long.parseLong(name.group(2))) < 5)
                        .isEmpty();
    }

    private static long started(ProcessHandle process) {
        return process.info().startInstant().map(Instant::getEpochSecond).orElse(0L);
    }
}
