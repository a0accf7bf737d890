package org.caregrid.data.export;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Gives the sheets of one workbook names that Excel accepts. */
final class SheetNames {
    private static final int LONGEST = 31;

    private final Set<String> taken = new HashSet<>(Set.of("history"));

    String claim(String title) {
        String words =
                PlainText.of(title).replaceAll("[\\\\/?*\\[\\]:'\\s]+", " ").strip();
        String base = words.isEmpty() ? "Table" : words;
        String name = PlainText.cut(base, LONGEST);
        for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
            String suffix = " " + copy;
            name = PlainText.cut(base, LONGEST - suffix.length()) + suffix;
        }
        return name;
    }
}
