package org.caregrid.data.export;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Names files beside a chosen one, such as {@code visits-nurse-1.ics} beside {@code visits.ics}. */
public final class Siblings {
    private static final int LONGEST_PART = 40;

    private final Path file;
    private final Set<String> taken = new HashSet<>();

    public Siblings(Path file) {
        this.file = file;
    }

    /** A name that is safe on any system, and differs from those claimed before. */
    public Path claim(String title) {
        String words = title.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{M}\\p{N}]+", "-")
                .replaceAll("^-|-$", "");
        String base = words.isEmpty() ? "unnamed" : PlainText.cut(words, LONGEST_PART);
        String part = base;
        for (int copy = 2; !taken.add(part); copy++) {
            part = base + "-" + copy;
        }
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.') < 0 ? name.length() : name.lastIndexOf('.');
        return file.resolveSibling(name.substring(0, dot) + "-" + part + name.substring(dot));
    }
}
