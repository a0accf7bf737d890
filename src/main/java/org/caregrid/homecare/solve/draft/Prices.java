package org.caregrid.homecare.solve.draft;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.caregrid.homecare.Day;
import org.caregrid.homecare.Goal;
import org.caregrid.homecare.Measure;
import org.caregrid.homecare.solve.instance.Instance;
import org.caregrid.homecare.solve.instance.Numbering;
import org.caregrid.homecare.solve.instance.Staff;

/** One weighted sum of measures to be made small, broken down into what each thing in a schedule costs. */
public final class Prices {

    /** The strain is shared out as if there were this many more caregivers, which keeps it slight in a small team. */
    private static final int STRAIN_DAMPING = 10;

    /**
     * What breaking promises costs.
     *
     * @param dropped for each stop that is no longer made
     * @param reassigned for each stop made by someone else
     * @param retimed for each visit that starts at another time, and {@code perMinute} for each minute of the difference
     */
    public record Changes(double dropped, double reassigned, double retimed, double perMinute) {
        public static final Changes FREE = new Changes(0, 0, 0, 0);
    }

    public final double travel;
    public final double lateness;
    public final double largestLateness;
    public final double imbalance;
    public final double inconvenience;
    public final double fullyServed;
    public final double unserved;
    public final Changes changes;
    /** On every minute over or under: it slopes the plateaus that the imbalance, a maximum, would leave flat. */
    public final double strain;
    /** Whether waiting never helps, so that every visit can start as early as it may. */
    public final boolean earliestIsBest;
    /** Whether adding a visit never lowers the cost. */
    public final boolean onlyRises;
    /** Whether it matters who is at work, or until when. */
    public final boolean countsShifts;

    public final boolean countsWaiting;
    /** By caregiver, when to begin a break that falls after the last visit. */
    public final double[] closingBreak;
    /** By request, the least that one of its stops can cost apart from travel. */
    public final double[] leastStop;

    private final Instance instance;
    private final double labourLoss;
    private final double nonPreferred;
    private final double[] revenueOfStop;
    private final double[] opening;
    private final double[] idleMinute;
    private final double[] overMinute;

    public Prices(Instance instance, Map<Measure, Double> weights, Changes changes) {
        this.instance = instance;
        this.changes = changes;
        ToDoubleFunction<Measure> weight = measure -> weights.getOrDefault(measure, 0.0);
        Day day = instance.day;
        Staff staff = instance.staff;
        Numbering numbers = instance.numbers;
        double cost = weight.applyAsDouble(Measure.COST) - weight.applyAsDouble(Measure.PROFIT);
        double revenue = weight.applyAsDouble(Measure.REVENUE) + weight.applyAsDouble(Measure.PROFIT);
        double waiting = weight.applyAsDouble(Measure.WAITING);
        double overtime = weight.applyAsDouble(Measure.OVERTIME);
        // Waiting is counted as all time that is not care, so travel gives its part back.
        travel = weight.applyAsDouble(Measure.TRAVEL) + cost * day.policy().travelCost() - waiting;
        lateness = weight.applyAsDouble(Measure.TOTAL_LATENESS);
        largestLateness = weight.applyAsDouble(Measure.LARGEST_LATENESS);
        imbalance = weight.applyAsDouble(Measure.IMBALANCE);
        inconvenience = weight.applyAsDouble(Measure.INCONVENIENCE);
        fullyServed = weight.applyAsDouble(Measure.FULLY_SERVED);
        unserved = weight.applyAsDouble(Measure.UNSERVED);
        labourLoss = weight.applyAsDouble(Measure.LABOUR_LOSS);
        nonPreferred = weight.applyAsDouble(Measure.NON_PREFERRED);
        strain = imbalance / (numbers.caregivers + STRAIN_DAMPING);
        opening = each(
                numbers.caregivers,
                caregiver -> weight.applyAsDouble(Measure.CAREGIVERS)
                        + cost * day.caregivers().get(caregiver).dailyWage());
        idleMinute = each(numbers.caregivers, caregiver -> waiting + labourLoss * staff.rate[caregiver]);
        overMinute = each(
                numbers.caregivers,
                caregiver -> overtime + cost * day.policy().overtimeFactor() * staff.rate[caregiver]);
        countsShifts = imbalance != 0
                || Stream.of(opening, idleMinute, overMinute)
                        .flatMapToDouble(Arrays::stream)
                        .anyMatch(price -> price != 0);
        countsWaiting = waiting > 0;
        closingBreak =
                each(numbers.caregivers, caregiver -> closingBreakOf(caregiver, imbalance > Math.max(0, waiting)));
        revenueOfStop = each(
                numbers.requests,
                request -> revenue
                        * instance.revenue(request)
                        / numbers.request(request).staff());
        leastStop = each(numbers.requests, this::leastStopOf);
        earliestIsBest = imbalance == 0
                && inconvenience == 0
                && changes.perMinute() == 0
                && DoubleStream.of(lateness, largestLateness, labourLoss, waiting, overtime, cost)
                        .allMatch(price -> price >= 0);
        onlyRises = earliestIsBest
                && travel >= 0
                && fullyServed >= 0
                && unserved <= 0
                && Arrays.stream(leastStop).allMatch(price -> price >= 0)
                && Arrays.stream(opening).allMatch(price -> price >= 0);
    }

