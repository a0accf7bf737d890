package org.caregrid.ui.tables;

import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.scene.text.Font;
import javafx.scene.text.Text;

/** Table columns that start wide enough for their heading and their first rows. */
final class Columns {
    private static final int ROWS_MEASURED = 40;
    private static final double WIDEST = 420;
    private static final Font FONT = Font.font(12);

    /** Numbers by size, before text. */
    static final Comparator<String> NATURAL = Comparator.comparingDouble(Columns::leadingNumber)
            .thenComparing(Columns::padded, String.CASE_INSENSITIVE_ORDER);

    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    private Columns() {}

    static double width(String heading, Stream<String> cells) {
        String longest = cells.limit(ROWS_MEASURED)
                .max(Comparator.comparingInt(String::length))
                .orElse("");
        return Math.min(WIDEST, Math.max(measure(heading) * 1.1 + 14, measure(longest) + 16));
    }

    private static double measure(String words) {
        Text text = new Text(words);
        text.setFont(FONT);
        return text.getLayoutBounds().getWidth();
    }

    private static double leadingNumber(String text) {
        Matcher number = NUMBER.matcher(text);
        return number.lookingAt() ? Double.parseDouble(number.group()) : Double.POSITIVE_INFINITY;
    }

    /** So that Z2 comes before Z10. */
    private static String padded(String text) {
        return DIGITS.matcher(text)
                .replaceAll(digits -> "0".repeat(Math.max(0, 9 - digits.group().length())) + digits.group());
    }
}
