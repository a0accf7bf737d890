package org.caregrid.report.map;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.caregrid.plan.RecordRef;
import org.caregrid.report.Lettering;
import org.caregrid.report.Palette;

/** Labels as many markers as can be without covering a label or a marker: marked ones first, then from the top down. */
final class LabelPainter {
    private static final double LEAST_RADIUS = 3.5;
    private static final double HEIGHT = 12;
    private static final double MOST_WIDTH = 130;
    private static final int MOST_TRIES = 400;

    /** Square pixels of map for each label. */
    private static final double ROOM = 5000;

    /** Right, left, above, below, then the corners. */
    private static final int[][] SIDES = {{1, 0}, {-1, 0}, {0, -1}, {0, 1}, {1, -1}, {1, 1}, {-1, -1}, {-1, 1}};

    record Label(String text, Font font, Rectangle2D box) {}

    private LabelPainter() {}

    static List<Label> place(MapLayout layout, Set<RecordRef> marked, Rectangle2D frame, List<Rectangle2D> covered) {
        List<Spot> seen = new ArrayList<>(layout.spots().stream()
                .filter(spot -> frame.contains(spot.x(), spot.y())
                        && (spot.radius() >= LEAST_RADIUS || (marked.size() < 20 && marked.contains(spot.subject()))))
                .toList());
        List<Rectangle2D> taken =
                new ArrayList<>(seen.stream().map(spot -> spot.box(1)).toList());
        taken.addAll(covered);
        Collections.reverse(seen);
        seen.sort(Comparator.comparing(spot -> !marked.contains(spot.subject())));
        List<Label> labels = new ArrayList<>();
        seen.stream()
                .filter(spot -> !spot.marker().label().isEmpty())
                .limit(MOST_TRIES)
                .takeWhile(spot -> labels.size() < frame.getWidth() * frame.getHeight() / ROOM)
                .forEach(spot -> {
                    Font font = marked.contains(spot.subject()) ? Lettering.BOLD : Lettering.PLAIN;
                    String text = Lettering.fitted(spot.marker().label(), font, MOST_WIDTH);
                    double width = Lettering.width(text, font) + 4;
                    Arrays.stream(SIDES)
                            .map(side -> beside(spot, side[0], side[1], width))
                            .filter(box -> frame.contains(box) && taken.stream().noneMatch(box::intersects))
                            .findFirst()
                            .ifPresent(box -> {
                                taken.add(box);
                                labels.add(new Label(text, font, box));
                            });
                });
        return labels;
    }

    private static Rectangle2D beside(Spot spot, int right, int down, double width) {
        double gap = right != 0 && down != 0 ? spot.radius() + 1.1 : spot.radius() * 1.2 + 2;
        return new Rectangle2D.Double(
                spot.x() + right * (gap + width / 2) - width / 2,
                spot.y() + down * (gap + HEIGHT / 2) - HEIGHT / 2,
                width,
                HEIGHT);
    }

    static void paint(Graphics2D graphics, List<Label> labels, Palette palette) {
        for (Label label : labels) {
            Rectangle2D box = label.box();
            graphics.setColor(Palette.faded(palette.background(), 0.72));
            graphics.fill(new RoundRectangle2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight(), 5, 5));
            graphics.setColor(palette.text());
            graphics.setFont(label.font());
            graphics.drawString(label.text(), (float) box.getX() + 2, (float) box.getMaxY() - 2.5f);
        }
    }
}
