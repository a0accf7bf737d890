package org.caregrid.homecare.solve.draft;

import org.caregrid.homecare.solve.instance.Instance;
import org.caregrid.homecare.solve.instance.Numbering;
import org.caregrid.homecare.solve.instance.Siblings;
import org.caregrid.homecare.solve.instance.Staff;
import org.caregrid.optimise.Fast;

/**
 * The order of things: each caregiver's stops as a linked list with the break on one leg, and the order of each
 * patient's visits. Every order is a least time from one start to another, which {@link Timetable} then keeps.
 */
public final class Routes {
    /** By stop; -1 where there is none. */
    public final int[] next;

    public final int[] previous;
    public final int[] owner;
    /** By stop, the least time from the previous stop's start to its own. */
    public final double[] lag;
    /** By stop, the travel to it. */
    public final double[] leg;
    /** By the cells of {@link Siblings}, for pairs that are both placed. */
    public final double[] siblingLag;
    /** By node, the bounds on its start given who makes it and the breaks beside it. */
    public final double[] lowest;

    public final double[] highest;
    /** By caregiver, the stop that the break leads to; -1 without a break. */
    public final int[] breakBefore;
    /** By caregiver, a number that no other state of the route has had; it rises with every edit. */
    public final int[] edition;

    private final Instance instance;
    private final Numbering numbers;
    private final Staff staff;
    private final Trail.Ints nexts;
    private final Trail.Ints previouses;
    private final Trail.Ints owners;
    private final Trail.Ints breaks;
    private final Trail.Ints editions;
    private final Trail.Reals lags;
    private final Trail.Reals legs;
    private final Trail.Reals siblingLags;
    private final Trail.Reals lows;
    private final Trail.Reals highs;
    private int edits;

    Routes(Instance instance, Trail trail) {
        this.instance = instance;
        numbers = instance.numbers;
        staff = instance.staff;
        int size = numbers.nodeOf.length;
        nexts = trail.ints(size, -1);
        previouses = trail.ints(size, -1);
        owners = trail.ints(size, -1);
        breaks = trail.ints(numbers.caregivers, -1);
        editions = trail.ints(numbers.caregivers, 0);
        lags = trail.reals(size, 0);
        legs = trail.reals(size, 0);
        siblingLags = trail.reals(instance.siblings.lag);
        lows = trail.reals(instance.opens);
        highs = trail.reals(instance.closes);
        next = nexts.values;
        previous = previouses.values;
        owner = owners.values;
        breakBefore = breaks.values;
        edition = editions.values;
        lag = lags.values;
        leg = legs.values;
        siblingLag = siblingLags.values;
        lowest = lows.values;
        highest = highs.values;
        for (int caregiver = 0; caregiver < numbers.caregivers; caregiver++) {
            owners.set(numbers.head(caregiver), caregiver);
            owners.set(numbers.tail(caregiver), caregiver);
            breaks.set(caregiver, staff.hasBreak(caregiver) ? numbers.tail(caregiver) : -1);
            join(numbers.head(caregiver), numbers.tail(caregiver), 0);
        }
    }

    public int edits() {
        return edits;
    }

    public boolean idle(int caregiver) {
        return next[numbers.head(caregiver)] == numbers.tail(caregiver);
    }

    /** The caregiver's stop at the visit, or -1. */
    public int stopOf(int visit, int caregiver) {
        for (int stop = numbers.firstStop[visit]; stop < numbers.firstStop[visit + 1]; stop++) {
            if (owner[stop] == caregiver) {
                return stop;
            }
        }
        return -1;
    }

    /** Whether the caregiver is on the visit already, or on a linked one that needs someone else. */
    public boolean excludes(int visit, int caregiver) {
        Siblings siblings = instance.siblings;
        if (siblings.hasLinks[instance.place[visit]]) {
            for (int other = siblings.first[visit]; other < siblings.end[visit]; other++) {
                if (siblings.apart[siblings.row[visit] + other] && stopOf(other, caregiver) >= 0) {
                    return true;
                }
            }
        }
        return stopOf(visit, caregiver) >= 0;
    }

