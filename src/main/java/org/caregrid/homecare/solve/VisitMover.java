package org.caregrid.homecare.solve;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.caregrid.homecare.Day;
import org.caregrid.homecare.Measure;
import org.caregrid.homecare.Schedule;
import org.caregrid.homecare.Visit;
import org.caregrid.homecare.solve.draft.Draft;
import org.caregrid.homecare.solve.draft.Loader;
import org.caregrid.homecare.solve.draft.Prices;
import org.caregrid.homecare.solve.draft.Routes;
import org.caregrid.homecare.solve.draft.Snapshot;
import org.caregrid.homecare.solve.heuristic.Inserter;
import org.caregrid.homecare.solve.instance.Instance;
import org.caregrid.homecare.solve.instance.Numbering;
import org.caregrid.optimise.Fast;
import org.jspecify.annotations.Nullable;

/** Moves one visit of a plan to another time or caregiver, fast enough to follow a drag. Thread-safe. */
public final class VisitMover {
    private static final Prices.Changes DISTURBANCE = new Prices.Changes(0, 0, 1, 0.1);

    /** So small that they only decide between equal disturbances. */
    private static final Map<Measure, Double> WEIGHTS = Map.of(Measure.TRAVEL, 0.01);

    private static final double BREAK_MINUTE = 1e-4;

    private final Day day;
    private final Schedule plan;
    private final Draft draft;
    private final Numbering numbers;
    private final Inserter inserter;
    /** Whether the draft holds the plan just as it is, which it cannot if that breaks rules. */
    private final boolean faithful;

    private VisitMover(Day day, Schedule plan) {
        this.day = day;
        this.plan = plan;
        Instance instance = new Instance(day, plan);
        numbers = instance.numbers;
        draft = new Draft(instance, new Prices(instance, WEIGHTS, DISTURBANCE));
        faithful = Loader.loadWhole(draft, plan);
        inserter = Inserter.thorough(draft);
    }

    /** Does the slow part, once for all moves that start from this plan. The day must be valid. */
    public static VisitMover of(Day day, Schedule plan) {
        return new VisitMover(day, plan);
    }

    /**
     * The plan with the visit started at that time by that caregiver; team-mates follow in time. Other visits and
     * breaks give way if that keeps every rule. If not, nothing else moves, and the evaluator will say what is broken.
     *
     * @param from the caregiver who gives the visit up, or null to add it, with the rest of its request if that fits
     */
    public synchronized Schedule move(Visit visit, @Nullable String from, String to, double start) {
        int number = numbers.find(visit);
        int taker = day.caregivers().index(to);
        if (faithful && number >= 0 && taker >= 0) {
            long mark = draft.trail.mark();
            boolean legal =
                    moveLegally(number, from == null ? -1 : day.caregivers().index(from), taker, start);
            Schedule moved = legal ? new Snapshot(draft).schedule() : null;
            draft.trail.rollBack(mark);
            if (moved != null) {
                return moved;
            }
        }
        return PlainMove.apply(day, plan, visit.at(start), from, to);
    }

    private boolean moveLegally(int visit, int giver, int taker, double start) {
        int first = numbers.firstStop[visit];
        int[] team = Arrays.copyOfRange(draft.routes.owner, first, numbers.firstStop[visit + 1]);
        int given = draft.routes.stopOf(visit, giver);
        if (given < 0 || !draft.removeAll(first, first + team.length)) {
            return false;
        }
        team[given - first] = taker;
        for (int seat = 0; seat < team.length; seat++) {
            if (team[seat] >= 0 && !place(first + seat, team[seat], start)) {
                return false;
            }
        }
        if (giver < 0) {
            inserter.complete(numbers.requestOf[visit]);
        }
        return startsAt(visit, start);
    }

    private boolean place(int stop, int caregiver, double start) {
        Routes routes = draft.routes;
        int visit = numbers.nodeOf[stop];
        if (!draft.admits(stop, caregiver)) {
            return false;
        }
        int after = numbers.head(caregiver);
        while (routes.next[after] < numbers.stops && comesFirst(numbers.nodeOf[routes.next[after]], visit, start)) {
            after = routes.next[after];
        }
        double cut = IntStream.range(draft.instance.siblings.first[visit], draft.instance.siblings.end[visit])
                .filter(other -> comesFirst(other, visit, start))
                .mapToDouble(other -> draft.times.start[other])
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
        boolean pauses = routes.breakBefore[caregiver] >= 0;
        routes.setBreak(caregiver, -1);
        return draft.place(stop, after, false, cut, start)
                && startsAt(visit, start)
                && (!pauses || placeBreak(caregiver, visit, start));
    }

    private boolean comesFirst(int other, int visit, double start) {
        double[] minutes = draft.instance.minutes;
        return draft.times.start[other] + minutes[other] / 2 < start + minutes[visit] / 2;
    }

    /** On the leg where it disturbs the visits least, and then is nearest its old time. */
    private boolean placeBreak(int caregiver, int visit, double start) {
        double promised = draft.instance.promises.breakStart[caregiver];
        double least = Double.POSITIVE_INFINITY;
        int best = -1;
        for (int before = draft.routes.next[numbers.head(caregiver)]; before >= 0; before = draft.routes.next[before]) {
            long mark = draft.trail.mark();
            if (draft.moveBreak(caregiver, before) && startsAt(visit, start)) {
                double from = draft.times.start[numbers.nodeOf[draft.routes.previous[before]]];
                double until = draft.times.start[numbers.nodeOf[before]];
                double cost = draft.ledger.cost()
                        + BREAK_MINUTE * Fast.max(Fast.max(0, from - promised), promised + Day.SLACK - until);
                best = cost < least ? before : best;
                least = Math.min(least, cost);
            }
            draft.trail.rollBack(mark);
        }
        return best >= 0 && draft.moveBreak(caregiver, best);
    }

    private boolean startsAt(int visit, double start) {
        return Math.abs(draft.times.start[visit] - start) < Day.SLACK;
    }
}
