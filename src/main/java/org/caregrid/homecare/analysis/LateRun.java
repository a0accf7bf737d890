package org.caregrid.homecare.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.caregrid.homecare.Appointment;
import org.caregrid.homecare.Day;
import org.caregrid.homecare.Link;
import org.caregrid.homecare.Patient;
import org.caregrid.homecare.Pin;
import org.caregrid.homecare.Request;
import org.caregrid.homecare.Schedule;
import org.caregrid.homecare.Visit;

/**
 * Plays a schedule through a day on which things take longer. Everyone keeps their visits and their order, and no
 * visit starts before its planned time. A request that can then no longer be served within the rules is dropped.
 */
final class LateRun {
    /** Links that still push each other after so many passes cannot be met. */
    private static final int MOST_PASSES = 12;

    /** {@code meanSlip} is the minutes by which the remaining visits start later than planned, on average. */
    record Ending(Schedule schedule, int droppedRequests, double meanSlip) {}

    private final Day day;
    private final Set<Visit> pinned;
    private final Map<List<String>, Double> gaps = new HashMap<>();

    /** The day is the late one; the pins are those that it had. */
    LateRun(Day day, List<Pin> pins) {
        this.day = day;
        this.pinned = pins.stream().map(pin -> pin.visit().at(0)).collect(Collectors.toSet());
        day.gaps().forEach(gap -> gaps.put(List.of(gap.after(), gap.before()), gap.minutes()));
    }

    /** The appointments are those of the schedule, in order of time. */
    Ending play(Schedule schedule, List<Appointment> appointments) {
        Map<String, Double> breaks = new HashMap<>();
        schedule.routes().forEach(route -> breaks.put(route.caregiver(), route.breakStart()));
        List<Appointment> kept = new ArrayList<>(appointments);
        Set<List<String>> dropped = new HashSet<>();
        while (true) {
            Map<Visit, Double> floors = new HashMap<>();
            Pass pass = new Pass(breaks, floors, kept);
            for (int passes = 1; passes < MOST_PASSES && !pass.overstretched.isEmpty(); passes++) {
                pass = new Pass(breaks, floors, kept);
            }
            List<Visit> failed = pass.overstretched.isEmpty() ? pass.tooLate : pass.overstretched;
            if (failed.isEmpty()) {
                return new Ending(
                        new Schedule(pass.walkers.values().stream()
                                .map(Walker::route)
                                .toList()),
                        dropped.size(),
                        kept.isEmpty() ? 0 : pass.slip / kept.size());
            }
            failed.forEach(visit -> dropped.add(List.of(visit.patient(), visit.procedure())));
            kept.removeIf(appointment -> dropped.contains(
                    List.of(appointment.visit().patient(), appointment.visit().procedure())));
        }
    }

    /** Times every visit once, in the planned order. */
    private final class Pass {
        private record Made(Visit planned, double start, double end) {}

        final Map<String, Walker> walkers = new LinkedHashMap<>();
        /** Visits that start too long after one they are linked to, whose floor has been raised for the next pass. */
        final List<Visit> overstretched = new ArrayList<>();

        final List<Visit> tooLate = new ArrayList<>();
        double slip;
        private final Map<String, List<Made>> madeAt = new HashMap<>();
        private final Map<Visit, Double> floors;

        Pass(Map<String, Double> breaks, Map<Visit, Double> floors, List<Appointment> appointments) {
            this.floors = floors;
            for (Appointment appointment : appointments) {
                make(
                        appointment.visit(),
                        appointment.team().stream()
                                .map(member -> walkers.computeIfAbsent(
                                        member.id(),
                                        id -> new Walker(day, member, breaks.getOrDefault(id, Double.NaN))))
                                .toList());
            }
            // A missed window goes first and alone: the time it frees may save the visits after it.
            if (tooLate.isEmpty()) {
                walkers.values().forEach(walker -> walker.goHome().ifPresent(tooLate::add));
            }
        }

        private void make(Visit planned, List<Walker> team) {
            Patient patient = day.patients().byId(planned.patient());
            Request request = Objects.requireNonNull(patient.request(planned.procedure()));
            List<Made> earlier = madeAt.computeIfAbsent(patient.id(), fresh -> new ArrayList<>());
            double start = floors.getOrDefault(planned, planned.start());
            for (Made before : earlier) {
                start = Math.max(start, earliestAfter(before, planned, patient, request));
            }
            team.forEach(walker -> walker.restIfPlannedBefore(planned.start()));
            start = startOf(team, patient, request, start);
            for (Walker walker : team) {
                walker.make(planned.at(start), patient, start + request.minutes(), pinned.contains(planned.at(0)));
            }
            for (Made before : earlier) {
                double floor = start - longestAfter(before, planned, patient);
                if (floor > before.start() + Day.SLACK) {
                    floors.put(before.planned(), floor);
                    overstretched.add(planned);
                }
            }
            if (tooLate.isEmpty()
                    && !request.window().soft()
                    && request.window().lateness(start) > Day.SLACK) {
                tooLate.add(planned);
            }
            earlier.add(new Made(planned, start, start + request.minutes()));
            slip += start - planned.start();
        }

        private double startOf(List<Walker> team, Patient patient, Request request, double earliest) {
            double start = earliest;
            for (Walker walker : team) {
                start = Math.max(start, walker.readyAt(patient));
            }
            for (Walker walker : team) {
                if (walker.restIfDueBy(start + request.minutes())) {
                    return startOf(team, patient, request, earliest);
                }
            }
            // Rounding in the plan is no delay.
            return start - earliest <= Day.SLACK / 2 ? earliest : start;
        }

        private double earliestAfter(Made before, Visit visit, Patient patient, Request request) {
            double spaced =
                    before.planned().procedure().equals(visit.procedure()) ? before.start() + request.spacing() : 0;
            boolean linked = false;
            for (Link link : patient.links()) {
                if (link.startsWith(before.planned()) && link.endsWith(visit)) {
                    spaced = Math.max(spaced, before.start() + link.least());
                    linked = true;
                } else if (link.startsWith(visit) && link.endsWith(before.planned())) {
                    spaced = Math.max(spaced, before.start() - link.most());
                    linked = true;
                }
            }
            return linked
                    ? spaced
                    : Math.max(
                            spaced,
                            before.end()
                                    + gaps.getOrDefault(List.of(before.planned().procedure(), visit.procedure()), 0.0));
        }

        private double longestAfter(Made before, Visit visit, Patient patient) {
            double longest = Double.POSITIVE_INFINITY;
            for (Link link : patient.links()) {
                if (link.startsWith(before.planned()) && link.endsWith(visit)) {
                    longest = Math.min(longest, link.most());
                } else if (link.startsWith(visit) && link.endsWith(before.planned())) {
                    longest = Math.min(longest, -link.least());
                }
            }
            return longest;
        }
    }
}
