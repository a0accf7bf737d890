package org.caregrid.theatre.report;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;
import org.caregrid.theatre.Box;
import org.caregrid.theatre.Entrance;
import org.caregrid.theatre.Section;
import org.caregrid.theatre.Spot;
import org.caregrid.theatre.TheatreScenario;

/**
 * Lays floors side by side on a sheet whose unit is the metre and whose second axis points down.
 *
 * @param floors those on show, from left to right; never empty
 * @param extent what the building covers, on all its floors
 * @param turned whether y points right instead of up, which suits a long suite on a wide screen
 */
public record Arrangement(List<Integer> floors, Box extent, boolean turned) {
    private static final Box NO_BUILDING = Box.at(0, 0, 30, 20);

    /** All the floors, upright. */
    public static Arrangement of(TheatreScenario scenario) {
        Stream<Box> points = Stream.concat(
                        scenario.entrances().stream().map(Entrance::spot),
                        scenario.lifts().stream().map(lift -> lift.on(0)))
                .map(spot -> Box.at(spot.x(), spot.y(), 0, 0));
        Box sections = scenario.sections().stream()
                .map(Section::box)
                .reduce(Box::union)
                .orElse(NO_BUILDING);
        return new Arrangement(
                scenario.floors().isEmpty() ? List.of(0) : scenario.floors(),
                points.reduce(sections, Box::union),
                false);
    }

    public static String floorName(int floor) {
        return floor == 0 ? "Ground floor" : "Floor " + floor;
    }

    public Arrangement showing(List<Integer> others) {
        return new Arrangement(List.copyOf(others), extent, turned);
    }

    public Arrangement turned(boolean quarter) {
        return new Arrangement(floors, extent, quarter);
    }

    /** The way up that the editor starts with, and that small pictures keep to so that they look the same. */
    public Arrangement forScreen() {
        return suiting(1.7, 1, 1.4);
    }

    /** Upright, unless turning makes the building at least {@code gain} times as large in a space of this shape. */
    Arrangement suiting(double width, double height, double gain) {
        return turned(
                turned(true).scaleIn(width, height) >= gain * turned(false).scaleIn(width, height));
    }

    double scaleIn(double width, double height) {
        Rectangle2D bounds = bounds();
        return Math.min(width / bounds.getWidth(), height / bounds.getHeight());
    }

    public boolean shows(int floor) {
        return floors.contains(floor);
    }

    public Rectangle2D bounds() {
        return rectangle(extent, floors.get(0)).createUnion(rectangle(extent, floors.get(floors.size() - 1)));
    }

    Point2D point(Spot spot) {
        double shift = shift(spot.floor());
        return turned
                ? new Point2D.Double(spot.y() + shift, spot.x())
                : new Point2D.Double(spot.x() + shift, -spot.y());
    }

    Rectangle2D rectangle(Box box, int floor) {
        Rectangle2D rectangle = new Rectangle2D.Double();
        rectangle.setFrameFromDiagonal(
                point(new Spot(box.left(), box.bottom(), floor)), point(new Spot(box.right(), box.top(), floor)));
        return rectangle;
    }

    Spot spot(double across, double down, int floor) {
        double own = across - shift(floor);
        return turned ? new Spot(down, own, floor) : new Spot(own, -down, floor);
    }

    /** The floor whose drawing is nearest. */
    int floorAt(double across) {
        double middle = turned ? extent.centreY() : extent.centreX();
        long panel = Math.round((across - middle) / pitch());
        return floors.get((int) Math.max(0, Math.min(floors.size() - 1, panel)));
    }

    private double shift(int floor) {
        return Math.max(0, floors.indexOf(floor)) * pitch();
    }

    /** The gap leaves space for the dimensions of the next floor. */
    private double pitch() {
        return (turned ? extent.width() : extent.length())
                + Math.max(6, 0.3 * Math.max(extent.length(), extent.width()));
    }
}
