package org.caregrid.network.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoubleSupplier;
import org.caregrid.network.Measure;
import org.caregrid.network.NetworkPlan;
import org.caregrid.network.NetworkScenario;
import org.caregrid.network.Referral;
import org.caregrid.network.Terms;
import org.caregrid.network.Tolerance;
import org.caregrid.optimise.Budget;
import org.caregrid.optimise.Search;
import org.caregrid.optimise.milp.EpsilonConstraint;
import org.caregrid.optimise.milp.Milp;
import org.caregrid.optimise.milp.MilpAnswer;
import org.caregrid.plan.Alternative;
import org.caregrid.plan.Evaluation;
import org.caregrid.plan.Finding;
import org.caregrid.plan.Numbers;
import org.caregrid.plan.RecordRef;

/** The exact methods, for one search of a valid scenario. Each works on the calling thread. */
public final class ExactNetwork {
    /** As in the referral paper. */
    private static final int INTERVALS = 5;

    private static final int MOST_INTERVALS = 60;
    private static final int MOST_STARTS = 12;

    /** How long a scenario that counting has refuted waits for its cures. */
    private static final double SECONDS_FOR_CURES = 3;

    /** A plan this close to a bound has reached it. */
    private static final double CLOSED_GAP = 1e-7;

    /** Roughly what each engine proves within seconds, as a share of the largest model that it is given. */
    private static final double AFFORDABLE_SHARE_NATIVE = 0.03;

    private static final double AFFORDABLE_SHARE_OJALGO = 0.2;

    private final NetworkScenario scenario;
    private final Search<NetworkPlan> search;
    private final Milp milp;

    public ExactNetwork(NetworkScenario scenario, Search<NetworkPlan> search) {
        this.scenario = scenario;
        this.search = search;
        this.milp = Milp.of(search);
    }

    /** Whether the model is small enough that {@link #solve} is likely to prove something within seconds. */
    public boolean affordable() {
        long variables = ModelSize.of(Frame.whole(scenario));
        return variables <= ModelSize.limit(false) * AFFORDABLE_SHARE_OJALGO
                || (variables <= ModelSize.limit(true) * AFFORDABLE_SHARE_NATIVE && milp.isNative());
    }

    /** Ends the search as impossible, with reasons and cures, if counting proves it so. Otherwise it is over in a moment. */
    public boolean refute() {
        List<Finding> reasons = Shortfalls.of(scenario);
        if (!reasons.isEmpty()) {
            impossible(reasons, countdown(SECONDS_FOR_CURES));
        }
        return !reasons.isEmpty();
    }

    /** {@link #solve(double)} in all the time that is left. */
    public boolean solve() {
        return solve(Double.POSITIVE_INFINITY);
    }

    /**
     * The augmented ε-constraint method, started from the search's front. A model that is too large is declined with a remark.
     *
     * @return whether every step ended with a proof
     */
    public boolean solve(double seconds) {
        if (search.front().isEmpty() && refute()) {
            return true;
        }
        DoubleSupplier secondsLeft = countdown(seconds);
        Frame frame = Frame.whole(scenario);
        boolean fits = ModelSize.fits(frame, milp);
        boolean oneObjective = scenario.objectives().size() == 1;
        double proved = Double.NEGATIVE_INFINITY;
        if (scenario.referrals().stream().anyMatch(Referral::single)) {
            proved = solveWithSplitReferrals(
                    countdown(secondsLeft.getAsDouble() * (!fits ? 0.9 : oneObjective ? 0.5 : 0.25)));
        }
        if (oneObjective && Double.isFinite(proved)) {
            return true;
        }
        if (!fits) {
            search.remark(Finding.warning(
                    RecordRef.SCENARIO,
                    "The exact model would have about %s variables, and %s can take %s, so it was not solved. Use the method auto, merge zones, or give the tiers a longest trip."
                            .formatted(
                                    Numbers.format((double) ModelSize.of(frame)),
                                    milp.isNative() ? "the native engine" : "ojAlgo",
                                    Numbers.format((double) ModelSize.limit(milp.isNative())))));
            return false;
        }
        Formulation formulation = new Formulation(frame).servingSomebody();
        if (Double.isFinite(proved)) {
            // Spares the engine from proving it a second time.
            formulation.objectives().get(0).atLeast(formulation.model(), "proved", proved);
        }
        EpsilonConstraint.Outcome outcome = traceFront(formulation, secondsLeft);
        if (outcome.infeasible() && search.front().isEmpty()) {
            concludeInfeasible(secondsLeft);
        }
        return outcome.complete();
    }

