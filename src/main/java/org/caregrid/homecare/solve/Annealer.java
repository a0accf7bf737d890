package org.caregrid.homecare.solve;

import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.caregrid.homecare.Schedule;

/** Simulated annealing over ruin-and-recreate steps, at one set of prices. Fewer missing visits beat any cost. */
final class Annealer {
    /** Temperatures, as shares of the median amount by which a step makes things worse. */
    static final double HOT = Tune.HOT;

    static final double WARM = 0.05;
    static final double COLD = Tune.COLD;

    private static final int FIRST_SAMPLES = 24;
    private static final int SAMPLE_EVERY = 32;
    private static final double TIE = 1e-9;

    final Draft draft;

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
    Annealer(Draft draft, SplittableRandom random, IntPredicate offered) {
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
    void fill(BooleanSupplier stopped) {
        recreate.lean();
        recreate.leaning.welcome = Leaning.EVERYBODY;
        recreate.leaning.blink = 0;
        recreate.patients.clear();
        IntStream.range(0, draft.numbers.patients).forEach(recreate.patients::add);
        long mark = draft.trail.mark();
        if (recreate.run(Double.POSITIVE_INFINITY, stopped)) {
            retimer.polish(0);
            keep();
        } else {
            draft.trail.rollBack(mark);
        }
    }

    /** The temperature at some point from 0 to 1 of a run that begins at {@code first}. */
    static double cooling(double first, double progress) {
        return first * Math.pow(COLD / first, progress);
    }

    void step(double temperature) {
        Ledger ledger = draft.ledger;
        double cost = ledger.cost();
        int missing = ledger.missing();
        boolean empty = ledger.stopsMade() == 0;
        boolean calibrating = samples < FIRST_SAMPLES;
        boolean jolt = jolts && random.nextInt(5) == 0;
        boolean sampling = !jolt && (calibrating || ++steps % SAMPLE_EVERY == 0);
        double threshold = cost
                + TIE * Math.abs(cost)
                - (calibrating ? 0 : temperature * medianLoss * Math.log(1 - random.nextDouble()));
        long mark = draft.trail.mark();
        boolean whole = jolt
                ? jolt()
                : rebuild(
                        draft.prices.onlyRises && missing == 0 && !sampling
                                ? threshold + TIE
                                : Double.POSITIVE_INFINITY);
        if (!whole || ledger.missing() > missing || (ledger.stopsMade() == 0 && !empty)) {
            draft.trail.rollBack(mark);
            return;
        }
        if (sampling && ledger.missing() == missing) {
            sample(ledger.cost() - cost, cost);
        }
        if (ledger.missing() < missing || ledger.cost() <= threshold || empty) {
            keep();
        } else {
            draft.trail.rollBack(mark);
        }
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
        if (loss > 1e-7 * Math.abs(cost)) {
            samples++;
            double stride = 1 + Math.max(0.005, 4.0 / samples);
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

    Schedule best() {
        return best.schedule();
    }
}
