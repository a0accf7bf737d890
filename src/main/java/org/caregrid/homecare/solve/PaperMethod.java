package org.caregrid.homecare.solve;

import org.caregrid.homecare.Day;
import org.caregrid.homecare.Schedule;
import org.caregrid.optimise.Search;

/** One of the three population methods of the paper that the model comes from, with its parameters. They use one thread. */
public interface PaperMethod {
    void solve(Day day, Search<Schedule> search);
}
