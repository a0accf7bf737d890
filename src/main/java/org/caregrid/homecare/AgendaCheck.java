package org.caregrid.homecare;

import static org.caregrid.homecare.Day.SLACK;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.caregrid.plan.Numbers;
import org.jspecify.annotations.Nullable;

/** Checks and measures each patient's day. */
final class AgendaCheck {
    private final Day day;
    private final Tally tally;
    private final Map<String, Map<String, Double>> gaps = new HashMap<>();

    AgendaCheck(Day day, Tally tally) {
        this.day = day;
        this.tally = tally;
        for (Gap gap : day.gaps()) {
            gaps.computeIfAbsent(gap.after(), fresh -> new HashMap<>()).put(gap.before(), gap.minutes());
        }
    }

    /** Sorts the appointments by time. */
    Agenda check(Patient patient, List<Appointment> appointments) {
        appointments.sort(Comparator.comparingDouble(Appointment::start).thenComparingDouble(Appointment::end));
        List<Request> unserved = new ArrayList<>();
        int sessions = 0;
        for (Request request : patient.requests()) {
            int made = checkRequest(patient, request, appointments);
            sessions = Math.max(sessions, made);
            if (made < request.visits()) {
                unserved.add(request);
            }
        }
        for (int index = 0; index < appointments.size(); index++) {
            Appointment earlier = appointments.get(index);
            checkVisit(patient, earlier);
            for (Appointment later : appointments.subList(index + 1, appointments.size())) {
                checkPair(patient, earlier, later);
            }
        }
        Agenda agenda = new Agenda(
                patient,
                Collections.unmodifiableList(appointments),
                Collections.unmodifiableList(unserved),
                inconvenience(patient, appointments, sessions));
        tally.add(Measure.UNSERVED, unserved.size());
        tally.add(Measure.FULLY_SERVED, agenda.fullyServed() ? 1 : 0);
        tally.add(Measure.INCONVENIENCE, agenda.inconvenience());
        return agenda;
    }

    /** Returns how many of the request's visits are made. */
    private int checkRequest(Patient patient, Request request, List<Appointment> appointments) {
        @Nullable Visit[] byNumber = new Visit[request.visits()];
        int made = 0;
        for (Appointment appointment : appointments) {
            if (appointment.request().procedure().equals(request.procedure())) {
                byNumber[appointment.visit().number() - 1] = appointment.visit();
                made++;
            }
        }
        for (int index = 1; index < byNumber.length; index++) {
            Visit previous = byNumber[index - 1];
            Visit visit = byNumber[index];
            if (previous != null && visit != null && visit.start() - previous.start() < request.spacing() - SLACK) {
                tally.fault(
                        patient.ref(),
                        "%s must start at least %s after the visit before, so from %s."
                                .formatted(
                                        day.describe(visit),
                                        Numbers.format(request.spacing(), "min"),
                                        Numbers.clock(previous.start() + request.spacing())),
                        previous,
                        visit);
            }
        }
        if (made < request.visits() && (request.mustServe() || (made > 0 && !cutShort(byNumber, made)))) {
            String what = day.procedures().nameOf(request.procedure()) + " at " + patient.name();
            tally.fault(
                    patient.ref(),
                    made == 0
                            ? what + " must be served, and is not."
                            : "%s needs %s visits and has %s.".formatted(what, request.visits(), made),
                    Arrays.stream(byNumber).filter(Objects::nonNull).toArray(Visit[]::new));
        }
        return made;
    }

    /** A request that was begun before now cannot be taken back, so its last visits may be left out. */
    private boolean cutShort(@Nullable Visit[] byNumber, int made) {
        Visit first = byNumber[0];
        return first != null
                && first.start() < day.now()
                && Arrays.stream(byNumber, 0, made).allMatch(Objects::nonNull);
    }

