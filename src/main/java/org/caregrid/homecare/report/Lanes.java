package org.caregrid.homecare.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.caregrid.homecare.Agenda;
import org.caregrid.homecare.Assessment;
import org.caregrid.homecare.Caregiver;
import org.caregrid.homecare.Day;
import org.caregrid.homecare.Link;
import org.caregrid.homecare.Patient;
import org.caregrid.homecare.Request;
import org.caregrid.homecare.Shift;
import org.caregrid.homecare.Timeline;
import org.caregrid.homecare.Visit;
import org.caregrid.homecare.report.Lane.Bar;
import org.caregrid.homecare.report.Lane.Mark;
import org.caregrid.plan.Numbers;
import org.jspecify.annotations.Nullable;

/** Turns an assessed schedule into the rows of a Gantt chart. */
final class Lanes {
    /** So many fit in a small window, or in half a page. */
    static final int FEW = 8;

    private final Day day;
    private final Assessment assessment;
    private final Map<Visit, Set<String>> pinned = new HashMap<>();

    Lanes(Day day, Assessment assessment) {
        this.day = day;
        this.assessment = assessment;
        day.pins()
                .forEach(pin -> pinned.computeIfAbsent(pin.visit().at(0), fresh -> new HashSet<>())
                        .add(pin.caregiver()));
    }

    List<Lane> ofCaregivers() {
        Map<String, Timeline> timelines = new HashMap<>();
        assessment
                .timelines()
                .forEach(timeline -> timelines.put(timeline.caregiver().id(), timeline));
        return ordered(day.caregivers().stream()
                .map(caregiver -> lane(caregiver, timelines.get(caregiver.id())))
                .toList());
    }

    List<Lane> ofPatients() {
        return ordered(assessment.agendas().stream().map(this::lane).toList());
    }

    /** A few keep their places from plan to plan. Of many, those with visits go first, so that the idle do not push them out of sight. */
    private static List<Lane> ordered(List<Lane> lanes) {
        return lanes.size() <= FEW
                ? lanes
                : lanes.stream()
                        .sorted(Comparator.comparing(lane -> lane.bars().isEmpty()))
                        .toList();
    }

    private Lane lane(Caregiver caregiver, @Nullable Timeline timeline) {
        List<Mark> marks = new ArrayList<>();
        List<Bar> bars = new ArrayList<>();
        Shift shift = day.shifts().find(caregiver.shift());
        if (shift != null) {
            marks.add(new Mark(Sign.SHIFT, shift.start(), shift.dueBack()));
            double away = caregiver.available() ? caregiver.unavailableFrom() : shift.start();
            if (away < shift.dueBack() + caregiver.maxOvertime()) {
                marks.add(new Mark(Sign.AWAY, away, Double.POSITIVE_INFINITY));
            }
        }
        if (timeline == null) {
            return new Lane(
                    caregiver.ref(),
                    caregiver.name(),
                    caregiver.available() ? "no visits" : "not at work",
                    marks,
                    bars);
        }
        if (timeline.over() > Day.SLACK) {
            marks.add(new Mark(Sign.OVERTIME, timeline.shift().dueBack(), timeline.back()));
        }
        for (Timeline.Span span : timeline.spans()) {
            switch (span.kind()) {
                case TRAVEL -> marks.add(new Mark(Sign.TRAVEL, span.start(), span.end()));
                case WAITING -> marks.add(new Mark(Sign.WAITING, span.start(), span.end()));
                case BREAK -> marks.add(new Mark(Sign.BREAK, span.start(), span.end()));
                case VISIT -> {
                    Visit visit = Objects.requireNonNull(span.visit());
                    bars.add(bar(visit, List.of(caregiver), day.patients().nameOf(visit.patient())));
                }
            }
        }
        bars.sort(Comparator.comparingDouble(Bar::start));
        return new Lane(caregiver.ref(), caregiver.name(), Numbers.count(bars.size(), "visit"), marks, bars);
    }

    private Lane lane(Agenda agenda) {
        Patient patient = agenda.patient();
        List<Mark> marks = new ArrayList<>(wishes(patient));
        for (Link link : patient.links()) {
            DoubleSummaryStatistics linked = agenda.appointments().stream()
                    .filter(appointment -> link.startsWith(appointment.visit()) || link.endsWith(appointment.visit()))
                    .flatMapToDouble(appointment -> DoubleStream.of(appointment.start(), appointment.end()))
                    .summaryStatistics();
            if (linked.getCount() > 2) {
                marks.add(new Mark(Sign.LINK, linked.getMin(), linked.getMax()));
            }
        }
        List<Bar> bars = agenda.appointments().stream()
                .map(appointment -> bar(
                        appointment.visit(),
                        appointment.team(),
                        appointment.team().get(0).name()
                                + (appointment.team().size() > 1
                                        ? " +" + (appointment.team().size() - 1)
                                        : "")))
                .toList();
        int asked = patient.requests().size();
        return new Lane(
                patient.ref(),
                patient.name(),
                (asked - agenda.unserved().size()) + " of " + asked + " served",
                marks,
                bars);
    }

    /** When a patient would rather not be visited, and when visits may start. */
    static List<Mark> wishes(Patient patient) {
        return Stream.concat(
                        patient.inconvenient().stream()
                                .map(period -> new Mark(Sign.INCONVENIENT, period.start(), period.end())),
                        patient.requests().stream()
                                .map(Request::window)
                                .filter(Request.Window::limits)
                                .distinct()
                                .map(window -> new Mark(Sign.WINDOW, window.earliest(), window.latest())))
                .toList();
    }

    private Bar bar(Visit visit, List<Caregiver> team, String label) {
        Request request = Objects.requireNonNull(day.requestOf(visit));
        List<Sign> signs = new ArrayList<>(List.of(request.staff() > 1 ? Sign.TEAM : Sign.VISIT));
        if (request.window().lateness(visit.start()) > Day.SLACK) {
            signs.add(Sign.LATE);
        }
        Set<String> held = pinned.getOrDefault(visit.at(0), Set.of());
        if (visit.start() >= day.now() && team.stream().anyMatch(member -> held.contains(member.id()))) {
            signs.add(Sign.PIN);
        }
        if (assessment.faulty().containsKey(visit)) {
            signs.add(Sign.BROKEN);
        }
        return new Bar(visit, team.get(0).id(), visit.start() + request.minutes(), label, signs);
    }
}
