package org.caregrid.homecare.solve.exact;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.caregrid.homecare.Goal;
import org.caregrid.homecare.solve.instance.Instance;
import org.caregrid.homecare.solve.instance.Siblings;
import org.caregrid.homecare.solve.instance.Staff;

/** A time that no best plan goes beyond. The sooner it is, the tighter the rows of the {@link Formulation}. */
final class Horizon {
    private Horizon() {}

    /** Once every fixed time has passed, no plan gains by taking longer than all its visits end to end, unless waste pays. */
    static double of(Instance instance) {
        double lastFixed = lastFixed(instance);
        double lastBack = Math.max(lastFixed, largest(Arrays.stream(instance.staff.lastBack)));
        return instance.day.goals().stream().anyMatch(Horizon::rewardsWaste)
                ? lastBack
                : Math.min(lastBack, lastFixed + endToEnd(instance));
    }

    private static boolean rewardsWaste(Goal goal) {
        return goal.terms().entrySet().stream()
                .anyMatch(term -> term.getValue() != 0
                        && (goal.maximised() == (term.getValue() > 0))
                                != term.getKey().moreIsBetter());
    }

    private static double lastFixed(Instance instance) {
        Staff staff = instance.staff;
        double[] opens = Arrays.copyOf(instance.opens, instance.numbers.visits);
        return largest(Stream.concat(Stream.of(staff.dueBack, staff.breakUntil, opens), Arrays.stream(instance.awkward))
                .flatMapToDouble(Arrays::stream));
    }

    private static double endToEnd(Instance instance) {
        Siblings siblings = instance.siblings;
        double minutes = Arrays.stream(instance.staff.breakMinutes).sum();
        for (int visit = 0; visit < instance.numbers.visits; visit++) {
            int row = siblings.row[visit];
            int place = instance.place[visit];
            double longestLeg = largest(Stream.of(instance.legs.from(place), instance.legs.to(place))
                    .flatMapToDouble(Arrays::stream));
            double longestLag =
                    largest(Arrays.stream(siblings.lag, row + siblings.first[visit], row + siblings.end[visit]));
            minutes += Math.max(instance.minutes[visit] + longestLeg, longestLag) + longestLeg;
        }
        return minutes;
    }

    private static double largest(DoubleStream minutes) {
        return minutes.filter(Double::isFinite).max().orElse(0);
    }
}
