package org.caregrid.homecare.solve.instance;

import java.util.Arrays;
import org.caregrid.homecare.Day;
import org.caregrid.homecare.Route;
import org.caregrid.homecare.Schedule;
import org.caregrid.homecare.Visit;

/** What a plan in force has told patients and caregivers, for searches that should change little. */
public final class Promises {
    /** By visit; NaN where nothing was promised. */
    public final double[] start;
    /** By caregiver; NaN where nothing was promised. */
    public final double[] breakStart;
    /** By caregiver, the last visit begun before now, or -1. */
    final int[] lastBegun;

    public final boolean any;

    private final Numbering numbers;
    private final int[] team;

    Promises(Day day, Numbering numbers, Schedule inForce) {
        this.numbers = numbers;
        any = !inForce.routes().isEmpty();
        start = new double[numbers.visits];
        breakStart = new double[numbers.caregivers];
        lastBegun = new int[numbers.caregivers];
        team = new int[numbers.stops];
        Arrays.fill(start, Double.NaN);
        Arrays.fill(breakStart, Double.NaN);
        Arrays.fill(lastBegun, -1);
        Arrays.fill(team, -1);
        for (Route route : inForce.routes()) {
            int caregiver = day.caregivers().index(route.caregiver());
            for (Visit promised : route.visits()) {
                int visit = numbers.find(promised);
                if (caregiver >= 0 && visit >= 0) {
                    start[visit] = promised.start();
                    breakStart[caregiver] = route.breakStart();
                    lastBegun[caregiver] = promised.start() < day.now() ? visit : lastBegun[caregiver];
                    int stop = stopOf(visit, -1);
                    if (stop >= 0) {
                        team[stop] = caregiver;
                    }
                }
            }
        }
    }

    public boolean covers(int visit) {
        return !Double.isNaN(start[visit]);
    }

    public boolean names(int visit, int caregiver) {
        return stopOf(visit, caregiver) >= 0;
    }

    private int stopOf(int visit, int caregiver) {
        for (int stop = numbers.firstStop[visit]; stop < numbers.firstStop[visit + 1]; stop++) {
            if (team[stop] == caregiver) {
                return stop;
            }
        }
        return -1;
    }
}
