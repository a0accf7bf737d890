package org.caregrid.homecare;

import static org.caregrid.homecare.Day.SLACK;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.caregrid.plan.Numbers;
import org.caregrid.plan.RecordRef;

/** Decides what one schedule is worth and which rules it breaks. Used once. */
final class Evaluator {
    private final Day day;
    private final Tally tally = new Tally();
    private final List<List<Appointment>> appointments = new ArrayList<>();
    private final Map<String, List<Visit>> unmetPins = new LinkedHashMap<>();

    Evaluator(Day day) {
        this.day = day;
        for (int patient = 0; patient < day.patients().size(); patient++) {
            appointments.add(new ArrayList<>());
        }
        for (Pin pin : day.pins()) {
            unmetPins
                    .computeIfAbsent(pin.caregiver(), fresh -> new ArrayList<>())
                    .add(pin.visit());
        }
    }

    Assessment assess(Schedule schedule) {
        List<Timeline> timelines = walkRoutes(schedule);
        AgendaCheck check = new AgendaCheck(day, tally);
        List<Agenda> agendas = new ArrayList<>();
        for (int index = 0; index < appointments.size(); index++) {
            agendas.add(check.check(day.patients().get(index), appointments.get(index)));
        }
        checkContacts(agendas);
        unmetPins.forEach((caregiver, visits) -> visits.forEach(visit -> missPin(caregiver, visit)));
        pay(timelines);
        return new Assessment(
                tally.evaluation(day.goals()), List.copyOf(timelines), List.copyOf(agendas), tally.faulty());
    }

    private List<Timeline> walkRoutes(Schedule schedule) {
        List<Timeline> timelines = new ArrayList<>();
        Set<String> routed = new HashSet<>();
        for (Route route : schedule.routes()) {
            Caregiver caregiver = day.caregivers().find(route.caregiver());
            if (caregiver == null) {
                tally.fault(
                        RecordRef.SCENARIO,
                        "The plan has a route for \"" + route.caregiver() + "\", who is not a caregiver.");
            } else if (!routed.add(caregiver.id())) {
                tally.fault(caregiver.ref(), caregiver.name() + " has two routes.");
            } else if (!route.visits().isEmpty()) {
                timelines.add(walk(caregiver, route));
            }
        }
        return timelines;
    }

    private void missPin(String caregiver, Visit pinned) {
        int patient = day.patients().index(pinned.patient());
        List<Appointment> made = patient < 0 ? List.of() : appointments.get(patient);
        tally.fault(
                Patient.refTo(pinned.patient()),
                "%s is pinned to %s at %s."
                        .formatted(
                                day.describe(pinned),
                                day.caregivers().nameOf(caregiver),
                                Numbers.clock(pinned.start())),
                made.stream().map(Appointment::visit).filter(pinned::sameAs).toArray(Visit[]::new));
    }

    private Timeline walk(Caregiver caregiver, Route route) {
        if (!caregiver.available()) {
            tally.fault(
                    caregiver.ref(),
                    caregiver.name() + " has visits but is not at work today.",
                    route.visits().toArray(Visit[]::new));
        }
        RouteWalk walk = new RouteWalk(day, caregiver, route.breakStart(), tally);
        for (Visit visit : route.visits()) {
            Request request = day.requestOf(visit);
            if (request == null || visit.number() < 1 || visit.number() > request.visits()) {
                tally.fault(
                        caregiver.ref(), "The plan has " + day.describe(visit) + ", which is not asked for.", visit);
                continue;
            }
            Patient patient = day.patients().byId(visit.patient());
            checkMatch(caregiver, visit, patient, request);
            walk.visit(visit, patient, request);
            checkFreedom(caregiver, visit, request);
            join(caregiver, visit, request);
        }
        return walk.goHome();
    }

    private void checkMatch(Caregiver caregiver, Visit visit, Patient patient, Request request) {
        double skill = caregiver.skill(visit.procedure());
        if (skill < request.skill()) {
            tally.fault(
                    caregiver.ref(),
                    "%s needs skill %s; %s has %s."
                            .formatted(
                                    day.describe(visit),
                                    Numbers.format(request.skill()),
                                    caregiver.name(),
                                    skill > 0 ? Numbers.format(skill) : "none"),
                    visit);
        }
        if (!patient.acceptsGenderOf(caregiver)) {
            tally.fault(
                    patient.ref(),
                    "%s accepts only %s caregivers, so not %s."
                            .formatted(patient.name(), String.join(" or ", patient.genders()), caregiver.name()),
                    visit);
        }
        if (!patient.sharesLanguageWith(caregiver)) {
            tally.fault(patient.ref(), patient.name() + " and " + caregiver.name() + " share no language.", visit);
        }
        if (patient.barred().contains(caregiver.id())) {
            tally.fault(patient.ref(), caregiver.name() + " is barred from visiting " + patient.name() + ".", visit);
        }
        tally.add(Measure.NON_PREFERRED, patient.prefersOthersTo(caregiver) ? 1 : 0);
        if (skill > 0) {
            tally.add(Measure.LABOUR_LOSS, day.rate(caregiver) * request.minutes() * (skill - request.skill()) / skill);
        }
    }

