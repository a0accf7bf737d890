package org.caregrid.theatre.report;

import java.awt.Color;
import java.awt.geom.Arc2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.caregrid.plan.Finding;
import org.caregrid.plan.RecordRef;
import org.caregrid.report.Lettering;
import org.caregrid.report.Palette;
import org.caregrid.theatre.Metres;
import org.caregrid.theatre.Placed;
import org.caregrid.theatre.Rules;
import org.caregrid.theatre.Section;
import org.caregrid.theatre.Space;
import org.caregrid.theatre.Spot;

/** Draws a floor plan, the same for the editor, thumbnails, the PDF and SVG. */
public final class FloorPainter {
    /** Space that the dimensions and names take around a drawing, in pixels or points. */
    private static final double MARGIN = 32;

    private static final double WALL_METRES = 0.14;
    private static final double THINNEST_WALL = 0.5;
    private static final double THICKEST_WALL = 4;

    /** How many times thicker a section's wall is than a room's. */
    private static final double OUTER_WALL = 1.8;

    /** The opacity of the accent colour over a selected room. */
    private static final double WASH = 0.14;

    private final Scene scene;
    private final Viewport view;
    private final Pen pen;
    private final Palette palette;
    private final RoomColours colours;
    private final List<Placed> placed;
    private final double wall;

    private FloorPainter(Scene scene, Viewport view, Pen pen) {
        this.scene = scene;
        this.view = view;
        this.pen = pen;
        this.palette = pen.palette();
        this.colours = new RoomColours(scene.scenario(), pen, scene.layers().isEmpty() ? 0.45 : 0.2);
        this.placed = scene.layout().placed().stream()
                .filter(item -> view.shows(item.floor()))
                .toList();
        this.wall = Math.max(THINNEST_WALL, Math.min(THICKEST_WALL, WALL_METRES * view.scale()));
    }

    public static void paint(Scene scene, Viewport view, Pen pen) {
        new FloorPainter(scene, view, pen).paint();
    }

    /** The part of an area that the building itself may fill. */
    public static Rectangle2D inside(Rectangle2D area) {
        return new Rectangle2D.Double(
                area.getX() + MARGIN + 4,
                area.getY() + MARGIN - 8,
                Math.max(1, area.getWidth() - 2 * MARGIN + 4),
                Math.max(1, area.getHeight() - 2 * MARGIN + 4));
    }

    private void paint() {
        List<Section> sections = scene.scenario().sections().stream()
                .filter(section -> view.shows(section.floor()))
                .toList();
        floors(sections);
        joints();
        doors();
        Fixtures fixtures = new Fixtures(scene, view, pen);
        fixtures.obstacles();
        if (scene.shows(Layer.FLOWS)) {
            new FlowLines(scene, view).paint(pen);
        }
        ClosenessMarks closeness = new ClosenessMarks(scene, view, pen);
        closeness.lines();
        if (scene.shows(Layer.NAMES)) {
            placed.forEach(this::name);
            new Captions(scene.scenario(), view, pen).paint();
        }
        closeness.badges();
        if (scene.shows(Layer.DIMENSIONS)) {
            new Dimensions(scene.layout(), view, pen).paint();
        }
        fixtures.entrancesAndLift();
        parked();
        faults();
        for (Section section : sections) {
            mark(section.ref(), view.rectangle(section.box(), section.floor()), 0);
        }
        placed.forEach(item -> mark(item.space().ref(), rectangle(item), WASH));
    }

    /** All the fills go under all the walls. */
    private void floors(List<Section> sections) {
        sections.forEach(section -> pen.fill(view.rectangle(section.box(), section.floor()), freeFloor(pen)));
        placed.forEach(item -> pen.fill(rectangle(item), colours.of(item.space())));
        placed.forEach(item -> pen.draw(rectangle(item), palette.text(), wall));
        sections.forEach(
                section -> pen.draw(view.rectangle(section.box(), section.floor()), palette.text(), OUTER_WALL * wall));
    }

    static Color freeFloor(Pen pen) {
        return pen.tint(pen.palette().muted(), 0.13);
    }

    private Rectangle2D rectangle(Placed item) {
        return view.rectangle(item.box(), item.floor());
    }

