package org.caregrid.homecare.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.caregrid.homecare.Appointment;
import org.caregrid.homecare.Day;
import org.caregrid.homecare.Patient;
import org.caregrid.homecare.Request;
import org.caregrid.homecare.Visit;
import org.caregrid.plan.Evaluation;
import org.caregrid.plan.Numbers;
import org.caregrid.plan.Objective;

/** Phrases that the tables, the sheets and the window share. */
public final class Wording {
    private Wording() {}

    /** Such as "Wound care (2 of 3)". */
    public static String procedure(Day day, Visit visit) {
        Request request = day.requestOf(visit);
        return day.procedures().nameOf(visit.procedure())
                + (request != null && request.visits() > 1
                        ? " (" + visit.number() + " of " + request.visits() + ")"
                        : "");
    }

    public static String hours(double start, double end) {
        return Numbers.clock(start) + "–" + Numbers.clock(end);
    }

    /** What is amiss with an appointment that breaks no rule; empty if nothing is. */
    public static String remarks(Day day, Appointment appointment) {
        Patient patient = day.patients().byId(appointment.visit().patient());
        List<String> remarks = new ArrayList<>();
        if (appointment.lateness() >= 0.5) {
            remarks.add(Math.round(appointment.lateness()) + " min late");
        }
        if (patient.inconvenient().stream()
                .anyMatch(period -> period.overlap(appointment.start(), appointment.end()) > Day.SLACK)) {
            remarks.add("inconvenient time");
        }
        if (appointment.team().stream().anyMatch(patient::prefersOthersTo)) {
            remarks.add("not a preferred caregiver");
        }
        return String.join("; ", remarks);
    }

    /** Such as "Profit −35 INR, Travel +7 min", for the objectives that differ; empty if none does. */
    public static String changes(List<Objective> objectives, Evaluation before, Evaluation after) {
        return IntStream.range(0, objectives.size())
                .filter(index ->
                        Math.abs(after.values().get(index) - before.values().get(index)) >= 0.05)
                .mapToObj(index -> change(
                        objectives.get(index),
                        after.values().get(index) - before.values().get(index)))
                .collect(Collectors.joining(", "));
    }

    public static String change(Objective objective, double difference) {
        return objective.name()
                + (difference > 0 ? " +" : " −")
                + objective.format(Math.rint(Math.abs(difference) * 10) / 10);
    }
}