    /** Puts a stop behind another. If the break is on that leg, {@code breakFirst} says on which side it goes. */
    void link(int stop, int after, boolean breakFirst) {
        int caregiver = owner[after];
        int before = next[after];
        int place = placeOf(stop);
        owners.set(stop, caregiver);
        if (breakFirst && breakBefore[caregiver] == before) {
            breaks.set(caregiver, stop);
        }
        join(after, stop, instance.legs.to(place)[placeOf(after)]);
        join(stop, before, instance.legs.from(place)[placeOf(before)]);
        bound(stop);
        if (breakBefore[caregiver] == stop) {
            bound(before);
        } else if (breakBefore[caregiver] == before) {
            bound(after);
        }
        editions.set(caregiver, ++edits);
    }

    void unlink(int stop) {
        int caregiver = owner[stop];
        int after = previous[stop];
        int before = next[stop];
        if (breakBefore[caregiver] == stop) {
            breaks.set(caregiver, before);
        }
        owners.set(stop, -1);
        nexts.set(stop, -1);
        previouses.set(stop, -1);
        // One who stays at home travels nowhere, whatever a table lists from the hub to itself.
        boolean home = after >= numbers.stops && before >= numbers.stops;
        join(after, before, home ? 0 : instance.legs.from(placeOf(after))[placeOf(before)]);
        bound(stop);
        if (breakBefore[caregiver] == before) {
            bound(after);
            bound(before);
        }
        editions.set(caregiver, ++edits);
    }

    /** Puts the caregiver's break on the leg that leads to a stop, or with -1 on none. */
    public void setBreak(int caregiver, int before) {
        int old = breakBefore[caregiver];
        breaks.set(caregiver, before);
        refreshLeg(old);
        refreshLeg(before);
        editions.set(caregiver, ++edits);
    }

    /** Narrows the bounds on a node until it is next edited, or for good if it is a hub. */
    void narrow(int node, double from, double until) {
        lows.set(node, from);
        highs.set(node, until);
        int caregiver = owner[numbers.firstStop[node]];
        if (caregiver >= 0) {
            editions.set(caregiver, ++edits);
        }
    }

    /** Orders a new visit behind those of its patient that start by {@code cut}, and ahead of the rest. */
    void order(int visit, double cut, double[] start) {
        Siblings siblings = instance.siblings;
        for (int other = siblings.first[visit]; other < siblings.end[visit]; other++) {
            int onward = siblings.row[visit] + other;
            int back = siblings.row[other] + visit;
            if (!siblings.tied[onward] && !Double.isNaN(start[other])) {
                boolean ahead = start[other] > cut;
                siblingLags.set(onward, ahead ? siblings.lag[onward] : Double.NEGATIVE_INFINITY);
                siblingLags.set(back, ahead ? Double.NEGATIVE_INFINITY : siblings.lag[back]);
            }
        }
    }

    private int placeOf(int stop) {
        return instance.place[numbers.nodeOf[stop]];
    }

    private void refreshLeg(int before) {
        if (before >= 0) {
            join(previous[before], before, leg[before]);
            bound(previous[before]);
            bound(before);
        }
    }

    private void join(int from, int to, double travel) {
        int caregiver = owner[from];
        double pause = breakBefore[caregiver] == to ? staff.breakMinutes[caregiver] : 0;
        nexts.set(from, to);
        previouses.set(to, from);
        legs.set(to, travel);
        lags.set(to, instance.minutes[numbers.nodeOf[from]] + travel + pause);
    }

    private void bound(int changed) {
        if (changed >= numbers.stops) {
            return;
        }
        int visit = numbers.nodeOf[changed];
        double from = instance.opens[visit];
        double until = instance.closes[visit];
        for (int stop = numbers.firstStop[visit]; stop < numbers.firstStop[visit + 1]; stop++) {
            int caregiver = owner[stop];
            if (caregiver >= 0) {
                from = Fast.max(from, instance.opensFor(stop, caregiver));
                until = Fast.min(until, instance.closesFor(stop, caregiver));
                if (breakBefore[caregiver] == stop) {
                    from = Fast.max(from, staff.breakOver(caregiver));
                } else if (breakBefore[caregiver] == next[stop]) {
                    until = Fast.min(until, staff.breakUntil[caregiver] - instance.minutes[visit]);
                }
            }
        }
        lows.set(visit, from);
        highs.set(visit, until);
    }
}
