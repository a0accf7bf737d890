package org.caregrid.homecare.solve.draft;

import java.util.Arrays;
import org.caregrid.homecare.solve.instance.IndexSet;
import org.caregrid.homecare.solve.instance.Instance;
import org.caregrid.homecare.solve.instance.Numbering;
import org.caregrid.homecare.solve.instance.Staff;
import org.caregrid.optimise.Fast;

/** The cost of a {@link Draft} at its {@link Prices}, kept up to date by rescoring only what has changed. */
public final class Ledger {
    public final Peak lateness;
    public final Peak over;
    public final Peak under;
    /** By caregiver at work, the time of return. */
    public final double[] back;
    /** By request, how many of its stops are made. */
    public final int[] made;
    /** By patient, how many requests are not served whole. */
    public final int[] open;

    private final Instance instance;
    private final Numbering numbers;
    private final Prices prices;
    private final Routes routes;
    private final double[] start;
    private final Sessions sessions;
    private final IndexSet changedPatients;
    private final Trail.Reals sum;
    private final Trail.Reals backs;
    private final Trail.Reals shiftCosts;
    private final Trail.Reals inconveniences;
    private final Trail.Reals retimings;
    private final Trail.Ints mades;
    private final Trail.Ints opens;
    /** Stops made that are optional, then those that are required. */
    private final Trail.Ints stopsMade;

    Ledger(Instance instance, Prices prices, Trail trail, Routes routes, double[] start) {
        this.instance = instance;
        this.prices = prices;
        this.routes = routes;
        this.start = start;
        numbers = instance.numbers;
        sessions = new Sessions(instance, start);
        changedPatients = new IndexSet(numbers.patients);
        lateness = new Peak(trail, numbers.visits);
        over = new Peak(trail, numbers.caregivers);
        under = new Peak(trail, numbers.caregivers);
        sum = trail.reals(1, prices.unserved * numbers.requests);
        backs = trail.reals(numbers.caregivers, 0);
        shiftCosts = trail.reals(numbers.caregivers, 0);
        inconveniences = trail.reals(numbers.patients, 0);
        retimings = trail.reals(numbers.visits, 0);
        mades = trail.ints(numbers.requests, 0);
        opens = trail.ints(numbers.patients, 0);
        stopsMade = trail.ints(2, 0);
        back = backs.values;

        made = mades.values;
        open = opens.values;
        Arrays.setAll(open, patient -> numbers.firstRequest[patient + 1] - numbers.firstRequest[patient]);
    }

    /** The weighted sum of the evaluator's measures. */
    public double score() {
        return regular() + prices.imbalance * (over.largest() + under.largest());
    }

    /** What the search makes small. */
    public double cost() {
        return score() + prices.strain * (over.sum() + under.sum());
    }

    /** The cost without short days, which more visits or later starts may yet fill. */
    public double insertionCost() {
        return regular() + (prices.imbalance == 0 ? 0 : prices.imbalance * over.largest() + prices.strain * over.sum());
    }

    private double regular() {
        return sum.values[0] + prices.lateness * lateness.sum() + prices.largestLateness * lateness.largest();
    }

    /** How many required stops are not made. */
    public int missing() {
        return instance.requiredStops - stopsMade.values[1];
    }

    public int stopsMade() {
        return stopsMade.values[0] + stopsMade.values[1];
    }

    /** Books a stop in (1) or out (-1), with the travel that it adds to its route. */
    void book(int visit, int caregiver, double detour, int change) {
        int request = numbers.requestOf[visit];
        int whole = numbers.stopCount(request);
        double price = prices.stop(visit, caregiver) + prices.travel * detour;
        stopsMade.add(instance.required[visit] ? 1 : 0, change);
        if (mades.add(request, change) == (change > 0 ? whole : whole - 1)) {
            boolean full = opens.add(numbers.patientOf[request], -change) == (change > 0 ? 0 : 1);
            price += (full ? prices.fullyServed : 0) - prices.unserved;
        }
        sum.add(0, change * price);
    }

    /** Rescores visits that have moved, come or gone, with their patients and the shifts that they end. */
    void rescore(IndexSet moved) {
        changedPatients.clear();
        for (int index = 0; index < moved.size(); index++) {
            int visit = moved.get(index);
            if (visit >= numbers.visits) {
                continue;
            }
            lateness.set(visit, Fast.max(0, start[visit] - instance.due[visit]));
            if (instance.promises.any) {
                replace(retimings, visit, prices.retiming(visit, start[visit]));
            }
            int patient = instance.place[visit];
            if (prices.inconvenience != 0 && changedPatients.add(patient)) {
                replace(inconveniences, patient, prices.inconvenience * sessions.measure(patient));
            }
            for (int stop = numbers.firstStop[visit]; stop < numbers.firstStop[visit + 1]; stop++) {
                if (routes.next[stop] >= numbers.stops) {
                    rescoreShift(routes.owner[stop]);
                }
            }
        }
    }

    void rescoreShift(int caregiver) {
        if (!prices.countsShifts) {
            return;
        }
        Staff staff = instance.staff;
        int tail = numbers.tail(caregiver);
        boolean idle = routes.idle(caregiver);
        double time = start[numbers.nodeOf[routes.previous[tail]]] + routes.lag[tail];
        if (routes.breakBefore[caregiver] == tail) {
            time = Fast.max(time, prices.closingBreak[caregiver] + staff.breakMinutes[caregiver]);
        }
        backs.set(caregiver, time);
        over.set(caregiver, idle ? 0 : Fast.max(0, time - staff.dueBack[caregiver]));
        under.set(caregiver, idle ? 0 : Fast.max(0, staff.dueBack[caregiver] - time));
        replace(shiftCosts, caregiver, idle ? 0 : prices.shift(caregiver, time));
    }

    private void replace(Trail.Reals parts, int index, double cost) {
        sum.add(0, cost - parts.values[index]);
        parts.set(index, cost);
    }
}
