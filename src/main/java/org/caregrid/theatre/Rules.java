package org.caregrid.theatre;

import java.util.ArrayList;
import java.util.List;
import org.caregrid.plan.Finding;
import org.caregrid.plan.RecordRef;

/** The rules that a layout must keep. */
public final class Rules {
    /** Floor that a room or corridor shares with another or with a blocked area. */
    public record Overlap(Placed item, RecordRef other, String otherName, Box area) {
        private Finding fault(RecordRef subject, String name, String against) {
            return Finding.error(
                    subject,
                    "%s overlaps %s by %s. Move them apart."
                            .formatted(name, against, Metres.size(area.length(), area.width())));
        }
    }

    private static final int MOST_OVERLAPS = 500;

    private Rules() {}

    public static List<Finding> broken(Layout layout) {
        List<Finding> broken = new ArrayList<>();
        for (Space space : layout.unplaced()) {
            broken.add(
                    Finding.error(space.ref(), space.name() + " has no place yet. Drag it into a section, or solve."));
        }
        broken.addAll(misplaced(layout));
        layout.scenario().floors().forEach(floor -> checkSpine(layout.corridors(floor), broken));
        for (Placed room : layout.placed()) {
            if (walledIn(layout, room)) {
                broken.add(fault(
                        room,
                        "has no door on a corridor. Move it so that it shares "
                                + Metres.of(layout.scenario().doorWidth()) + " of wall with one."));
            }
        }
        return broken;
    }

    /** As {@link #broken}, but with each overlap told from both its sides. */
    public static List<Finding> brokenByEach(Layout layout) {
        List<Finding> broken = broken(layout);
        for (Overlap overlap : overlaps(layout)) {
            broken.add(overlap.fault(
                    overlap.other(), overlap.otherName(), overlap.item().name()));
        }
        return broken;
    }

    private static boolean walledIn(Layout layout, Placed room) {
        return room.space().needsDoor() && layout.doorWall(room).isEmpty();
    }

    /** The faults that placing more rooms cannot cure. */
    static List<Finding> misplaced(Layout layout) {
        List<Finding> broken = new ArrayList<>();
        layout.placed().forEach(item -> checkPlace(item, broken));
        for (Overlap overlap : overlaps(layout)) {
            broken.add(
                    overlap.fault(overlap.item().space().ref(), overlap.item().name(), overlap.otherName()));
        }
        return broken;
    }

    /** The first few hundred overlaps, which is more than anyone reads. */
    public static List<Overlap> overlaps(Layout layout) {
        List<Placed> placed = layout.placed();
        List<Overlap> overlaps = new ArrayList<>();
        for (int index = 0; index < placed.size() && overlaps.size() < MOST_OVERLAPS; index++) {
            Placed item = placed.get(index);
            for (Placed other : placed.subList(index + 1, placed.size())) {
                if (item.floor() == other.floor() && item.box().overlaps(other.box())) {
                    overlaps.add(new Overlap(
                            item, other.space().ref(), other.name(), item.box().common(other.box())));
                }
            }
            for (Obstacle obstacle : layout.scenario().obstacles()) {
                if (item.floor() == obstacle.floor() && item.box().overlaps(obstacle.box())) {
                    overlaps.add(new Overlap(
                            item, obstacle.ref(), obstacle.name(), item.box().common(obstacle.box())));
                }
            }
        }
        return overlaps;
    }

    private static void checkPlace(Placed item, List<Finding> broken) {
        Space space = item.space();
        String section = item.section().name();
        if (!space.mayBeIn(item.section())) {
            broken.add(
                    fault(item, "may not be in " + section + ". Move it, or add that section to those it may be in."));
        }
        if (item.place().rotated() && !space.rotatable()) {
            broken.add(fault(item, "may not be turned. Turn it back."));
        }
        double overhang = item.box().overhang(item.section().box());
        if (overhang > Box.SLACK) {
            broken.add(fault(item, "sticks out of " + section + " by " + Metres.of(overhang) + ". Move it inside."));
        }
        if (space.lock() != null && !space.lock().matches(item.place())) {
            broken.add(fault(item, "is not where it is locked. Move it back, or unlock it."));
        }
    }

    private static void checkSpine(List<Placed> spine, List<Finding> broken) {
        for (int index = 1; index < spine.size(); index++) {
            Placed before = spine.get(index - 1);
            Placed after = spine.get(index);
            if (Math.abs(before.place().x() - after.place().x()) > Box.SLACK
                    || Math.abs(before.box().common(after.box()).width()) > Box.SLACK) {
                broken.add(
                        fault(after, "does not join " + before.name() + ". Put them end to end on one centre line."));
            }
        }
    }

    private static Finding fault(Placed item, String what) {
        return Finding.error(item.space().ref(), item.name() + " " + what);
    }
}
