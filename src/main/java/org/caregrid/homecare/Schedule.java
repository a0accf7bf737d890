package org.caregrid.homecare;

import java.util.List;
import java.util.Optional;

/** A plan for the day. A caregiver without a route stays at home. */
public record Schedule(List<Route> routes) {
    public static final Schedule EMPTY = new Schedule(List.of());

    public Schedule {
        routes = List.copyOf(routes);
    }

    public Optional<Route> routeOf(String caregiver) {
        return routes.stream()
                .filter(route -> route.caregiver().equals(caregiver))
                .findFirst();
    }
}