    /** A pinned visit may lie in the past, or run on after its caregiver has to leave. */
    private void checkFreedom(Caregiver caregiver, Visit visit, Request request) {
        List<Visit> pins = unmetPins.get(caregiver.id());
        if (pins != null && pins.removeIf(pin -> pin.sameAs(visit) && Math.abs(pin.start() - visit.start()) <= SLACK)) {
            return;
        }
        if (visit.start() < day.now() - SLACK) {
            tally.fault(
                    caregiver.ref(),
                    "%s starts in the past: it is now %s.".formatted(day.describe(visit), Numbers.clock(day.now())),
                    visit);
        }
        if (visit.start() + request.minutes() > caregiver.unavailableFrom() + SLACK) {
            tally.fault(
                    caregiver.ref(),
                    "%s is away from %s and cannot do %s."
                            .formatted(
                                    caregiver.name(), Numbers.clock(caregiver.unavailableFrom()), day.describe(visit)),
                    visit);
        }
    }

    private void join(Caregiver caregiver, Visit visit, Request request) {
        List<Appointment> agenda = appointments.get(day.patients().index(visit.patient()));
        for (int index = 0; index < agenda.size(); index++) {
            Appointment known = agenda.get(index);
            if (!known.visit().sameAs(visit)) {
                continue;
            }
            if (known.team().contains(caregiver)) {
                tally.fault(caregiver.ref(), caregiver.name() + " has " + day.describe(visit) + " twice.", visit);
                return;
            }
            if (Math.abs(known.start() - visit.start()) > SLACK) {
                tally.fault(
                        Patient.refTo(visit.patient()),
                        "The team for " + day.describe(visit) + " does not start together.",
                        visit,
                        known.visit());
            }
            agenda.set(
                    index,
                    new Appointment(
                            known.visit(),
                            request,
                            Stream.concat(known.team().stream(), Stream.of(caregiver))
                                    .toList()));
            return;
        }
        agenda.add(new Appointment(visit, request, List.of(caregiver)));
    }

    private void checkContacts(List<Agenda> agendas) {
        Policy policy = day.policy();
        if (policy.patientContacts() == Policy.NO_LIMIT && policy.caregiverContacts() == Policy.NO_LIMIT) {
            return;
        }
        Map<String, Set<String>> metByCaregiver = new LinkedHashMap<>();
        for (Agenda agenda : agendas) {
            Set<String> met = new HashSet<>();
            for (Appointment appointment : agenda.appointments()) {
                for (Caregiver member : appointment.team()) {
                    met.add(member.id());
                    Set<String> circle = metByCaregiver.computeIfAbsent(member.id(), fresh -> new HashSet<>());
                    circle.add(agenda.patient().id());
                    appointment.team().forEach(mate -> circle.add(mate.id()));
                    circle.remove(member.id());
                }
            }
            if (met.size() > policy.patientContacts()) {
                tally.fault(
                        agenda.patient().ref(),
                        "%s meets %s; the contact limit is %s."
                                .formatted(
                                        agenda.patient().name(),
                                        Numbers.count(met.size(), "caregiver"),
                                        policy.patientContacts()));
            }
        }
        metByCaregiver.forEach((id, circle) -> {
            if (circle.size() > policy.caregiverContacts()) {
                tally.fault(
                        Caregiver.refTo(id),
                        "%s has %s among patients and team-mates; the contact limit is %s."
                                .formatted(
                                        day.caregivers().nameOf(id),
                                        Numbers.count(circle.size(), "contact"),
                                        policy.caregiverContacts()));
            }
        });
    }

    private void pay(List<Timeline> timelines) {
        double mostOver = 0;
        double mostUnder = 0;
        for (Timeline timeline : timelines) {
            double rate = day.rate(timeline.caregiver());
            double travel = timeline.minutes(Timeline.Kind.TRAVEL);
            double waiting = timeline.minutes(Timeline.Kind.WAITING);
            tally.add(Measure.TRAVEL, travel);
            tally.add(Measure.WAITING, waiting);
            tally.add(Measure.OVERTIME, timeline.over());
            tally.add(Measure.LABOUR_LOSS, rate * (travel + waiting + timeline.under()));
            tally.add(
                    Measure.COST,
                    timeline.caregiver().dailyWage()
                            + day.policy().travelCost() * travel
                            + day.policy().overtimeFactor() * rate * timeline.over());
            mostOver = Math.max(mostOver, timeline.over());
            mostUnder = Math.max(mostUnder, timeline.under());
        }
        tally.add(Measure.CAREGIVERS, timelines.size());
        tally.add(Measure.IMBALANCE, mostOver + mostUnder);
        tally.add(Measure.PROFIT, tally.get(Measure.REVENUE) - tally.get(Measure.COST));
    }
}
