package org.caregrid.homecare;

import static org.caregrid.homecare.Day.SLACK;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.caregrid.geo.Place;
import org.caregrid.homecare.Timeline.Kind;
import org.caregrid.homecare.Timeline.Span;
import org.caregrid.plan.Numbers;
import org.jspecify.annotations.Nullable;

/** Follows one caregiver through the day, checking the rules of time and laying out the timeline. */
final class RouteWalk {
    private final Day day;
    private final Caregiver caregiver;
    private final Shift shift;
    private final Tally tally;
    private final List<Span> spans = new ArrayList<>();
    private Place place;
    private double clock;
    /** NaN once the break is taken, or where there is none. */
    private double breakStart = Double.NaN;

    RouteWalk(Day day, Caregiver caregiver, double plannedBreak, Tally tally) {
        this.day = day;
        this.caregiver = caregiver;
        this.shift = day.shiftOf(caregiver);
        this.tally = tally;
        this.place = day.hubOf(caregiver);
        this.clock = shift.start();
        Shift.Break pause = shift.pause();
        if (pause != null) {
            breakStart = Double.isNaN(plannedBreak) ? pause.earliest() : plannedBreak;
            if (!(plannedBreak >= pause.earliest() - SLACK && plannedBreak <= pause.latest() + SLACK)) {
                fault("'s break must start from %s to %s."
                        .formatted(Numbers.clock(pause.earliest()), Numbers.clock(pause.latest())));
            }
        }
    }

    void visit(Visit visit, Patient patient, Request request) {
        goTo(patient, visit);
        if (visit.start() < clock - SLACK) {
            fault(
                    " cannot be ready for %s until %s, %s too late."
                            .formatted(
                                    day.describe(visit),
                                    Numbers.clock(clock),
                                    Numbers.format(clock - visit.start(), "min")),
                    visit);
        }
        spend(Kind.WAITING, visit.start() - clock, visit);
        clock = visit.start() + request.minutes();
        spans.add(new Span(Kind.VISIT, visit.start(), clock, visit));
    }

    Timeline goHome() {
        goTo(day.hubOf(caregiver), null);
        Timeline timeline = new Timeline(caregiver, shift, Collections.unmodifiableList(spans), clock);
        if (timeline.over() > caregiver.maxOvertime() + SLACK) {
            fault(" works %s of overtime; the limit is %s."
                    .formatted(Numbers.format(timeline.over(), "min"), Numbers.format(caregiver.maxOvertime(), "min")));
        }
        return timeline;
    }

    private void goTo(Place target, @Nullable Visit next) {
        double leg = day.travel().between(place, target);
        if (!Double.isFinite(leg)) {
            fault(" has no way from \"%s\" to \"%s\". Add the pair to the travel table."
                    .formatted(place.id(), target.id()));
            leg = 0;
        }
        place = target;
        Shift.Break pause = shift.pause();
        if (pause != null && breakStart < (next == null ? Double.POSITIVE_INFINITY : next.start())) {
            if (breakStart < clock - SLACK) {
                fault("'s break at %s falls %s."
                        .formatted(Numbers.clock(breakStart), spans.isEmpty() ? "before the shift" : "during a visit"));
            }
            double beforeBreak = Math.max(0, Math.min(leg, breakStart - clock));
            spend(Kind.TRAVEL, beforeBreak, next);
            spend(Kind.WAITING, breakStart - clock, next);
            spend(Kind.BREAK, pause.minutes(), next);
            leg -= beforeBreak;
            breakStart = Double.NaN;
        }
        spend(Kind.TRAVEL, leg, next);
    }

    private void spend(Kind kind, double minutes, @Nullable Visit next) {
        if (minutes > 0) {
            spans.add(new Span(kind, clock, clock + minutes, next));
            clock += minutes;
        }
    }

    private void fault(String afterName, Visit... involved) {
        tally.fault(caregiver.ref(), caregiver.name() + afterName, involved);
    }
}
