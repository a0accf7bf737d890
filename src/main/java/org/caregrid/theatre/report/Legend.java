package org.caregrid.theatre.report;

import java.awt.Font;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.caregrid.plan.Numbers;
import org.caregrid.report.Lettering;
import org.caregrid.theatre.Rating;
import org.caregrid.theatre.Rules;
import org.caregrid.theatre.Traveller;

/** Explains the lines and marks that a scene shows, in a column. */
public final class Legend {
    public static final double WIDTH = 124;

    private static final double ROW = 15;
    private static final Font TEXT = Lettering.plain(10);

    /** The sample is drawn around the point that it is given. */
    private record Entry(String text, BiConsumer<Pen, Point2D> sample) {}

    private final List<Entry> entries = new ArrayList<>();

    public Legend(Scene scene, Viewport view) {
        if (scene.shows(Layer.FLOWS)) {
            addFlows(scene, new FlowLines(scene, view));
        }
        boolean rated = !scene.scenario().closeness().isEmpty()
                && !scene.layout().placed().isEmpty();
        if (rated && scene.shows(Layer.MET)) {
            entries.add(new Entry("Closeness met", (pen, at) -> ClosenessMarks.badge(pen, at, 6, Rating.A, true)));
        }
        if (rated && scene.shows(Layer.UNMET)) {
            entries.add(new Entry("Not met", (pen, at) -> ClosenessMarks.badge(pen, at, 5.5, Rating.A, false)));
        }
        if (!scene.scenario().obstacles().isEmpty()) {
            entries.add(new Entry("Blocked", (pen, at) -> {
                pen.fill(swatch(at), pen.tint(pen.palette().text(), 0.3));
                pen.crossed(swatch(at), pen.palette().text(), 1);
            }));
        }
        if (!scene.layout().placed().isEmpty()) {
            entries.add(new Entry("Free floor", (pen, at) -> pen.fill(swatch(at), FloorPainter.freeFloor(pen))));
        }
        if (Rules.broken(scene.layout()).size() > scene.layout().unplaced().size()) {
            entries.add(new Entry(
                    "Breaks a rule",
                    (pen, at) -> pen.draw(swatch(at), pen.palette().danger(), 2)));
        }
    }

    private void addFlows(Scene scene, FlowLines lines) {
        if (lines.busiest() == 0) {
            return;
        }
        List<Traveller> travellers = scene.scenario().travellers();
        for (int index = 0; index < travellers.size(); index++) {
            int lane = index;
            if (!scene.hiddenTravellers().contains(travellers.get(index).id())) {
                entries.add(new Entry(
                        travellers.get(index).name(),
                        (pen, at) -> pen.fill(
                                Pen.around(at.getX(), at.getY(), 14, 3), FlowLines.colour(pen.palette(), lane))));
            }
        }
        entries.add(new Entry(
                Numbers.format(lines.busiest()) + " trips wide",
                (pen, at) -> pen.fill(
                        Pen.around(at.getX(), at.getY(), 14, lines.widest()),
                        pen.palette().muted())));
    }

    private static Rectangle2D swatch(Point2D at) {
        return Pen.around(at.getX(), at.getY(), 13, 9);
    }

    public double height() {
        return entries.size() * ROW;
    }

    public void paint(Pen pen, double left, double top) {
        for (int index = 0; index < entries.size(); index++) {
            double y = top + (index + 0.5) * ROW;
            entries.get(index).sample().accept(pen, new Point2D.Double(left + 8, y));
            pen.text(
                    Lettering.fitted(entries.get(index).text(), TEXT, WIDTH - 24),
                    left + 21,
                    y,
                    TEXT,
                    pen.palette().text());
        }
    }
}
