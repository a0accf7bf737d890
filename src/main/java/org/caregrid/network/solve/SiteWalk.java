package org.caregrid.network.solve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.caregrid.optimise.Stint;
import org.jspecify.annotations.Nullable;

/** Stands on one set of open sites with its LP solved, and steps to others. A trial starts from the last basis and ends as soon as it must fail. */
final class SiteWalk {
    static final double ANY_SCORE = Double.POSITIVE_INFINITY;

    /** What the LP may change. */
    enum Freedom {
        /** Only the amounts; the draft's sites and single choices stay. */
        AMOUNTS,
        /** Sites and choices too. */
        SITES,
        /** As {@link #SITES}, with single choices left split. That gives no plans, but shows which sites are worth routing to. */
        RELAXED
    }

    /** Touches of a row or column that take about as long as a step of annealing. */
    private static final long WORK_PER_STEP = 25_000;

    /** What passing a limit by its whole span costs, in typical plans. */
    private static final double OVER_BUDGET = 100;

    final OpenSites open;
    final SiteMoves moves;
    private final Instance instance;
    private final Harvest harvest;
    private final Aim aim;
    private final Stint stint;
    private final FlowProgram program;
    private final Rounding rounding;
    private final boolean relaxed;

    /** By the key of a set of sites, the least that it can score; infinite once it has been stood on. */
    private final Map<Long, Double> tried = new HashMap<>();

    /** Added to the score of a plan that does not hold: more than any one move could save. */
    private final double wall;

    private double score = ANY_SCORE;
    private @Nullable Find best;
    private BitSet bestSites = new BitSet();
    private double bestScore = ANY_SCORE;
    private double @Nullable [] estimates;
    private long pivotsCharged;

    SiteWalk(Workbench bench, Draft start, Aim aim, Stint stint, Freedom freedom) {
        relaxed = freedom == Freedom.RELAXED;
        this.aim = aim;
        this.stint = stint;
        instance = bench.instance();
        harvest = bench.harvest();
        open = new OpenSites(instance);
        moves = new SiteMoves(instance, bench.distances(), open, bench.random());
        moves.start(start.open, aim);
        if (relaxed) {
            open.keepSpare(Draws.between(bench.random(), 0.005, 0.2) * open.total() / Math.max(1, instance.parcels));
        }
        Choices choices = new Choices(instance, bench.distances(), open);
        FlowGraph graph = freedom != Freedom.AMOUNTS
                ? FlowGraph.ofCandidates(instance, bench.distances(), choices, start, aim.reach)
                : FlowGraph.ofDraft(instance, bench.distances(), choices, start, aim.reach);
        program = new FlowProgram(instance, graph, open, choices, aim, stint);
        rounding = new Rounding(program);

        double dearestSite = IntStream.range(0, instance.sites)
                .mapToDouble(site -> instance.openingCost(aim.weights, site))
                .max()
                .orElse(0);
        wall = 0.05 * aim.scale + 3 * dearestSite;
        stint.step(program.target.length * 100L / WORK_PER_STEP);
    }

    /** The best amounts for the draft's sites and single choices; null if time ran out. */
    static @Nullable Find polish(Workbench bench, Draft draft, Aim aim, Stint stint) {
        SiteWalk walk = new SiteWalk(bench, draft, aim, stint, Freedom.AMOUNTS);
        walk.trial(ANY_SCORE);
        return walk.best;
    }

    double score() {
        return score;
    }

    /** The best plan met, whether it holds or not. */
    @Nullable
    Find best() {
        return best;
    }

    double bestScore() {
        return bestScore;
    }

    boolean hasPlan() {
        return best != null && Double.isFinite(best.cost(aim));
    }

    /** By site, what toggling it alone is thought to do to the cost of the flows. */
    double[] estimates() {
        if (estimates == null) {
            estimates = SiteEstimates.of(program);
            stint.step(program.target.length * 6L / WORK_PER_STEP);
        }
        return estimates;
    }

    /** What a move is thought to do to the score. */
    double estimate(int[] move) {
        double estimate = moves.change(aim.weights, move) + budgetPenalty(move);
        double[] changes = estimates();
        for (int site : move) {
            estimate += changes[site];
        }
        for (int index = 0; index < aim.limits.length; index++) {
            int row = program.form.limitRow[index];
            if (row >= 0) {
                double taken = moves.change(aim.limits[index].weights, move) / program.form.limitUnit[index];
                estimate -= program.simplex.price(row) * taken * program.form.costUnit;
            }
        }
        return estimate;
    }

