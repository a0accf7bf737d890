package org.caregrid.theatre;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The geometry of a plan in its building: what stands where, what is adjacent, and which way trips go. It accepts
 * half-made scenarios and plans, leaving out whatever has no place.
 */
public final class Layout {
    private final TheatreScenario scenario;
    private final Map<String, Placed> placed = new LinkedHashMap<>();
    private final Map<Integer, List<Placed>> corridors = new HashMap<>();
    private final Map<String, Spot> spots = new HashMap<>();

    public Layout(TheatreScenario scenario, TheatrePlan plan) {
        this.scenario = scenario;
        scenario.entrances().forEach(entrance -> spots.put(entrance.id(), entrance.spot()));
        for (Space space : scenario.spaces()) {
            Placement place = plan.placements().get(space.id());
            if (place != null) {
                scenario.section(place.section())
                        .ifPresent(section -> add(new Placed(space, place, section, space.boxAt(place))));
            }
        }
    }

    private void add(Placed item) {
        placed.put(item.id(), item);
        spots.put(item.id(), item.centre());
        if (item.space().corridor()) {
            corridors.computeIfAbsent(item.floor(), floor -> new ArrayList<>()).add(item);
        }
    }

    public TheatreScenario scenario() {
        return scenario;
    }

    /** The rooms, then the corridors, that have a place. */
    public List<Placed> placed() {
        return List.copyOf(placed.values());
    }

    public Optional<Placed> find(String id) {
        return Optional.ofNullable(placed.get(id));
    }

    public List<Space> unplaced() {
        return scenario.spaces().stream()
                .filter(space -> !placed.containsKey(space.id()))
                .toList();
    }

    /** The placed corridors of a floor, in the order in which they join. */
    public List<Placed> corridors(int floor) {
        return Collections.unmodifiableList(corridors.getOrDefault(floor, List.of()));
    }

    /**
     * The corners of the way between two rooms, corridors or entrances; two corners on different floors are a ride in
     * the lift. Empty if either end has no place, or no lift joins them.
     */
    public List<Spot> route(String from, String to) {
        Spot start = spots.get(from);
        Spot end = spots.get(to);
        if (start == null || end == null) {
            return List.of();
        }
        if (start.floor() == end.floor()) {
            return walk(start, end);
        }
        return scenario.lift()
                .map(lift -> Stream.concat(
                                walk(start, lift.on(start.floor())).stream(), walk(lift.on(end.floor()), end).stream())
                        .toList())
                .orElse(List.of());
    }

    private List<Spot> walk(Spot start, Spot end) {
        int floor = start.floor();
        List<Placed> spine = corridors(floor);
        if (!scenario.viaCorridor() || spine.isEmpty()) {
            return List.of(start, new Spot(end.x(), start.y(), floor), end);
        }
        double x = spine.get(0).place().x();
        return List.of(start, new Spot(x, start.y(), floor), new Spot(x, end.y(), floor), end);
    }

    /** The length of the {@link #route}, with the lift counted at its cost. */
    public double distance(String from, String to) {
        List<Spot> route = route(from, to);
        double metres = 0;
        for (int corner = 1; corner < route.size(); corner++) {
            Spot before = route.get(corner - 1);
            Spot after = route.get(corner);
            metres += before.floor() == after.floor()
                    ? Math.abs(after.x() - before.x()) + Math.abs(after.y() - before.y())
                    : Math.abs(after.floor() - before.floor())
                            * scenario.lifts().get(0).cost();
        }
        return metres;
    }

    public double cost(Flow flow) {
        return scenario.costPerMetre(flow) * distance(flow.from(), flow.to());
    }

    public double travel() {
        return scenario.flows().stream().mapToDouble(this::cost).sum();
    }

    public double closeness() {
        return scenario.closeness().stream()
                .filter(this::adjacent)
                .mapToInt(wish -> wish.rating().points())
                .sum();
    }

    /** Whether the rooms are adjacent if they should be, and apart if they should not. */
    public boolean meets(Closeness wish) {
        return wish.rating() == Rating.U || adjacent(wish) == (wish.rating().points() > 0);
    }

    public boolean adjacent(Closeness wish) {
        return contact(wish.one(), wish.other()).isPresent();
    }

    /** What makes two rooms adjacent: the wall that they share, or the piece of corridor that they face across. */
    public Optional<Box> contact(String oneId, String otherId) {
        Placed one = placed.get(oneId);
        Placed other = placed.get(otherId);
        if (one == null
                || other == null
                || !one.section().id().equals(other.section().id())) {
            return Optional.empty();
        }
        return one.box().sharedWall(other.box(), scenario.minContact()).or(() -> facing(one, other));
    }

    private Optional<Box> facing(Placed one, Placed other) {
        // Between two rooms that stand apart along x, the common box is the gap with its sides swapped.
        Box gap = one.box().common(other.box());
        for (Placed corridor : corridors(one.floor())) {
            Box hall = corridor.box();
            Box stretch = new Box(hall.left(), gap.bottom(), hall.right(), gap.top()).common(hall);
            if (Math.abs(gap.right() - hall.left()) <= Box.SLACK
                    && Math.abs(gap.left() - hall.right()) <= Box.SLACK
                    && stretch.width() >= scenario.minContact() - Box.SLACK) {
                return Optional.of(stretch);
            }
        }
        return Optional.empty();
    }

    /** The longest wall that a room shares with a corridor, if a door fits in it. */
    public Optional<Box> doorWall(Placed room) {
        return corridors(room.floor()).stream()
                .flatMap(corridor -> room.box().sharedWall(corridor.box(), scenario.doorWidth()).stream())
                .max(Comparator.comparingDouble(wall -> wall.length() + wall.width()));
    }
}
