package org.caregrid.homecare.solve.instance;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.caregrid.homecare.Day;
import org.caregrid.homecare.Pin;
import org.caregrid.homecare.Request;
import org.caregrid.homecare.Schedule;

/** A valid day in primitive arrays, shared by all threads of a search. */
public final class Instance {
    /** Minutes; above rounding error, and well below what the evaluator forgives. */
    public static final double TOLERANCE = 1e-6;

    public final Day day;
    public final Numbering numbers;
    public final Staff staff;
    public final Legs legs;
    public final Siblings siblings;
    public final Promises promises;

    /** By node. */
    public final int[] place;

    public final double[] minutes;
    /** By node, the first and last start that the rules allow whoever makes it. */
    public final double[] opens;

    public final double[] closes;
    /** By node, the start after which it is late. */
    public final double[] due;
    /** By visit: whether every legal plan has it. */
    public final boolean[] required;
    /** By stop, the caregiver held to it, or -1. */
    public final int[] pinnedTo;
    /** By request: begun before now, so that its last visits may be left out. */
    public final boolean[] begun;
    /** By request, the caregivers who may serve it. */
    public final int[][] able;
    /** By request and caregiver, the share of skill left unused; NaN if not able. */
    public final float[][] unusedSkill;
    /** By patient, the starts and ends of inconvenient times in turn. */
    public final double[][] awkward;

    public final int requiredStops;

    public Instance(Day day) {
        this(day, Schedule.EMPTY);
    }

    /** Holds the day to the breaks that {@code inForce} has seen taken, and to where it has brought the caregivers. */
    public Instance(Day day, Schedule inForce) {
        this.day = day;
        numbers = new Numbering(day);
        staff = new Staff(day);
        legs = new Legs(day);
        siblings = new Siblings(day, numbers);
        promises = new Promises(day, numbers, inForce);
        place = new int[numbers.nodes];
        minutes = new double[numbers.nodes];
        opens = new double[numbers.nodes];
        closes = new double[numbers.nodes];
        due = new double[numbers.nodes];
        required = new boolean[numbers.visits];
        pinnedTo = new int[numbers.stops];
        begun = new boolean[numbers.requests];
        able = new int[numbers.requests][];
        unusedSkill = new float[numbers.requests][];
        awkward = day.patients().stream()
                .map(patient -> patient.inconvenient().stream()
                        .flatMapToDouble(period -> DoubleStream.of(period.start(), period.end()))
                        .toArray())
                .toArray(double[][]::new);
        Arrays.fill(pinnedTo, -1);
        Arrays.fill(due, Double.POSITIVE_INFINITY);
        IntStream.range(0, numbers.caregivers).forEach(this::addCaregiver);
        Matches matches = new Matches(day, staff);
        IntStream.range(0, numbers.requests).forEach(request -> addRequest(request, matches));
        day.pins().forEach(this::addPin);
        IntStream.range(0, numbers.requests).forEach(this::bindRepeats);
        requiredStops = (int) IntStream.range(0, numbers.stops)
                .filter(stop -> required[numbers.nodeOf[stop]])
                .count();
    }

    private void addCaregiver(int caregiver) {
        int leaving = numbers.nodeOf[numbers.head(caregiver)];
        int back = numbers.nodeOf[numbers.tail(caregiver)];
        place[leaving] = numbers.patients
                + day.hubs().index(day.caregivers().get(caregiver).hub());
        place[back] = place[leaving];
        opens[leaving] = staff.leaves[caregiver];
        closes[leaving] = staff.leaves[caregiver];
        opens[back] = staff.lastBack[caregiver];
        closes[back] = staff.lastBack[caregiver];
        if (promises.any && staff.hasBreak(caregiver)) {
            double planned = promises.breakStart[caregiver];
            boolean taken = planned < day.now()
                    && planned >= staff.breakFrom[caregiver] - Day.SLACK
                    && planned <= staff.breakUntil[caregiver];
            staff.breakUntil[caregiver] =
                    taken ? Math.max(planned, staff.breakFrom[caregiver]) : staff.breakUntil[caregiver];
            staff.breakFrom[caregiver] =
                    Math.min(Math.max(staff.breakFrom[caregiver], day.now()), staff.breakUntil[caregiver]);
        }
    }

