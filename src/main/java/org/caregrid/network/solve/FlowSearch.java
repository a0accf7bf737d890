package org.caregrid.network.solve;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One stint of search over the open sites, where an LP finds the flows for each set. Moves are screened by the LP's
 * prices, and each trial starts from the last basis and stops as soon as it cannot be accepted.
 */
final class FlowSearch {
    /** Touches of a row or column that take about as long as a step of annealing. */
    private static final long WORK_PER_STEP = 25_000;

    private static final double COOLING = 0.05;
    private static final int MOST_IDLE_DRAWS = 30;

    private final Instance instance;
    private final Distances distances;
    private final Harvest harvest;
    private final SplittableRandom random;
    private final Aim aim;
    private final Stint stint;
    private final OpenSites open;
    private final Choices choices;
    private final SiteMoves moves;

    /** By the key of a set of sites, the least that it can score; infinite once it has been stood on. */
    private final Map<Long, Double> tried = new HashMap<>();

    /** Added to the score of a plan that does not hold: more than any one move could save. */
    private final double wall;

    private @Nullable Find best;
    private double bestScore = Double.POSITIVE_INFINITY;
    private double[] estimates = {};
    private long pivotsCharged;

    FlowSearch(Instance instance, Distances distances, Harvest harvest, SplittableRandom random, Aim aim, Stint stint) {
        this.instance = instance;
        this.distances = distances;
        this.harvest = harvest;
        this.random = random;
        this.aim = aim;
        this.stint = stint;
        open = new OpenSites(instance);
        choices = new Choices(instance, distances, open);
        moves = new SiteMoves(instance, distances, open, random);
        wall = 0.05 * aim.scale
                + 3
                        * IntStream.range(0, instance.sites)
                                .mapToDouble(site -> instance.openingCost(aim.weights, site))
                                .max()
                                .orElse(0);
    }

    /** The best amounts for the draft's sites and single choices; null if time ran out. */
    @Nullable
    Find polish(Draft draft) {
        moves.start(draft.open, aim);
        FlowProgram program = program(FlowGraph.ofDraft(instance, distances, choices, draft, aim.reach));
        trial(program, new Rounding(program), Double.POSITIVE_INFINITY);
        return best;
    }

    /** The best plan that the stint met, whether it holds or not; null if time ran out. */
    @Nullable
    Find search(BitSet sites, int kicks) {
        moves.start(sites, aim);
        for (int kick = 0; kick < kicks; kick++) {
            int[] kicked = moves.propose();
            open.toggle(kicked);
            moves.freeze(kicked);
        }
        FlowProgram program = program(FlowGraph.ofCandidates(instance, distances, choices, aim.reach));
        Rounding rounding = new Rounding(program);
        double score = trial(program, rounding, Double.POSITIVE_INFINITY);
        if (Double.isNaN(score)) {
            return best;
        }
        standOn(program);
        double heat = stint.isOpening() ? 0 : Draws.between(random, 0.01, 0.25) * typicalChange();
        for (int idle = 0; idle < MOST_IDLE_DRAWS && !stint.over() && !(stint.isOpening() && holds()); idle++) {
            if (stint.progress() > 0.3 || idle > MOST_IDLE_DRAWS / 2) {
                moves.thaw();
            }
            double cutoff = score + Draws.leeway(random, heat * Math.pow(COOLING, stint.progress()));
            int[] move = mostPromising(program, cutoff);
            if (move.length == 0) {
                continue;
            }
            idle = 0;
            open.toggle(move);
            program.followOpenSites();
            double after = trial(program, rounding, cutoff);
            if (after <= cutoff) {
                score = after;
                standOn(program);
            } else {
                open.toggle(move);
                program.simplex.restore();
            }
        }
        return best;
    }

    private FlowProgram program(FlowGraph graph) {
        FlowProgram program = new FlowProgram(instance, graph, open, choices, aim, stint);
        stint.step(program.form.rates.size() * 100L / WORK_PER_STEP);
        return program;
    }

    private boolean holds() {
        return best != null && Double.isFinite(best.cost(aim));
    }

    /** The score of the open sites, or NaN if it is above the cutoff. */
    private double trial(FlowProgram program, Rounding rounding, double cutoff) {
        double ofSites = open.sum(aim.weights) + budgetPenalty(new int[0]);
        Find find = rounding.solve(cutoff - ofSites);
        long pivots = program.simplex.pivots() - pivotsCharged;
        pivotsCharged += pivots;
        stint.step(1 + (program.form.rates.size() * 3L + pivots * 4 * program.graph.sources.size()) / WORK_PER_STEP);
        if (find == null) {
            tried.put(open.key(), Math.max(cutoff, ofSites + program.cost()));
            return Double.NaN;
        }
        harvest.consider(find);
        double score = find.cost(aim);
        if (Double.isInfinite(score)) {
            score = ofSites + program.cost() + wall;
        }
        tried.put(open.key(), score);
        if (score < bestScore) {
            bestScore = score;
            best = find;
        }
        return score;
    }

    private void standOn(FlowProgram program) {
        tried.put(open.key(), Double.POSITIVE_INFINITY);
        program.simplex.save();
        estimates = SiteEstimates.of(program);
        stint.step(program.form.rates.size() * 6L / WORK_PER_STEP);
    }

    /** What the limits on sites alone would cost after a move. Limits that involve flows are rows of the LP. */
    private double budgetPenalty(int[] move) {
        double penalty = 0;
        for (int index = 0; index < aim.limits.length; index++) {
            Aim.Limit limit = aim.limits[index];
            penalty += 100 * aim.scale * limit.breach(moves.spent(index) + moves.change(limit.weights, move));
        }
        return penalty;
    }

    private double typicalChange() {
        double[] changes = open.copy().stream()
                .mapToDouble(site -> Math.max(instance.openingCost(aim.weights, site), Math.abs(estimates[site])))
                .toArray();
        return Math.min(Draws.quantile(changes, 0.4), aim.scale / Math.max(1, changes.length));
    }

    /** The best of a tournament whose size varies, since the estimates are only a guide; none if all have been tried. */
    private int[] mostPromising(FlowProgram program, double cutoff) {
        int entrants = (int) Draws.between(random, 1, 2 + Math.min(5 * moves.freeSites(), 600));
        int[] chosen = {};
        double least = Double.POSITIVE_INFINITY;
        for (int entrant = 0; entrant < entrants; entrant++) {
            int[] move = moves.propose();
            long key = open.key();
            double estimate = moves.change(aim.weights, move) + budgetPenalty(move) + limitPrice(program, move);
            for (int site : move) {
                key ^= OpenSites.keyOf(site);
                estimate += estimates[site];
            }
            if (estimate < least && tried.getOrDefault(key, Double.NEGATIVE_INFINITY) < cutoff) {
                least = estimate;
                chosen = move;
            }
        }
        stint.step(entrants / 400);
        return chosen;
    }

    /** What the flows would lose as the sites take more of a limit that they share. */
    private double limitPrice(FlowProgram program, int[] move) {
        double price = 0;
        for (int index = 0; index < aim.limits.length; index++) {
            int row = program.form.limitRow[index];
            if (row >= 0) {
                price -= program.simplex.price(row)
                        * moves.change(aim.limits[index].weights, move)
                        / program.form.limitUnit[index];
            }
        }
        return price * program.form.costUnit;
    }
}
