package org.caregrid.homecare;

/**
 * The agency's prices and contact limits.
 *
 * @param travelCost money for each minute of travel
 * @param patientContacts the most caregivers that a patient may meet; {@link #NO_LIMIT} for any number
 * @param caregiverContacts the most patients and team-mates that a caregiver may meet
 */
public record Policy(
        String currency, double travelCost, double overtimeFactor, int patientContacts, int caregiverContacts) {
    public static final int NO_LIMIT = Integer.MAX_VALUE;
}
