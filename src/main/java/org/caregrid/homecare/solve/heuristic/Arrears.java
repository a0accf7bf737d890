package org.caregrid.homecare.solve.heuristic;

import java.util.SplittableRandom;
import org.caregrid.homecare.solve.draft.Draft;
import org.caregrid.homecare.solve.instance.Numbering;

/**
 * How long each required request has gone without a place. Trading a stubborn one for others that are easy to place is
 * progress, though no fewer are missing.
 */
final class Arrears {
    private final Draft draft;
    private final Numbering numbers;
    /** By request, how many of its stops are required. */
    private final int[] required;

    private final long[] waited;

    Arrears(Draft draft) {
        this.draft = draft;
        numbers = draft.numbers;
        required = new int[numbers.requests];
        waited = new long[numbers.requests];
        for (int stop = 0; stop < numbers.stops; stop++) {
            required[numbers.requestOf[numbers.nodeOf[stop]]] += draft.instance.required[numbers.nodeOf[stop]] ? 1 : 0;
        }
    }

    boolean owed(int request) {
        return draft.ledger.made[request] < required[request];
    }

    /** Adds a step to the wait of every request that is owed. */
    void age() {
        for (int request = 0; request < waited.length; request++) {
            waited[request] += owed(request) ? 1 : 0;
        }
    }

    /** The waits of the requests that are owed now, each counted as one step at least. */
    long total() {
        return between(0, numbers.requests);
    }

    long ofPatient(int patient) {
        return between(numbers.firstRequest[patient], numbers.firstRequest[patient + 1]);
    }

    private long between(int first, int end) {
        long sum = 0;
        for (int request = first; request < end; request++) {
            sum += owed(request) ? 1 + waited[request] : 0;
        }
        return sum;
    }

    /** A request that is owed, or -1. */
    int any(SplittableRandom random) {
        int chosen = -1;
        int seen = 0;
        for (int request = 0; request < waited.length; request++) {
            if (owed(request) && random.nextInt(++seen) == 0) {
                chosen = request;
            }
        }
        return chosen;
    }
}
