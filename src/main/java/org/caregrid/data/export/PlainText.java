package org.caregrid.data.export;

import java.util.regex.Pattern;

/** Makes any text fit for XML and calendar files. */
final class PlainText {
    private static final Pattern FORBIDDEN = Pattern.compile("[\\p{Cntrl}\\p{Cs}\\uFFFE\\uFFFF&&[^\\t\\n\\r]]");

    private PlainText() {}

    static String of(String text) {
        return FORBIDDEN.matcher(text).replaceAll(" ");
    }

    /** The start of the text, never ending in half a character. */
    static String cut(String text, int length) {
        return text.length() <= length
                ? text
                : text.substring(0, Character.isHighSurrogate(text.charAt(length - 1)) ? length - 1 : length);
    }
}
