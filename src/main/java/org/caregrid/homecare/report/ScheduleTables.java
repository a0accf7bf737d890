package org.caregrid.homecare.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.caregrid.homecare.Assessment;
import org.caregrid.homecare.Caregiver;
import org.caregrid.homecare.Day;
import org.caregrid.homecare.Measure;
import org.caregrid.homecare.Patient;
import org.caregrid.homecare.Timeline;
import org.caregrid.homecare.solve.Unserved;
import org.caregrid.plan.DataTable;
import org.caregrid.plan.DataTable.Column;
import org.caregrid.plan.DataTable.Row;
import org.caregrid.plan.Numbers;
import org.caregrid.plan.RecordRef;

/** The result tables of one schedule. */
public final class ScheduleTables {
    private final Day day;
    private final Assessment assessment;

    ScheduleTables(Day day, Assessment assessment) {
        this.day = day;
        this.assessment = assessment;
    }

    DataTable visits() {
        List<Row> rows = assessment.agendas().stream()
                .flatMap(agenda -> agenda.appointments().stream()
                        .map(appointment -> Row.of(
                                agenda.patient().ref(),
                                agenda.patient().name(),
                                Numbers.clock(appointment.start()),
                                Numbers.clock(appointment.end()),
                                Wording.procedure(day, appointment.visit()),
                                appointment.teamNames(),
                                Wording.remarks(day, appointment))))
                .toList();
        return new DataTable(
                "Each patient's times",
                Stream.of("Patient", "Start", "End", "Procedure", "Caregivers", "Remarks")
                        .map(Column::new)
                        .toList(),
                rows);
    }

    DataTable caregivers() {
        List<Row> rows = assessment.timelines().stream()
                .sorted(Comparator.comparingInt(
                        timeline -> day.caregivers().index(timeline.caregiver().id())))
                .map(timeline -> Row.of(
                        timeline.caregiver().ref(),
                        timeline.caregiver().name(),
                        Wording.hours(timeline.shift().start(), timeline.back()),
                        timeline.visits().size(),
                        tenths(timeline.minutes(Timeline.Kind.VISIT)),
                        tenths(timeline.minutes(Timeline.Kind.TRAVEL)),
                        tenths(timeline.minutes(Timeline.Kind.WAITING)),
                        tenths(timeline.over())))
                .toList();
        return new DataTable(
                "Caregivers at work",
                List.of(
                        new Column("Caregiver"),
                        new Column("Hours"),
                        new Column("Visits"),
                        new Column("Care", "min"),
                        new Column("Travel", "min"),
                        new Column("Waiting", "min"),
                        new Column("Overtime", "min")),
                rows);
    }

    DataTable patients() {
        List<Row> rows = assessment.agendas().stream()
                .map(agenda -> Row.of(
                        agenda.patient().ref(),
                        agenda.patient().name(),
                        agenda.patient().requests().size(),
                        agenda.patient().requests().size() - agenda.unserved().size(),
                        agenda.appointments().size(),
                        agenda.appointments().stream()
                                .flatMap(appointment -> appointment.team().stream())
                                .map(Caregiver::id)
                                .distinct()
                                .count(),
                        tenths(agenda.inconvenience())))
                .toList();
        return new DataTable(
                "Patients served",
                List.of(
                        new Column("Patient"),
                        new Column("Requests"),
                        new Column("Served"),
                        new Column("Visits"),
                        new Column("Caregivers met"),
                        new Column("Inconvenience", "min")),
                rows);
    }

    DataTable totals() {
        List<Row> rows = Arrays.stream(Measure.values())
                .map(measure -> Row.of(
                        RecordRef.SCENARIO,
                        measure.title(),
                        Numbers.rounded(measure.of(assessment.evaluation()), 2),
                        measure.unit(day.policy().currency())))
                .toList();
        return new DataTable(
                "Totals", Stream.of("Measure", "Value", "Unit").map(Column::new).toList(), rows);
    }

    public static DataTable unserved(Day day, List<Unserved.Reason> reasons) {
        List<Row> rows = reasons.stream()
                .map(reason -> Row.of(
                        Patient.refTo(reason.patient()),
                        day.patients().nameOf(reason.patient()),
                        day.procedures().nameOf(reason.procedure()),
                        reason.text()))
                .toList();
        return new DataTable(
                "Unserved requests",
                Stream.of("Patient", "Procedure", "Why").map(Column::new).toList(),
                rows);
    }

    private static double tenths(double value) {
        return Numbers.rounded(value, 1);
    }
}
