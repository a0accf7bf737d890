package org.caregrid.theatre.report;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Locale;
import org.caregrid.plan.Numbers;
import org.caregrid.report.Legend;
import org.caregrid.report.Lettering;
import org.caregrid.theatre.Metres;
import org.caregrid.theatre.Space;

/** The column of notes on a floor sheet, written from the top down: the scale, the legend and the rooms. */
final class SheetNotes {
    static final double WIDTH = 210;

    private static final double PADDING = 12;
    private static final double TEXT_WIDTH = WIDTH - 2 * PADDING;
    private static final double ROW = 12;
    private static final double NAME_WIDTH = 102;
    private static final double SIZE_END = 154;
    private static final int BAR_PARTS = 5;
    private static final double BAR_HEIGHT = 4;

    /** Leaves space for the figure that is centred on the end of the bar. */
    private static final double LONGEST_BAR = TEXT_WIDTH - 20;

    private static final Font SMALL = Lettering.plain(8);

    private final Pen pen;
    private final double left;
    private final double bottom;
    private double y;

    SheetNotes(Pen pen, Rectangle2D column) {
        this.pen = pen;
        left = column.getX() + PADDING;
        bottom = column.getMaxY() - PADDING;
        y = column.getY() + 1.5 * PADDING;
    }

    /** Enough for a usual legend and so many rooms. */
    static double heightFor(int rooms) {
        return 300 + ROW * rooms;
    }

    void scale(String stated, Viewport view) {
        pen.text(stated, left, y, Lettering.bold(11), pen.palette().text());
        y += 1.25 * ROW;
        remark("Metres, to the centre lines of walls.");
        remark(
                view.arrangement().turned()
                        ? "x runs down the sheet, y to the right."
                        : "x runs to the right, y up the sheet.");
        scaleBar(view.scale());
    }

    private void remark(String text) {
        pen.text(text, left, y, SMALL, pen.palette().muted());
        y += ROW;
    }

    private void scaleBar(double scale) {
        double metres = Numbers.roundBelow(LONGEST_BAR / scale);
        double length = metres * scale;
        Color ink = pen.palette().text();
        for (int part = 0; part < BAR_PARTS; part += 2) {
            pen.fill(new Rectangle2D.Double(left + part * length / BAR_PARTS, y, length / BAR_PARTS, BAR_HEIGHT), ink);
        }
        pen.draw(new Rectangle2D.Double(left, y, length, BAR_HEIGHT), ink, Pen.FINE);
        y += ROW;
        pen.text("0", left, y, SMALL, ink);
        pen.centred(Metres.of(metres), left + length, y, SMALL, ink);
        y += 1.5 * ROW;
    }

    void legend(Legend legend) {
        double height = Math.min(legend.height(), (bottom - y) / 2);
        legend.paint(pen.graphics(), left - PADDING / 2, y, height, pen.palette());
        y += height + 1.5 * ROW;
    }

    void rooms(List<Space> spaces) {
        row(Lettering.bold(8), "Room", "Size (m)", "m²");
        pen.line(
                left, y - ROW / 2, left + TEXT_WIDTH, y - ROW / 2, pen.palette().muted(), Pen.FINE);
        y += ROW / 4;
        int rows = (int) ((bottom - y) / ROW) + 1;
        int listed = spaces.size() <= rows ? spaces.size() : Math.max(0, rows - 1);
        for (Space space : spaces.subList(0, listed)) {
            row(
                    SMALL,
                    space.name(),
                    Numbers.format(space.length()) + " × " + Numbers.format(space.width()),
                    String.format(Locale.ROOT, "%.1f", space.area()));
        }
        if (listed < spaces.size()) {
            remark("…and " + (spaces.size() - listed) + " more in the room schedule");
        }
    }

    private void row(Font font, String name, String size, String area) {
        Color ink = pen.palette().text();
        pen.text(Lettering.fitted(name, font, NAME_WIDTH), left, y, font, ink);
        pen.endingAt(size, left + SIZE_END, y, font, ink);
        pen.endingAt(area, left + TEXT_WIDTH, y, font, ink);
        y += ROW;
    }
}
