package org.caregrid.homecare.solve.heuristic;

import java.util.SplittableRandom;
import org.caregrid.homecare.solve.draft.Draft;
import org.caregrid.homecare.solve.draft.Ledger;
import org.caregrid.homecare.solve.draft.Peak;
import org.caregrid.homecare.solve.draft.Routes;
import org.caregrid.homecare.solve.instance.Numbering;
import org.caregrid.homecare.solve.instance.Promises;

/** Picks the stop that a ruin centres on. */
final class Seeds {
    private static final int RIVALS = 4;

    /** Of so many draws, one goes to each of the three maxima, and the last few to the dearest of some rivals. */
    private static final int DRAWS = 20;

    private static final int LATEST = 0;
    private static final int MOST_OVER = 1;
    private static final int MOST_UNDER = 2;
    private static final int FIRST_WITH_RIVALS = 16;

    private final Draft draft;
    private final Numbering numbers;
    private final Routes routes;
    private final Ledger ledger;
    private final SplittableRandom random;

    Seeds(Draft draft, SplittableRandom random) {
        this.draft = draft;
        this.random = random;
        numbers = draft.numbers;
        routes = draft.routes;
        ledger = draft.ledger;
    }

    /** Mostly any stop; sometimes the dearest of a few, or one that sets a maximum. -1 in an empty draft. */
    int draw() {
        if (ledger.stopsMade() == 0) {
            return -1;
        }
        if (draft.instance.promises.any) {
            return changed();
        }
        int kind = random.nextInt(DRAWS);
        if (kind == LATEST && ledger.lateness.largest() > 0) {
            int stop = numbers.firstStop[ledger.lateness.holder()];
            return routes.owner[stop] >= 0 ? stop : any();
        }
        Peak peak = kind == MOST_OVER ? ledger.over : ledger.under;
        if ((kind == MOST_OVER || kind == MOST_UNDER) && draft.prices.imbalance > 0 && peak.largest() > 0) {
            return routes.previous[numbers.tail(peak.holder())];
        }
        int seed = any();
        for (int rival = kind < FIRST_WITH_RIVALS ? 0 : RIVALS; rival > 0; rival--) {
            int other = any();
            seed = burden(other) > burden(seed) ? other : seed;
        }
        return seed;
    }

    /** For a draft that has stops. */
    int any() {
        int stop = random.nextInt(numbers.stops);
        while (routes.owner[stop] < 0) {
            stop = random.nextInt(numbers.stops);
        }
        return stop;
    }

    /** Most likely a stop that is not as promised: the rest of a plan in force has nothing to gain. */
    private int changed() {
        Promises promises = draft.instance.promises;
        int stop = any();
        for (int left = numbers.stops; left > 0; left--) {
            int visit = numbers.nodeOf[stop];
            if (!promises.names(visit, routes.owner[stop])
                    || draft.prices.retiming(visit, draft.times.start[visit]) > 0) {
                break;
            }
            stop = any();
        }
        return stop;
    }

    private double burden(int stop) {
        return draft.prices.travel * (routes.leg[stop] + routes.leg[routes.next[stop]])
                + draft.prices.lateness * ledger.lateness.get(numbers.nodeOf[stop]);
    }
}
