package org.caregrid.homecare.report;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.caregrid.report.Painter;
import org.caregrid.report.Palette;

/** Names the symbols of a Gantt chart, on as many lines as it takes. */
public record GanttLegend(Set<Symbol> symbols, Palette palette) implements Painter {
    private static final double LINE = 16;
    private static final double SAMPLE = 14;
    private static final double MARGIN = 8;

    public double height(double width) {
        return LINE * flow(width, (symbol, box) -> {}) + 4;
    }

    @Override
    public void paint(Graphics2D graphics, Rectangle2D area) {
        Ink.fill(graphics, palette.background(), area.getX(), area.getY(), area.getWidth(), area.getHeight());
        flow(area.getWidth(), (symbol, box) -> {
            box.setRect(area.getX() + box.getX(), area.getY() + box.getY(), box.getWidth(), box.getHeight());
            symbol.paint(graphics, palette, box);
            Ink.write(graphics, symbol.title(), Ink.SMALL, palette.muted(), box.getMaxX() + 4, box.getMaxY() - 1);
        });
    }

    /** Hands each symbol its sample's box, visits first, and returns the number of lines. */
    private int flow(double width, BiConsumer<Symbol, Rectangle2D> placed) {
        List<Symbol> ordered = symbols.stream()
                .sorted(Comparator.comparing((Symbol symbol) -> symbol != Symbol.VISIT && symbol != Symbol.TEAM)
                        .thenComparing(Comparator.naturalOrder()))
                .toList();
        int line = 0;
        double x = MARGIN;
        for (Symbol symbol : ordered) {
            double needed = SAMPLE + 4 + Ink.width(symbol.title(), Ink.SMALL);
            if (x > MARGIN && x + needed > width - MARGIN) {
                line++;
                x = MARGIN;
            }
            placed.accept(symbol, new Rectangle2D.Double(x, line * LINE + 5, SAMPLE, 9));
            x += needed + 12;
        }
        return line + 1;
    }
}
