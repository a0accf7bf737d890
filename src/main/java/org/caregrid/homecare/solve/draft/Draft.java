package org.caregrid.homecare.solve.draft;

import static org.caregrid.homecare.solve.instance.Instance.TOLERANCE;

import java.util.stream.IntStream;
import org.caregrid.homecare.solve.instance.IndexSet;
import org.caregrid.homecare.solve.instance.Instance;
import org.caregrid.homecare.solve.instance.Numbering;
import org.caregrid.optimise.Fast;

/**
 * A schedule being worked on. Every edit keeps all rules but that requests be whole, or returns false and leaves the
 * draft as it was.
 */
public final class Draft {
    public final Instance instance;
    public final Numbering numbers;
    public final Prices prices;
    public final Trail trail = new Trail();
    public final Routes routes;
    public final Timetable times;
    public final Contacts contacts;
    public final Ledger ledger;

    /** Visits that may now start sooner. */
    private final IndexSet freed;

    public Draft(Instance instance, Prices prices) {
        this.instance = instance;
        this.prices = prices;
        numbers = instance.numbers;
        routes = new Routes(instance, trail);
        times = new Timetable(instance, trail, routes);
        contacts = new Contacts(instance, trail, routes);
        ledger = new Ledger(instance, prices, trail, routes, times.start);
        freed = new IndexSet(numbers.nodes);
        trail.commit();
    }

    /** Whether the rules on who may make a stop allow this caregiver. */
    public boolean admits(int stop, int caregiver) {
        int visit = numbers.nodeOf[stop];
        return instance.mayMake(stop, caregiver)
                && !routes.excludes(visit, caregiver)
                && contacts.added(visit, caregiver) >= 0;
    }

    /**
     * Puts a stop behind another, on the route of a caregiver who is admitted to it.
     *
     * @param cut the patient's visits that start by this time come before it
     * @param wish it starts as near to this as it can
     */
    public boolean place(int stop, int after, boolean breakFirst, double cut, double wish) {
        long mark = trail.mark();
        return timed(link(stop, after, breakFirst, cut) && times.move(numbers.nodeOf[stop], wish), mark);
    }

    /** Places a stop at the time it had before, or where waiting never helps, as early as it can start. */
    public boolean placeSoon(int stop, int after, boolean breakFirst, double oldStart) {
        long mark = trail.mark();
        int visit = numbers.nodeOf[stop];
        return timed(
                link(stop, after, breakFirst, oldStart)
                        && times.move(visit, prices.earliestIsBest ? times.earliest(visit) : oldStart),
                mark);
    }

    /** The part of placing that does not look at times; false if there is no way to or from the stop. */
    boolean link(int stop, int after, boolean breakFirst, double cut) {
        int visit = numbers.nodeOf[stop];
        int caregiver = routes.owner[after];
        int before = routes.next[after];
        double direct = pricedLeg(before);
        contacts.count(visit, caregiver, 1);
        routes.link(stop, after, breakFirst);
        if (!times.placed(visit)) {
            routes.order(visit, cut, times.start);
        }
        ledger.book(visit, caregiver, pricedLeg(stop) + pricedLeg(before) - direct, 1);
        return Double.isFinite(routes.leg[stop] + routes.leg[before]);
    }

    /** A route that is being loaded may lack a way home for a while, which must not spoil the sums. */
    private double pricedLeg(int stop) {
        return Double.isFinite(routes.leg[stop]) ? routes.leg[stop] : 0;
    }

