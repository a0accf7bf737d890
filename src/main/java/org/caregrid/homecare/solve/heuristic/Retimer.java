package org.caregrid.homecare.solve.heuristic;

import java.util.SplittableRandom;
import org.caregrid.homecare.solve.draft.Draft;
import org.caregrid.homecare.solve.draft.Routes;
import org.caregrid.homecare.solve.draft.Sessions;
import org.caregrid.homecare.solve.instance.IndexSet;
import org.caregrid.homecare.solve.instance.Instance;
import org.caregrid.homecare.solve.instance.Numbering;
import org.caregrid.optimise.Fast;

/** Moves visits and breaks in time, keeping what lowers the cost: this is where waiting is decided. */
final class Retimer {
    private static final double NOTICEABLE = 0.01;

    /** Minutes, early and late together. */
    private static final double JOLT_SPREAD = 240;
    /** A gain of less than this share of the cost is rounding. */
    private static final double ROUNDING = 1e-12;

    private final Draft draft;
    private final Instance instance;
    private final Numbering numbers;
    private final Routes routes;
    private final double[] start;
    private final SplittableRandom random;
    private final Sessions sessions;
    private final IndexSet patients;

    /** Patients whose visits it disturbs are added to {@code patients}. */
    Retimer(Draft draft, IndexSet patients, SplittableRandom random) {
        this.draft = draft;
        this.patients = patients;
        this.random = random;
        instance = draft.instance;
        numbers = draft.numbers;
        routes = draft.routes;
        start = draft.times.start;
        sessions = new Sessions(instance, start);
    }

    /** Goes over the listed patients, and the routes that were edited since {@link Routes#edits} was as given. */
    void polish(int edits) {
        if (draft.prices.earliestIsBest) {
            return;
        }
        for (int caregiver = 0; caregiver < numbers.caregivers; caregiver++) {
            if (routes.edition[caregiver] > edits && !routes.idle(caregiver)) {
                polishShift(caregiver);
            }
        }
        for (int index = 0; index < patients.size(); index++) {
            polishVisits(patients.get(index));
            if (draft.prices.inconvenience > 0) {
                polishSessions(patients.get(index));
            }
        }
    }

    /** Moves a break or a visit whatever it costs, for the annealing to judge. Returns false if nothing moved. */
    boolean jolt() {
        patients.clear();
        int stop = random.nextInt(numbers.stops);
        int caregiver = routes.owner[stop];
        if (caregiver < 0) {
            return false;
        }
        boolean timesMatter = !draft.prices.earliestIsBest;
        boolean ofBreak = routes.breakBefore[caregiver] >= 0 && (!timesMatter || random.nextBoolean());
        boolean moved =
                ofBreak ? joltBreak(caregiver, stop) : timesMatter && joltVisit(caregiver, numbers.nodeOf[stop]);
        for (int index = 0; moved && index < draft.times.moved.size(); index++) {
            int node = draft.times.moved.get(index);
            if (node < numbers.visits) {
                patients.add(instance.place[node]);
            }
        }
        return moved;
    }

    /** To a leg beside its own, or to the one before a stop. */
    private boolean joltBreak(int caregiver, int stop) {
        int pause = routes.breakBefore[caregiver];
        int neighbour = random.nextBoolean() ? routes.next[pause] : routes.previous[pause];
        int before = random.nextBoolean() ? stop : neighbour;
        return before >= 0
                && before != pause
                && before != numbers.head(caregiver)
                && draft.moveBreak(caregiver, before);
    }

    private boolean joltVisit(int caregiver, int visit) {
        return random.nextInt(3) == 0
                ? draft.shift(lastVisit(caregiver), punctual(caregiver))
                : draft.shift(visit, start[visit] + JOLT_SPREAD * (random.nextDouble() - 0.5) * random.nextDouble());
    }

    private int lastVisit(int caregiver) {
        return numbers.nodeOf[routes.previous[numbers.tail(caregiver)]];
    }

    /** The start of the last visit that brings the caregiver back neither early nor late. */
    private double punctual(int caregiver) {
        return instance.staff.dueBack[caregiver] - routes.lag[numbers.tail(caregiver)];
    }

    private void polishShift(int caregiver) {
        int last = lastVisit(caregiver);
        double wish = punctual(caregiver);
        if (!improve(last, wish)) {
            improve(last, start[last] + random.nextDouble() * (wish - start[last]));
        }
        if (draft.prices.countsWaiting) {
            improve(last, routes.lowest[last]);
        }
    }

    private void polishVisits(int patient) {
        for (int visit = numbers.firstVisitOfPatient(patient);
                visit < numbers.firstVisitOfPatient(patient + 1);
                visit++) {
            improve(visit, instance.promises.start[visit]);
            if (start[visit] > instance.due[visit]) {
                improve(visit, instance.due[visit]);
            }
        }
    }

    private void polishSessions(int patient) {
        sessions.measure(patient);
        int first = 0;
        for (int end = 1; end <= sessions.count; end++) {
            if (end == sessions.count || sessions.begins[end]) {
                closeGaps(first, end);
                avoidAwkwardTimes(patient, sessions.visits[first], sessions.visits[end - 1]);
                first = end;
            }
        }
    }

    /** Pushing a session's first visit later, or its last earlier, takes along the visits that are close behind. */
    private void closeGaps(int first, int end) {
        int opening = sessions.visits[first];
        int closing = sessions.visits[end - 1];
        for (int index = first + 1; index < end; index++) {
            int one = sessions.visits[index - 1];
            int other = sessions.visits[index];
            double spare =
                    start[other] - start[one] - Fast.max(0, routes.siblingLag[instance.siblings.row[one] + other]);
            if (spare > NOTICEABLE && !improve(closing, start[closing] - spare)) {
                improve(opening, start[opening] + spare);
            }
        }
    }

    private void avoidAwkwardTimes(int patient, int opening, int closing) {
        double[] awkward = instance.awkward[patient];
        for (int edge = 0; edge < awkward.length; edge += 2) {
            if (start[opening] < awkward[edge + 1]
                    && start[closing] + instance.minutes[closing] > awkward[edge]
                    && !improve(closing, awkward[edge] - instance.minutes[closing])) {
                improve(opening, awkward[edge + 1]);
            }
        }
    }

    /** Does nothing for a visit that is not placed, or a wish that is NaN. */
    private boolean improve(int visit, double wish) {
        if (!(Math.abs(wish - start[visit]) > NOTICEABLE)) {
            return false;
        }
        double before = draft.ledger.cost();
        long mark = draft.trail.mark();
        if (draft.shift(visit, wish) && draft.ledger.cost() < before - ROUNDING * Math.abs(before)) {
            return true;
        }
        draft.trail.rollBack(mark);
        return false;
    }
}
