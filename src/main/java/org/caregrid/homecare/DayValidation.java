package org.caregrid.homecare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.caregrid.geo.Place;
import org.caregrid.geo.Travel;
import org.caregrid.plan.Finding;
import org.caregrid.plan.IdList;
import org.caregrid.plan.Identified;
import org.caregrid.plan.Numbers;
import org.caregrid.plan.RecordRef;
import org.caregrid.plan.Twins;

/** Finds what is wrong or doubtful in a day that may be half made. */
final class DayValidation {
    private static final int MOST_VISITS = 60_000;

    private final Day day;
    private final List<Finding> findings = new ArrayList<>();

    DayValidation(Day day) {
        this.day = day;
    }

    List<Finding> findings() {
        checkIds();
        checkSize();
        day.shifts().forEach(this::check);
        day.caregivers().forEach(this::check);
        day.patients().forEach(this::check);
        checkGaps();
        checkPins();
        checkObjectives();
        if (!day.travel().unit().isEmpty()
                && !day.travel().unit().toLowerCase(Locale.ROOT).startsWith("min")) {
            warn(
                    RecordRef.SCENARIO,
                    "Travel is said to be in \"" + day.travel().unit()
                            + "\", but a home-care day reads it as minutes. Give minutes, and the unit min.");
        }
        Map<RecordRef, Place> places = new LinkedHashMap<>();
        day.hubs().forEach(hub -> places.put(hub.ref(), hub));
        day.patients().forEach(patient -> places.put(patient.ref(), patient));
        findings.addAll(day.travel().validate(places));
        if (day.travel().metric() == Travel.Metric.NONE && !day.hubs().isEmpty()) {
            day.patients().forEach(this::checkWay);
        }
        return findings;
    }

    private void checkIds() {
        Stream.of(
                        Stream.of(
                                        refs("hubs", day.hubs()),
                                        refs("caregivers", day.caregivers()),
                                        refs("patients", day.patients()))
                                .flatMap(table -> table),
                        refs("shifts", day.shifts()),
                        refs("procedures", day.procedures()),
                        refs("objectives", day.goals()))
                .map(Twins::among)
                .forEach(findings::addAll);
    }

    /** An empty id has been reported as missing by the reader. */
    private static Stream<RecordRef> refs(String table, List<? extends Identified> records) {
        return records.stream().map(Identified::id).filter(id -> !id.isEmpty()).map(id -> new RecordRef(table, id));
    }

    private void checkSize() {
        int visits = day.patients().stream()
                .flatMap(patient -> patient.requests().stream())
                .mapToInt(request -> request.visits() * request.staff())
                .sum();
        if (visits == 0) {
            error(
                    RecordRef.SCENARIO,
                    day.patients().isEmpty()
                            ? "There are no patients. Place one on the map, or add one to the Patients table."
                            : "No patient asks for anything. Select a patient and add a request.");
        } else if (visits > MOST_VISITS) {
            error(
                    RecordRef.SCENARIO,
                    "The patients ask for %s visits, counting each member of a team; the limit is %s. Split the day by district."
                            .formatted(Numbers.format(visits), Numbers.format(MOST_VISITS)));
        }
        if (day.caregivers().isEmpty()) {
            error(RecordRef.SCENARIO, "There are no caregivers. Add one to the Caregivers table.");
        }
    }

    private void check(Shift shift) {
        String who = "Shift \"" + shift.name() + "\"";
        Shift.Break pause = shift.pause();
        if (shift.length() < 1) {
            error(
                    shift.ref(),
                    "%s runs from %s to %s. Give a later end; 02:00 on the next day is 26:00."
                            .formatted(who, Numbers.clock(shift.start()), Numbers.clock(shift.end())));
        } else if (pause != null && pause.latest() < Math.max(pause.earliest(), shift.start())) {
            error(
                    shift.ref(),
                    "%s has a break that must start by %s but cannot before %s. Give it a later last start."
                            .formatted(
                                    who,
                                    Numbers.clock(pause.latest()),
                                    Numbers.clock(Math.max(pause.earliest(), shift.start()))));
        }
    }

