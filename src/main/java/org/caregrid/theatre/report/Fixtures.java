package org.caregrid.theatre.report;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import org.caregrid.plan.RecordRef;
import org.caregrid.report.Lettering;
import org.caregrid.theatre.Entrance;
import org.caregrid.theatre.Lift;
import org.caregrid.theatre.Obstacle;
import org.caregrid.theatre.Spot;

/** Draws what is fixed in the building: blocked areas, entrances and the lift. */
record Fixtures(Scene scene, Viewport view, Pen pen) {
    private static final Font NAME = Lettering.plain(9);
    /** Anything smaller, in square metres, is drawn solid like a column. */
    private static final double COLUMN = 1.5;

    void obstacles() {
        for (Obstacle obstacle : scene.scenario().obstacles()) {
            if (view.shows(obstacle.floor())) {
                Rectangle2D box = view.rectangle(obstacle.box(), obstacle.floor());
                Color ink = ink(obstacle.ref());
                pen.fill(box, obstacle.box().area() < COLUMN ? ink : pen.tint(ink, 0.3));
                pen.crossed(box, ink, Math.min(1, view.scale() / 4));
            }
        }
    }

    void entrancesAndLift() {
        for (Entrance entrance : scene.scenario().entrances()) {
            if (view.shows(entrance.spot().floor())) {
                entrance(entrance);
            }
        }
        for (Lift lift : scene.scenario().lifts()) {
            view.arrangement().floors().forEach(floor -> lift(lift, floor));
        }
    }

    private void entrance(Entrance entrance) {
        Point2D tip = view.point(entrance.spot());
        Point2D out = outwards(entrance.spot());
        double size = size();
        Path2D arrow = new Path2D.Double();
        arrow.moveTo(tip.getX(), tip.getY());
        for (double side : new double[] {-0.6, 0.6}) {
            arrow.lineTo(
                    tip.getX() + size * (out.getX() + side * out.getY()),
                    tip.getY() + size * (out.getY() + side * out.getX()));
        }
        arrow.closePath();
        pen.fill(arrow, ink(entrance.ref()));
        name(entrance.name(), tip, out, ink(entrance.ref()));
    }

    private void lift(Lift lift, int floor) {
        Point2D door = view.point(lift.on(floor));
        Point2D out = outwards(lift.on(floor));
        double size = size();
        Rectangle2D car =
                Pen.around(door.getX() + out.getX() * size / 2, door.getY() + out.getY() * size / 2, size, size);
        pen.fill(car, pen.palette().background());
        pen.crossed(car, ink(lift.ref()), Math.min(1.4, size / 6));
        name(lift.name(), door, out, ink(lift.ref()));
    }

    /** Writes along the wall, beside the symbol. */
    private void name(String name, Point2D at, Point2D out, Color ink) {
        if (scene.shows(Layer.NAMES)) {
            double x = at.getX() + 9 * out.getX();
            double y = at.getY() + 9 * out.getY();
            pen.upwards(out.getX() != 0, x, y, () -> pen.text(Lettering.fitted(name, NAME, 110), x + 10, y, NAME, ink));
        }
    }

    /** The way out through the nearest side of the building, as a step of one on the page. */
    private Point2D outwards(Spot spot) {
        Rectangle2D building = view.rectangle(view.arrangement().extent(), spot.floor());
        Point2D at = view.point(spot);
        double right = at.getX() - building.getCenterX();
        double down = at.getY() - building.getCenterY();
        return building.getWidth() / 2 - Math.abs(right) < building.getHeight() / 2 - Math.abs(down)
                ? new Point2D.Double(Math.copySign(1, right), 0)
                : new Point2D.Double(0, Math.copySign(1, down));
    }

    private double size() {
        return Math.max(3, Math.min(12, 2 * view.scale()));
    }

    private Color ink(RecordRef record) {
        return scene.marked().contains(record)
                ? pen.palette().accent()
                : pen.palette().text();
    }
}