    private void addRequest(int request, Matches matches) {
        Request record = numbers.request(request);
        Matches.Match match = matches.of(day.patients().get(numbers.patientOf[request]), record);
        able[request] = match.able;
        unusedSkill[request] = match.unusedSkill;
        double lastEnd = match.lastBack;
        Request.Window window = record.window();
        for (int visit = numbers.firstVisit[request]; visit < numbers.firstVisit[request + 1]; visit++) {
            place[visit] = numbers.patientOf[request];
            minutes[visit] = record.minutes();
            opens[visit] = window.earliest();
            closes[visit] = Math.min(lastEnd - record.minutes(), window.soft() ? lastEnd : window.latest());
            due[visit] = window.soft() ? window.latest() : Double.POSITIVE_INFINITY;
            required[visit] = record.mustServe();
        }
    }

    private void addPin(Pin pin) {
        int visit = numbers.find(pin.visit());
        int stop = numbers.firstStop[visit];
        while (pinnedTo[stop] >= 0) {
            stop++;
        }
        pinnedTo[stop] = day.caregivers().index(pin.caregiver());
        double start = pin.visit().start();
        if (stop == numbers.firstStop[visit]
                && start >= opens[visit] - Day.SLACK
                && start <= closes[visit] + Day.SLACK) {
            opens[visit] = start;
            closes[visit] = start;
        } else if (stop == numbers.firstStop[visit]) {
            closes[visit] = Double.NEGATIVE_INFINITY;
        }
        begun[numbers.requestOf[visit]] |= pin.visit().number() == 1 && start < day.now();
    }

    /** A pin makes its request's other visits required, and every visit leaves room for the repeats that must be made. */
    private void bindRepeats(int request) {
        int first = numbers.firstVisit[request];
        int end = numbers.firstVisit[request + 1];
        for (int visit = first; visit < end; visit++) {
            if (pinned(visit)) {
                Arrays.fill(required, first, begun[request] ? visit + 1 : end, true);
            } else {
                opens[visit] = Math.max(opens[visit], day.now());
                opens[visit] = visit == first ? opens[visit] : Math.max(opens[visit], opens[visit - 1] + stepTo(visit));
            }
        }
        for (int visit = end - 2; visit >= first; visit--) {
            if (!pinned(visit) && (required[visit + 1] || !begun[request])) {
                closes[visit] = Math.min(closes[visit], closes[visit + 1] - stepTo(visit + 1));
            }
        }
    }

    private double stepTo(int repeat) {
        return siblings.lag[siblings.row[repeat - 1] + repeat];
    }

    public boolean pinned(int visit) {
        return pinnedTo[numbers.firstStop[visit]] >= 0;
    }

    /** The place of the caregiver's hub. */
    public int hubOf(int caregiver) {
        return place[numbers.nodeOf[numbers.head(caregiver)]];
    }

    public boolean pinnedOn(int visit, int caregiver) {
        return IntStream.range(numbers.firstStop[visit], numbers.firstStop[visit + 1])
                .anyMatch(stop -> pinnedTo[stop] == caregiver);
    }

    public boolean mayServe(int request, int caregiver) {
        return !Float.isNaN(unusedSkill[request][caregiver]);
    }

    public boolean mayMake(int stop, int caregiver) {
        return mayServe(numbers.requestOf[numbers.nodeOf[stop]], caregiver)
                && (pinnedTo[stop] < 0 || pinnedTo[stop] == caregiver);
    }

    /** False only where no plan can serve the request. */
    public boolean servable(int request) {
        int first = numbers.firstVisit[request];
        return able[request].length >= numbers.request(request).staff() && opens[first] <= closes[first] + TOLERANCE;
    }

    /** The first start of a stop by this caregiver, who sets out for unforeseen work no sooner than now. */
    public double opensFor(int stop, int caregiver) {
        int visit = numbers.nodeOf[stop];
        if (pinnedTo[stop] >= 0 || day.now() == 0) {
            return opens[visit];
        }
        double ready = day.now();
        if (promises.any && !promises.names(visit, caregiver)) {
            int last = promises.lastBegun[caregiver];
            double leg = legs.to(place[visit])[last >= 0 ? place[last] : hubOf(caregiver)];
            ready += Double.isFinite(leg) ? leg : 0;
        }
        return Math.max(opens[visit], ready);
    }

    public double closesFor(int stop, int caregiver) {
        int visit = numbers.nodeOf[stop];
        double last = staff.awayFrom[caregiver] - minutes[visit];
        return pinnedTo[stop] < 0 && last < closes[visit] ? last : closes[visit];
    }

    public double revenue(int request) {
        return day.procedures().byId(numbers.request(request).procedure()).revenue();
    }
}
