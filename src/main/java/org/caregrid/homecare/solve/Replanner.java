package org.caregrid.homecare.solve;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import org.caregrid.homecare.Day;
import org.caregrid.homecare.Measure;
import org.caregrid.homecare.Patient;
import org.caregrid.homecare.Request;
import org.caregrid.homecare.Schedule;
import org.caregrid.homecare.solve.draft.Draft;
import org.caregrid.homecare.solve.draft.Loader;
import org.caregrid.homecare.solve.draft.Prices;
import org.caregrid.homecare.solve.heuristic.Annealer;
import org.caregrid.homecare.solve.instance.Instance;
import org.caregrid.homecare.solve.instance.Numbering;
import org.caregrid.optimise.Budget;
import org.caregrid.optimise.Settings;
import org.caregrid.optimise.Stint;

/** Mends a plan in force after a caregiver has dropped out or a request has arrived, changing as little as it can. */
public final class Replanner {
    /** Keeping a promised visit comes before taking on a new request, and that before leaving others undisturbed. */
    private static final Prices.Changes CHANGES = new Prices.Changes(4_000, 60, 20, 0.25);

    /** Apart from the first, these only decide between equal disturbances. */
    private static final Map<Measure, Double> WEIGHTS = Map.of(
            Measure.UNSERVED, 3_000.0,
            Measure.CAREGIVERS, 15.0,
            Measure.TOTAL_LATENESS, 0.1,
            Measure.NON_PREFERRED, 5.0,
            Measure.TRAVEL, 0.05,
            Measure.OVERTIME, 0.02,
            Measure.INCONVENIENCE, 0.02);

    private static final int STEPS_A_STOP = 300;

    private Replanner() {}

    /**
     * Returns the mended plan, which breaks a rule only if some required visit found no place.
     *
     * @param day as it is now: with its time, the absence or the new request, and pins on the visits that have begun
     * @param wanted which of the requests that the plan does not serve should now be fitted in
     */
    public static Schedule replan(Day day, Schedule inForce, BiPredicate<Patient, Request> wanted, Settings settings) {
        Budget budget = new Budget(settings);
        Instance instance = new Instance(day, inForce);
        Numbering numbers = instance.numbers;
        Draft draft = new Draft(instance, new Prices(instance, WEIGHTS, CHANGES));
        Loader.load(draft, inForce);
        Annealer annealer = new Annealer(
                draft,
                new SplittableRandom(settings.seed()),
                request -> instance.promises.covers(numbers.firstVisit[request])
                        || wanted.test(day.patients().get(numbers.patientOf[request]), numbers.request(request)));
        annealer.fill(() -> false);
        Stint stint = Stint.of(budget, (double) STEPS_A_STOP * numbers.stops, 1);
        for (; !stint.over(); stint.step(1)) {
            annealer.step(Annealer.WARM, stint.progress(), stint.done() + 1);
        }
        return annealer.best();
    }
}
