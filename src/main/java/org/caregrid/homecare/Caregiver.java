package org.caregrid.homecare;

import java.util.List;
import java.util.Map;
import org.caregrid.plan.Identified;
import org.caregrid.plan.RecordRef;

/**
 * Someone who makes visits.
 *
 * @param gender empty if not stated
 * @param skills by procedure, from 1 to 10
 * @param unavailableFrom every visit that is not pinned must end by then; infinite for the whole day
 */
public record Caregiver(
        String id,
        String name,
        String hub,
        String shift,
        String gender,
        List<String> languages,
        Map<String, Double> skills,
        double dailyWage,
        double maxOvertime,
        boolean available,
        double unavailableFrom)
        implements Identified {
    /** Zero for a procedure that the caregiver cannot do. */
    public double skill(String procedure) {
        return skills.getOrDefault(procedure, 0.0);
    }

    /** Whether the caregiver is at work, skilled enough, and someone the patient accepts. */
    public boolean canServe(Patient patient, Request request) {
        return available && skill(request.procedure()) >= request.skill() && patient.accepts(this);
    }

    public RecordRef ref() {
        return Caregiver.refTo(id);
    }

    public static RecordRef refTo(String id) {
        return new RecordRef("caregivers", id);
    }
}
