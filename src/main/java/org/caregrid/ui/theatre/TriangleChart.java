package org.caregrid.ui.theatre;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.caregrid.report.Lettering;
import org.caregrid.report.Palette;
import org.caregrid.theatre.Closeness;
import org.caregrid.theatre.Layout;
import org.caregrid.theatre.Rating;
import org.caregrid.theatre.Space;
import org.caregrid.theatre.TheatrePlan;
import org.caregrid.theatre.TheatreScenario;
import org.caregrid.theatre.report.Pen;
import org.caregrid.ui.theatre.PairGrid.Pair;
import org.caregrid.ui.theatre.edit.PairEdits;

/** The triangular relationship chart: rooms down the side, and a diamond where the diagonals of two of them meet. */
final class TriangleChart implements PairGrid.Chart {
    private static final double NAMES = 170;
    private static final double ROW = 22;
    private static final double HALF_WIDTH = 16;
    private static final double TOP = 6;
    private static final Font NAME = Lettering.plain(11);

    private List<Space> rooms = List.of();
    private Map<List<String>, Rating> ratings = Map.of();
    private Optional<Layout> layout = Optional.empty();

    void show(TheatreScenario scenario, Optional<TheatrePlan> plan) {
        rooms = scenario.rooms();
        ratings = PairEdits.ratings(scenario);
        layout = plan.map(shown -> new Layout(scenario, shown));
    }

    Space room(int index) {
        return rooms.get(index);
    }

    Closeness wish(Pair pair) {
        String one = room(pair.first()).id();
        String other = room(pair.second()).id();
        return new Closeness(one, other, ratings.getOrDefault(List.of(one, other), Rating.U));
    }

    /** Whether the plan on show meets a rating; empty if there is no plan or no rating. */
    Optional<Boolean> met(Closeness wish) {
        return layout.filter(any -> wish.rating() != Rating.U).map(shown -> wish.metBy(shown.adjacent(wish)));
    }

    @Override
    public Rectangle2D extent() {
        return new Rectangle2D.Double(0, 0, NAMES + (rooms.size() + 1) * HALF_WIDTH, 2 * TOP + rooms.size() * ROW);
    }

    @Override
    public Point2D headings() {
        return new Point2D.Double(NAMES, 0);
    }

    @Override
    public Rectangle2D cell(Pair pair) {
        return Pen.around(
                NAMES + (pair.second() - pair.first()) * HALF_WIDTH,
                TOP + (pair.first() + pair.second() + 1) * ROW / 2,
                2 * HALF_WIDTH,
                ROW);
    }

    @Override
    public Optional<Pair> at(double x, double y) {
        double row = (y - TOP) / ROW;
        double spread = (x - NAMES) / HALF_WIDTH / 2;
        return Optional.of(new Pair((int) Math.floor(row - spread), (int) Math.floor(row + spread)));
    }

    @Override
    public Pair step(Pair from, int right, int down) {
        return new Pair(from.first() + down, from.second() + down + right);
    }

    @Override
    public boolean has(Pair pair) {
        return pair.first() >= 0 && pair.first() < pair.second() && pair.second() < rooms.size();
    }

    @Override
    public void paint(Pen pen, Rectangle2D seen, Optional<Pair> cursor) {
        Set<Integer> chosen =
                cursor.map(pair -> Set.of(pair.first(), pair.second())).orElse(Set.of());
        for (int first = 0; first < rooms.size(); first++) {
            for (int second = first; second < rooms.size(); second++) {
                Pair pair = new Pair(first, second);
                if (cell(pair).intersects(seen)) {
                    diamond(pen, pair, cursor.filter(at -> leadsTo(pair, at)).isPresent());
                }
            }
        }
        cursor.ifPresent(pair -> pen.draw(outline(cell(pair)), pen.palette().text(), 2));
        for (int index = 0; index < rooms.size(); index++) {
            Rectangle2D row = new Rectangle2D.Double(seen.getX(), TOP + index * ROW, NAMES, ROW);
            if (row.intersects(seen)) {
                pen.fill(
                        row, chosen.contains(index) ? trail(pen) : pen.palette().background());
                pen.line(
                        row.getMinX(),
                        row.getMaxY(),
                        row.getMaxX(),
                        row.getMaxY(),
                        pen.palette().grid(),
                        1);
                pen.text(
                        Lettering.fitted(room(index).name(), NAME, NAMES - 14),
                        row.getX() + 10,
                        row.getCenterY(),
                        NAME,
                        pen.palette().text());
            }
        }
    }

    /** Whether a cell is on one of the two diagonals from the names to the cursor. */
    private static boolean leadsTo(Pair cell, Pair cursor) {
        return (cell.first() == cursor.first() && cell.second() <= cursor.second())
                || (cell.second() == cursor.second() && cell.first() >= cursor.first());
    }

    private static Color trail(Pen pen) {
        return pen.tint(pen.palette().muted(), 0.18);
    }

    private void diamond(Pen pen, Pair pair, boolean onTrail) {
        Palette palette = pen.palette();
        Rectangle2D cell = cell(pair);
        Closeness wish = wish(pair);
        Rating rating = has(pair) ? wish.rating() : Rating.U;
        if (rating != Rating.U) {
            pen.fill(
                    outline(cell),
                    rating == Rating.X
                            ? pen.tint(palette.danger(), 0.3)
                            : pen.tint(palette.accent(), 0.14 + 0.4 * rating.points() / Rating.A.points()));
            pen.centred(rating.name(), cell.getCenterX(), cell.getCenterY(), Lettering.bold(11), palette.text());
            if (!met(wish).orElse(true)) {
                pen.fill(
                        Pen.disc(new Point2D.Double(cell.getCenterX() + 8.5, cell.getCenterY()), 2.4),
                        palette.series(5));
            }
        } else if (onTrail) {
            pen.fill(outline(cell), trail(pen));
        }
        pen.draw(outline(cell), palette.grid(), 1);
    }

    private static Path2D outline(Rectangle2D cell) {
        Path2D diamond = new Path2D.Double();
        diamond.moveTo(cell.getMinX(), cell.getCenterY());
        diamond.lineTo(cell.getCenterX(), cell.getMinY());
        diamond.lineTo(cell.getMaxX(), cell.getCenterY());
        diamond.lineTo(cell.getCenterX(), cell.getMaxY());
        diamond.closePath();
        return diamond;
    }
}
