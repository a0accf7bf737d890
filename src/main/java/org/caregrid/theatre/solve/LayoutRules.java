package org.caregrid.theatre.solve;

import static org.caregrid.theatre.solve.Berth.X;
import static org.caregrid.theatre.solve.Berth.Y;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.caregrid.optimise.milp.Linear;

/** The rows of the MILP that keep items apart and give rooms their doors, and the closeness that follows from the geometry. */
final class LayoutRules {
    private final Building building;
    private final Logic logic;
    private final Places places;
    private final Map<List<Integer>, List<Linear>> sides = new HashMap<>();

    LayoutRules(Building building, Logic logic, Places places) {
        this.building = building;
        this.logic = logic;
        this.places = places;
        for (int one = 0; one < building.spaces.size(); one++) {
            for (int other = one + 1; other < building.solids; other++) {
                if (!building.isCorridor(one) || !building.isCorridor(other)) {
                    keepApart(one, other);
                }
            }
            if (building.needsDoor[one]) {
                giveDoor(one);
            }
        }
    }

    /** A sum that is 1 if the choice that keeps two items apart puts them side by side along an axis. */
    Linear sideBySide(int axis, int one, int other) {
        List<Linear> taken = sides.get(List.of(Math.min(one, other), Math.max(one, other)));
        return taken == null ? new Linear() : taken.get(2 * axis).times(1).plus(1, taken.get(2 * axis + 1));
    }

    private void keepApart(int one, int other) {
        List<List<Linear>> options = new ArrayList<>();
        for (int axis = X; axis <= Y; axis++) {
            options.add(List.of(places.gap(axis, one, other)));
            options.add(List.of(places.gap(axis, other, one)));
        }
        options.add(IntStream.range(0, building.levels.length)
                .mapToObj(floor ->
                        Linear.of(1).plus(-1, places.onFloor(one, floor)).plus(-1, places.onFloor(other, floor)))
                .toList());
        if (options.stream().noneMatch(logic::certain)) {
            sides.put(List.of(one, other), logic.oneOf("apart_" + name(one, other), options));
        }
    }

    private void giveDoor(int room) {
        List<List<Linear>> options = new ArrayList<>();
        for (int floor = 0; floor < building.levels.length; floor++) {
            for (int corridor : building.corridors[floor]) {
                for (List<Linear> wall : walls(room, corridor, building.scenario.doorWidth())) {
                    options.add(both(wall, List.of(places.onFloor(room, floor).plus(-1))));
                }
            }
        }
        logic.oneOf("door_" + places.name(room), options);
    }

    /** A sum that is never above the plan's closeness, and reaches it where it is maximised. */
    Linear closeness() {
        Linear points = new Linear();
        for (Links.Link wish : building.wishes.all) {
            String name = "adjacent_" + name(wish.one(), wish.other());
            List<List<Linear>> ways = waysToBeAdjacent(wish.one(), wish.other());
            points.plus(wish.weight(), wish.weight() > 0 ? onlyIfAny(name, ways) : unlessNone(name, ways));
        }
        return points;
    }

    private Linear onlyIfAny(String name, List<List<Linear>> ways) {
        List<List<Linear>> options = new ArrayList<>(ways);
        options.add(List.of());
        return Linear.of(1).plus(-1, logic.oneOf(name, options).get(ways.size()));
    }

    /** May be 0 only if each way has a condition that clearly fails. */
    private Linear unlessNone(String name, List<List<Linear>> ways) {
        Linear adjacent = Linear.of(logic.binary(name));
        for (List<Linear> way : ways) {
            List<List<Linear>> escapes = new ArrayList<>();
            way.forEach(condition -> escapes.add(List.of(condition.times(-1).plus(-Building.CLEARANCE))));
            if (escapes.stream().noneMatch(logic::certain)) {
                escapes.add(List.of(adjacent.times(1).plus(-1)));
                logic.oneOf("not_" + name, escapes);
            }
        }
        return adjacent;
    }

    private List<List<Linear>> waysToBeAdjacent(int one, int other) {
        double contact = building.scenario.minContact();
        List<List<Linear>> ways = walls(one, other, contact);
        for (int floor = 0; floor < building.levels.length; floor++) {
            for (int corridor : building.corridors[floor]) {
                if (corridor != one && corridor != other) {
                    List<Linear> level = both(
                            sharing(Y, contact, one, other, corridor),
                            List.of(places.onFloor(one, floor).plus(-1)));
                    ways.add(both(level, both(touching(X, one, corridor), touching(X, corridor, other))));
                    ways.add(both(level, both(touching(X, other, corridor), touching(X, corridor, one))));
                }
            }
        }
        List<Linear> sameSection = IntStream.range(
                        0, building.scenario.sections().size())
                .mapToObj(section -> places.inSection(other, section).plus(-1, places.inSection(one, section)))
                .toList();
        return ways.stream().map(way -> both(way, sameSection)).toList();
    }

    /** The four ways for two items to share this length of wall. */
    private List<List<Linear>> walls(int one, int other, double length) {
        List<List<Linear>> ways = new ArrayList<>();
        for (int axis = X; axis <= Y; axis++) {
            ways.add(both(touching(axis, one, other), sharing(1 - axis, length, one, other)));
            ways.add(both(touching(axis, other, one), sharing(1 - axis, length, one, other)));
        }
        return ways;
    }

    private List<Linear> touching(int axis, int low, int high) {
        return List.of(places.gap(axis, low, high), places.gap(axis, low, high).times(-1));
    }

    /** That every high edge is this far past every low edge. */
    private List<Linear> sharing(int axis, double length, int... items) {
        return Arrays.stream(items)
                .boxed()
                .flatMap(low -> Arrays.stream(items)
                        .mapToObj(high -> places.gap(axis, low, high).times(-1).plus(-length)))
                .toList();
    }

    private static List<Linear> both(List<Linear> some, List<Linear> more) {
        return Stream.concat(some.stream(), more.stream()).toList();
    }

    private String name(int one, int other) {
        return places.name(one) + "_" + places.name(other);
    }
}
