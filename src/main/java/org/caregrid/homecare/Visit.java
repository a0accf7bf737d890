package org.caregrid.homecare;

/** One visit of a request, numbered from 1. The members of a team each have an equal one on their routes. */
public record Visit(String patient, String procedure, int number, double start) {
    public Visit at(double time) {
        return new Visit(patient, procedure, number, time);
    }

    /** Whether the two differ in their time at most. */
    public boolean sameAs(Visit other) {
        return number == other.number && patient.equals(other.patient) && procedure.equals(other.procedure);
    }
}
