package org.caregrid.homecare.solve;

import java.util.SplittableRandom;

/** Takes a related handful of stops out of a draft, and names the patients that {@link Recreate} should attend to. */
final class Ruin {
    private static final int MOST_STOPS = (int) Tune.SIZE;
    private static final int LONGEST_STRING = (int) Tune.STRING;
    private static final int MOST_NEWCOMERS = 4;
    private static final int MOST_OWED = 10;

    /** How much goes with a stop that is taken out. */
    private enum Scope {
        VISIT,
        REQUEST,
        PATIENT
    }

    private final Draft draft;
    private final Instance instance;
    private final Numbering numbers;
    private final Routes routes;
    private final double[] start;
    private final SplittableRandom random;
    private final Recreate recreate;
    private final IndexSet patients;
    private final Leaning leaning;
    private final Exchange exchange;
    private final IndexSet doomed;
    private final IndexSet ruinedRoutes;
    private final boolean anyOptional;
    private Scope scope = Scope.VISIT;

    Ruin(Draft draft, Recreate recreate, SplittableRandom random) {
        this.draft = draft;
        this.random = random;
        this.recreate = recreate;
        instance = draft.instance;
        numbers = draft.numbers;
        routes = draft.routes;
        start = draft.times.start;
        patients = recreate.patients;
        leaning = recreate.leaning;
        exchange = new Exchange(draft, patients, random);
        doomed = new IndexSet(numbers.stops);
        ruinedRoutes = new IndexSet(numbers.caregivers);
        anyOptional = instance.requiredStops < numbers.stops;
    }

    /** Returns false if the draft must be rolled back. */
    boolean run() {
        patients.clear();
        doomed.clear();
        scope = drawScope();
        int seed = seed();
        boolean intact = seed < 0 || ruinAround(seed);
        for (int index = 0; index < doomed.size() && intact; index++) {
            int stop = doomed.get(index);
            patients.add(patientOf(stop));
            intact = routes.owner[stop] < 0 || draft.remove(stop);
        }
        invite(seed);
        return intact;
    }

    private Scope drawScope() {
        double draw = random.nextDouble();
        return draw < 0.3 ? Scope.VISIT : draw < 0.55 ? Scope.REQUEST : Scope.PATIENT;
    }

    private boolean ruinAround(int seed) {
        int size = 1 + random.nextInt(MOST_STOPS);
        double draw = random.nextDouble();
        if (draw < Tune.EXCHANGE) {
            return exchange.run(seed);
        } else if (draw < Tune.EXCHANGE + 0.03) {
            wholeRoute(routes.owner[seed]);
        } else if (draw < Tune.EXCHANGE + 0.18) {
            neighbours(seed, size);
        } else if (draw < Tune.EXCHANGE + 0.38 && draft.contacts.limited) {
            acquaintances(seed, size);
        } else {
            strings(seed, size);
        }
        return true;
    }

    /** Mostly any stop; sometimes the dearest of a few, or one on the route that sets a maximum. -1 if none is found. */
    private int seed() {
        Ledger ledger = draft.ledger;
        int kind = random.nextInt(20);
        if (kind == 0 && ledger.lateness.largest() > 0) {
            int stop = numbers.firstStop[ledger.lateness.holder()];
            return routes.owner[stop] >= 0 ? stop : anyStop();
        }
        Peak peak = kind == 1 ? ledger.over : ledger.under;
        if ((kind == 1 || kind == 2) && draft.prices.imbalance > 0 && peak.largest() > 0) {
            return routes.previous[numbers.tail(peak.holder())];
        }
        int seed = anyStop();
        for (int rival = kind < 16 || seed < 0 ? 0 : 4; rival > 0; rival--) {
            int other = anyStop();
            seed = burden(other) > burden(seed) ? other : seed;
        }
        return seed;
    }

    private int anyStop() {
        if (draft.ledger.stopsMade() == 0) {
            return -1;
        }
        int stop = random.nextInt(numbers.stops);
        while (routes.owner[stop] < 0) {
            stop = random.nextInt(numbers.stops);
        }
        return stop;
    }

    private double burden(int stop) {
        return draft.prices.travel * (routes.leg[stop] + routes.leg[routes.next[stop]])
                + draft.prices.lateness * draft.ledger.lateness.get(numbers.nodeOf[stop]);
    }

    /** A run of stops from each of a few routes that pass near the seed (Christiaens and Vanden Berghe's ruin). */
    private void strings(int seed, int size) {
        ruinedRoutes.clear();
        int longest = 1 + random.nextInt(LONGEST_STRING);
        double reach = reach();
        int request = numbers.requestOf[numbers.nodeOf[seed]];
        boolean standIns = random.nextBoolean();
        ruinedRoutes.add(routes.owner[seed]);
        string(seed, 1 + random.nextInt(longest));
        for (int patient : instance.legs.around(patientOf(seed))) {
            int end = numbers.firstStop[numbers.firstVisitOfPatient(patient + 1)];
            for (int stop = numbers.firstStop[numbers.firstVisitOfPatient(patient)]; stop < end; stop++) {
                if (doomed.size() >= size) {
                    return;
                }
                int caregiver = routes.owner[stop];
                if (caregiver >= 0
                        && near(stop, seed, reach)
                        && (!standIns || instance.mayServe(request, caregiver))
                        && ruinedRoutes.add(caregiver)) {
                    string(stop, 1 + random.nextInt(longest));
                }
            }
        }
    }

