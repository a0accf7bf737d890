package org.caregrid.homecare;

import java.util.List;

/** One caregiver's visits in order. {@code breakStart} is NaN in a shift without a break. */
public record Route(String caregiver, double breakStart, List<Visit> visits) {
    public Route {
        visits = List.copyOf(visits);
    }
}
