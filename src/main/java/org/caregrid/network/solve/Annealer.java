package org.caregrid.network.solve;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** One stint of simulated annealing over a routing. */
final class Annealer {
    private static final int WORK_PER_STEP = 500;
    private static final double COOLING = 0.02;

    /** From here on penalties only rise, so that the stint ends on a plan that holds. */
    private static final double ENDGAME = 0.7;

    private final Instance instance;
    private final Routing routing;
    private final Harvest harvest;
    private final SplittableRandom random;
    private final Aim aim;
    private final Scoring scoring;
    private final Rerouter rerouter;
    private final SiteMoves siteMoves;

    /** The least work between two copies of a large routing, which would otherwise cost more than the moves. */
    private final int copyInterval;

    private double score;
    private @Nullable Find best;
    private double bestCost = Double.POSITIVE_INFINITY;
    private long copiedAt = Long.MIN_VALUE / 2;
    private long siteWork;
    private long moverWork;

    Annealer(Workbench bench, Routing routing, Aim aim) {
        this.routing = routing;
        harvest = bench.harvest();
        random = bench.random();
        this.aim = aim;
        instance = routing.instance;
        scoring = new Scoring(routing, aim);
        rerouter = new Rerouter(routing, scoring, random);
        siteMoves = new SiteMoves(instance, routing.distances, routing.open, random);
        copyInterval = instance.movers > 1000 ? instance.movers / 4 : 0;
    }

    /** The best plan that the stint met, or its last state if none held. It begins with so many forced changes of sites. */
    Find search(Draft start, Stint stint, int kicks) {
        load(start, !stint.isOpening());
        for (int kick = 0; kick < kicks; kick++) {
            int[] sites = siteMoves.propose();
            score = rerouter.toggle(sites, Double.POSITIVE_INFINITY);
            siteMoves.freeze(sites);
        }
        double siteShare = !instance.crowded() ? 0.95 : Draws.between(random, 0.15, 0.7);
        return anneal(stint, siteMoves.freeSites() == 0 ? 0 : siteShare, stint.isOpening() ? 0 : 1);
    }

    /** Routes the patients to the draft's sites, and changes none of those. */
    Find route(Draft start, Stint stint) {
        load(start, false);
        return anneal(stint, 0, 0.3);
    }

    private void load(Draft start, boolean mayUseCeilings) {
        siteMoves.start(start.open, aim);
        follow(start, new double[0]);
        double[] ceilings = mayUseCeilings ? Ceilings.choose(routing, aim, random) : new double[0];
        if (ceilings.length > 0) {
            follow(start, ceilings);
        }
        routing.settle();
        scoring.calibrate(
                Math.max(scoring.cost(), 0.02 * aim.scale), mayUseCeilings ? Draws.between(random, 0.4, 5) : 10);
        rerouter.improveWhatWasOpen(start);
        score = scoring.score();
        record();
    }

    private void follow(Draft start, double[] ceilings) {
        routing.loads.limitUtilisation(ceilings);
        routing.clear(start.generosity, aim.reach);
        rerouter.follow(start);
    }

    private Find anneal(Stint stint, double siteShare, double heat) {
        double moverHeat = heat == 0 ? 0 : heat * Draws.between(random, 0.03, 0.4) * typicalMoverChange();
        double siteHeat = heat == 0 || siteShare == 0 ? 0 : Draws.between(random, 0.03, 0.4) * typicalSiteChange();
        long adaptedAt = routing.work;
        while (!stint.over() && !(stint.isOpening() && best != null)) {
            double progress = stint.progress();
            double cooled = progress > 0.95 ? 0 : Math.pow(COOLING, progress);
            if (progress > 0.4) {
                siteMoves.thaw();
            }
            long began = routing.work;
            while (routing.work < began + WORK_PER_STEP) {
                if (siteWork < siteShare * (siteWork + moverWork)) {
                    changeSites(cooled * siteHeat);
                } else {
                    changeMover(cooled * moverHeat);
                }
            }
            stint.step((routing.work - began) / WORK_PER_STEP);
            if (routing.work - adaptedAt > instance.movers / 2) {
                adaptedAt = routing.work;
                boolean late = progress > ENDGAME || stint.isOpening();
                scoring.adapt(late ? 1.6 : 1.25, late ? 1 : 0.9);
                score = scoring.score();
            }
        }
        copiedAt = Long.MIN_VALUE / 2;
        score = scoring.score();
        record();
        return best != null ? best : routing.find();
    }

    private void changeSites(double temperature) {
        long began = routing.work;
        int[] sites = siteMoves.propose();
        routing.work += sites.length == 0 ? 30 : 1;
        double after =
                sites.length == 0 ? Double.NaN : rerouter.toggle(sites, score + Draws.leeway(random, temperature));
        siteMoves.learn(after < score);
        accept(after);
        siteWork += routing.work - began;
    }

    private void changeMover(double temperature) {
        long began = routing.work;
        int mover = rerouter.anyMover();
        if (routing.sums[routing.at.sitePenalty] > 1e-9 * score && random.nextBoolean()) {
            // Look a little harder for a mover whose site is over its limits.
            for (int look = 0;
                    look < 20
                            && (mover < 0
                                    || routing.target(mover) < 0
                                    || !routing.loads.strained(routing.target(mover)));
                    look++) {
                mover = rerouter.anyMover();
            }
        }
        accept(rerouter.eject(mover, score + Draws.leeway(random, temperature)));
        moverWork += routing.work - began;
    }

    private void accept(double after) {
        if (!Double.isNaN(after)) {
            score = after;
            record();
        }
    }

    private void record() {
        if (routing.work - copiedAt < copyInterval || routing.violation() > 0) {
            return;
        }
        boolean better = scoring.cost() < bestCost && aim.keptBy(routing.sums);
        if (better || harvest.wants(routing.sums)) {
            Find find = routing.find();
            copiedAt = routing.work;
            harvest.consider(find);
            if (better) {
                best = find;
                bestCost = scoring.cost();
            }
        }
    }

    private double typicalMoverChange() {
        double[] changes = new double[40];
        double cost = scoring.cost();
        for (int sample = 0; sample < changes.length; sample++) {
            routing.trail.mark();
            rerouter.eject(rerouter.anyMover(), Double.POSITIVE_INFINITY);
            changes[sample] = Math.abs(scoring.cost() - cost);
            routing.trail.undo();
        }
        return Draws.quantile(changes, random.nextDouble(0.3, 0.8));
    }

    private double typicalSiteChange() {
        double[] changes = new double[10];
        double cost = scoring.cost();
        for (int sample = 0; sample < changes.length; sample++) {
            int[] sites = siteMoves.propose();
            routing.trail.mark();
            rerouter.toggle(sites, Double.POSITIVE_INFINITY);
            changes[sample] = Math.abs(scoring.cost() - cost);
            routing.trail.undo();
            routing.open.toggle(sites);
        }
        return Draws.quantile(changes, 0.3);
    }
}
