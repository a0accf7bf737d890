package org.caregrid.theatre.report;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.caregrid.plan.RecordRef;
import org.caregrid.report.Palette;
import org.caregrid.theatre.Box;
import org.caregrid.theatre.Closeness;
import org.caregrid.theatre.Placed;
import org.caregrid.theatre.Rating;
import org.caregrid.theatre.Spot;

/** Shows closeness ratings: a solid badge where rated rooms meet, and a dashed line between those that should. */
final class ClosenessMarks {
    private record Badge(Point2D at, Rating rating, boolean met, boolean marked) {}

    private record Tie(Line2D line, boolean marked) {}

    private final Viewport view;
    private final Pen pen;
    private final List<Badge> badges = new ArrayList<>();
    private final List<Tie> ties = new ArrayList<>();

    ClosenessMarks(Scene scene, Viewport view, Pen pen) {
        this.view = view;
        this.pen = pen;
        List<Closeness> wishes = scene.scenario().closeness();
        for (int index = 0; index < wishes.size(); index++) {
            Closeness wish = wishes.get(index);
            Placed one = scene.layout().find(wish.one()).orElse(null);
            Placed other = scene.layout().find(wish.other()).orElse(null);
            if (one != null
                    && other != null
                    && wish.rating() != Rating.U
                    && view.shows(one.floor())
                    && view.shows(other.floor())) {
                add(scene, wish, one, other, scene.marked().contains(RecordRef.row(Closeness.TABLE, index)));
            }
        }
    }

    private void add(Scene scene, Closeness wish, Placed one, Placed other, boolean marked) {
        Optional<Box> contact = scene.layout().contact(wish.one(), wish.other());
        boolean met = wish.metBy(contact.isPresent());
        if (!marked && !scene.shows(met ? Layer.MET : Layer.UNMET)) {
            return;
        }
        if (contact.isPresent()) {
            Box wall = contact.get();
            badges.add(new Badge(
                    view.point(new Spot(wall.centreX(), wall.centreY(), one.floor())), wish.rating(), met, marked));
        } else if (!met || marked) {
            // From wall to wall, which keeps the line and its badge off the two names.
            Line2D line = new Line2D.Double(view.point(edge(one, other)), view.point(edge(other, one)));
            ties.add(new Tie(line, marked || scene.marks(wish.one()) || scene.marks(wish.other())));
            badges.add(new Badge(
                    new Point2D.Double(
                            line.getX1() + 0.12 * (line.getX2() - line.getX1()),
                            line.getY1() + 0.12 * (line.getY2() - line.getY1())),
                    wish.rating(),
                    met,
                    marked));
        }
    }

    /** A point just inside a room, on the way from its centre to the other's. */
    private Spot edge(Placed room, Placed other) {
        Point2D centre = view.point(room.centre());
        Point2D target = view.point(other.centre());
        Spot towards = view.spot(target.getX(), target.getY(), room.floor());
        double alongX = towards.x() - room.place().x();
        double alongY = towards.y() - room.place().y();
        double share = centre.equals(target)
                ? 0
                : Math.min(
                        0.5,
                        0.42
                                * Math.min(
                                        room.box().length() / Math.abs(alongX),
                                        room.box().width() / Math.abs(alongY)));
        return new Spot(room.place().x() + share * alongX, room.place().y() + share * alongY, room.floor());
    }

    void lines() {
        ties.forEach(tie -> pen.dashed(tie.line(), unmet(pen.palette()), tie.marked() ? 2 : 0.9));
    }

    void badges() {
        double radius = Math.min(6.5, 0.7 * view.scale());
        for (Badge badge : badges) {
            if (badge.marked()) {
                pen.fill(Pen.disc(badge.at(), radius + 3), pen.palette().accent());
            }
            badge(pen, badge.at(), radius, badge.rating(), badge.met());
        }
    }

    static Color unmet(Palette palette) {
        return palette.series(5);
    }

    /** Solid if met and hollow if not, so that colour is not the only sign. */
    static void badge(Pen pen, Point2D at, double radius, Rating rating, boolean met) {
        Palette palette = pen.palette();
        Color ink = met ? palette.good() : unmet(palette);
        pen.fill(Pen.disc(at, radius), met ? ink : palette.background());
        pen.draw(Pen.disc(at, radius), met ? palette.background() : ink, 0.9);
        if (radius >= 4) {
            pen.centred(
                    rating.name(),
                    at.getX(),
                    at.getY(),
                    Pen.bold((int) Math.round(1.3 * radius)),
                    met ? palette.background() : ink);
        }
    }
}
