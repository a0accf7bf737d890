package org.caregrid.network.sweep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.caregrid.network.Measure;
import org.caregrid.network.NetworkAccount;
import org.caregrid.network.NetworkPlan;
import org.caregrid.network.NetworkScenario;
import org.caregrid.network.Tier;
import org.caregrid.network.Tolerance;
import org.caregrid.plan.Alternative;
import org.caregrid.plan.DataTable;
import org.caregrid.plan.Objective;
import org.caregrid.plan.Ranking;
import org.caregrid.plan.RecordRef;

/**
 * A sweep's result as tables. The first column of each is the step. All but {@link #fronts} have a row for each step, about
 * the one plan that the priorities pick from its front, with empty cells where it has none.
 */
public final class SweepTables {
    private record Chosen(
            SweepResult.Point point,
            Alternative<NetworkPlan> plan,
            NetworkAccount account,
            List<NetworkAccount.SiteLine> sites) {}

    private record Series(DataTable.Column column, Function<Chosen, Object> cell) {}

    private static final Set<Measure.Kind> COSTS =
            EnumSet.of(Measure.Kind.FIXED_COST, Measure.Kind.CAPACITY_COST, Measure.Kind.SHORTAGE_COST);

    private final SweepResult result;
    private final NetworkScenario base;
    private final List<Optional<Chosen>> chosen;

    /** With every objective equally important. */
    public SweepTables(SweepResult result) {
        this(result, Collections.nCopies(result.objectives().size(), 1.0));
    }

    /** With a priority for each objective, as the sliders give them. */
    public SweepTables(SweepResult result, List<Double> priorities) {
        this.result = result;
        base = result.base();
        List<Ranking.Preference> preferences =
                priorities.stream().map(Ranking.Preference::weight).toList();
        chosen = result.points().stream()
                .map(point -> choose(point, preferences))
                .toList();
    }

    private static Optional<Chosen> choose(SweepResult.Point point, List<Ranking.Preference> preferences) {
        return Ranking.of(point.result()).best(preferences).stream()
                .mapToObj(point.result().plans()::get)
                .findFirst()
                .map(plan -> {
                    NetworkAccount account = new NetworkAccount(point.scenario(), plan.plan());
                    return new Chosen(point, plan, account, account.sites());
                });
    }

    public List<DataTable> all() {
        return List.of(summary(), fronts(), costSplit(), sitesByTier(), entryShares());
    }

    /** The chosen plan's objectives, the best of each on the front where there are several, and how the solve ended. */
    public DataTable summary() {
        List<Objective> objectives = result.objectives();
        List<Series> series = new ArrayList<>();
        IntStream.range(0, objectives.size())
                .forEach(index -> series.add(series(
                        objectives.get(index).name(), objectives.get(index).unit(), step -> step.plan.value(index))));
        IntStream.range(0, objectives.size() > 1 ? objectives.size() : 0)
                .forEach(index -> series.add(series(
                        objectives.get(index).name() + ", best on the front",
                        objectives.get(index).unit(),
                        step -> Ranking.of(step.point.result()).least(index))));
        List<DataTable.Row> rows = IntStream.range(0, chosen.size())
                .mapToObj(index -> {
                    SweepResult.Point point = result.points().get(index);
                    String status = chosen.get(index)
                            .map(step -> point.result().status(step.plan))
                            .orElseGet(point::outcome);
                    return row(
                            point.label(),
                            Stream.concat(
                                    cells(index, series),
                                    Stream.of(point.result().plans().size(), status)));
                })
                .toList();
        return table(
                "Summary",
                Stream.concat(
                        series.stream().map(Series::column),
                        Stream.of(new DataTable.Column("Plans"), new DataTable.Column("Status"))),
                rows);
    }

    /** Every plan of every step: its number, its objectives and its status. */
    public DataTable fronts() {
        List<DataTable.Row> rows = new ArrayList<>();
        for (SweepResult.Point point : result.points()) {
            int number = 0;
            for (Alternative<NetworkPlan> plan : point.result().plans()) {
                List<Object> cells = new ArrayList<>(List.of(++number));
                cells.addAll(plan.evaluation().values());
                cells.add(point.result().status(plan));
                rows.add(row(point.label(), cells.stream()));
            }
        }
        List<DataTable.Column> columns = new ArrayList<>(List.of(new DataTable.Column("Plan")));
        result.objectives().forEach(objective -> columns.add(new DataTable.Column(objective.name(), objective.unit())));
        columns.add(new DataTable.Column("Status"));
        return table("Fronts", columns.stream(), rows);
    }