    private void check(Caregiver caregiver) {
        String who = "Caregiver \"" + caregiver.name() + "\"";
        known(caregiver.ref(), who, "hub", day.hubs(), caregiver.hub());
        known(caregiver.ref(), who, "shift", day.shifts(), caregiver.shift());
        caregiver.skills().keySet().forEach(id -> known(caregiver.ref(), who, "procedure", day.procedures(), id));
        if (caregiver.skills().isEmpty()) {
            warn(caregiver.ref(), who + " has no skills, and so can make no visit. Give a skill for a procedure.");
        }
    }

    private void check(Patient patient) {
        String who = "Patient \"" + patient.name() + "\"";
        Set<String> asked = new HashSet<>();
        for (Request request : patient.requests()) {
            if (!asked.add(request.procedure())) {
                error(
                        patient.ref(),
                        who + " asks for \"" + request.procedure() + "\" twice. Make it one request with more visits.");
            }
            if (known(patient.ref(), who, "procedure", day.procedures(), request.procedure())) {
                check(patient, who, request);
            }
        }
        for (Patient.Period period : patient.inconvenient()) {
            if (period.end() < period.start()) {
                error(
                        patient.ref(),
                        "%s has an inconvenient time from %s to %s. Give a later end."
                                .formatted(who, Numbers.clock(period.start()), Numbers.clock(period.end())));
            }
        }
        patient.links().forEach(link -> check(patient, who, link));
        Stream.concat(patient.preferred().stream(), patient.barred().stream())
                .forEach(id -> known(patient.ref(), who, "caregiver", day.caregivers(), id));
        patient.preferred().stream()
                .filter(patient.barred()::contains)
                .forEach(id ->
                        warn(patient.ref(), who + " both prefers and bars \"" + id + "\". The bar holds; remove one."));
        if (patient.requests().isEmpty()) {
            warn(patient.ref(), who + " asks for nothing. Add a request.");
        }
    }

    private void check(Patient patient, String who, Request request) {
        String what = day.procedures().nameOf(request.procedure());
        Request.Window window = request.window();
        if (window.latest() < window.earliest()) {
            error(
                    patient.ref(),
                    "%s wants %s to start from %s but by %s. Give a later last start."
                            .formatted(who, what, Numbers.clock(window.earliest()), Numbers.clock(window.latest())));
        }
        if (request.mustServe() && day.pins().isEmpty()) {
            long able = day.caregivers().stream()
                    .filter(caregiver -> caregiver.canServe(patient, request))
                    .limit(request.staff())
                    .count();
            if (able < request.staff()) {
                warn(
                        patient.ref(),
                        "%s must have %s from %s, but %s skilled enough and accepted by the patient. Add a caregiver, or loosen the request."
                                .formatted(
                                        who,
                                        what,
                                        Numbers.count(request.staff(), "caregiver"),
                                        able == 0 ? "none is" : "too few are"));
            }
        }
    }

    private void check(Patient patient, String who, Link link) {
        boolean asked = asks(patient.ref(), who + " links", patient, link.first(), link.firstVisit())
                && asks(patient.ref(), who + " links", patient, link.second(), link.secondVisit());
        if (asked && link.first().equals(link.second()) && link.firstVisit() == link.secondVisit()) {
            error(
                    patient.ref(),
                    who + " links a visit of \"" + link.first() + "\" to itself. Choose two different visits.");
        }
        if (link.most() < link.least()) {
            error(
                    patient.ref(),
                    "%s links two visits at least %s but at most %s apart. Raise the most."
                            .formatted(who, Numbers.format(link.least(), "min"), Numbers.format(link.most(), "min")));
        }
    }

    private boolean asks(RecordRef subject, String lead, Patient patient, String procedure, int number) {
        Request request = patient.request(procedure);
        boolean asked = request != null && number <= request.visits();
        if (!asked) {
            error(
                    subject,
                    "%s visit %d of \"%s\", which %s does not ask for. Remove it, or add the request."
                            .formatted(lead, number, procedure, patient.name()));
        }
        return asked;
    }

