package org.caregrid.theatre.report;

import java.util.List;
import java.util.stream.IntStream;
import org.caregrid.theatre.Box;
import org.caregrid.theatre.Layout;
import org.caregrid.theatre.Placed;
import org.caregrid.theatre.Spot;

/**
 * A door between a room and a corridor, as near to the room's middle as its wall allows, which is where trips cross.
 *
 * @param latch the other end of the opening
 * @param tip where the open leaf ends, inside the room
 */
record Door(Spot hinge, Spot latch, Spot tip) {
    static List<Door> all(Layout layout) {
        return layout.placed().stream()
                .filter(room -> room.space().needsDoor())
                .flatMap(room ->
                        layout
                                .doorWall(room)
                                .map(wall -> in(wall, room, layout.scenario().doorWidth()))
                                .stream())
                .toList();
    }

    private static Door in(Box wall, Placed room, double width) {
        Spot middle = room.centre();
        int floor = room.floor();
        if (wall.width() > wall.length()) {
            double y = Math.max(wall.bottom(), Math.min(wall.top() - width, middle.y() - width / 2));
            double x = wall.centreX();
            return new Door(
                    new Spot(x, y, floor),
                    new Spot(x, y + width, floor),
                    new Spot(x + Math.copySign(width, middle.x() - x), y, floor));
        }
        double x = Math.max(wall.left(), Math.min(wall.right() - width, middle.x() - width / 2));
        double y = wall.centreY();
        return new Door(
                new Spot(x, y, floor),
                new Spot(x + width, y, floor),
                new Spot(x, y + Math.copySign(width, middle.y() - y), floor));
    }

    /** The quarter circle from the latch to the tip, in short straight steps. */
    List<Spot> swing() {
        int steps = 12;
        return IntStream.rangeClosed(0, steps)
                .mapToObj(step -> {
                    double shut = Math.cos(Math.PI / 2 * step / steps);
                    double open = Math.sin(Math.PI / 2 * step / steps);
                    return new Spot(
                            hinge.x() + shut * (latch.x() - hinge.x()) + open * (tip.x() - hinge.x()),
                            hinge.y() + shut * (latch.y() - hinge.y()) + open * (tip.y() - hinge.y()),
                            hinge.floor());
                })
                .toList();
    }
}
