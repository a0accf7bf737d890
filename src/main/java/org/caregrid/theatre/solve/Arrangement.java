package org.caregrid.theatre.solve;

import static org.caregrid.theatre.solve.Berth.X;
import static org.caregrid.theatre.solve.Berth.Y;

import java.util.List;
import org.caregrid.optimise.Fast;
import org.caregrid.theatre.Box;

/** Where every item stands. Each is inside its section and the corridors are joined, but items may overlap. */
final class Arrangement {
    final Building building;
    final Berth[] berth;
    final int[] floor;
    final double[] x;
    final double[] y;
    final double[] halfX;
    final double[] halfY;

    /** Starts with everything in the middle of its first berth. */
    Arrangement(Building building) {
        this.building = building;
        berth = building.berths.stream().map(own -> own.get(0)).toArray(Berth[]::new);
        floor = new int[building.items];
        x = new double[building.items];
        y = new double[building.items];
        halfX = new double[building.items];
        halfY = new double[building.items];
        for (int item = 0; item < building.items; item++) {
            put(
                    item,
                    berth[item],
                    berth[item].range().centreX(),
                    berth[item].range().centreY());
        }
        for (Spine spine : building.spines) {
            List<Berth> course = spine.courses().get(0);
            lay(
                    spine,
                    course,
                    course.get(0).range().centreX(),
                    course.get(0).range().centreY());
        }
    }

    void put(int item, Berth where, double centreX, double centreY) {
        berth[item] = where;
        floor[item] = where.floor();
        halfX[item] = where.halfX();
        halfY[item] = where.halfY();
        x[item] = centreX;
        y[item] = centreY;
    }

    /** Lays a spine with its first corridor as near to a point as the course allows. */
    void lay(Spine spine, List<Berth> course, double firstX, double firstY) {
        double rise = course.get(0).clamp(Y, firstY) - course.get(0).least(Y);
        for (int place = 0; place < course.size(); place++) {
            Berth where = course.get(place);
            put(spine.corridors().get(place), where, where.clamp(X, firstX), where.least(Y) + rise);
        }
    }

    void copyFrom(Arrangement other) {
        for (int item = 0; item < building.spaces.size(); item++) {
            put(item, other.berth[item], other.x[item], other.y[item]);
        }
    }

    Arrangement copy() {
        Arrangement copy = new Arrangement(building);
        copy.copyFrom(this);
        return copy;
    }

    double centre(int axis, int item) {
        return axis == X ? x[item] : y[item];
    }

    double half(int axis, int item) {
        return axis == X ? halfX[item] : halfY[item];
    }

    /** The low edge for a side of -1, the high edge for 1, and the centre for 0. */
    double edge(int axis, int item, int side) {
        return centre(axis, item) + side * half(axis, item);
    }

    /** The clear space between two items along an axis; below zero, how far one must move to clear the other. */
    double gap(int axis, int one, int other) {
        return Math.abs(centre(axis, one) - centre(axis, other)) - half(axis, one) - half(axis, other);
    }

    /** The length along an axis that both cover; minus the gap where they are apart. */
    double shared(int axis, int one, int other) {
        return Fast.min(-gap(axis, one, other), 2 * Fast.min(half(axis, one), half(axis, other)));
    }

    double distance(int one, int other) {
        if (floor[one] == floor[other]) {
            return walk(one, other, floor[one]);
        }
        return walk(one, building.lift, floor[one])
                + walk(building.lift, other, floor[other])
                + building.liftCost * Math.abs(building.levels[floor[one]] - building.levels[floor[other]]);
    }

    private double walk(int one, int other, int onFloor) {
        double along = Math.abs(y[one] - y[other]);
        if (!building.scenario.viaCorridor()) {
            return along + Math.abs(x[one] - x[other]);
        }
        double spine = x[building.corridors[onFloor][0]];
        return along + Math.abs(x[one] - spine) + Math.abs(x[other] - spine);
    }

    double travel() {
        double travel = 0;
        for (Links.Link flow : building.flows.all) {
            travel += flow.weight() * distance(flow.one(), flow.other());
        }
        return travel;
    }

    /** Exact where nothing overlaps. */
    double closeness() {
        double points = 0;
        for (Links.Link wish : building.wishes.all) {
            points += Contacts.adjacencyMiss(this, wish.one(), wish.other()) <= Box.SLACK ? wish.weight() : 0;
        }
        return points;
    }
}
