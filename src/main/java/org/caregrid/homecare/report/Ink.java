package org.caregrid.homecare.report;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.geom.Rectangle2D;

/** The few drawing steps that the chart is made of. */
final class Ink {
    static final Font SMALL = new Font(Font.SANS_SERIF, Font.PLAIN, 9);
    static final Font NORMAL = new Font(Font.SANS_SERIF, Font.PLAIN, 10);
    private static final FontRenderContext MEASURING = new FontRenderContext(null, true, true);

    private Ink() {}

    static double width(String text, Font font) {
        return font.getStringBounds(text, MEASURING).getWidth();
    }

    /** Shortens the text with an ellipsis until it fits. */
    static String fitted(String text, Font font, double room) {
        String shown = text;
        for (int letters = Math.min(80, text.codePointCount(0, text.length()));
                letters > 0 && width(shown, font) > room;
                letters--) {
            shown = text.substring(0, text.offsetByCodePoints(0, letters - 1)) + "…";
        }
        return shown;
    }

    static void write(Graphics2D graphics, String text, Font font, Color colour, double x, double baseline) {
        graphics.setFont(font);
        graphics.setColor(colour);
        graphics.drawString(text, (float) x, (float) baseline);
    }

    static void fill(Graphics2D graphics, Color colour, double x, double y, double width, double height) {
        graphics.setColor(colour);
        graphics.fill(new Rectangle2D.Double(x, y, width, height));
    }
}