    private EpsilonConstraint.Outcome traceFront(Formulation formulation, DoubleSupplier secondsLeft) {
        AtomicBoolean token = new AtomicBoolean();
        EpsilonConstraint method = new EpsilonConstraint(
                milp.within(secondsLeft.getAsDouble()), formulation.model(), formulation.objectives(), point -> {
                    NetworkPlan plan = formulation.plan(point.values());
                    Evaluation evaluation = search.offer(plan);
                    if (formulation.servesToken(point.values())) {
                        token.set(true);
                    } else if (point.proved()
                            && !Tolerance.exceeds(evaluation.values().get(0), point.losses()[0])) {
                        search.offer(plan, true);
                    }
                });
        List<Alternative<NetworkPlan>> front = search.front();
        int starts = Math.min(MOST_STARTS, front.size());
        for (int start = 0; start < starts; start++) {
            method.startingFrom(formulation.values(front.get(start * (front.size() - 1) / Math.max(1, starts - 1))
                    .plan()));
        }
        EpsilonConstraint.Outcome outcome = method.run(this::intervals);
        for (int objective = 0; objective < outcome.bounds().size() && !token.get(); objective++) {
            report(objective, outcome.bounds().get(objective));
        }
        return outcome;
    }

    /** Against a number of sites, every number gets its own step. */
    private int intervals(double range) {
        Terms second = scenario.objectives().get(1).terms();
        boolean counting = scenario.objectives().size() == 2
                && second.weights().size() == 1
                && second.weight(Measure.Kind.SITES) > 0;
        return counting
                ? (int) Math.min(MOST_INTERVALS, Math.round(range / second.weight(Measure.Kind.SITES)))
                : INTERVALS;
    }

    /**
     * Without the rule of one target for each referral the model is much smaller, and its optimum is a bound. Its sites, and
     * if possible its catchments, are then routed under the rule.
     *
     * @return the least value of the first objective if that proved it, and else minus infinity
     */
    private double solveWithSplitReferrals(DoubleSupplier secondsLeft) {
        Frame frame = Frame.whole(scenario, Leeway.SPLIT_REFERRALS);
        if (!ModelSize.fits(frame, milp)) {
            return Double.NEGATIVE_INFINITY;
        }
        Formulation relaxed = new Formulation(frame);
        MilpAnswer answer = fromBest(relaxed, 0)
                .within(secondsLeft.getAsDouble() * 0.7)
                .minimise(relaxed.model(), relaxed.objectives().get(0));
        if (answer.solved() && !relaxed.servesToken(answer.values())) {
            NetworkPlan split = relaxed.plan(answer.values());
            if (!search.offer(split).holds()) {
                Reoptimiser.of(scenario, 0)
                        .improve(
                                milp.within(secondsLeft.getAsDouble() / 2), split, site -> false, scenario.sites()::has)
                        .ifPresent(search::offer);
            }
            if (!report(0, answer.bound())) {
                best(0).flatMap(best -> Reoptimiser.of(scenario, 0)
                                .reroute(milp.within(secondsLeft.getAsDouble()), best.plan()))
                        .ifPresent(search::offer);
            }
        }
        return report(0, answer.bound()) ? answer.bound() : Double.NEGATIVE_INFINITY;
    }

    private Milp fromBest(Formulation formulation, int objective) {
        return best(objective)
                .map(best -> milp.startingFrom(formulation.values(best.plan())))
                .orElse(milp);
    }

    private Optional<Alternative<NetworkPlan>> best(int objective) {
        return search.front().stream().min(Comparator.comparingDouble(plan -> plan.value(objective)));
    }

    /** Records a bound, and says whether a plan has reached it, which in the first objective proves that plan. */
    private boolean report(int objective, double bound) {
        if (!(bound > 0) || Double.isInfinite(bound)) {
            return false;
        }
        Alternative<NetworkPlan> best = best(objective).orElse(null);
        search.bound(objective, best == null ? bound : Math.min(bound, best.value(objective)));
        if (best == null || best.value(objective) > bound * (1 + CLOSED_GAP)) {
            return false;
        }
        search.offer(best.plan(), objective == 0);
        return true;
    }

