package org.caregrid.homecare.report;

import java.util.List;
import org.caregrid.homecare.Visit;
import org.caregrid.plan.RecordRef;

/**
 * One row of a Gantt chart: a caregiver's day or a patient's.
 *
 * @param note a few words under the title
 * @param marks everything but the visits, in the order of painting
 * @param bars in order of time
 */
public record Lane(RecordRef subject, String title, String note, List<Mark> marks, List<Bar> bars) {
    public record Mark(Sign sign, double start, double end) {}

    /**
     * A visit.
     *
     * @param caregiver the lane's own, or in a patient's lane the first of the team
     * @param signs {@link Sign#VISIT} or {@link Sign#TEAM}, then what else holds for it
     */
    public record Bar(Visit visit, String caregiver, double end, String label, List<Sign> signs) {
        public double start() {
            return visit.start();
        }
    }
}