    private void checkGaps() {
        Set<List<String>> pairs = new HashSet<>();
        for (int index = 0; index < day.gaps().size(); index++) {
            Gap gap = day.gaps().get(index);
            RecordRef row = RecordRef.row("gaps", index);
            String who = "Gap no. " + row.id();
            known(row, who, "procedure", day.procedures(), gap.after());
            known(row, who, "procedure", day.procedures(), gap.before());
            if (!pairs.add(List.of(gap.after(), gap.before()))) {
                warn(
                        row,
                        "%s repeats the one from \"%s\" to \"%s\". The last holds; remove the other."
                                .formatted(who, gap.after(), gap.before()));
            }
        }
    }

    private void checkPins() {
        Map<Visit, List<Pin>> byVisit = new HashMap<>();
        for (int index = 0; index < day.pins().size(); index++) {
            Pin pin = day.pins().get(index);
            Visit visit = pin.visit();
            RecordRef row = RecordRef.row("pins", index);
            String who = "Pin no. " + row.id();
            known(row, who, "caregiver", day.caregivers(), pin.caregiver());
            if (!known(row, who, "patient", day.patients(), visit.patient())
                    || !asks(
                            row,
                            who + " holds",
                            day.patients().byId(visit.patient()),
                            visit.procedure(),
                            visit.number())) {
                continue;
            }
            List<Pin> team = byVisit.computeIfAbsent(visit.at(0), fresh -> new ArrayList<>());
            boolean clashes = team.stream()
                    .anyMatch(other -> other.caregiver().equals(pin.caregiver())
                            || Math.abs(other.visit().start() - visit.start()) > Day.SLACK);
            if (clashes
                    || team.size()
                            >= Objects.requireNonNull(day.requestOf(visit)).staff()) {
                error(row, who + " clashes with another pin of " + day.describe(visit) + ". Remove one.");
            }
            team.add(pin);
        }
    }

    /** A wish that no objective weighs would be passed over in silence. */
    private void checkObjectives() {
        Set<Measure> weighed = day.goals().stream()
                .flatMap(goal -> goal.terms().keySet().stream())
                .collect(Collectors.toSet());
        if (!weighed.contains(Measure.NON_PREFERRED)) {
            day.patients().stream()
                    .filter(patient -> !patient.preferred().isEmpty())
                    .findFirst()
                    .ifPresent(
                            patient -> warn(
                                    patient.ref(),
                                    patient.name()
                                            + " prefers certain caregivers, but no objective counts that. Under Objectives, give nonPreferred a weight."));
        }
        if (!weighed.contains(Measure.TOTAL_LATENESS) && !weighed.contains(Measure.LARGEST_LATENESS)) {
            day.patients().stream()
                    .filter(patient -> patient.requests().stream()
                            .anyMatch(request -> request.window().soft()
                                    && Double.isFinite(request.window().latest())))
                    .findFirst()
                    .ifPresent(
                            patient -> warn(
                                    patient.ref(),
                                    patient.name()
                                            + " has a visit that may be late, but no objective counts lateness. Under Objectives, give totalLateness a weight."));
        }
    }

    private void checkWay(Patient patient) {
        if (day.hubs().stream().noneMatch(hub -> Double.isFinite(day.travel().between(hub, patient)))) {
            warn(
                    patient.ref(),
                    "No travel time is listed from any hub to \"" + patient.name()
                            + "\". Add it to the travel table, or choose how travel is measured.");
        }
    }

    /** An empty id has been reported as missing by the reader. */
    private boolean known(RecordRef subject, String who, String noun, IdList<?> roster, String id) {
        if (!roster.has(id) && !id.isEmpty()) {
            error(
                    subject,
                    "%s names the %s \"%s\", which does not exist. Add it, or choose another."
                            .formatted(who, noun, id));
        }
        return roster.has(id);
    }

    private void error(RecordRef subject, String message) {
        findings.add(Finding.error(subject, message));
    }

    private void warn(RecordRef subject, String message) {
        findings.add(Finding.warning(subject, message));
    }
}
