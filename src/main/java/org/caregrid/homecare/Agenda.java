package org.caregrid.homecare;

import java.util.List;

/**
 * One patient's day.
 *
 * @param appointments in order of time
 * @param unserved the requests that are not served in full
 * @param inconvenience in minutes
 */
public record Agenda(Patient patient, List<Appointment> appointments, List<Request> unserved, double inconvenience) {
    public boolean fullyServed() {
        return unserved.isEmpty() && !appointments.isEmpty();
    }
}