    /** Opens the walls between corridors. */
    private void joints() {
        for (int floor : view.arrangement().floors()) {
            List<Placed> spine = scene.layout().corridors(floor);
            for (int index = 1; index < spine.size(); index++) {
                spine.get(index)
                        .box()
                        .sharedWall(spine.get(index - 1).box(), WALL_METRES)
                        .ifPresent(joint -> {
                            double inset = wall / 2 / view.scale();
                            cut(
                                    new Spot(joint.left() + inset, joint.bottom(), floor),
                                    new Spot(joint.right() - inset, joint.top(), floor),
                                    2 * wall);
                        });
            }
        }
    }

    private void doors() {
        for (Door door : Door.all(scene.layout())) {
            if (view.shows(door.hinge().floor()) && wall > THINNEST_WALL) {
                cut(door.hinge(), door.latch(), wall);
                Path2D leaf = new Path2D.Double();
                Point2D hinge = view.point(door.hinge());
                Point2D latch = view.point(door.latch());
                leaf.moveTo(latch.getX(), latch.getY());
                door.swing().stream().map(view::point).forEach(point -> leaf.lineTo(point.getX(), point.getY()));
                leaf.lineTo(hinge.getX(), hinge.getY());
                pen.draw(leaf, palette.text(), Pen.FINE);
            }
        }
    }

    private void cut(Spot from, Spot to, double thickness) {
        pen.draw(new Line2D.Double(view.point(from), view.point(to)), palette.background(), thickness + 0.8);
    }

    private void name(Placed item) {
        Rectangle2D box = rectangle(item);
        boolean underFlows = item.space().corridor()
                && scene.shows(Layer.FLOWS)
                && scene.scenario().viaCorridor()
                && !scene.scenario().flows().isEmpty();
        if (!underFlows) {
            label(item.space(), box, colours.of(item.space()));
        }
        if (item.space().lock() != null && Math.min(box.getWidth(), box.getHeight()) > 14) {
            padlock(box.getMinX() + wall + 5, box.getMinY() + wall + 7);
        }
    }

    private void label(Space space, Rectangle2D box, Color backing) {
        String size = Metres.size(space.length(), space.width());
        Label.fit(space.name(), size, box, view.scale() > 24 ? 12 : view.scale() > 12 ? 11 : 10)
                .paint(pen, box, backing);
    }

    private void padlock(double x, double y) {
        pen.draw(new Arc2D.Double(x - 2, y - 5, 4, 6, 0, 180, Arc2D.OPEN), palette.text(), 1.1);
        pen.fill(new Rectangle2D.Double(x - 3.5, y - 2, 7, 5.5), palette.text());
    }

    private void parked() {
        for (Parked item : scene.parked()) {
            Rectangle2D box = view.rectangle(item.box(), item.floor());
            pen.fill(box, colours.of(item.space()));
            pen.dashed(box, palette.muted(), Math.min(1, wall));
            if (scene.shows(Layer.NAMES)) {
                label(item.space(), box, colours.of(item.space()));
            }
            mark(item.space().ref(), box, WASH);
        }
        if (scene.shows(Layer.NAMES)) {
            scene.parked().stream()
                    .map(item -> view.rectangle(item.box(), item.floor()))
                    .reduce(Rectangle2D::createUnion)
                    .ifPresent(all -> pen.text(
                            "No place yet", all.getMinX(), all.getMinY() - 8, Lettering.plain(10), palette.muted()));
        }
    }

    private void faults() {
        for (Rules.Overlap overlap : Rules.overlaps(scene.layout())) {
            if (view.shows(overlap.item().floor())) {
                Rectangle2D area = view.rectangle(overlap.area(), overlap.item().floor());
                pen.fill(area, Palette.faded(palette.danger(), 0.5));
                pen.crossed(area, palette.danger(), 1.2);
            }
        }
        Set<RecordRef> faulty = Rules.brokenByEach(scene.layout()).stream()
                .map(Finding::subject)
                .collect(Collectors.toSet());
        placed.stream()
                .filter(item -> faulty.contains(item.space().ref()))
                .forEach(item -> pen.draw(rectangle(item), palette.danger(), wall + 1));
    }

    private void mark(RecordRef record, Rectangle2D box, double wash) {
        if (scene.marked().contains(record)) {
            pen.fill(box, Palette.faded(palette.accent(), wash));
            // Inside the wall, so that a wall in red still shows.
            double inset = Math.min(2 * wall + 2, Math.min(box.getWidth(), box.getHeight()) / 2);
            pen.draw(
                    Pen.around(box.getCenterX(), box.getCenterY(), box.getWidth() - inset, box.getHeight() - inset),
                    palette.accent(),
                    Math.min(2, 2 * wall));
        }
    }
}
