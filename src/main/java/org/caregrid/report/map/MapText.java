package org.caregrid.report.map;

import java.awt.Font;
import java.awt.font.FontRenderContext;

/** The lettering of maps. */
public final class MapText {
    public static final Font PLAIN = new Font(Font.SANS_SERIF, Font.PLAIN, 10);
    public static final Font BOLD = PLAIN.deriveFont(Font.BOLD);
    public static final Font SMALL = PLAIN.deriveFont(9f);

    private static final FontRenderContext MEASURE = new FontRenderContext(null, true, true);

    private MapText() {}

    public static double width(String text, Font font) {
        return font.getStringBounds(text, MEASURE).getWidth();
    }

    /** The text on one line, cut short with an ellipsis if it is wider. */
    public static String fitted(String text, Font font, double mostWidth) {
        String line = text.replaceAll("\\s+", " ");
        if (width(line, font) <= mostWidth) {
            return line;
        }
        int[] letters =
                line.codePoints().limit((long) Math.max(1, mostWidth / 2)).toArray();
        int kept = letters.length;
        while (kept > 1 && width(new String(letters, 0, kept) + "…", font) > mostWidth) {
            kept--;
        }
        return new String(letters, 0, kept).stripTrailing() + "…";
    }
}
