package org.caregrid.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a drawing's signs mean, as a card with a row for each. */
public record Legend(List<Entry> entries) {
    private static final double ROW = 15;
    private static final double LEAST_ROW = 12;
    private static final double PADDING = 6;
    private static final double SWATCH = 20;
    private static final double MOST_TEXT = 170;

    /** Draws the sign of an entry in its box. */
    public interface Swatch {
        void paint(Graphics2D graphics, Rectangle2D box, Palette palette);
    }

    /** An entry is hidden with its layer. One with no swatch is a heading. */
    public record Entry(
            String layer, String label, @Nullable Swatch swatch) {
        public static Entry heading(String label) {
            return new Entry("", label, null);
        }

        public static Entry line(String layer, String label, Color colour, double width) {
            return new Entry(layer, label, (graphics, box, palette) -> {
                graphics.setColor(colour);
                graphics.setStroke(new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
                graphics.draw(new Line2D.Double(box.getX() + 2, box.getCenterY(), box.getMaxX() - 2, box.getCenterY()));
            });
        }

        /** Steps of colour from least to most. */
        public static Entry ramp(String layer, String label, List<Color> colours) {
            return new Entry(layer, label, (graphics, box, palette) -> {
                double step = box.getWidth() / colours.size();
                for (int index = 0; index < colours.size(); index++) {
                    graphics.setColor(colours.get(index));
                    graphics.fill(new Rectangle2D.Double(
                            box.getX() + index * step, box.getY() + 3, step, box.getHeight() - 6));
                }
            });
        }

        private double indent() {
            return swatch == null ? 0 : SWATCH + 5;
        }
    }

    public Legend {
        entries = List.copyOf(entries);
    }

    /** Zero when there are no entries. */
    public double width() {
        return entries.stream()
                .mapToDouble(entry ->
                        2 * PADDING + entry.indent() + Math.min(MOST_TEXT, Lettering.width(entry.label(), font(entry))))
                .max()
                .orElse(0);
    }

    /** Where there is room for it. */
    public double height() {
        return entries.isEmpty() ? 0 : entries.size() * ROW + 2 * PADDING;
    }

    private static Font font(Entry entry) {
        return entry.swatch() == null ? Lettering.BOLD : Lettering.PLAIN;
    }

    /** Draws down from the top left corner; rows close up, and then are left out, to stay within the height. */
    public void paint(Graphics2D graphics, double left, double top, double mostHeight, Palette palette) {
        double room = mostHeight - 2 * PADDING;
        double row = Math.max(LEAST_ROW, Math.min(ROW, room / Math.max(1, entries.size())));
        int rows = Math.min(entries.size(), (int) (room / row + 1e-6));
        if (rows < 1) {
            return;
        }
        RoundRectangle2D card = new RoundRectangle2D.Double(left, top, width(), rows * row + 2 * PADDING, 8, 8);
        graphics.setColor(Palette.faded(palette.background(), 0.92));
        graphics.fill(card);
        graphics.setColor(palette.grid());
        graphics.setStroke(new BasicStroke(0.8f));
        graphics.draw(card);
        for (int index = 0; index < rows; index++) {
            Entry entry = index == rows - 1 && rows < entries.size()
                    ? Entry.heading("and " + (entries.size() - index) + " more")
                    : entries.get(index);
            double y = top + PADDING + index * row;
            Swatch swatch = entry.swatch();
            if (swatch != null) {
                swatch.paint(graphics, new Rectangle2D.Double(left + PADDING, y, SWATCH, row), palette);
            }
            Lettering.write(
                    graphics,
                    Lettering.fitted(entry.label(), font(entry), MOST_TEXT),
                    font(entry),
                    palette.text(),
                    left + PADDING + entry.indent(),
                    y + row / 2 + 3.5);
        }
    }
}