    private void string(int through, int length) {
        int stop = through;
        for (int back = random.nextInt(length); back > 0 && routes.previous[stop] < numbers.stops; back--) {
            stop = routes.previous[stop];
        }
        for (int left = length; left > 0 && stop < numbers.stops; left--) {
            doom(stop);
            stop = routes.next[stop];
        }
    }

    /** Minutes within which two visits count as related; half the time, any. */
    private double reach() {
        return random.nextInt(4) == 0 ? Double.POSITIVE_INFINITY : 30 + 120 * random.nextDouble();
    }

    private boolean near(int stop, int seed, double reach) {
        return Math.abs(start[numbers.nodeOf[stop]] - start[numbers.nodeOf[seed]]) <= reach;
    }

    private void neighbours(int seed, int size) {
        double reach = reach();
        for (int patient : instance.legs.around(patientOf(seed))) {
            int end = numbers.firstStop[numbers.firstVisitOfPatient(patient + 1)];
            for (int stop = numbers.firstStop[numbers.firstVisitOfPatient(patient)]; stop < end; stop++) {
                if (doomed.size() >= size) {
                    return;
                }
                if (routes.owner[stop] >= 0 && near(stop, seed, reach)) {
                    doom(stop);
                }
            }
        }
    }

    /** Parts a few caregivers from one patient each, which is what frees a contact. */
    private void acquaintances(int seed, int size) {
        scope = Scope.VISIT;
        for (int stop = seed, left = 2 + size / 5; left > 0; left--, stop = anyStop()) {
            int caregiver = routes.owner[stop];
            int patient = patientOf(stop);
            for (int other = routes.next[numbers.head(caregiver)]; other < numbers.stops; other = routes.next[other]) {
                if (patientOf(other) == patient) {
                    doom(other);
                }
            }
        }
    }

    private void wholeRoute(int caregiver) {
        scope = Scope.VISIT;
        for (int stop = routes.next[numbers.head(caregiver)]; stop < numbers.stops; stop = routes.next[stop]) {
            doom(stop);
        }
        leaning.resting = random.nextBoolean() ? caregiver : Leaning.NOBODY;
    }

    private void doom(int stop) {
        int visit = numbers.nodeOf[stop];
        int request = numbers.requestOf[visit];
        int first = switch (scope) {
            case VISIT -> visit;
            case REQUEST -> numbers.firstVisit[request];
            case PATIENT -> instance.siblings.first[visit];
        };
        int end = switch (scope) {
            case VISIT -> visit + 1;
            case REQUEST -> numbers.firstVisit[request + 1];
            case PATIENT -> instance.siblings.end[visit];
        };
        for (int other = numbers.firstStop[first]; other < numbers.firstStop[end]; other++) {
            if (routes.owner[other] >= 0 && instance.pinnedTo[other] < 0) {
                doomed.add(other);
            }
        }
    }

    /** Adds patients who are owed a visit and a few who lack one, and now and then a caregiver who is at home. */
    private void invite(int seed) {
        int offset = random.nextInt(numbers.patients);
        int owed = draft.ledger.missing() > requiredRemoved() ? MOST_OWED : 0;
        for (int step = 0; step < numbers.patients && owed > 0; step++) {
            int patient = (offset + step) % numbers.patients;
            owed -= isOwed(patient) && patients.add(patient) ? 1 : 0;
        }
        if (draft.prices.countsShifts) {
            int caregiver = random.nextInt(numbers.caregivers);
            boolean all = random.nextInt(10) == 0;
            leaning.welcome = all ? Leaning.EVERYBODY : caregiver;
        }
        int[] near = seed >= 0 && random.nextBoolean() ? instance.legs.around(patientOf(seed)) : null;
        int wanted = anyOptional ? random.nextInt(MOST_NEWCOMERS + 1) : 0;
        int draws = near == null ? numbers.patients : Math.min(near.length, 10 * MOST_NEWCOMERS);
        for (int draw = 1; draw <= draws && wanted > 0; draw++) {
            int patient = near == null
                    ? random.nextInt(numbers.patients)
                    : near[random.nextInt(Math.min(near.length, 3 * draw))];
            wanted -= recreate.hasChoice(patient) && patients.add(patient) ? 1 : 0;
        }
    }

    private int requiredRemoved() {
        int count = 0;
        for (int index = 0; index < doomed.size(); index++) {
            count += instance.required[numbers.nodeOf[doomed.get(index)]] ? 1 : 0;
        }
        return count;
    }

    private boolean isOwed(int patient) {
        int end = draft.ledger.open[patient] == 0 ? 0 : numbers.firstVisitOfPatient(patient + 1);
        for (int visit = numbers.firstVisitOfPatient(patient); visit < end; visit++) {
            if (instance.required[visit] && !draft.fullyStaffed(visit)) {
                return true;
            }
        }
        return false;
    }

    private int patientOf(int stop) {
        return instance.place[numbers.nodeOf[stop]];
    }
}
