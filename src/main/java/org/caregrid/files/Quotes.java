package org.caregrid.files;

import java.util.Collection;
import java.util.stream.Collectors;
import org.caregrid.plan.Numbers;

/** Puts what a user wrote into a message, on one line and at a length that can be read. */
public final class Quotes {
    private static final int LONGEST = 60;
    private static final int MOST_LISTED = 8;

    private Quotes() {}

    public static String of(String text) {
        return "\"" + shortened(text.replaceAll("[\\p{Cntrl}\\s]+", " ")) + "\"";
    }

    /** The first few, and how many more there are. */
    public static String some(Collection<String> texts) {
        String listed = texts.stream().limit(MOST_LISTED).map(Quotes::of).collect(Collectors.joining(", "));
        return texts.size() <= MOST_LISTED
                ? listed
                : listed + " and " + Numbers.format(texts.size() - MOST_LISTED) + " more";
    }

    static String shortened(String text) {
        return text.codePointCount(0, text.length()) > LONGEST
                ? text.substring(0, text.offsetByCodePoints(0, LONGEST)) + "…"
                : text;
    }
}
