package org.caregrid.homecare.solve.draft;

import static org.caregrid.homecare.solve.instance.Instance.TOLERANCE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.caregrid.homecare.Assessment;
import org.caregrid.homecare.Route;
import org.caregrid.homecare.Schedule;
import org.caregrid.homecare.Visit;

/** Puts a plan into an empty draft. */
public final class Loader {
    private record Entry(int caregiver, int visit, double start, double breakStart) {}

    private Loader() {}

    /** Keeps as much of any plan as the rules allow, in its order and as near to its times as can be. */
    public static void load(Draft draft, Schedule plan) {
        long empty = draft.trail.mark();
        if (!adopt(draft, plan)) {
            salvage(draft, plan);
        }
        if (!IntStream.range(0, draft.numbers.requests).allMatch(draft::tidy)) {
            draft.trail.rollBack(empty);
        }
        draft.settle();
        draft.trail.commit();
    }

    /**
     * Takes the whole plan, and says whether it could. One that is legal only by the evaluator's slack, as rounded times
     * are, is shifted by that much.
     */
    public static boolean loadWhole(Draft draft, Schedule plan) {
        if (adopt(draft, plan)) {
            return true;
        }
        if (!Assessment.of(draft.instance.day, plan).evaluation().holds()) {
            return false;
        }
        salvage(draft, plan);
        return draft.ledger.stopsMade() == stopCount(plan);
    }

    private static int stopCount(Schedule plan) {
        return plan.routes().stream().mapToInt(route -> route.visits().size()).sum();
    }

    private static List<Entry> entries(Draft draft, Schedule plan) {
        List<Entry> entries = new ArrayList<>();
        for (Route route : plan.routes()) {
            int caregiver = draft.instance.day.caregivers().index(route.caregiver());
            for (Visit visit : route.visits()) {
                int number = draft.numbers.find(visit);
                if (caregiver >= 0 && number >= 0 && Double.isFinite(visit.start())) {
                    entries.add(new Entry(caregiver, number, visit.start(), route.breakStart()));
                }
            }
        }
        return entries;
    }

    /** Takes the plan just as it is, or nothing if it breaks a rule other than that requests be whole. */
    private static boolean adopt(Draft draft, Schedule plan) {
        List<Entry> entries = entries(draft, plan);
        long empty = draft.trail.mark();
        boolean adopted = entries.size() == stopCount(plan)
                && linkAll(draft, entries)
                && entries.stream().allMatch(entry -> onTime(draft, entry));
        if (!adopted) {
            draft.trail.rollBack(empty);
        }
        return adopted;
    }

    private static boolean linkAll(Draft draft, List<Entry> entries) {
        for (Entry entry : entries) {
            int stop = freeStop(draft, entry);
            if (stop < 0) {
                return false;
            }
            // A route may lack a way home until its last stop is there, so the legs are checked afterwards.
            draft.link(stop, lastStop(draft, entry), entry.breakStart() < entry.start(), cut(draft, entry));
            draft.times.put(entry.visit(), entry.start());
        }
        draft.rescoreAll();
        return true;
    }

    private static boolean onTime(Draft draft, Entry entry) {
        Routes routes = draft.routes;
        double start = entry.start();
        int following = routes.next[routes.stopOf(entry.visit(), entry.caregiver())];
        double last = Math.min(
                routes.highest[entry.visit()],
                draft.times.start[draft.numbers.nodeOf[following]] - routes.lag[following]);
        return start >= draft.times.earliest(entry.visit()) - 2 * TOLERANCE && start <= last + 2 * TOLERANCE;
    }

    private static void salvage(Draft draft, Schedule plan) {
        entries(draft, plan).stream()
                .sorted(Comparator.comparingDouble(Entry::start))
                .forEach(entry -> salvage(draft, entry));
    }

    /** Of a patient's visits that start together, one that takes no time comes first. */
    private static double cut(Draft draft, Entry entry) {
        return draft.instance.minutes[entry.visit()] > 0 ? entry.start() + TOLERANCE : entry.start() - TOLERANCE;
    }

    private static void salvage(Draft draft, Entry entry) {
        int stop = freeStop(draft, entry);
        boolean breakFirst = entry.breakStart() < entry.start();
        for (boolean side : new boolean[] {breakFirst, !breakFirst}) {
            if (stop >= 0 && draft.routes.owner[stop] < 0) {
                draft.place(stop, lastStop(draft, entry), side, cut(draft, entry), entry.start());
            }
        }
    }

    private static int lastStop(Draft draft, Entry entry) {
        return draft.routes.previous[draft.numbers.tail(entry.caregiver())];
    }

    /** Pinned stops come first in a visit, so a caregiver finds their own before an open one. */
    private static int freeStop(Draft draft, Entry entry) {
        return IntStream.range(draft.numbers.firstStop[entry.visit()], draft.numbers.firstStop[entry.visit() + 1])
                .filter(stop -> draft.routes.owner[stop] < 0 && draft.admits(stop, entry.caregiver()))
                .findFirst()
                .orElse(-1);
    }
}
