package org.caregrid.homecare.solve.heuristic;

import static org.caregrid.homecare.solve.instance.Instance.TOLERANCE;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.caregrid.homecare.Request;
import org.caregrid.homecare.solve.draft.Draft;
import org.caregrid.homecare.solve.draft.Prices;
import org.caregrid.homecare.solve.instance.IndexSet;
import org.caregrid.homecare.solve.instance.Instance;
import org.caregrid.homecare.solve.instance.Numbering;
import org.caregrid.optimise.Fast;

/** Serves what it can of some patients' open requests: first what is owed, then what pays. */
final class Recreate {
    /** Ceilings for {@link #run}: every required visit must find a place, at whatever cost; or as many as can. */
    static final double ANY_COST = Double.MAX_VALUE;

    static final double BEST_EFFORT = Double.POSITIVE_INFINITY;

    private static final double UNLIMITED = Double.POSITIVE_INFINITY;

    /** While required visits are missing, only one rebuilding in so many takes on optional ones. */
    private static final int CHOICES_EVERY = 16;

    /** Which patients are attended to first. */
    private enum Order {
        LONGEST_OWED,
        MOST_STOPS,
        BEST_PAYING,
        EARLIEST,
        FARTHEST,
        ANY
    }

    /** Each as often as it is drawn. */
    private static final List<Order> ORDERS = List.of(
            Order.MOST_STOPS,
            Order.MOST_STOPS,
            Order.BEST_PAYING,
            Order.EARLIEST,
            Order.FARTHEST,
            Order.ANY,
            Order.ANY,
            Order.ANY);

    /** The weight of the noise that orders patients who pay nothing. */
    private static final double TIE_BREAK = 1e-9;

    /** The patients to attend to. */
    final IndexSet patients;

    final Leaning leaning = new Leaning();
    final Arrears arrears;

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
    /** Whether required visits were missing even before the ruin. */
    private boolean behind;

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
        arrears = new Arrears(draft);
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

    /** Draws new biases; call it before the ruin. */
    void lean() {
        behind = draft.ledger.missing() > 0;
        leaning.draw(draft, meanWorth, random);
    }

    /**
     * Returns false if the draft must be rolled back.
     *
     * @param ceiling a cost at which to give up
     * @param stopped asked between patients
     */
    boolean run(double ceiling, BooleanSupplier stopped) {
        order();
        for (int index = 0; index < patients.size(); index++) {
            if (stopped.getAsBoolean() || !payDebts(patients.get(index), ceiling)) {
                return false;
            }
        }
        // Choices would take up the room that required visits need, but rarely one is the only way to get there.
        boolean free = draft.ledger.missing() == 0 || instance.promises.any || random.nextInt(CHOICES_EVERY) == 0;
        for (int index = 0; free && index < patients.size() && !stopped.getAsBoolean(); index++) {
            takeOn(patients.get(index));
        }
        return true;
    }

    private void order() {
        Order order = behind && random.nextBoolean() ? Order.LONGEST_OWED : ORDERS.get(random.nextInt(ORDERS.size()));
        for (int index = 0; index < patients.size(); index++) {
            int patient = patients.get(index);
            patientKeys[patient] = hasPin(patient) ? Double.NEGATIVE_INFINITY : key(patient, order);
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

    private double key(int patient, Order order) {
        double noise = random.nextDouble();
        int stops = 0;
        double value = 0;
        double opens = UNLIMITED;
        for (int request = numbers.firstRequest[patient]; request < numbers.firstRequest[patient + 1]; request++) {
            stops += numbers.stopCount(request) - draft.ledger.made[request];
            value += draft.served(request) ? 0 : worth[request];
            opens = Fast.min(opens, instance.opens[numbers.firstVisit[request]]);
        }
        return switch (order) {
            case LONGEST_OWED -> noise - arrears.ofPatient(patient);
            case MOST_STOPS -> noise - stops;
            case BEST_PAYING -> -(1 + noise) * (value - prices.fullyServed) / (1 + stops) + TIE_BREAK * noise;
            case EARLIEST -> opens + noise;
            case FARTHEST -> -instance.legs.to(patient)[numbers.patients] * (1 + noise);
            case ANY -> noise;
        };
    }

    /** Places required visits, and completes or drops the requests that have lost only some of their visits. */
    private boolean payDebts(int patient, double ceiling) {
        listOpen(patient, request -> draft.ledger.made[request] > 0 || instance.required[numbers.firstVisit[request]]);
        if (instance.siblings.hasLinks[patient] && requests.size() > 1) {
            for (int index = 0; index < requests.size(); index++) {
                addVisits(requests.get(index), true);
            }
            if (!inserter.insert(ceiling - draft.ledger.insertionCost(), 0) && ceiling < BEST_EFFORT) {
                return false;
            }
        }
        for (int index = 0; index < requests.size(); index++) {
            int request = requests.get(index);
            if (arrears.owed(request) && !placeRequired(request, ceiling) && ceiling < BEST_EFFORT) {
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

    /** What is left of a request may be just what keeps the rest out, so a second try starts afresh. */
    private boolean placeRequired(int request, double ceiling) {
        addVisits(request, true);
        if (inserter.insert(ceiling - draft.ledger.insertionCost(), 0)) {
            return true;
        }
        if (draft.ledger.made[request] == 0 || instance.begun[request] || ceiling < ANY_COST) {
            return false;
        }
        for (int stop = numbers.firstStopOfRequest(request); stop < numbers.firstStopOfRequest(request + 1); stop++) {
            if (draft.routes.owner[stop] >= 0 && instance.pinnedTo[stop] < 0) {
                draft.remove(stop);
            }
        }
        draft.settle();
        addVisits(request, true);
        return inserter.insert(UNLIMITED, 0);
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
            double credit = leaning.credit && index + 1 < requests.size() ? Fast.max(0, prospects) : 0;
            addVisits(request, false);
            double limit = leaning.sparing || draft.ledger.stopsMade() == 0 ? UNLIMITED : credit + 2 * TOLERANCE;
            if (inserter.insert(limit, (last ? prices.fullyServed : 0) - prices.unserved)) {
                allowed -= leaning.sparing ? Math.min(0, inserter.surcharge) : inserter.surcharge;
            } else if (requests.size() - index == draft.ledger.open[patient]) {
                prospects += prices.fullyServed;
            }
        }
        if (!empty && draft.ledger.insertionCost() > allowed + 2 * TOLERANCE) {
            draft.trail.rollBack(mark);
        }
    }

    private boolean isChoice(int request) {
        return draft.ledger.made[request] == 0 && optional[request];
    }

    /** A request that could be taken on, or -1. */
    int anyChoice() {
        int[] choices =
                IntStream.range(0, numbers.requests).filter(this::isChoice).toArray();
        return choices.length == 0 ? -1 : choices[random.nextInt(choices.length)];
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
