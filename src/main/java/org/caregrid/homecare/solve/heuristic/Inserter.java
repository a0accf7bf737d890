package org.caregrid.homecare.solve.heuristic;

import static org.caregrid.homecare.solve.instance.Instance.TOLERANCE;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.caregrid.homecare.solve.draft.Draft;
import org.caregrid.homecare.solve.instance.IndexSet;

/**
 * Places stops that stand or fall together (a team, a request's repeats, linked visits) by a short depth-first search:
 * {@link Openings} proposes places, and the draft tells what each really costs.
 */
public final class Inserter {

    /** What the last successful insertion paid in surcharges. */
    double surcharge;

    /** The search's state at one stop of the bundle. */
    private static final class Level {
        final Shortlist list = new Shortlist();
        final Shortlist.Option best = new Shortlist.Option();
        int tried;
        /** The least that the later stops will cost. */
        double rest;
        /** The least that a way through the next option could cost in all. */
        double rival;
    }

    /** The stops to place, in order. */
    private final IndexSet bundle;

    private final Draft draft;
    private final Leaning leaning;
    private final Openings openings;
    private final List<Level> levels = new ArrayList<>();
    private double best;
    private boolean found;
    private int tries;

    /** For placing one request as well as can be, rather than many quickly. */
    public static Inserter thorough(Draft draft) {
        return new Inserter(draft, Leaning.thorough(draft.prices), new SplittableRandom(1));
    }

    Inserter(Draft draft, Leaning leaning, SplittableRandom random) {
        this.draft = draft;
        this.leaning = leaning;
        openings = new Openings(draft, leaning, random);
        bundle = new IndexSet(draft.numbers.stops);
    }

    /** Places what is lacking of a request at whatever cost, or none of it. */
    public boolean complete(int request) {
        for (int visit = draft.numbers.firstVisit[request]; visit < draft.numbers.firstVisit[request + 1]; visit++) {
            add(visit);
        }
        return insert(Double.POSITIVE_INFINITY, 0);
    }

    /** Adds a visit's stops that nobody makes to the bundle. */
    void add(int visit) {
        for (int stop = draft.numbers.firstStop[visit]; stop < draft.numbers.firstStop[visit + 1]; stop++) {
            if (draft.routes.owner[stop] < 0) {
                bundle.add(stop);
            }
        }
    }

    /**
     * Places the whole bundle for less than a limit, or none of it, and empties it.
     *
     * @param completion what finishing the bundle adds to the cost, such as a patient fully served
     */
    boolean insert(double limit, double completion) {
        prepare(completion);
        best = draft.ledger.insertionCost() + limit;
        found = false;
        tries = 2 * bundle.size() + leaning.patience;
        boolean placed = descend(0, 0) || (found && replay());
        bundle.clear();
        return placed;
    }

    private void prepare(double completion) {
        while (levels.size() < bundle.size()) {
            levels.add(new Level());
        }
        double rest = completion;
        for (int depth = bundle.size() - 1; depth >= 0; depth--) {
            Level level = levels.get(depth);
            level.rest = rest;
            rest += depth > 0 ? leastCost(bundle.get(depth), level.list) : 0;
        }
    }

    /** Where costs only rise, a stop costs about as much at least as it would alone, which cuts the search short. */
    private double leastCost(int stop, Shortlist list) {
        if (draft.prices.onlyRises && !draft.prices.countsShifts) {
            list.reset(1, Double.POSITIVE_INFINITY);
            openings.scan(stop, list);
            return list.size > 0 ? list.options[0].estimate : 0;
        }
        return draft.prices.leastStop[draft.numbers.requestOf[draft.numbers.nodeOf[stop]]];
    }

    /** Returns true, leaving the stops in place, if it ends on a way that nothing untried promises to beat. */
    private boolean descend(int depth, double surcharges) {
        double spent = draft.ledger.insertionCost() + surcharges;
        if (depth == bundle.size()) {
            return spent < best && arrive(spent, surcharges);
        }
        Level level = levels.get(depth);
        Shortlist list = level.list;
        int stop = bundle.get(depth);
        list.reset(
                depth > 0 && depth == bundle.size() - 1 ? (leaning.width + 1) / 2 : leaning.width,
                best - spent - level.rest);
        openings.scan(stop, list);
        long mark = draft.trail.mark();
        for (int index = 0; index < list.size && tries > 0; index++) {
            Shortlist.Option option = list.options[index];
            if (spent + option.estimate + level.rest >= best - TOLERANCE) {
                break;
            }
            tries--;
            level.tried = index;
            level.rival = index + 1 < list.size
                    ? spent + list.options[index + 1].estimate + level.rest
                    : Double.POSITIVE_INFINITY;
            if (option.apply(draft, stop) && descend(depth + 1, surcharges + option.surcharge)) {
                return true;
            }
            draft.trail.rollBack(mark);
        }
        return false;
    }

    private boolean arrive(double cost, double surcharges) {
        best = cost;
        surcharge = surcharges;
        tries = found ? tries : leaning.curiosity;
        found = true;
        boolean rivalled = false;
        for (int depth = 0; depth < bundle.size(); depth++) {
            Level level = levels.get(depth);
            level.best.copy(level.list.options[level.tried]);
            rivalled |= level.rival < best - TOLERANCE;
        }
        return tries <= 0 || !rivalled;
    }

    private boolean replay() {
        for (int depth = 0; depth < bundle.size(); depth++) {
            if (!levels.get(depth).best.apply(draft, bundle.get(depth))) {
                throw new IllegalStateException("A placing that held once has failed.");
            }
        }
        return true;
    }
}
