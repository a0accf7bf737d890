package org.caregrid.homecare.solve.draft;

import static org.caregrid.homecare.solve.instance.Instance.TOLERANCE;

import java.util.ArrayList;
import java.util.List;
import org.caregrid.homecare.Route;
import org.caregrid.homecare.Schedule;
import org.caregrid.homecare.Visit;
import org.caregrid.homecare.solve.instance.Instance;
import org.caregrid.homecare.solve.instance.Numbering;
import org.caregrid.homecare.solve.instance.Staff;
import org.caregrid.optimise.Fast;

/** A draft as it stood, cheap enough to take at every improvement. */
public final class Snapshot {
    private final Draft draft;
    private final int[] next;
    private final int[] breakBefore;
    private final double[] start;

    public Snapshot(Draft draft) {
        this.draft = draft;
        next = draft.routes.next.clone();
        breakBefore = draft.routes.breakBefore.clone();
        start = draft.times.start.clone();
    }

    public void retake() {
        System.arraycopy(draft.routes.next, 0, next, 0, next.length);
        System.arraycopy(draft.routes.breakBefore, 0, breakBefore, 0, breakBefore.length);
        System.arraycopy(draft.times.start, 0, start, 0, start.length);
    }

    public Schedule schedule() {
        Numbering numbers = draft.numbers;
        List<Route> routes = new ArrayList<>();
        for (int caregiver = 0; caregiver < numbers.caregivers; caregiver++) {
            List<Visit> visits = new ArrayList<>();
            double breakStart = Double.NaN;
            for (int stop = numbers.head(caregiver); next[stop] >= 0; stop = next[stop]) {
                if (stop < numbers.stops) {
                    visits.add(numbers.visit(numbers.nodeOf[stop], start[numbers.nodeOf[stop]]));
                }
                if (breakBefore[caregiver] == next[stop]) {
                    breakStart = draft.instance.staff.statedBreak(caregiver, breakStart(caregiver, stop));
                }
            }
            if (!visits.isEmpty()) {
                routes.add(
                        new Route(draft.instance.day.caregivers().get(caregiver).id(), breakStart, visits));
            }
        }
        return new Schedule(routes);
    }

    /** As soon as it may be, or as near as it can be to the time that was promised. */
    private double breakStart(int caregiver, int after) {
        Instance instance = draft.instance;
        Staff staff = instance.staff;
        int[] nodeOf = draft.numbers.nodeOf;
        double free = Math.max(staff.breakFrom[caregiver], start[nodeOf[after]] + instance.minutes[nodeOf[after]]);
        if (next[after] >= draft.numbers.stops) {
            return Math.max(free, draft.prices.closingBreak[caregiver]);
        }
        double promised = instance.promises.breakStart[caregiver];
        double last = Math.min(staff.breakUntil[caregiver], start[nodeOf[next[after]]] - staff.breakMinutes[caregiver]);
        return Double.isNaN(promised) ? free : Fast.clamp(promised, free, last + TOLERANCE);
    }
}
