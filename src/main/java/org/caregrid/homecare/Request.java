package org.caregrid.homecare;

/**
 * One procedure that a patient asks for, served whole or not at all.
 *
 * @param staff how many caregivers make each visit together
 * @param spacing the least time from one visit's start to the next's
 * @param minutes the length of each visit: the request's own, or else the procedure's
 * @param window when each of its visits may start
 */
public record Request(
        String procedure,
        int visits,
        int staff,
        double skill,
        double spacing,
        double minutes,
        Window window,
        boolean mustServe) {
    /** Nothing starts before {@code earliest}. A start after {@code latest} is lateness if the window is soft, and forbidden if not. */
    public record Window(double earliest, double latest, boolean soft) {
        public static final Window ANY = new Window(0, Double.POSITIVE_INFINITY, false);

        public double lateness(double start) {
            return Math.max(0, start - latest);
        }

        public boolean limits() {
            return earliest > 0 || Double.isFinite(latest);
        }
    }
}