    /** Parts that add up to the first objective with a cost in it, or else to the plain costs; fixed cost is split by tier. */
    public DataTable costSplit() {
        OptionalInt costly = IntStream.range(0, base.objectives().size())
                .filter(index -> COSTS.stream()
                        .anyMatch(kind -> base.objectives().get(index).terms().weight(kind) > 0))
                .findFirst();
        Map<Measure, Double> plain = new LinkedHashMap<>();
        COSTS.forEach(kind -> plain.put(Measure.of(kind), 1.0));
        Function<NetworkScenario, Map<Measure, Double>> weights = scenario -> costly.isPresent()
                ? scenario.objectives().get(costly.getAsInt()).terms().weights()
                : plain;
        String unit =
                costly.isPresent() ? result.objectives().get(costly.getAsInt()).unit() : base.moneyUnit();
        List<Series> series = new ArrayList<>();
        for (Measure measure : weights.apply(base).keySet()) {
            ToDoubleFunction<Chosen> weight =
                    step -> weights.apply(step.point.scenario()).getOrDefault(measure, 0.0);
            if (measure.kind() == Measure.Kind.FIXED_COST && base.tiers().size() > 1) {
                base.tiers()
                        .forEach(tier -> series.add(series(
                                measure.name(base) + ": " + tier.name(),
                                unit,
                                step -> weight.applyAsDouble(step)
                                        * sitesOf(step, tier)
                                                .mapToDouble(NetworkAccount.SiteLine::fixedCost)
                                                .sum())));
            } else {
                series.add(series(
                        measure.name(base), unit, step -> weight.applyAsDouble(step) * step.account.value(measure)));
            }
        }
        return byStep("Cost split", series);
    }

    public DataTable sitesByTier() {
        return byStep(
                "Sites open",
                base.tiers().stream()
                        .map(tier -> series(tier.name(), "", step -> step.account.value(Measure.sitesOf(tier.id()))))
                        .toList());
    }

    /** Of all demand, in per cent: what enters at each level, and what goes unmet where that is allowed. */
    public DataTable entryShares() {
        Map<Integer, List<Tier>> levels = base.tiers().stream()
                .filter(tier -> base.entry().tiers().contains(tier.id()))
                .collect(Collectors.groupingBy(Tier::level, TreeMap::new, Collectors.toList()));
        List<Series> series = new ArrayList<>();
        levels.values()
                .forEach(tiers -> series.add(series(
                        tiers.stream().map(Tier::name).collect(Collectors.joining(" and ")),
                        "%",
                        step -> percent(
                                step,
                                tiers.stream()
                                        .flatMap(tier -> sitesOf(step, tier))
                                        .mapToDouble(NetworkAccount.SiteLine::entering)
                                        .sum()))));
        if (base.entry().allowUnmet()) {
            series.add(series("Unmet", "%", step -> percent(step, step.account.value(Measure.of(Measure.Kind.UNMET)))));
        }
        return byStep("Share entering at each level", series);
    }

    private static double percent(Chosen step, double patients) {
        return 100 * patients / step.point.scenario().totalDemand();
    }

    private static Stream<NetworkAccount.SiteLine> sitesOf(Chosen step, Tier tier) {
        return step.sites.stream().filter(line -> line.site().tier().equals(tier.id()));
    }

    /** A difference of large sums can leave a speck that would print as a long row of zeros. */
    private static Series series(String name, String unit, ToDoubleFunction<Chosen> value) {
        return new Series(
                new DataTable.Column(name, unit),
                step -> Math.abs(value.applyAsDouble(step)) < Tolerance.NO_FLOW ? 0 : value.applyAsDouble(step));
    }

    private DataTable byStep(String title, List<Series> series) {
        return table(
                title,
                series.stream().map(Series::column),
                IntStream.range(0, chosen.size())
                        .mapToObj(index -> row(result.points().get(index).label(), cells(index, series)))
                        .toList());
    }

    private Stream<Object> cells(int step, List<Series> series) {
        return series.stream().map(one -> chosen.get(step).map(one.cell).orElse(""));
    }

    private static DataTable.Row row(String label, Stream<Object> cells) {
        return new DataTable.Row(
                RecordRef.SCENARIO, Stream.concat(Stream.of(label), cells).toList());
    }

    private DataTable table(String title, Stream<DataTable.Column> columns, List<DataTable.Row> rows) {
        return new DataTable(
                title,
                Stream.concat(Stream.of(new DataTable.Column(result.sweep().axis())), columns)
                        .toList(),
                rows);
    }
}