    boolean isWorthTrying(int[] move, double cutoff) {
        return move.length > 0 && tried.getOrDefault(keyAfter(move), Double.NEGATIVE_INFINITY) < cutoff;
    }

    private long keyAfter(int[] move) {
        long key = open.key();
        for (int site : move) {
            key ^= OpenSites.keyOf(site);
        }
        return key;
    }

    /** Toggles the sites, closes any that this starves, and stays there if the score is then at most the cutoff. */
    boolean step(int[] move, double cutoff) {
        BitSet before = open.copy();
        double after = trial(move, cutoff);
        if (after <= cutoff) {
            score = after;
            tried.put(open.key(), ANY_SCORE);
            program.simplex.save();
            estimates = null;
            return true;
        }
        open.set(before);
        tried.merge(keyAfter(move), cutoff, Math::max);
        program.simplex.restore();
        return false;
    }

    /** Tries a move for the sake of the harvest, and comes back. */
    void probe(int[] move, double cutoff) {
        BitSet before = open.copy();
        trial(move, cutoff);
        open.set(before);
        program.simplex.restore();
    }

    void returnToBest() {
        BitSet differences = open.copy();
        differences.xor(bestSites);
        step(differences.stream().toArray(), ANY_SCORE);
    }

    /** Closes the sites that stay under their least sizes, the emptiest first, since each closing may fill the others. */
    void mend() {
        while (instance.site.sized && !stint.stopped()) {
            BitSet before = open.copy();
            int[] underused = before.stream()
                    .filter(site -> program.shortfall(site) > 0 && moves.mayClose(site))
                    .toArray();
            if (!close(Arrays.stream(
                    Distances.nearest(underused, (underused.length + 2) / 3, site -> -program.shortfall(site))))) {
                return;
            }
            if (!step(new int[0], ANY_SCORE)) {
                open.set(before);
                return;
            }
        }
    }

    /** Closes those of the sites that may close, and says whether there were any. */
    private boolean close(IntStream sites) {
        long before = open.key();
        sites.filter(moves::mayClose).forEach(open::toggle);
        return open.key() != before;
    }

    boolean overBudget() {
        return budgetPenalty(new int[0]) > 0;
    }

    /** What the sites alone would be charged for breaking the limits after a move. */
    private double budgetPenalty(int[] move) {
        double penalty = 0;
        for (int index = 0; index < aim.limits.length; index++) {
            Aim.Limit limit = aim.limits[index];
            penalty += OVER_BUDGET * aim.scale * limit.breach(moves.spent(index) + moves.change(limit.weights, move));
        }
        return penalty;
    }

    private double trial(int[] move, double cutoff) {
        open.toggle(move);
        program.followOpenSites();
        if (instance.site.sized
                && close(IntStream.range(0, instance.sites).filter(site -> open.has(site) && program.starved(site)))) {
            program.followOpenSites();
        }
        return trial(cutoff);
    }

    /** The score of the open sites, or NaN if it is above the cutoff. */
    private double trial(double cutoff) {
        double ofSites = open.sum(aim.weights) + budgetPenalty(new int[0]);
        Find find =
                !relaxed ? rounding.solve(cutoff - ofSites) : program.solve(cutoff - ofSites) ? program.find() : null;
        long pivots = program.simplex.pivots() - pivotsCharged;
        pivotsCharged += pivots;
        stint.step(1 + (program.target.length * 3L + pivots * 4 * program.graph.sources.size()) / WORK_PER_STEP);
        if (find == null) {
            tried.merge(open.key(), Math.max(cutoff, ofSites + program.cost()), Math::max);
            return Double.NaN;
        }
        if (!relaxed) {
            harvest.consider(find);
        }
        double cost = find.cost(aim);
        double reached = Double.isFinite(cost) ? cost : ofSites + program.cost() + wall;
        reached += relaxed && open.lacksRoom() ? wall : 0;
        tried.merge(open.key(), reached, Math::max);
        if (reached < bestScore) {
            bestScore = reached;
            bestSites = open.copy();
            best = find;
        }
        return reached;
    }
}
