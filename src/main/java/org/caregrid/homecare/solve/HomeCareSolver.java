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
                new Method(
                        Settings.AUTO, "Automatic", "The best choice for any day: ruin and recreate with annealing."),
                new Method(
                        "heuristic", "Ruin and recreate", "Takes a few visits out and puts them back, over and over."));
    }

    @Override
    public void solve(Day day, Search<Schedule> search) {
        Instance instance = new Instance(day);
        List<Finding> obstacles = Obstacles.toAnyPlan(instance);
        if (!obstacles.isEmpty()) {
            search.impossible(obstacles);
            return;
        }
        Heuristic.solve(instance, search);
    }

    @Override
    public Map<String, Schedule> baselines(Day day) {
        Map<String, Schedule> legal = new LinkedHashMap<>(day.baselines());
        legal.values().removeIf(plan -> !Assessment.of(day, plan).evaluation().holds());
        return legal;
    }
}
