package org.caregrid.theatre.solve.building;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.caregrid.theatre.Box;
import org.caregrid.theatre.Entrance;
import org.caregrid.theatre.Lift;
import org.caregrid.theatre.Space;
import org.caregrid.theatre.Spot;
import org.caregrid.theatre.TheatreScenario;
import org.jspecify.annotations.Nullable;

/**
 * A scenario as numbered items: the rooms, the corridors, the blocked areas, the entrances and last the lift. Never
 * changed, so all workers share it.
 */
public final class Building {
    /** Rooms that should not be adjacent are kept this far from it, well clear of the evaluator's slack. */
    public static final double CLEARANCE = 1e-3;

    public final TheatreScenario scenario;
    public final List<Space> spaces;
    public final int rooms;

    /** The items below this number take up floor. */
    public final int solids;

    public final int items;
    public final int lift;
    public final List<List<Berth>> berths = new ArrayList<>();
    public final List<Spine> spines = new ArrayList<>();

    /** The corridors of each floor. */
    public final int[][] corridors;

    public final int[] levels;
    public final double liftCost;
    public final int[] freeRooms;
    public final boolean[] free;
    public final boolean[] needsDoor;
    public final Links flows;
    public final Links wishes;

    /** The side of a square as large as the mean room. */
    public final double roomSize;

    private final @Nullable Berth[][] berthBySection;

    public Building(TheatreScenario scenario) {
        this.scenario = scenario;
        spaces = scenario.spaces();
        rooms = scenario.rooms().size();
        List<Integer> floors = scenario.floors();
        levels = floors.stream().mapToInt(Integer::intValue).toArray();
        Map<String, Integer> itemById = new HashMap<>();
        for (Space space : spaces) {
            itemById.put(space.id(), berths.size());
            berths.add(Berth.all(scenario, space));
        }
        scenario.obstacles().stream()
                .filter(obstacle -> floors.contains(obstacle.floor()))
                .forEach(
                        obstacle -> berths.add(List.of(Berth.fixed(floors.indexOf(obstacle.floor()), obstacle.box()))));
        solids = berths.size();
        for (Entrance entrance : scenario.entrances()) {
            Spot spot = entrance.spot();
            itemById.put(entrance.id(), berths.size());
            berths.add(List.of(Berth.fixed(floors.indexOf(spot.floor()), Box.at(spot.x(), spot.y(), 0, 0))));
        }
        lift = berths.size();
        liftCost = scenario.lift().map(Lift::cost).orElse(0.0);
        berths.add(List.of(Berth.fixed(
                0, scenario.lift().map(door -> Box.at(door.x(), door.y(), 0, 0)).orElse(Box.at(0, 0, 0, 0)))));
        items = berths.size();

        ToIntFunction<String> item = id -> Objects.requireNonNull(itemById.get(id));
        corridors = floors.stream()
                .map(floor -> scenario.spine(floor).stream()
                        .map(Space::id)
                        .mapToInt(item)
                        .toArray())
                .toArray(int[][]::new);
        Arrays.stream(corridors)
                .filter(chain -> chain.length > 0)
                .forEach(chain ->
                        spines.add(Spine.of(Arrays.stream(chain).boxed().toList(), berths)));
        flows = new Links(
                items,
                scenario.flows().stream()
                        .map(flow -> new Links.Link(
                                item.applyAsInt(flow.from()), item.applyAsInt(flow.to()), scenario.costPerMetre(flow)))
                        .toList());
        wishes = new Links(
                items,
                scenario.closeness().stream()
                        .map(wish -> new Links.Link(
                                item.applyAsInt(wish.one()),
                                item.applyAsInt(wish.other()),
                                wish.rating().points()))
                        .toList());

        freeRooms = IntStream.range(0, rooms)
                .filter(room -> spaces.get(room).lock() == null)
                .toArray();
        free = new boolean[items];
        Arrays.stream(freeRooms).forEach(room -> free[room] = true);
        needsDoor = new boolean[items];
        berthBySection = new Berth[rooms][2 * scenario.sections().size()];
        for (int room = 0; room < rooms; room++) {
            needsDoor[room] = spaces.get(room).needsDoor();
            if (needsDoor[room]) {
                berths.set(
                        room,
                        berths.get(room).stream()
                                .filter(berth -> corridors[berth.floor()].length > 0)
                                .toList());
            }
            for (Berth berth : berths.get(room)) {
                berthBySection[room][2 * berth.section() + (berth.turned() ? 1 : 0)] = berth;
            }
        }
        roomSize = Math.sqrt(
                scenario.rooms().stream().mapToDouble(Space::area).average().orElse(1));
    }

    /** A room's berth in a section, with that turn if it can have it, or null if it cannot be there. */
    public @Nullable Berth berth(int room, int section, boolean turned) {
        int slot = 2 * section + (turned ? 1 : 0);
        Berth wanted = berthBySection[room][slot];
        return wanted != null ? wanted : berthBySection[room][slot ^ 1];
    }

    /** Whether every plan is as good as any other. */
    public boolean isIndifferent() {
        boolean nothingMoves = spaces.stream().allMatch(space -> space.lock() != null);
        return nothingMoves || (flows.all.isEmpty() && wishes.all.isEmpty());
    }

    public boolean isCorridor(int item) {
        return item >= rooms && item < spaces.size();
    }
}