    /** The weights on measures that stand for the goals' losses, each goal counted by its share. */
    public static Map<Measure, Double> blend(List<Goal> goals, double[] shares) {
        Map<Measure, Double> weights = new EnumMap<>(Measure.class);
        for (int index = 0; index < shares.length; index++) {
            double share = goals.get(index).maximised() ? -shares[index] : shares[index];
            goals.get(index).terms().forEach((measure, weight) -> weights.merge(measure, share * weight, Double::sum));
        }
        return weights;
    }

    private static double[] each(int count, IntToDoubleFunction value) {
        return IntStream.range(0, count).mapToDouble(value).toArray();
    }

    /** A late break fills a short day, which is good for the balance. */
    private double closingBreakOf(int caregiver, boolean late) {
        Staff staff = instance.staff;
        double wish = instance.promises.breakStart[caregiver];
        if (Double.isNaN(wish)) {
            wish = late ? staff.dueBack[caregiver] - staff.breakMinutes[caregiver] : 0;
        }
        double last = Math.min(staff.breakUntil[caregiver], staff.lastBack[caregiver] - staff.breakMinutes[caregiver]);
        return Math.max(staff.breakFrom[caregiver], Math.min(last, wish));
    }

    private double leastStopOf(int request) {
        int visit = instance.numbers.firstVisit[request];
        return Arrays.stream(instance.able[request])
                .mapToDouble(caregiver -> stop(visit, caregiver))
                .min()
                .orElse(0);
    }

    /** What it costs, or earns, that this caregiver makes the visit, whenever and from wherever. */
    public double stop(int visit, int caregiver) {
        int request = instance.numbers.requestOf[visit];
        double unused = labourLoss * instance.staff.rate[caregiver] * instance.unusedSkill[request][caregiver];
        double price = revenueOfStop[request] + instance.minutes[visit] * (unused - idleMinute[caregiver]);
        if (nonPreferred != 0
                && instance.day
                        .patients()
                        .get(instance.place[visit])
                        .prefersOthersTo(instance.day.caregivers().get(caregiver))) {
            price += nonPreferred;
        }
        if (instance.promises.any && instance.promises.covers(visit)) {
            price += (instance.promises.names(visit, caregiver) ? 0 : changes.reassigned()) - changes.dropped();
        }
        return price;
    }

    /** The cost of a caregiver's day that ends at {@code back}, apart from its stops and travel. */
    public double shift(int caregiver, double back) {
        Staff staff = instance.staff;
        double over = back - staff.dueBack[caregiver];
        return opening[caregiver]
                + idleMinute[caregiver] * (back - staff.leaves[caregiver] - staff.breakMinutes[caregiver])
                + over * (over > 0 ? overMinute[caregiver] : -labourLoss * staff.rate[caregiver]);
    }

    /** The cost of starting a visit at another time than was promised. */
    public double retiming(int visit, double start) {
        double difference = Math.abs(start - instance.promises.start[visit]);
        return difference > Day.SLACK ? changes.retimed() + changes.perMinute() * difference : 0;
    }
}
