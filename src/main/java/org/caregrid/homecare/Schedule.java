package org.caregrid.homecare;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A plan for the day. A caregiver without a route stays at home. */
public record Schedule(List<Route> routes) {
    public static final Schedule EMPTY = new Schedule(List.of());

    public Schedule {
        routes = List.copyOf(routes);
    }

    /** A team's visit comes once for each member. */
    public Stream<Visit> visits() {
        return routes.stream().flatMap(route -> route.visits().stream());
    }

    public Optional<Route> routeOf(String caregiver) {
        return routes.stream()
                .filter(route -> route.caregiver().equals(caregiver))
                .findFirst();
    }
}
