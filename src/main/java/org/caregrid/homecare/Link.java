package org.caregrid.homecare;

/**
 * Ties two visits of one patient, where both are made: the second starts from {@code least} to {@code most} minutes
 * after the first starts. The two may overlap, and no {@link Gap} holds between them.
 *
 * @param first a procedure that the patient asks for; {@code firstVisit} counts its visits from 1
 */
public record Link(
        String first,
        int firstVisit,
        String second,
        int secondVisit,
        double least,
        double most,
        boolean differentCaregivers) {
    public boolean startsWith(Visit visit) {
        return visit.number() == firstVisit && visit.procedure().equals(first);
    }

    public boolean endsWith(Visit visit) {
        return visit.number() == secondVisit && visit.procedure().equals(second);
    }
}
