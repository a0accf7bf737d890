package org.caregrid.homecare.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.caregrid.homecare.Caregiver;
import org.caregrid.homecare.Day;
import org.caregrid.homecare.Route;
import org.caregrid.homecare.Schedule;
import org.caregrid.homecare.Shift;
import org.caregrid.homecare.Visit;
import org.jspecify.annotations.Nullable;

/** Moves a visit just as it is told, whatever rules that breaks. */
final class PlainMove {
    private PlainMove() {}

    /** The visit leaves {@code from} and joins {@code to}; on every route it takes the time of {@code moved}. */
    static Schedule apply(Day day, Schedule plan, Visit moved, @Nullable String from, String to) {
        List<Route> routes = new ArrayList<>(plan.routes());
        if (plan.routeOf(to).isEmpty()) {
            routes.add(new Route(to, Double.NaN, List.of()));
        }
        routes.replaceAll(route -> {
            boolean had = route.visits().stream().anyMatch(moved::sameAs);
            boolean has =
                    route.caregiver().equals(to) || (had && !route.caregiver().equals(from));
            if (!had && !has) {
                return route;
            }
            List<Visit> visits = Stream.concat(
                            route.visits().stream().filter(visit -> !visit.sameAs(moved)),
                            has ? Stream.of(moved) : Stream.empty())
                    .sorted(Comparator.comparingDouble(Visit::start))
                    .toList();
            return new Route(route.caregiver(), breakStart(day, route, visits), visits);
        });
        routes.removeIf(route -> route.visits().isEmpty());
        return new Schedule(routes);
    }

    /** The old time if no visit is in its way, or else the first in the break's window where none is. */
    private static double breakStart(Day day, Route route, List<Visit> visits) {
        Caregiver caregiver = day.caregivers().find(route.caregiver());
        Shift.Break pause = caregiver == null ? null : day.shiftOf(caregiver).pause();
        if (caregiver == null || pause == null) {
            return route.breakStart();
        }
        double earliest = Math.max(pause.earliest(), day.shiftOf(caregiver).start());
        double old = Double.isNaN(route.breakStart()) ? earliest : route.breakStart();
        return DoubleStream.concat(
                        DoubleStream.of(old, earliest), visits.stream().mapToDouble(day::endOf))
                .filter(time -> time >= earliest && time <= pause.latest())
                .filter(time -> visits.stream()
                        .noneMatch(visit -> visit.start() < time + pause.minutes() - Day.SLACK
                                && day.endOf(visit) > time + Day.SLACK))
                .findFirst()
                .orElse(old);
    }
}
