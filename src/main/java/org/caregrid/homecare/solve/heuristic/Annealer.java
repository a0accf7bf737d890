package org.caregrid.homecare.solve.heuristic;

import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.caregrid.homecare.Schedule;
import org.caregrid.homecare.solve.draft.Draft;
import org.caregrid.homecare.solve.draft.Ledger;
import org.caregrid.homecare.solve.draft.Snapshot;

/** Simulated annealing over ruin-and-recreate steps, at one set of prices. Fewer missing visits beat any cost. */
public final class Annealer {
    /** Temperatures, as shares of the median amount by which a step makes things worse. */
    static final double HOT = 1;

    public static final double WARM = 0.05;
    static final double COLD = 0.01;

    private static final int STEPS_A_STOP_WHEN_HOT = 150;
    /** Keeps the time to a first plan in step with the size of the day. */
    private static final int FIRST_BREADTH = 40;

    private static final int JOLT_EVERY = 5;
    private static final int FIRST_SAMPLES = 24;
    private static final int SAMPLE_EVERY = 32;
    private static final double TIE = 1e-9;

    /** A loss of less than this share of the cost is rounding, and no sample. */
    private static final double LEAST_LOSS = 1e-7;
    /** The median moves by this share over the number of samples, but never by less than the least. */
    private static final double FIRST_STRIDE = 4;

    private static final double LEAST_STRIDE = 0.005;

    private final Draft draft;

    private final SplittableRandom random;
    private final Recreate recreate;
    private final Ruin ruin;
    private final Retimer retimer;
    private final Snapshot best;
    private final boolean jolts;
    private double bestCost = Double.POSITIVE_INFINITY;
    private int bestMissing = Integer.MAX_VALUE;
    private double medianLoss;
    private int samples;
    private long steps;

    Annealer(Draft draft, SplittableRandom random) {
        this(draft, random, request -> true);
    }

    /** Takes on only the requests that are required or {@code offered}. */
    public Annealer(Draft draft, SplittableRandom random, IntPredicate offered) {
        this.draft = draft;
        this.random = random;
        recreate = new Recreate(draft, random, offered);
        ruin = new Ruin(draft, recreate, random);
        retimer = new Retimer(draft, recreate.patients, random);
        best = new Snapshot(draft);
        jolts = !draft.prices.earliestIsBest
                || IntStream.range(0, draft.numbers.caregivers).anyMatch(draft.instance.staff::hasBreak);
        keep();
    }

    /** Offers every patient a place in one greedy pass, and keeps the outcome even if it costs more. */
    public void fill(BooleanSupplier stopped) {
        recreate.lean();
        recreate.leaning.welcome = Leaning.EVERYBODY;
        recreate.leaning.breadth = FIRST_BREADTH;
        attendToAll(stopped);
    }

    /** Looks harder than a step does for a place for every open request, and takes those that pay. */
    void topUp(BooleanSupplier stopped) {
        recreate.lean();
        recreate.leaning.lookHard();
        attendToAll(stopped);
    }

    private void attendToAll(BooleanSupplier stopped) {
        recreate.leaning.blink = 0;
        recreate.patients.clear();
        IntStream.range(0, draft.numbers.patients).forEach(recreate.patients::add);
        long mark = draft.trail.mark();
        if (recreate.run(Recreate.BEST_EFFORT, stopped)) {
            retimer.polish(0);
            keep();
        } else {
            draft.trail.rollBack(mark);
        }
    }

    /**
     * Takes the nth step of a run that has come so far, from 0 to 1. A run that looks set to have few steps for the
     * size of the day stays below {@code hottest}, since it would not have the time to recover.
     */
    public void step(double hottest, double progress, long number) {
        double affordable = number / (progress * draft.numbers.stops * STEPS_A_STOP_WHEN_HOT);
        double first = Math.min(hottest, Math.max(2 * COLD, affordable));
        step(first * Math.pow(COLD / first, progress));
    }

    void step(double temperature) {
        long mark = draft.trail.mark();
        if (draft.ledger.missing() > 0 ? catchesUp(temperature) : improves(temperature)) {
            keep();
        } else {
            draft.trail.rollBack(mark);
        }
    }

    private boolean improves(double temperature) {
        Ledger ledger = draft.ledger;
        double cost = ledger.cost();
        boolean empty = ledger.stopsMade() == 0;
        boolean jolt = jolts && random.nextInt(JOLT_EVERY) == 0;
        boolean sampling = !jolt && (samples < FIRST_SAMPLES || ++steps % SAMPLE_EVERY == 0);
        double threshold = threshold(temperature);
        double ceiling = draft.prices.onlyRises && !sampling && !empty ? threshold + TIE : Recreate.ANY_COST;
        if (!(jolt ? jolt() : rebuild(ceiling)) || ledger.missing() > 0 || ledger.stopsMade() == 0) {
            return false;
        }
        if (sampling) {
            sample(ledger.cost() - cost, cost);
        }
        return empty || ledger.cost() <= threshold;
    }

    /** A step while required visits are missing. A plan in force is not churned for their sake, in case they never fit. */
    private boolean catchesUp(double temperature) {
        Arrears arrears = recreate.arrears;
        if (!draft.instance.promises.any) {
            arrears.age();
        }
        long before = arrears.total();
        double cost = draft.ledger.cost();
        double threshold = threshold(temperature);
        boolean jolt = jolts && random.nextInt(JOLT_EVERY) == 0;
        if (!(jolt ? jolt() : rebuild(Recreate.BEST_EFFORT))) {
            return false;
        }
        long after = arrears.total();
        if (after == before) {
            sample(draft.ledger.cost() - cost, cost);
        }
        return after < before || (after == before && draft.ledger.cost() <= threshold);
    }

    private double threshold(double temperature) {
        double cost = draft.ledger.cost();
        double tolerated = samples < FIRST_SAMPLES ? 0 : -temperature * medianLoss * Math.log(1 - random.nextDouble());
        return cost + TIE * Math.abs(cost) + tolerated;
    }

    private boolean jolt() {
        if (!retimer.jolt()) {
            return false;
        }
        draft.settle();
        retimer.polish(Integer.MAX_VALUE);
        return true;
    }

    private boolean rebuild(double ceiling) {
        int edits = draft.routes.edits();
        recreate.lean();
        if (!ruin.run()) {
            return false;
        }
        draft.settle();
        if (!recreate.run(ceiling, () -> false)) {
            return false;
        }
        retimer.polish(edits);
        return true;
    }

    /** Follows the median in ever smaller strides, so that temperatures suit any units and any day. */
    private void sample(double loss, double cost) {
        if (loss > LEAST_LOSS * Math.abs(cost)) {
            samples++;
            double stride = 1 + Math.max(LEAST_STRIDE, FIRST_STRIDE / samples);
            medianLoss = samples == 1 ? loss : loss > medianLoss ? medianLoss * stride : medianLoss / stride;
        }
    }

    private void keep() {
        Ledger ledger = draft.ledger;
        double cost = ledger.stopsMade() == 0 ? Double.MAX_VALUE : ledger.score();
        if (ledger.missing() < bestMissing || (ledger.missing() == bestMissing && cost < bestCost)) {
            bestMissing = ledger.missing();
            bestCost = cost;
            best.retake();
        }
        draft.trail.commit();
    }

    double bestCost() {
        return bestCost;
    }

    /** How many required stops the best schedule lacks. */
    int bestMissing() {
        return bestMissing;
    }

    public Schedule best() {
        return best.schedule();
    }
}