    private void checkVisit(Patient patient, Appointment appointment) {
        Visit visit = appointment.visit();
        Request request = appointment.request();
        Request.Window window = request.window();
        if (appointment.team().size() != request.staff()) {
            tally.fault(
                    patient.ref(),
                    "%s needs %s and has %s."
                            .formatted(
                                    day.describe(visit),
                                    Numbers.count(request.staff(), "caregiver"),
                                    appointment.team().size()),
                    visit);
        }
        if (visit.start() < window.earliest() - SLACK) {
            tally.fault(
                    patient.ref(),
                    day.describe(visit) + " may not start before " + Numbers.clock(window.earliest()) + ".",
                    visit);
        }
        if (!window.soft() && appointment.lateness() > SLACK) {
            tally.fault(
                    patient.ref(),
                    day.describe(visit) + " must start by " + Numbers.clock(window.latest()) + ".",
                    visit);
        }
        tally.add(Measure.TOTAL_LATENESS, appointment.lateness());
        tally.raise(Measure.LARGEST_LATENESS, appointment.lateness());
        tally.add(Measure.REVENUE, day.procedures().byId(visit.procedure()).revenue());
    }

    private void checkPair(Patient patient, Appointment earlier, Appointment later) {
        boolean linked = false;
        for (Link link : patient.links()) {
            linked |= checkLink(patient, link, earlier, later);
            linked |= checkLink(patient, link, later, earlier);
        }
        double gap = gaps.getOrDefault(earlier.visit().procedure(), Map.of())
                .getOrDefault(later.visit().procedure(), 0.0);
        if (!linked && later.start() < earlier.end() + gap - SLACK) {
            String other = day.procedures().nameOf(earlier.visit().procedure());
            tally.fault(
                    patient.ref(),
                    "%s may not start until %s, %s."
                            .formatted(
                                    day.describe(later.visit()),
                                    Numbers.clock(earlier.end() + gap),
                                    gap > 0
                                            ? Numbers.format(gap, "min") + " after " + other + " ends"
                                            : "when " + other + " ends"),
                    earlier.visit(),
                    later.visit());
        }
    }

    /** Returns whether the link leads from the one to the other. */
    private boolean checkLink(Patient patient, Link link, Appointment first, Appointment second) {
        if (!link.startsWith(first.visit()) || !link.endsWith(second.visit())) {
            return false;
        }
        double apart = second.start() - first.start();
        boolean early = apart < link.least() - SLACK;
        if (early || apart > link.most() + SLACK) {
            tally.fault(
                    patient.ref(),
                    "%s is linked to %s and must start %s %s."
                            .formatted(
                                    day.describe(second.visit()),
                                    day.procedures().nameOf(link.first()),
                                    link.least() == link.most() ? "at" : early ? "no earlier than" : "by",
                                    Numbers.clock(first.start() + (early ? link.least() : link.most()))),
                    first.visit(),
                    second.visit());
        }
        if (link.differentCaregivers() && !Collections.disjoint(first.team(), second.team())) {
            tally.fault(
                    patient.ref(),
                    "%s needs another caregiver than %s does."
                            .formatted(
                                    day.describe(second.visit()),
                                    day.procedures().nameOf(link.first())),
                    first.visit(),
                    second.visit());
        }
        return true;
    }

    /** Time in visits or between them, less the gaps that the repeats force, plus time in visits at awkward hours. */
    private static double inconvenience(Patient patient, List<Appointment> appointments, int sessions) {
        if (appointments.isEmpty()) {
            return 0;
        }
        double[] idle = new double[appointments.size()];
        double busyUntil = appointments.get(0).start();
        double total = 0;
        for (int index = 0; index < idle.length; index++) {
            Appointment appointment = appointments.get(index);
            idle[index] = Math.max(0, appointment.start() - busyUntil);
            busyUntil = Math.max(busyUntil, appointment.end());
            for (Patient.Period period : patient.inconvenient()) {
                total += period.overlap(appointment.start(), appointment.end());
            }
        }
        Arrays.sort(idle);
        for (int longest = 1; longest < sessions; longest++) {
            total -= idle[idle.length - longest];
        }
        return total + busyUntil - appointments.get(0).start();
    }
}
