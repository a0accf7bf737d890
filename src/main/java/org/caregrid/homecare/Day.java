package org.caregrid.homecare;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.caregrid.geo.Travel;
import org.caregrid.plan.IdList;
import org.jspecify.annotations.Nullable;

/**
 * A home-care scenario.
 *
 * @param travel in minutes
 * @param now only pinned visits start before this time; 0 while the day has not begun
 * @param goals never empty: {@link Goal#DEFAULTS} where the file names no objectives
 * @param baselines schedules to compare with, by name; they may no longer fit the data
 */
public record Day(
        String name,
        @Nullable LocalDate date,
        IdList<Hub> hubs,
        IdList<Shift> shifts,
        IdList<Procedure> procedures,
        List<Gap> gaps,
        IdList<Caregiver> caregivers,
        IdList<Patient> patients,
        Travel travel,
        Policy policy,
        List<Pin> pins,
        double now,
        List<Goal> goals,
        Map<String, Schedule> baselines) {
    /** Times that differ by less than this many minutes are equal. */
    public static final double SLACK = 1e-3;

    public Shift shiftOf(Caregiver caregiver) {
        return shifts.byId(caregiver.shift());
    }

    public Hub hubOf(Caregiver caregiver) {
        return hubs.byId(caregiver.hub());
    }

    /** Money for each minute of the caregiver's shift. */
    public double rate(Caregiver caregiver) {
        return caregiver.dailyWage() / shiftOf(caregiver).length();
    }

    /** Null if the day has no such patient, or the patient did not ask for the procedure. */
    public @Nullable Request requestOf(Visit visit) {
        Patient patient = patients.find(visit.patient());
        return patient == null ? null : patient.request(visit.procedure());
    }

    public double endOf(Visit visit) {
        Request request = requestOf(visit);
        return visit.start() + (request == null ? 0 : request.minutes());
    }

    /** Such as "Wound care (visit 2) at Patient 3". */
    public String describe(Visit visit) {
        Request request = requestOf(visit);
        boolean repeated = visit.number() > 1 || (request != null && request.visits() > 1);
        return procedures.nameOf(visit.procedure()) + (repeated ? " (visit " + visit.number() + ")" : "") + " at "
                + patients.nameOf(visit.patient());
    }

    /** The same day, held to other pins from another time on. */
    public Day withPins(List<Pin> others, double time) {
        return new Day(
                name,
                date,
                hubs,
                shifts,
                procedures,
                gaps,
                caregivers,
                patients,
                travel,
                policy,
                List.copyOf(others),
                time,
                goals,
                baselines);
    }
}
