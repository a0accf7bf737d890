package org.caregrid.ui.shell;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.concurrent.TimeUnit;
import org.caregrid.files.Json;
import org.jspecify.annotations.Nullable;

/** A file as it was when it was last read or written here. */
record DiskCopy(Path path, @Nullable FileTime modified, long size) {
    static DiskCopy of(Path file) {
        Path path = file.toAbsolutePath().normalize();
        try {
            BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
            return new DiskCopy(path, attributes.lastModifiedTime(), attributes.size());
        } catch (IOException gone) {
            return new DiskCopy(path, null, 0);
        }
    }

    static DiskCopy fromJson(JsonNode kept) {
        return new DiskCopy(
                Path.of(kept.path("path").asText()),
                kept.has("modified") ? FileTime.from(kept.path("modified").asLong(), TimeUnit.NANOSECONDS) : null,
                kept.path("size").asLong());
    }

    JsonNode toJson() {
        ObjectNode kept = Json.object().put("path", path.toString()).put("size", size);
        return modified == null ? kept : kept.put("modified", Long.toString(modified.to(TimeUnit.NANOSECONDS)));
    }

    /** Whether someone else has written it since. A file that is gone holds nothing to lose. */
    boolean changed() {
        DiskCopy now = of(path);
        return now.modified != null && !now.equals(this);
    }
}
