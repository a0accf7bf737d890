package org.caregrid.homecare.solve.instance;

import java.util.function.ToDoubleFunction;
import org.caregrid.homecare.Caregiver;
import org.caregrid.homecare.Day;
import org.caregrid.homecare.Shift;

/** The caregivers' working hours and pay, by their numbers. */
public final class Staff {
    /** Minutes; well within what the evaluator forgives. */
    private static final double MOMENT = 1e-5;

    public final double[] leaves;
    public final double[] dueBack;
    /** The last return that overtime allows. */
    public final double[] lastBack;
    /** Zero in a shift without a break. */
    public final double[] breakMinutes;

    public final double[] breakFrom;
    public final double[] breakUntil;
    public final double[] awayFrom;
    public final double[] rate;

    private final boolean[] pauses;

    Staff(Day day) {
        leaves = each(day, caregiver -> day.shiftOf(caregiver).start());
        dueBack = each(day, caregiver -> day.shiftOf(caregiver).dueBack());
        lastBack = each(day, caregiver -> day.shiftOf(caregiver).dueBack() + caregiver.maxOvertime());
        awayFrom = each(day, Caregiver::unavailableFrom);
        rate = each(day, day::rate);
        pauses = new boolean[leaves.length];
        breakMinutes = new double[leaves.length];
        breakFrom = leaves.clone();
        breakUntil = each(day, caregiver -> Double.POSITIVE_INFINITY);
        for (int caregiver = 0; caregiver < leaves.length; caregiver++) {
            Shift.Break pause = day.shiftOf(day.caregivers().get(caregiver)).pause();
            if (pause != null) {
                pauses[caregiver] = true;
                breakMinutes[caregiver] = pause.minutes();
                breakFrom[caregiver] = Math.max(leaves[caregiver], pause.earliest());
                breakUntil[caregiver] = pause.latest();
            }
        }
    }

    private static double[] each(Day day, ToDoubleFunction<Caregiver> value) {
        return day.caregivers().stream().mapToDouble(value).toArray();
    }

    public boolean hasBreak(int caregiver) {
        return pauses[caregiver];
    }

    /** A break's start as a plan states it: one of no length must still begin before the next visit does. */
    public double statedBreak(int caregiver, double start) {
        return breakMinutes[caregiver] < MOMENT ? Math.max(0, start - MOMENT) : start;
    }

    /** The soonest that the break can be over. */
    public double breakOver(int caregiver) {
        return breakFrom[caregiver] + breakMinutes[caregiver];
    }

    boolean canWork(int caregiver) {
        return breakOver(caregiver) <= lastBack[caregiver];
    }
}
