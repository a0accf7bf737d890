package org.caregrid.theatre.report;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.caregrid.plan.Numbers;
import org.caregrid.theatre.Box;
import org.caregrid.theatre.Layout;
import org.caregrid.theatre.Placed;
import org.caregrid.theatre.Section;
import org.caregrid.theatre.Spot;
import org.caregrid.theatre.TheatreScenario;

/** A layout for CAD, at full size: the lowest floor at its own coordinates and the others to its right. */
final class CadDrawing {
    private static final int YELLOW = 2;
    private static final int GREEN = 3;
    private static final int CYAN = 4;
    private static final int MAGENTA = 6;
    private static final int PLAIN = 7;
    private static final int GREY = 8;
    private static final double LETTER = 0.35;

    private final Dxf dxf;
    private final Layout layout;
    private final int floor;
    private final double shift;

    private CadDrawing(Dxf dxf, Layout layout, int floor, double shift) {
        this.dxf = dxf;
        this.layout = layout;
        this.floor = floor;
        this.shift = shift;
    }

    static void write(Layout layout, Path file) {
        Arrangement building = Arrangement.of(layout.scenario());
        Box extent = building.extent();
        // A round step, so that a floor is easily moved back over the one below.
        double pitch = 10 * Math.ceil(extent.length() / 10 + 1);
        Dxf dxf = new Dxf();
        for (int index = 0; index < building.floors().size(); index++) {
            new CadDrawing(dxf, layout, building.floors().get(index), index * pitch).draw(extent);
        }
        dxf.write(
                extent.union(extent.moved((building.floors().size() - 1) * pitch, 0))
                        .grown(4),
                file);
    }

    private void draw(Box extent) {
        TheatreScenario scenario = layout.scenario();
        String moved = shift == 0 ? "" : ", drawn " + Numbers.format(shift, "m") + " to the right";
        on("NAMES", PLAIN)
                .text(
                        Arrangement.floorName(floor) + " (metres" + moved + ")",
                        extent.centreX() + shift,
                        extent.top() + 3,
                        1.5 * LETTER,
                        false);
        scenario.sections().stream().filter(section -> section.floor() == floor).forEach(this::section);
        layout.placed().stream().filter(item -> item.floor() == floor).forEach(this::room);
        scenario.obstacles().stream()
                .filter(obstacle -> obstacle.floor() == floor)
                .forEach(obstacle -> on("BLOCKED", GREY).outline(obstacle.box().moved(shift, 0)));
        for (Door door : Door.all(layout)) {
            if (door.hinge().floor() == floor) {
                on("DOORS", YELLOW)
                        .polyline(
                                Stream.concat(door.swing().stream(), Stream.of(door.hinge()))
                                        .map(spot -> new Spot(spot.x() + shift, spot.y(), floor))
                                        .toList(),
                                false);
            }
        }
        scenario.entrances().stream()
                .filter(entrance -> entrance.spot().floor() == floor)
                .forEach(entrance -> point(entrance.name(), entrance.spot()));
        scenario.lift().ifPresent(lift -> point(lift.name(), lift.on(floor)));
    }

    private void section(Section section) {
        Box box = section.box().moved(shift, 0);
        on("SECTIONS", PLAIN).outline(box);
        on("NAMES", PLAIN)
                .text(section.name() + ", " + size(box), box.left() - 2 * LETTER, box.centreY(), LETTER, true);
    }

    private void room(Placed item) {
        Box box = item.box().moved(shift, 0);
        (item.space().corridor() ? on("CORRIDORS", GREEN) : on("ROOMS", CYAN)).outline(box);
        boolean upwards = box.width() > 1.5 * box.length();
        double height = Math.min(
                LETTER,
                (upwards ? box.width() : box.length())
                        / Math.max(12, item.name().length()));
        double stepX = upwards ? height : 0;
        double stepY = upwards ? 0 : height;
        on("NAMES", PLAIN).text(item.name(), box.centreX() - stepX, box.centreY() + stepY, height, upwards);
        on("SIZES", GREY).text(size(box), box.centreX() + stepX, box.centreY() - stepY, 0.8 * height, upwards);
    }

    private void point(String name, Spot spot) {
        on("ACCESS", MAGENTA).outline(Box.around(spot.x() + shift, spot.y(), 0.5, 0.5));
        on("NAMES", PLAIN).text(name, spot.x() + shift, spot.y() + 2 * LETTER, LETTER, false);
    }

    private static String size(Box box) {
        return Numbers.format(box.length()) + " x " + Numbers.format(box.width(), "m");
    }

    private Dxf on(String layer, int colour) {
        return dxf.on("F" + floor + "-" + layer, colour);
    }
}
