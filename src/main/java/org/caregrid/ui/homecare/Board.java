package org.caregrid.ui.homecare;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.caregrid.homecare.Agenda;
import org.caregrid.homecare.Appointment;
import org.caregrid.homecare.Assessment;
import org.caregrid.homecare.Day;
import org.caregrid.homecare.Route;
import org.caregrid.homecare.Schedule;
import org.caregrid.homecare.Timeline;
import org.caregrid.homecare.Visit;
import org.caregrid.homecare.report.Gantt;
import org.caregrid.homecare.solve.Unserved;
import org.caregrid.problem.Study;
import org.caregrid.ui.workspace.Shown;
import org.jspecify.annotations.Nullable;

/** A schedule laid over a day, ready to draw. It is made off the JavaFX thread. */
final class Board {
    private final Day day;
    private final Schedule schedule;
    private final Assessment assessment;
    private final boolean editable;
    private final Map<Gantt.Rows, Gantt> charts = new EnumMap<>(Gantt.Rows.class);
    private @Nullable List<Unserved.Reason> unserved;

    private Board(Day day, Schedule schedule, boolean editable) {
        this.day = day;
        this.schedule = schedule;
        this.assessment = Assessment.of(day, schedule);
        this.editable = editable;
        for (Gantt.Rows rows : Gantt.Rows.values()) {
            charts.put(rows, Gantt.of(day, assessment, rows));
        }
    }

    /**
     * The plan goes over the newest data, so that an edit shows at once what it breaks. While those data are faulty it
     * stays on the data that it was made for, and cannot be changed.
     */
    static Board of(Study<Day, Schedule> study, Optional<Shown<Day, Schedule>> shown) {
        return shown.map(plan ->
                        new Board((study.valid() ? study : plan.study()).scenario(), plan.plan(), study.valid()))
                .orElseGet(() -> new Board(study.scenario(), Schedule.EMPTY, false));
    }

    Day day() {
        return day;
    }

    /** The plan less the visits and caregivers that the day no longer has. */
    Schedule schedule() {
        return new Schedule(assessment.timelines().stream()
                .map(timeline -> new Route(
                        timeline.caregiver().id(),
                        schedule.routeOf(timeline.caregiver().id())
                                .orElseThrow()
                                .breakStart(),
                        timeline.visits()))
                .toList());
    }

    Assessment assessment() {
        return assessment;
    }

    /** Whether there is a plan, over valid data. */
    boolean editable() {
        return editable;
    }

    Gantt chart(Gantt.Rows rows) {
        return Objects.requireNonNull(charts.get(rows));
    }

    Optional<Agenda> agendaOf(String patient) {
        return day.patients().has(patient)
                ? Optional.of(assessment.agendas().get(day.patients().index(patient)))
                : Optional.empty();
    }

    Optional<Timeline> timelineOf(String caregiver) {
        return assessment.timelines().stream()
                .filter(timeline -> timeline.caregiver().id().equals(caregiver))
                .findFirst();
    }

    Optional<Appointment> appointmentOf(Visit visit) {
        return agendaOf(visit.patient()).stream()
                .flatMap(agenda -> agenda.appointments().stream())
                .filter(appointment -> appointment.visit().sameAs(visit))
                .findFirst();
    }

    boolean pinned(Visit visit) {
        return day.pins().stream().anyMatch(pin -> pin.visit().sameAs(visit));
    }

    /** Only for an editable board. Slow the first time. */
    synchronized List<Unserved.Reason> unserved() {
        if (unserved == null) {
            unserved = Unserved.explain(day, schedule());
        }
        return unserved;
    }
}
