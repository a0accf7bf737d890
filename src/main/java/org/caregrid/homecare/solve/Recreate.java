package org.caregrid.homecare.solve;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.caregrid.homecare.Request;

/** Serves what it can of some patients' open requests: first what is owed, then what pays. */
final class Recreate {
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;

    /** The patients to attend to. */
    final IndexSet patients;

    final Leaning leaning = new Leaning();

    private final Draft draft;
    private final Instance instance;
    private final Numbering numbers;
    private final Prices prices;
    private final SplittableRandom random;
    /** By request: whether it may be taken on or left. */
    private final boolean[] optional;

    private final Inserter inserter;
    private final IndexSet requests;
    private final double[] patientKeys;
    private final double[] requestKeys;
    /** By request, the most that serving it could save. */
    private final double[] worth;

    private final double meanWorth;

    /** Only the requests that are {@code offered} are taken on by choice. */
    Recreate(Draft draft, SplittableRandom random, IntPredicate offered) {
        this.draft = draft;
        this.random = random;

        instance = draft.instance;
        numbers = draft.numbers;
        prices = draft.prices;
        optional = new boolean[numbers.requests];
        for (int request = 0; request < numbers.requests; request++) {
            optional[request] = !instance.required[numbers.firstVisit[request]]
                    && instance.servable(request)
                    && offered.test(request);
        }
        inserter = new Inserter(draft, leaning, random);
        patients = new IndexSet(numbers.patients);
        requests = new IndexSet(numbers.requests);
        patientKeys = new double[numbers.patients];
        requestKeys = new double[numbers.requests];
        worth = IntStream.range(0, numbers.requests).mapToDouble(this::worthOf).toArray();
        meanWorth =
                (Arrays.stream(worth).sum() + Math.max(0, -prices.fullyServed) * numbers.patients) / numbers.requests;
    }

    private double worthOf(int request) {
        Request record = numbers.request(request);
        return Math.max(
                0,
                prices.unserved
                        - prices.leastStop[request] * numbers.stopCount(request)
                        - prices.inconvenience * record.visits() * record.minutes());
    }

    /** Draws new biases. */
    void lean() {
        leaning.contactPrice = draft.contacts.limited && random.nextInt(4) > 0
                ? 0.5 * meanWorth * random.nextDouble() * random.nextDouble()
                : 0;
        leaning.pushPrice =
                random.nextDouble() * Math.abs(prices.inconvenience + 0.1 * prices.travel) + prices.changes.perMinute();
        leaning.blink = Tune.BLINK;
        leaning.welcome = Leaning.NOBODY;
        leaning.resting = Leaning.NOBODY;
        leaning.late = random.nextInt(3) == 0;
        leaning.credit = random.nextBoolean() ? 0 : 1;
        leaning.width = prices.onlyRises ? (int) Tune.WIDTH : 3;
        leaning.curiosity = prices.onlyRises ? (int) Tune.CURIOSITY : random.nextInt(4) == 0 ? 4 : 0;
    }

    /**
     * Returns false if the draft must be rolled back.
     *
     * @param ceiling a cost at which to give up, or infinity; if finite, a required visit that finds no place ends it
     * @param stopped asked between patients
     */
    boolean run(double ceiling, BooleanSupplier stopped) {
        order();
        for (int index = 0; index < patients.size(); index++) {
            if (stopped.getAsBoolean() || !payDebts(patients.get(index), ceiling)) {
                return false;
            }
        }
        for (int index = 0; index < patients.size() && !stopped.getAsBoolean(); index++) {
            takeOn(patients.get(index));
        }
        return true;
    }

    private void order() {
        int rule = random.nextInt(8);
        for (int index = 0; index < patients.size(); index++) {
            int patient = patients.get(index);
            patientKeys[patient] = hasPin(patient) ? Double.NEGATIVE_INFINITY : key(patient, rule);
        }
        patients.sort(patientKeys);
    }

    private boolean hasPin(int patient) {
        int end = instance.day.pins().isEmpty() ? 0 : numbers.firstVisitOfPatient(patient + 1);
        for (int visit = numbers.firstVisitOfPatient(patient); visit < end; visit++) {
            if (instance.pinned(visit) && !draft.times.placed(visit)) {
                return true;
            }
        }
        return false;
    }

    private double key(int patient, int rule) {
        double noise = random.nextDouble();
        int stops = 0;
        double value = 0;
        double opens = UNLIMITED;
        for (int request = numbers.firstRequest[patient]; request < numbers.firstRequest[patient + 1]; request++) {
            stops += numbers.stopCount(request) - draft.ledger.made[request];
            value += draft.served(request) ? 0 : worth[request];
            opens = Fast.min(opens, instance.opens[numbers.firstVisit[request]]);
        }
        return switch (rule) {
            case 0, 1 -> noise - stops;
            case 2 -> -(1 + noise) * (value - prices.fullyServed) / (1 + stops) + 1e-9 * noise;
            case 3 -> opens + noise;
            case 4 -> -instance.legs.to(patient)[numbers.patients] * (1 + noise);
            default -> noise;
        };
    }