    /**
     * Reports lower bounds on the objectives, best called once the front holds a good plan. It says nothing where it runs out
     * of time, and marks the best plan in the first objective as proved if it meets its bound.
     *
     * @return whether it proved that plan
     */
    public boolean bound(double seconds) {
        DoubleSupplier secondsLeft = countdown(seconds);
        Frame frame = Frame.whole(scenario, Leeway.SPLIT_REFERRALS);
        boolean proved = false;
        for (int objective = 0; objective < scenario.objectives().size(); objective++) {
            Alternative<NetworkPlan> best = best(objective).orElse(null);
            double known = best == null ? Double.POSITIVE_INFINITY : best.value(objective);
            DoubleSupplier share = countdown(secondsLeft.getAsDouble() * (objective == 0 ? 0.8 : 0.5));
            boolean reached = report(
                    objective,
                    new LagrangianBound(
                                    frame, scenario.objectives().get(objective).terms(), share)
                            .value(known));
            proved |= reached && objective == 0;
        }
        if (!proved && secondsLeft.getAsDouble() > 0 && ModelSize.of(frame) <= ModelSize.limit(milp.isNative()) / 4) {
            Formulation relaxed = new Formulation(frame);
            MilpAnswer answer = fromBest(relaxed, 0)
                    .within(secondsLeft.getAsDouble())
                    .minimise(relaxed.model(), relaxed.objectives().get(0));
            if (answer.solved() && !relaxed.servesToken(answer.values())) {
                search.offer(relaxed.plan(answer.values()));
            }
            proved = report(0, answer.bound());
        }
        return proved;
    }

    /**
     * For a search that has found nothing: finds a plan after all, or proves that there is none, or remarks on the limits
     * that stand in the way. It uses up to all the time that is left.
     */
    public void explain() {
        if (!search.front().isEmpty() || refute()) {
            return;
        }
        DoubleSupplier secondsLeft = countdown(Double.POSITIVE_INFINITY);
        Frame frame = Frame.whole(scenario);
        if (ModelSize.fits(frame, milp)) {
            Formulation formulation = new Formulation(frame).servingSomebody();
            MilpAnswer answer = milp.within(secondsLeft.getAsDouble() / 2)
                    .minimise(formulation.model(), formulation.objectives().get(0));
            if (answer.solved()) {
                search.offer(formulation.plan(answer.values()));
            } else if (answer.status() == MilpAnswer.Status.INFEASIBLE
                    && search.front().isEmpty()) {
                concludeInfeasible(secondsLeft);
                return;
            }
        }
        if (search.front().isEmpty()) {
            Shortfalls.tightest(scenario).ifPresent(search::remark);
            new ElasticCures(scenario, milp, secondsLeft).find().forEach(search::remark);
        }
    }

    /** Once it is proved that no plan serves anybody. */
    private void concludeInfeasible(DoubleSupplier secondsLeft) {
        if (scenario.entry().allowUnmet()) {
            Formulation idle = new Formulation(Frame.whole(scenario));
            MilpAnswer answer = milp.minimise(idle.model(), idle.objectives().get(0));
            if (answer.status() != MilpAnswer.Status.INFEASIBLE) {
                if (answer.solved()) {
                    search.offer(idle.plan(answer.values()));
                }
                search.remark(Finding.warning(RecordRef.SCENARIO, "The limits let no plan serve anybody."));
                new ElasticCures(scenario, milp, secondsLeft).find().forEach(search::remark);
                return;
            }
        }
        impossible(List.of(), secondsLeft);
    }

    private void impossible(List<Finding> reasons, DoubleSupplier secondsLeft) {
        List<Finding> cures = new ElasticCures(scenario, milp, secondsLeft).find();
        List<Finding> said = new ArrayList<>(reasons);
        if (reasons.isEmpty()) {
            said.add(Finding.error(
                    RecordRef.SCENARIO, "The exact model proves that the limits cannot all be met together."));
            if (cures.isEmpty()) {
                Shortfalls.tightest(scenario).ifPresent(said::add);
                said.add(
                        Finding.warning(
                                RecordRef.SCENARIO,
                                "No single cure was found. Check that every referral has a way to a site that offers its service, or allow more time."));
            }
        }
        said.addAll(cures);
        search.impossible(said);
    }

    /** Runs down from now, and drops to zero with the search's own time. A repeatable search is limited by nodes instead. */
    private DoubleSupplier countdown(double seconds) {
        Budget budget = search.budget();
        double deadline = search.settings().repeatable() ? Double.POSITIVE_INFINITY : budget.elapsedSeconds() + seconds;
        return () -> Math.min(budget.remainingSeconds(), deadline - budget.elapsedSeconds());
    }
}
