package org.caregrid.homecare;

import java.util.List;
import java.util.Optional;

/**
 * One patient's day.
 *
 * @param appointments in order of time
 * @param unserved the requests that are not served in full
 * @param inconvenience in minutes
 */
public record Agenda(Patient patient, List<Appointment> appointments, List<Request> unserved, double inconvenience) {
    /** At whatever time it is made. */
    public Optional<Appointment> appointmentOf(Visit visit) {
        return appointments.stream()
                .filter(appointment -> appointment.visit().sameAs(visit))
                .findFirst();
    }

    public boolean fullyServed() {
        return unserved.isEmpty() && !appointments.isEmpty();
    }
}
