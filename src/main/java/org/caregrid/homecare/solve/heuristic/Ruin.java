package org.caregrid.homecare.solve.heuristic;

import java.util.SplittableRandom;
import org.caregrid.homecare.solve.draft.Draft;
import org.caregrid.homecare.solve.draft.Routes;
import org.caregrid.homecare.solve.instance.IndexSet;
import org.caregrid.homecare.solve.instance.Instance;
import org.caregrid.homecare.solve.instance.Numbering;

/** Takes a related handful of stops out of a draft, and names the patients that {@link Recreate} should attend to. */
final class Ruin {

    private static final int MOST_STOPS = 18;
    /** Newcomers make a step dearer, and small steps then do more in the same time. */
    private static final int MOST_STOPS_WITH_NEWCOMERS = 10;

    private static final int MOST_NEWCOMERS = 2;
    private static final int NEIGHBOURS_ASKED = 40;
    private static final int MOST_OWED = 4;

    /** Where each way to ruin ends on a draw from 0 to 1; strings take the rest. */
    private static final double EXCHANGE_BELOW = 0.2;

    private static final double WHOLE_ROUTE_BELOW = 0.23;
    private static final double NEIGHBOURS_BELOW = 0.38;
    private static final double ACQUAINTANCES_BELOW = 0.58;
    /** Likewise for the scopes. */
    private static final double VISIT_BELOW = 0.3;

    private static final double REQUEST_BELOW = 0.55;
    /** Minutes. */
    private static final double LEAST_REACH = 30;

    private static final double REACH_SPREAD = 120;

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
    private final Seeds seeds;
    private final Exchange exchange;
    private final IndexSet doomed;
    private final IndexSet ruinedRoutes;
    private final boolean anyOptional;
    private final int mostStops;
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
        seeds = new Seeds(draft, random);
        exchange = new Exchange(draft, patients, random);
        doomed = new IndexSet(numbers.stops);
        ruinedRoutes = new IndexSet(numbers.caregivers);
        anyOptional = instance.requiredStops < numbers.stops;
        mostStops = anyOptional ? MOST_STOPS_WITH_NEWCOMERS : MOST_STOPS;
    }

    /** Returns false if the draft must be rolled back. */
    boolean run() {
        patients.clear();
        doomed.clear();
        scope = drawScope();
        int seed = seeds.draw();
        boolean behind = draft.ledger.missing() > 0;
        for (int owed = behind ? MOST_OWED : 0; owed > 0; owed--) {
            patients.add(numbers.patientOf[recreate.arrears.any(random)]);
        }
        int needy = -1;
        if (behind && random.nextBoolean()) {
            needy = recreate.arrears.any(random);
        } else if (instance.promises.any && random.nextInt(4) == 0) {
            needy = recreate.anyChoice();
        }
        boolean intact = true;
        if (needy >= 0) {
            makeRoom(needy);
        } else if (seed >= 0) {
            intact = ruinAround(seed);
        }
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
        return draw < VISIT_BELOW ? Scope.VISIT : draw < REQUEST_BELOW ? Scope.REQUEST : Scope.PATIENT;
    }

    private boolean ruinAround(int seed) {
        int size = 1 + random.nextInt(mostStops);
        double draw = random.nextDouble();
        if (draw < EXCHANGE_BELOW) {
            return exchange.run(seed);
        } else if (draw < WHOLE_ROUTE_BELOW) {
            wholeRoute(routes.owner[seed]);
        } else if (draw < NEIGHBOURS_BELOW) {
            neighbours(seed, size);
        } else if (draw < ACQUAINTANCES_BELOW && draft.contacts.limited) {
            acquaintances(seed, size);
        } else {
            strings(seed, size);
        }
        return true;
    }

    /** A run of stops from each of a few routes that pass near the seed (Christiaens and Vanden Berghe's ruin). */
    private void strings(int seed, int size) {
        ruinedRoutes.clear();
        int longest = 1 + random.nextInt(mostStops / 2 - 1);
        double reach = reach();
        int request = numbers.requestOf[numbers.nodeOf[seed]];
        boolean standIns = random.nextBoolean();
        ruinedRoutes.add(routes.owner[seed]);
        string(seed, 1 + random.nextInt(longest));
        for (int patient : instance.legs.around(patientOf(seed))) {
            int end = numbers.firstStopOfPatient(patient + 1);
            for (int stop = numbers.firstStopOfPatient(patient); stop < end; stop++) {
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

    /** Minutes within which two visits count as related; now and then, any. */
    private double reach() {
        return random.nextInt(4) == 0 ? Double.POSITIVE_INFINITY : LEAST_REACH + REACH_SPREAD * random.nextDouble();
    }

    private boolean near(int stop, int seed, double reach) {
        return Math.abs(start[numbers.nodeOf[stop]] - start[numbers.nodeOf[seed]]) <= reach;
    }

    private void neighbours(int seed, int size) {
        double reach = reach();
        for (int patient : instance.legs.around(patientOf(seed))) {
            int end = numbers.firstStopOfPatient(patient + 1);
            for (int stop = numbers.firstStopOfPatient(patient); stop < end; stop++) {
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
        for (int stop = seed, left = 2 + size / 5; left > 0; left--, stop = seeds.any()) {
            int caregiver = routes.owner[stop];
            int patient = patientOf(stop);
            for (int other = routes.next[numbers.head(caregiver)]; other < numbers.stops; other = routes.next[other]) {
                if (patientOf(other) == patient) {
                    doom(other);
                }
            }
        }
    }

    /** Clears the patient's day, and some of the days of enough caregivers who could serve the request. */
    private void makeRoom(int request) {
        int patient = numbers.patientOf[request];
        patients.add(patient);
        scope = Scope.PATIENT;
        doom(numbers.firstStopOfRequest(request));
        scope = Scope.VISIT;
        int[] able = instance.able[request];
        for (int left = able.length == 0 ? 0 : numbers.request(request).staff() + random.nextInt(2); left > 0; left--) {
            int caregiver = able[random.nextInt(able.length)];
            int share = 1 + random.nextInt(4);
            int salt = random.nextInt(share);
            for (int stop = routes.next[numbers.head(caregiver)]; stop < numbers.stops; stop = routes.next[stop]) {
                if (patientOf(stop) % share == salt) {
                    doom(stop);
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

    /** Adds a few patients who lack something, and now and then a caregiver who is at home. */
    private void invite(int seed) {
        if (draft.prices.countsShifts) {
            int caregiver = random.nextInt(numbers.caregivers);
            boolean all = random.nextInt(10) == 0;
            leaning.welcome = all ? Leaning.EVERYBODY : caregiver;
        }
        int[] near = seed >= 0 && random.nextBoolean() ? instance.legs.around(patientOf(seed)) : null;
        int wanted = anyOptional ? random.nextInt(MOST_NEWCOMERS + 1) : 0;
        int draws = near == null ? numbers.patients : Math.min(near.length, NEIGHBOURS_ASKED);
        for (int draw = 1; draw <= draws && wanted > 0; draw++) {
            int patient = near == null
                    ? random.nextInt(numbers.patients)
                    : near[random.nextInt(Math.min(near.length, 3 * draw))];
            wanted -= recreate.hasChoice(patient) && patients.add(patient) ? 1 : 0;
        }
    }

    private int patientOf(int stop) {
        return instance.place[numbers.nodeOf[stop]];
    }
}
