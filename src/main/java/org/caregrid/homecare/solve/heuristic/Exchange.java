package org.caregrid.homecare.solve.heuristic;

import java.util.List;
import java.util.SplittableRandom;
import org.caregrid.homecare.solve.draft.Draft;
import org.caregrid.homecare.solve.draft.Routes;
import org.caregrid.homecare.solve.instance.IndexSet;
import org.caregrid.homecare.solve.instance.Numbering;

/**
 * Swaps stretches of two routes: their tails, their beginnings, their middles or all of them. Whatever the other
 * caregiver cannot take is left for {@link Recreate}.
 */
final class Exchange {
    private static final int RIVALS = 4;

    /** Minutes. */
    private static final double LONGEST_MIDDLE = 240;
    /** The other route is cut within this many minutes, mostly before the seed's start. */
    private static final double CUT_SPREAD = 40;

    private static final double SHARE_CUT_BEFORE = 0.75;

    private enum Stretch {
        WHOLE,
        HEAD,
        TAIL,
        MIDDLE
    }

    /** Each as often as it is drawn. */
    private static final List<Stretch> STRETCHES = List.of(
            Stretch.WHOLE,
            Stretch.HEAD,
            Stretch.TAIL,
            Stretch.TAIL,
            Stretch.TAIL,
            Stretch.MIDDLE,
            Stretch.MIDDLE,
            Stretch.MIDDLE);

    private final Draft draft;
    private final Numbering numbers;
    private final Routes routes;
    private final double[] start;
    private final IndexSet patients;
    private final SplittableRandom random;
    private final IndexSet ours;
    private final IndexSet theirs;
    /** By stop, as things stood. */
    private final double[] oldStart;

    Exchange(Draft draft, IndexSet patients, SplittableRandom random) {
        this.draft = draft;
        this.patients = patients;
        this.random = random;
        numbers = draft.numbers;
        routes = draft.routes;
        start = draft.times.start;
        ours = new IndexSet(numbers.stops);
        theirs = new IndexSet(numbers.stops);
        oldStart = new double[numbers.stops];
    }

    /** Returns false if the draft must be rolled back. */
    boolean run(int seed) {
        Stretch kind = STRETCHES.get(random.nextInt(STRETCHES.size()));
        int ourCut = kind == Stretch.WHOLE ? numbers.head(routes.owner[seed]) : routes.previous[seed];
        int theirCut = partner(seed, kind == Stretch.WHOLE);
        if (theirCut < 0) {
            return false;
        }
        double until =
                kind == Stretch.MIDDLE ? timeOf(seed) + LONGEST_MIDDLE * random.nextDouble() : Double.POSITIVE_INFINITY;
        if (kind == Stretch.HEAD) {
            collect(ours, numbers.head(routes.owner[seed]), Math.nextDown(timeOf(seed)));
            collect(theirs, numbers.head(routes.owner[theirCut]), timeOf(theirCut));
            ourCut = numbers.head(routes.owner[seed]);
            theirCut = numbers.head(routes.owner[theirCut]);
        } else {
            collect(ours, ourCut, until);
            collect(theirs, theirCut, until);
        }
        if (!takeOut(ours) || !takeOut(theirs)) {
            return false;
        }
        draft.settle();
        putBehind(theirCut, ours);
        putBehind(ourCut, theirs);
        return true;
    }

    /** The stop behind which the seed would go on another route: of a few routes, the one that crosses best. */
    private int partner(int seed, boolean wholeRoute) {
        int[] able = draft.instance.able[numbers.requestOf[numbers.nodeOf[seed]]];
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int rival = wholeRoute ? 1 : RIVALS; rival > 0; rival--) {
            int caregiver = able[random.nextInt(able.length)];
            if (caregiver == routes.owner[seed]) {
                continue;
            }
            int cut = numbers.head(caregiver);
            double time = timeOf(seed) + CUT_SPREAD * (random.nextDouble() - SHARE_CUT_BEFORE);
            while (!wholeRoute && routes.next[cut] < numbers.stops && timeOf(routes.next[cut]) < time) {
                cut = routes.next[cut];
            }
            double added = leg(cut, seed) + leg(routes.previous[seed], routes.next[cut]) - routes.leg[routes.next[cut]];
            if (added < least) {
                least = added;
                best = cut;
            }
        }
        return best;
    }

    private void collect(IndexSet stretch, int after, double until) {
        stretch.clear();
        for (int stop = routes.next[after];
                stop < numbers.stops && timeOf(stop) <= until && draft.instance.pinnedTo[stop] < 0;
                stop = routes.next[stop]) {
            stretch.add(stop);
            oldStart[stop] = timeOf(stop);
        }
    }

    private boolean takeOut(IndexSet stretch) {
        for (int index = 0; index < stretch.size(); index++) {
            patients.add(draft.instance.place[numbers.nodeOf[stretch.get(index)]]);
            if (!draft.remove(stretch.get(index))) {
                return false;
            }
        }
        return true;
    }

    private void putBehind(int cut, IndexSet stretch) {
        int caregiver = routes.owner[cut];
        int after = cut;
        for (int index = 0; index < stretch.size(); index++) {
            int stop = stretch.get(index);
            int visit = numbers.nodeOf[stop];
            boolean breakFirst =
                    oldStart[stop] + draft.instance.minutes[visit] > draft.instance.staff.breakUntil[caregiver];
            if (draft.admits(stop, caregiver) && draft.placeSoon(stop, after, breakFirst, oldStart[stop])) {
                after = stop;
            }
        }
    }

    private double timeOf(int stop) {
        return start[numbers.nodeOf[stop]];
    }

    private double leg(int from, int to) {
        int[] place = draft.instance.place;
        return draft.instance.legs.from(place[numbers.nodeOf[from]])[place[numbers.nodeOf[to]]];
    }
}
