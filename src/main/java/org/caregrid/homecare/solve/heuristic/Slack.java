package org.caregrid.homecare.solve.heuristic;

import java.util.Arrays;
import org.caregrid.homecare.solve.draft.Draft;
import org.caregrid.homecare.solve.draft.Routes;
import org.caregrid.homecare.solve.instance.Numbering;
import org.caregrid.optimise.Fast;

/**
 * How far each stop could move if only its own route stood in the way. That overstates its freedom, so it serves to
 * rule places out; a route is worked out again when first asked for after an edit.
 */
final class Slack {
    /** By stop. */
    final double[] earliest;

    final double[] latest;
    /** By stop, the least time from its start to the return. */
    final double[] remaining;

    private final Numbering numbers;
    private final Routes routes;
    private final int[] known;

    Slack(Draft draft) {
        numbers = draft.numbers;
        routes = draft.routes;
        earliest = new double[routes.next.length];
        latest = new double[routes.next.length];
        remaining = new double[routes.next.length];
        known = new int[numbers.caregivers];
        Arrays.fill(known, -1);
    }

    void refresh(int caregiver) {
        if (known[caregiver] == routes.edition[caregiver]) {
            return;
        }
        known[caregiver] = routes.edition[caregiver];
        double time = Double.NEGATIVE_INFINITY;
        for (int stop = numbers.head(caregiver); stop >= 0; stop = routes.next[stop]) {
            time = Fast.max(time + routes.lag[stop], routes.lowest[numbers.nodeOf[stop]]);
            earliest[stop] = time;
        }
        double work = 0;
        for (int stop = numbers.tail(caregiver); stop >= 0; stop = routes.previous[stop]) {
            time = Fast.min(time, routes.highest[numbers.nodeOf[stop]]);
            latest[stop] = time;
            remaining[stop] = work;
            time -= routes.lag[stop];
            work += routes.lag[stop];
        }
    }

    double earliestOf(int visit) {
        double time = routes.lowest[visit];
        for (int stop = numbers.firstStop[visit]; stop < numbers.firstStop[visit + 1]; stop++) {
            if (routes.owner[stop] >= 0) {
                refresh(routes.owner[stop]);
                time = Fast.max(time, earliest[stop]);
            }
        }
        return time;
    }

    double latestOf(int visit) {
        double time = routes.highest[visit];
        for (int stop = numbers.firstStop[visit]; stop < numbers.firstStop[visit + 1]; stop++) {
            if (routes.owner[stop] >= 0) {
                refresh(routes.owner[stop]);
                time = Fast.min(time, latest[stop]);
            }
        }
        return time;
    }
}
