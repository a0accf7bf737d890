package org.caregrid.ui.theatre;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.caregrid.plan.Numbers;
import org.caregrid.plan.RecordRef;
import org.caregrid.report.Lettering;
import org.caregrid.theatre.TheatreScenario;
import org.caregrid.theatre.report.Label;
import org.caregrid.theatre.report.Pen;
import org.caregrid.ui.theatre.PairGrid.Pair;
import org.caregrid.ui.theatre.edit.PairEdits;

/** The from–to chart: trips from the room of each row to the room of each column, darker where there are more. */
final class SquareChart implements PairGrid.Chart {
    /** A room or entrance that trips start and end at. */
    record End(RecordRef ref, String name) {}

    private static final double NAMES = 150;
    private static final double HEAD = 28;
    private static final double ROW = 19;
    private static final double COLUMN = 66;
    private static final Font TEXT = Lettering.plain(11);

    private List<End> ends = List.of();
    private Map<List<String>, PairEdits.Traffic> traffic = Map.of();
    private double most;

    void show(TheatreScenario scenario, Predicate<String> traveller) {
        Set<String> used = scenario.flows().stream()
                .flatMap(flow -> Stream.of(flow.from(), flow.to()))
                .collect(Collectors.toSet());
        ends = Stream.concat(
                        scenario.entrances().stream().map(entrance -> new End(entrance.ref(), entrance.name())),
                        scenario.spaces().stream()
                                .filter(space -> !space.corridor() || used.contains(space.id()))
                                .map(space -> new End(space.ref(), space.name())))
                .toList();
        traffic = PairEdits.traffic(scenario, traveller);
        most = traffic.values().stream()
                .mapToDouble(PairEdits.Traffic::trips)
                .max()
                .orElse(0);
    }

    End end(int index) {
        return ends.get(index);
    }

    PairEdits.Traffic traffic(Pair pair) {
        return traffic.getOrDefault(
                List.of(end(pair.first()).ref().id(), end(pair.second()).ref().id()), PairEdits.Traffic.NONE);
    }

    @Override
    public Rectangle2D extent() {
        return new Rectangle2D.Double(0, 0, NAMES + ends.size() * COLUMN + 1, HEAD + ends.size() * ROW + 1);
    }

    @Override
    public Point2D headings() {
        return new Point2D.Double(NAMES, HEAD);
    }

    @Override
    public Rectangle2D cell(Pair pair) {
        return new Rectangle2D.Double(
                NAMES + pair.second() * COLUMN + 0.5, HEAD + pair.first() * ROW + 0.5, COLUMN, ROW);
    }

    @Override
    public Optional<Pair> at(double x, double y) {
        return Optional.of(new Pair((int) Math.floor((y - HEAD) / ROW), (int) Math.floor((x - NAMES) / COLUMN)));
    }

    /** Steps over the diagonal. */
    @Override
    public Pair step(Pair from, int right, int down) {
        Pair next = new Pair(from.first() + down, from.second() + right);
        return next.first() == next.second() ? new Pair(next.first() + down, next.second() + right) : next;
    }

    @Override
    public boolean has(Pair pair) {
        return pair.first() != pair.second()
                && Math.min(pair.first(), pair.second()) >= 0
                && Math.max(pair.first(), pair.second()) < ends.size();
    }

    @Override
    public void paint(Pen pen, Rectangle2D seen, Optional<Pair> cursor) {
        int[] rows = inSight(seen.getY(), seen.getHeight(), ROW);
        int[] columns = inSight(seen.getX(), seen.getWidth(), COLUMN);
        for (int row : rows) {
            for (int column : columns) {
                paintCell(pen, new Pair(row, column));
            }
        }
        cursor.ifPresent(pair -> pen.draw(cell(pair), pen.palette().text(), 2));
        for (int row : rows) {
            Rectangle2D box = new Rectangle2D.Double(seen.getX(), HEAD + row * ROW + 0.5, NAMES, ROW);
            heading(pen, box, cursor.filter(pair -> pair.first() == row).isPresent());
            pen.text(
                    Lettering.fitted(end(row).name(), TEXT, NAMES - 12),
                    box.getX() + 8,
                    box.getCenterY(),
                    TEXT,
                    pen.palette().text());
        }
        for (int column : columns) {
            Rectangle2D box = new Rectangle2D.Double(NAMES + column * COLUMN + 0.5, seen.getY(), COLUMN, HEAD);
            Color fill = heading(
                    pen, box, cursor.filter(pair -> pair.second() == column).isPresent());
            Label.fit(end(column).name(), "", box, 10).paint(pen, box, fill);
        }
        Rectangle2D corner = new Rectangle2D.Double(seen.getX(), seen.getY(), NAMES, HEAD);
        heading(pen, corner, false);
        pen.text(
                "Trips from row to column",
                corner.getX() + 8,
                corner.getCenterY(),
                Lettering.plain(10),
                pen.palette().muted());
    }

    private int[] inSight(double from, double length, double size) {
        return IntStream.range((int) (from / size), Math.min(ends.size(), (int) ((from + length) / size) + 1))
                .toArray();
    }

    private static Color heading(Pen pen, Rectangle2D box, boolean chosen) {
        Color fill =
                chosen ? pen.tint(pen.palette().muted(), 0.25) : pen.palette().surface();
        pen.fill(box, fill);
        pen.draw(box, pen.palette().grid(), 1);
        return fill;
    }

    private void paintCell(Pen pen, Pair pair) {
        Rectangle2D box = cell(pair);
        PairEdits.Traffic trips = traffic(pair);
        if (!has(pair)) {
            pen.fill(box, pen.palette().grid());
        } else if (trips.trips() > 0) {
            pen.fill(box, pen.tint(pen.palette().accent(), 0.1 + 0.4 * trips.trips() / most));
            pen.centred(
                    Lettering.fitted(Numbers.format(trips.trips()), TEXT, COLUMN - 4),
                    box.getCenterX(),
                    box.getCenterY(),
                    TEXT,
                    pen.palette().text());
        }
        pen.draw(box, pen.palette().grid(), 1);
    }
}
