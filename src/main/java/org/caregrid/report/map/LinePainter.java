package org.caregrid.report.map;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.caregrid.plan.RecordRef;
import org.caregrid.report.Palette;

/** Draws flows and routes. */
final class LinePainter {
    private static final double BOW = 0.12;
    private static final int BOW_STEPS = 12;
    private static final double UNMARKED_OPACITY = 0.35;
    private static final double LEAST_WIDTH = 0.4;

    /** Lines are thinner on a map lower than this, such as a thumbnail. */
    private static final double FULL_HEIGHT = 300;

    private LinePainter() {}

    /** Where lines belong to marked records, the others fade. Those of a crowd keep their own colour, and a few are made solid. */
    static void paint(
            Graphics2D graphics,
            List<MapLine> lines,
            MapLayout layout,
            Rectangle2D bounds,
            Set<RecordRef> marked,
            boolean crowd) {
        Map<Boolean, List<MapLine>> parts = lines.stream()
                .collect(Collectors.partitioningBy(line -> !Collections.disjoint(marked, line.subjects())));
        List<MapLine> stressed = parts.getOrDefault(true, List.of());
        for (MapLine line : parts.getOrDefault(false, List.of())) {
            double opacity = line.colour().getAlpha() / 255.0 * (stressed.isEmpty() ? 1 : UNMARKED_OPACITY);
            paint(graphics, line, Palette.faded(line.colour(), opacity), layout, bounds);
        }
        stressed.forEach(
                line -> paint(graphics, line, crowd ? line.colour() : Palette.faded(line.colour(), 1), layout, bounds));
    }

    private static void paint(Graphics2D graphics, MapLine line, Color colour, MapLayout layout, Rectangle2D bounds) {
        List<Point2D> points = new ArrayList<>(line.path().size());
        double thinning = Math.min(1, 0.25 + 0.75 * layout.view().height() / FULL_HEIGHT);
        line.path().forEach(position -> points.add(layout.view().toScreen(position)));
        if (line.joined()) {
            for (int end = 0; end < 2; end++) {
                Spot spot = layout.find(line.subjects().get(end)).orElse(null);
                if (spot != null) {
                    points.set(end, new Point2D.Double(spot.x(), spot.y()));
                    thinning = Math.min(thinning, spot.radius() / spot.marker().radius());
                }
            }
        }
        boolean allBeyondOneSide =
                points.stream().mapToInt(bounds::outcode).reduce(~0, (one, other) -> one & other) != 0;
        if (allBeyondOneSide) {
            return;
        }
        List<Point2D> course = line.joined() && line.arrow() ? bowed(points.get(0), points.get(1)) : points;
        Path2D path = new Path2D.Double();
        path.moveTo(course.get(0).getX(), course.get(0).getY());
        course.subList(1, course.size()).forEach(point -> path.lineTo(point.getX(), point.getY()));
        double width = Math.max(LEAST_WIDTH, line.width() * thinning);
        graphics.setColor(colour);
        graphics.setStroke(stroke(width));
        graphics.draw(path);
        if (line.arrow()) {
            arrowhead(graphics, course, (3 + line.width()) * thinning);
        }
    }

    static BasicStroke stroke(double width) {
        return new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
    }

    private static List<Point2D> bowed(Point2D from, Point2D to) {
        double across = to.getX() - from.getX();
        double down = to.getY() - from.getY();
        List<Point2D> points = new ArrayList<>();
        for (int step = 0; step <= BOW_STEPS; step++) {
            double along = (double) step / BOW_STEPS;
            double aside = 2 * BOW * along * (1 - along);
            points.add(new Point2D.Double(
                    from.getX() + along * across + aside * down, from.getY() + along * down - aside * across));
        }
        return points;
    }

    /** Half way along the course, unless that is too short to carry it. */
    private static void arrowhead(Graphics2D graphics, List<Point2D> course, double size) {
        double length = IntStream.range(1, course.size())
                .mapToDouble(index -> course.get(index).distance(course.get(index - 1)))
                .sum();
        if (length < 5 * size) {
            return;
        }
        double left = length / 2;
        for (int index = 1; index < course.size(); index++) {
            Point2D from = course.get(index - 1);
            Point2D to = course.get(index);
            double leg = from.distance(to);
            if (leg >= left) {
                double across = (to.getX() - from.getX()) / leg;
                double down = (to.getY() - from.getY()) / leg;
                double x = from.getX() + across * left;
                double y = from.getY() + down * left;
                Path2D head = new Path2D.Double();
                head.moveTo(x + across * size, y + down * size);
                head.lineTo(x - (across + down) * size * 0.75, y - (down - across) * size * 0.75);
                head.lineTo(x - (across - down) * size * 0.75, y - (down + across) * size * 0.75);
                head.closePath();
                graphics.fill(head);
                return;
            }
            left -= leg;
        }
    }
}
