package org.caregrid.homecare.solve.exact;

import static org.caregrid.homecare.solve.instance.Instance.TOLERANCE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.caregrid.homecare.Day;
import org.caregrid.homecare.Goal;
import org.caregrid.homecare.Measure;
import org.caregrid.homecare.Request;
import org.caregrid.homecare.Schedule;
import org.caregrid.homecare.solve.instance.Instance;
import org.caregrid.homecare.solve.instance.Numbering;
import org.caregrid.optimise.milp.Linear;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;

/**
 * The paper's mixed-integer model, made linear and extended to windows, links and pins. This class holds what routes
 * and patients share: which visits are made, when, and by whom. It asks for one visit at least.
 */
final class Formulation {
    final ExpressionsBasedModel model = new ExpressionsBasedModel();
    final Instance instance;
    final Numbering numbers;
    /** By visit. */
    final List<Variable> made = new ArrayList<>();

    final List<Variable> start = new ArrayList<>();
    /** By visit, then by each caregiver who may make it. */
    final List<Map<Integer, Variable>> makes = new ArrayList<>();
    /** No time in the model lies beyond this, so it switches a row off. */
    final double horizon;

    private final Map<Measure, Linear> measures = new EnumMap<>(Measure.class);
    private final List<RouteRows> routes;

    Formulation(Instance instance) {
        this.instance = instance;
        numbers = instance.numbers;
        horizon = Horizon.of(instance);
        IntStream.range(0, numbers.visits).forEach(this::addVisit);
        Linear.sum(made).atLeast(model, "some_visit", 1);
        Variable mostOver = amount("most_over");
        Variable mostUnder = amount("most_under");
        measure(Measure.IMBALANCE).plus(1, mostOver).plus(1, mostUnder);
        routes = IntStream.range(0, numbers.caregivers)
                .mapToObj(caregiver -> new RouteRows(this, caregiver, mostOver, mostUnder))
                .toList();
        Variable mostLate = amount("most_late");
        measure(Measure.LARGEST_LATENESS).plus(1, mostLate);
        IntStream.range(0, numbers.patients).forEach(patient -> new PatientRows(this, patient).add(mostLate));
        ContactRows.add(this);
        measure(Measure.PROFIT).plus(1, measure(Measure.REVENUE)).plus(-1, measure(Measure.COST));
    }

    /** How many legs the caregivers could choose from, which is about the number of binary variables. */
    static long legCount(Instance instance) {
        long[] visits = new long[instance.numbers.caregivers];
        for (int request = 0; request < instance.numbers.requests; request++) {
            for (int caregiver : instance.able[request]) {
                visits[caregiver] += instance.numbers.request(request).visits();
            }
        }
        return Arrays.stream(visits).map(count -> count * (count + 1)).sum();
    }

    private void addVisit(int visit) {
        int request = numbers.requestOf[visit];
        Request record = numbers.request(request);
        Variable done = flag("made_" + visit);
        Variable time =
                model.addVariable("start_" + visit).lower(earliest(visit)).upper(latest(visit));
        made.add(done);
        start.add(time);
        Linear.of(done).atLeast(model, "required_" + visit, instance.required[visit] ? 1 : 0);
        Linear.of(done)
                .atMost(
                        model,
                        "in_hours_" + visit,
                        instance.opens[visit] <= instance.closes[visit] + TOLERANCE ? 1 : 0);
        if (visit > numbers.firstVisit[request]) {
            Linear.of(made.get(visit - 1))
                    .plus(-1, done)
                    .atLeast(model, "whole_" + visit, 0)
                    .upper(instance.begun[request] ? 1 : 0);
        }
        Map<Integer, Variable> team = new TreeMap<>();
        for (int caregiver : instance.able[request]) {
            Variable joins = flag("makes_" + visit + "_" + caregiver);
            team.put(caregiver, joins);
            double leaves = instance.staff.awayFrom[caregiver];
            if (instance.pinnedOn(visit, caregiver)) {
                joins.lower(1);
            } else if (instance.opens[visit] < instance.day.now() - Day.SLACK) {
                joins.upper(0);
            } else if (Double.isFinite(leaves)) {
                atLeastIf("before_leaving", Linear.of(leaves - record.minutes()).plus(-1, time), Linear.of(joins));
            }
        }
        makes.add(team);
        Linear.sum(team.values()).plus(-record.staff(), done).equalTo(model, "team_" + visit, 0);
        measure(Measure.REVENUE).plus(instance.revenue(request), done);
    }

    private double earliest(int visit) {
        return Math.min(horizon, instance.opens[visit]);
    }

    private double latest(int visit) {
        return Math.max(earliest(visit), Math.min(horizon, instance.closes[visit]));
    }

    Variable flag(String name) {
        return model.addVariable(name).binary();
    }

    Variable amount(String name) {
        return model.addVariable(name).lower(0).upper(horizon);
    }

    /** Keeps a sum at zero or more when a condition is 1; the condition is a whole number and never above 1. */
    void atLeastIf(String name, Linear sum, Linear condition) {
        double shortfall = -sum.least(model);
        if (shortfall > 0) {
            sum.plus(shortfall).plus(-shortfall, condition).atLeast(model, name, 0);
        }
    }

    /** The sum that stands for a measure; rows add their parts to it. */
    Linear measure(Measure measure) {
        return measures.computeIfAbsent(measure, fresh -> new Linear());
    }

    /** Whether any objective depends on a measure, so that its rows are needed. */
    boolean counts(Measure measure) {
        return instance.day.goals().stream().anyMatch(goal -> goal.terms().containsKey(measure));
    }

    List<Linear> losses() {
        List<Linear> losses = new ArrayList<>();
        for (Goal goal : instance.day.goals()) {
            Linear loss = new Linear();
            goal.terms().forEach((measure, weight) -> loss.plus(goal.maximised() ? -weight : weight, measure(measure)));
            losses.add(loss);
        }
        return losses;
    }

    Schedule decode(double[] values) {
        return new Schedule(routes.stream()
                .map(route -> route.decode(values))
                .filter(route -> !route.visits().isEmpty())
                .toList());
    }

    /** The legs of a legal plan; the engine works out the rest. */
    double[] encode(Schedule plan) {
        double[] values = new double[model.countVariables()];
        Arrays.fill(values, Double.NaN);
        routes.forEach(route -> route.encode(plan, values));
        return values;
    }
}