    /** Places required visits, and completes or drops the requests that have lost only some of their visits. */
    private boolean payDebts(int patient, double ceiling) {
        listOpen(patient, request -> draft.ledger.made[request] > 0 || instance.required[numbers.firstVisit[request]]);
        if (instance.siblings.hasLinks[patient] && requests.size() > 1) {
            for (int index = 0; index < requests.size(); index++) {
                addVisits(requests.get(index), true);
            }
            if (!inserter.insert(ceiling - draft.ledger.insertionCost(), 0) && ceiling < UNLIMITED) {
                return false;
            }
        }
        for (int index = 0; index < requests.size(); index++) {
            int request = requests.get(index);
            addVisits(request, true);
            if (inserter.bundle.size() > 0
                    && !inserter.insert(ceiling - draft.ledger.insertionCost(), 0)
                    && ceiling < UNLIMITED) {
                return false;
            }
            if (!draft.served(request) && !instance.required[numbers.firstVisit[request + 1] - 1]) {
                complete(request);
                if (!draft.tidy(request)) {
                    return false;
                }
                draft.settle();
            }
        }
        return true;
    }

    private void complete(int request) {
        addVisits(request, false);
        if (inserter.insert(UNLIMITED, 0) || !instance.begun[request]) {
            return;
        }
        for (int visit = numbers.firstVisit[request]; visit < numbers.firstVisit[request + 1]; visit++) {
            inserter.add(visit);
            if (!inserter.insert(UNLIMITED, 0)) {
                return;
            }
        }
    }

    /** Takes on a patient's requests one by one, on the credit of those to come, and undoes it if the whole is a loss. */
    private void takeOn(int patient) {
        listOpen(patient, this::isChoice);
        double prospects = requests.size() == draft.ledger.open[patient] ? -prices.fullyServed : 0;
        for (int index = 0; index < requests.size(); index++) {
            prospects += worth[requests.get(index)];
        }
        long mark = draft.trail.mark();
        boolean empty = draft.ledger.stopsMade() == 0;
        double allowed = draft.ledger.insertionCost();
        for (int index = 0; index < requests.size(); index++) {
            int request = requests.get(index);
            prospects -= worth[request];
            boolean last = draft.ledger.open[patient] == 1;
            double credit = index + 1 == requests.size()
                    ? 0
                    : Fast.max(0, prospects) * (prices.fullyServed < 0 ? 1 : leaning.credit);
            addVisits(request, false);
            double limit = draft.ledger.stopsMade() == 0 ? UNLIMITED : credit + 2 * Timetable.TOLERANCE;
            if (inserter.insert(limit, (last ? prices.fullyServed : 0) - prices.unserved)) {
                allowed -= inserter.surcharge;
            } else if (requests.size() - index == draft.ledger.open[patient]) {
                prospects += prices.fullyServed;
            }
        }
        if (!empty && draft.ledger.insertionCost() > allowed + 2 * Timetable.TOLERANCE) {
            draft.trail.rollBack(mark);
        }
    }

    private boolean isChoice(int request) {
        return draft.ledger.made[request] == 0 && optional[request];
    }

    /** Whether the patient has a request that could be taken on, or finished, by choice. */
    boolean hasChoice(int patient) {
        for (int request = numbers.firstRequest[patient]; request < numbers.firstRequest[patient + 1]; request++) {
            if (isChoice(request) || (instance.begun[request] && !draft.served(request))) {
                return true;
            }
        }
        return false;
    }

    /** Pinned requests first, and mostly the larger before the smaller, which fit in more easily. */
    private void listOpen(int patient, IntPredicate wanted) {
        requests.clear();
        for (int request = numbers.firstRequest[patient]; request < numbers.firstRequest[patient + 1]; request++) {
            if (!draft.served(request) && wanted.test(request)) {
                requests.add(request);
                requestKeys[request] = instance.pinned(numbers.firstVisit[request])
                        ? Double.NEGATIVE_INFINITY
                        : -numbers.stopCount(request) * random.nextDouble();
            }
        }
        requests.sort(requestKeys);
    }

    private void addVisits(int request, boolean requiredOnly) {
        int first = numbers.firstVisit[request];
        int count = numbers.firstVisit[request + 1] - first;
        boolean backwards = count > 1 && !instance.begun[request] && random.nextInt(3) == 0;
        for (int index = 0; index < count; index++) {
            int visit = first + (backwards ? count - 1 - index : index);
            if (!requiredOnly || instance.required[visit]) {
                inserter.add(visit);
            }
        }
    }
}
