package org.caregrid.homecare.solve;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.caregrid.homecare.Assessment;
import org.caregrid.homecare.Day;
import org.caregrid.homecare.Schedule;
import org.caregrid.optimise.Search;
import org.caregrid.optimise.Settings;
import org.caregrid.optimise.Solver;
import org.caregrid.plan.Finding;

/** The methods that plan a home-care day. */
public final class HomeCareSolver implements Solver<Day, Schedule> {
    @Override
    public List<Method> methods() {
        return List.of(
                Method.automatic("The best choice for any day: the fast search, with a proof if the day is tiny."),
                Method.heuristic("Takes a few visits out and puts them back better, over and over."),
                Method.exact("Proves plans optimal, for days of up to about ten patients."),
                new Method(
                        "nsga3",
                        "NSGA-III",
                        "The paper's genetic algorithm, with single-point crossover. For comparison."),
                new Method(
                        "nsga3-uniform",
                        "NSGA-III, uniform crossover",
                        "The same with its other crossover. For comparison."),
                new Method("mopso", "MOPSO", "The paper's particle swarm. For comparison."),
                new Method("mogwo", "MOGWO", "The paper's grey wolf optimiser. For comparison."));
    }

    @Override
    public void solve(Day day, Search<Schedule> search) {
        Instance instance = new Instance(day);
        List<Finding> obstacles = Obstacles.toAnyPlan(instance);
        if (!obstacles.isEmpty()) {
            search.impossible(obstacles);
            return;
        }
        switch (search.settings().method()) {
            case Settings.HEURISTIC -> Heuristic.solve(instance, search);
            case Settings.EXACT -> Exact.solve(instance, search);
            case "nsga3" -> Nsga3.SINGLE_POINT.solve(day, search);
            case "nsga3-uniform" -> Nsga3.UNIFORM.solve(day, search);
            case "mopso" -> Mopso.TUNED.solve(day, search);
            case "mogwo" -> Mogwo.TUNED.solve(day, search);
            default -> Exact.proveThenSearch(instance, search);
        }
    }

    @Override
    public Map<String, Schedule> baselines(Day day) {
        Map<String, Schedule> legal = new LinkedHashMap<>(day.baselines());
        legal.values().removeIf(plan -> !Assessment.of(day, plan).evaluation().holds());
        return legal;
    }
}