    /** Fails only where the way round by this stop is quicker than the direct one, or the only one. */
    public boolean remove(int stop) {
        long mark = trail.mark();
        int visit = numbers.nodeOf[stop];
        int caregiver = routes.owner[stop];
        int before = routes.next[stop];
        int following = numbers.nodeOf[before];
        double around = routes.leg[stop] + routes.leg[before];
        routes.unlink(stop);
        contacts.count(visit, caregiver, -1);
        ledger.book(visit, caregiver, around - pricedLeg(before), -1);
        if (!staffed(visit)) {
            times.put(visit, Double.NaN);
        }
        double ready = times.start[numbers.nodeOf[routes.previous[before]]] + routes.lag[before];
        boolean kept = true;
        if (ready > times.start[following] + TOLERANCE) {
            kept = Double.isFinite(ready) && times.move(following, ready);
        } else {
            times.moved.clear();
        }
        times.moved.add(visit);
        if (!timed(kept, mark)) {
            return false;
        }
        ledger.rescoreShift(caregiver);
        if (prices.earliestIsBest) {
            freed.add(following);
            for (int other = instance.siblings.first[visit]; other < instance.siblings.end[visit]; other++) {
                freed.add(other);
            }
        }
        return true;
    }

    /** Removes whichever stops of a range are made; after a failure some may be gone. */
    public boolean removeAll(int firstStop, int endStop) {
        for (int stop = firstStop; stop < endStop; stop++) {
            if (routes.owner[stop] >= 0 && !remove(stop)) {
                return false;
            }
        }
        return true;
    }

    /** Takes out what may not stay of a request that is not whole. Required visits stay, to be completed later. */
    public boolean tidy(int request) {
        int visit = numbers.firstVisit[request];
        int end = numbers.firstVisit[request + 1];
        if (served(request)) {
            return true;
        }
        while (visit < end && (instance.required[visit] || (instance.begun[request] && fullyStaffed(visit)))) {
            visit++;
        }
        return removeAll(numbers.firstStop[visit], numbers.firstStop[end]);
    }

    public boolean served(int request) {
        return ledger.made[request] == numbers.stopCount(request);
    }

    private boolean fullyStaffed(int visit) {
        return routes.stopOf(visit, -1) < 0;
    }

    private boolean staffed(int visit) {
        for (int stop = numbers.firstStop[visit]; stop < numbers.firstStop[visit + 1]; stop++) {
            if (routes.owner[stop] >= 0) {
                return true;
            }
        }
        return false;
    }

    /** Moves a placed visit as near to a time as it can go. */
    public boolean shift(int visit, double wish) {
        long mark = trail.mark();
        return timed(times.move(visit, wish), mark);
    }

    /** Moves a caregiver's break to the leg that leads to a stop. */
    public boolean moveBreak(int caregiver, int before) {
        long mark = trail.mark();
        int preceding = numbers.nodeOf[routes.previous[before]];
        int following = numbers.nodeOf[before];
        if (routes.breakBefore[caregiver] >= 0) {
            freed.add(numbers.nodeOf[routes.breakBefore[caregiver]]);
        }
        routes.setBreak(caregiver, -1);
        double lastStart = instance.staff.breakUntil[caregiver] - instance.minutes[preceding];
        if (times.start[preceding] > lastStart
                && !(shift(preceding, lastStart) && times.start[preceding] <= lastStart + TOLERANCE)) {
            return timed(false, mark);
        }
        routes.setBreak(caregiver, before);
        double wish = Fast.max(times.start[following], times.start[preceding] + routes.lag[before]);
        boolean kept = timed(times.move(following, wish), mark);
        ledger.rescoreShift(caregiver);
        return kept;
    }

    /** Has the caregiver back by a time from now on, if the route can be brought forward that far. */
    public boolean limitReturn(int caregiver, double last) {
        long mark = trail.mark();
        int hub = numbers.nodeOf[numbers.tail(caregiver)];
        routes.narrow(hub, last, last);
        return timed(times.move(hub, last), mark);
    }

    /** Where waiting never helps, closes the holes that removals have left. */
    public void settle() {
        if (prices.earliestIsBest && freed.size() > 0) {
            times.settle(freed);
            ledger.rescore(times.moved);
        }
        freed.clear();
    }

    /** Rescores everything, after stops were linked and timed by hand. */
    void rescoreAll() {
        IntStream.range(0, numbers.visits).forEach(freed::add);
        ledger.rescore(freed);
    }

    private boolean timed(boolean kept, long mark) {
        if (kept) {
            ledger.rescore(times.moved);
        } else {
            trail.rollBack(mark);
        }
        return kept;
    }
}
