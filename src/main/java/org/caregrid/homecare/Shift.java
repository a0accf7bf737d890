package org.caregrid.homecare;

import org.caregrid.plan.Identified;
import org.caregrid.plan.RecordRef;
import org.jspecify.annotations.Nullable;

/** Working hours. Like all times of a day, they are minutes after midnight. */
public record Shift(
        String id,
        String name,
        double start,
        double end,
        @Nullable Break pause) implements Identified {
    /** A break that starts between {@code earliest} and {@code latest}. */
    public record Break(double minutes, double earliest, double latest, boolean paid) {}

    public double length() {
        return end - start;
    }

    /** The time of return at which a caregiver has worked neither over nor under: an unpaid break moves it. */
    public double dueBack() {
        return pause == null || pause.paid() ? end : end + pause.minutes();
    }

    public RecordRef ref() {
        return new RecordRef("shifts", id);
    }
}
