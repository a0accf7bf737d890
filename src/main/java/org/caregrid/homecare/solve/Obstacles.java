package org.caregrid.homecare.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.caregrid.homecare.Caregiver;
import org.caregrid.homecare.Day;
import org.caregrid.homecare.Patient;
import org.caregrid.homecare.Request;
import org.caregrid.homecare.solve.instance.Instance;
import org.caregrid.homecare.solve.instance.Numbering;
import org.caregrid.homecare.solve.instance.Staff;
import org.caregrid.optimise.Fast;
import org.caregrid.plan.Finding;
import org.caregrid.plan.Numbers;

/** Reasons why no plan at all can serve a request. Each is a proof. */
final class Obstacles {
    /** Minutes; the evaluator forgives a little at every step of a route. */
    private static final double FORGIVEN = 50 * Day.SLACK;

    /** A reason, and what would remove it. */
    record Obstacle(Unserved.Cause cause, String reason, String cure) {}

    private record Filter(Predicate<Caregiver> passes, String words, String cure) {}

    private final Instance instance;
    private final Day day;
    private final Numbering numbers;
    /** By hub, the quickest way to and from each place, which may lead through other patients. */
    private final Map<Integer, double[]> outward = new HashMap<>();

    private final Map<Integer, double[]> homeward = new HashMap<>();

    Obstacles(Instance instance) {
        this.instance = instance;
        day = instance.day;
        numbers = instance.numbers;
    }

    /** What stands in the way of the requests that must be served or are pinned. */
    static List<Finding> toAnyPlan(Instance instance) {
        Obstacles obstacles = new Obstacles(instance);
        Numbering numbers = instance.numbers;
        List<Finding> findings = new ArrayList<>();
        for (int request = 0; request < numbers.requests; request++) {
            if (instance.required[numbers.firstVisit[request]]) {
                obstacles.finding(request).ifPresent(findings::add);
            }
        }
        return findings;
    }

    private Optional<Finding> finding(int request) {
        Patient patient = day.patients().get(numbers.patientOf[request]);
        Request record = numbers.request(request);
        String plight = record.mustServe() ? "must be served, but cannot be" : "is pinned, but cannot be served";
        return to(request)
                .map(obstacle -> Finding.error(
                        patient.ref(),
                        "%s at %s %s. %s %s"
                                .formatted(
                                        day.procedures().nameOf(record.procedure()),
                                        patient.name(),
                                        plight,
                                        obstacle.reason(),
                                        obstacle.cure())));
    }

    Optional<Obstacle> to(int request) {
        return staffing(request)
                .or(() -> pins(request))
                .or(() -> contacts(request))
                .or(() -> hours(request));
    }

    private Optional<Obstacle> staffing(int request) {
        Request record = numbers.request(request);
        Patient patient = day.patients().get(numbers.patientOf[request]);
        List<Caregiver> left =
                day.caregivers().stream().filter(Caregiver::available).toList();
        List<Filter> filters = List.of(
                new Filter(
                        caregiver -> caregiver.skill(record.procedure()) >= record.skill(),
                        "with skill " + Numbers.format(record.skill()) + " or more in it",
                        "Add one, or lower the skill needed."),
                new Filter(
                        patient::sharesLanguageWith,
                        "with both the skill and a language of the patient's",
                        "Add one, or add a language."),
                new Filter(
                        patient::acceptsGenderOf,
                        "with the skill, the language and a gender that the patient accepts",
                        "Add one, or widen the genders accepted."),
                new Filter(patient::accepts, "suited to it and not barred", "Add one, or lift a bar."));
        for (Filter filter : filters) {
            left = left.stream().filter(filter.passes()).toList();
            if (left.size() < record.staff()) {
                String count = left.isEmpty()
                        ? "There is no caregiver"
                        : "It takes a team of %d, and there %s only %s"
                                .formatted(
                                        record.staff(),
                                        left.size() == 1 ? "is" : "are",
                                        Numbers.count(left.size(), "caregiver"));
                return Optional.of(new Obstacle(
                        Unserved.Cause.NO_CAREGIVER, count + " at work " + filter.words() + ".", filter.cure()));
            }
        }
        return Optional.empty();
    }

    private Optional<Obstacle> pins(int request) {
        Patient patient = day.patients().get(numbers.patientOf[request]);
        return IntStream.range(numbers.firstStopOfRequest(request), numbers.firstStopOfRequest(request + 1))
                .filter(stop -> instance.pinnedTo[stop] >= 0)
                .mapToObj(stop -> day.caregivers().get(instance.pinnedTo[stop]))
                .filter(caregiver -> !caregiver.canServe(patient, numbers.request(request)))
                .findFirst()
                .map(caregiver -> new Obstacle(
                        Unserved.Cause.NO_CAREGIVER,
                        caregiver.name()
                                + (caregiver.available()
                                        ? " lacks the skill or does not suit the patient."
                                        : " is not at work today."),
                        "Remove the pin."));
    }

    private Optional<Obstacle> contacts(int request) {
        int team = numbers.request(request).staff();
        int limit = Math.min(day.policy().patientContacts(), day.policy().caregiverContacts());
        return team <= limit
                ? Optional.empty()
                : Optional.of(new Obstacle(
                        Unserved.Cause.CONTACT_LIMIT,
                        "One visit makes %s, and the contact limit is %d."
                                .formatted(Numbers.count(team, "contact"), limit),
                        "Raise the limit to " + team + "."));
    }

    /** Each visit needs enough caregivers who could make it as their only one, the spacing counted in. */
    private Optional<Obstacle> hours(int request) {
        for (int visit = numbers.firstVisit[request]; visit < numbers.firstVisit[request + 1]; visit++) {
            if (instance.begun[request] && !instance.required[visit]) {
                break;
            }
            if (!hasTeam(visit)) {
                return Optional.of(noTime(visit));
            }
        }
        return Optional.empty();
    }

    private Obstacle noTime(int visit) {
        Request record = numbers.request(numbers.requestOf[visit]);
        boolean pinned = instance.pinned(visit);
        String who = record.staff() == 1 ? "no suitable caregiver" : "no suitable team";
        String what = record.visits() > 1
                ? "make all %d visits %s apart".formatted(record.visits(), Numbers.format(record.spacing(), "min"))
                : "make the visit";
        String when = pinned ? " as pinned" : record.window().limits() ? " in its time window" : "";
        return new Obstacle(
                Unserved.Cause.NO_TIME,
                "Even with nothing else to do, %s can get there, %s%s and be back within working hours."
                        .formatted(who, what, when),
                pinned
                        ? "Move or remove the pin."
                        : "Widen the times, allow more overtime, or check the travel times.");
    }

    private boolean hasTeam(int visit) {
        int request = numbers.requestOf[visit];
        int staff = numbers.request(request).staff();
        return IntStream.range(numbers.firstStop[visit], numbers.firstStop[visit + 1])
                        .map(stop -> instance.pinnedTo[stop])
                        .filter(held -> held >= 0)
                        .allMatch(held -> instance.mayServe(request, held) && hasTime(held, visit))
                && Arrays.stream(instance.able[request])
                                .filter(caregiver -> hasTime(caregiver, visit))
                                .limit(staff)
                                .count()
                        == staff;
    }

    private boolean hasTime(int caregiver, int visit) {
        int hub = instance.hubOf(caregiver);
        return fits(caregiver, visit, instance.legs.from(hub), instance.legs.to(hub))
                || fits(
                        caregiver,
                        visit,
                        outward.computeIfAbsent(hub, fresh -> quickest(hub, instance.legs::from)),
                        homeward.computeIfAbsent(hub, fresh -> quickest(hub, instance.legs::to)));
    }

    /** Whether the caregiver could make the visit alone, given the minutes to each place and back from it. */
    private boolean fits(int caregiver, int visit, double[] there, double[] home) {
        Staff staff = instance.staff;
        int patient = instance.place[visit];
        double lastEnd = Math.min(
                staff.lastBack[caregiver] - home[patient],
                instance.pinned(visit) ? Double.POSITIVE_INFINITY : staff.awayFrom[caregiver]);
        return Math.max(instance.opens[visit], staff.leaves[caregiver] + there[patient])
                <= Math.min(instance.closes[visit], lastEnd - instance.minutes[visit]) + FORGIVEN;
    }

    /** Dijkstra's method; only a travel table can hold a way round that beats the direct one. */
    private double[] quickest(int hub, IntFunction<double[]> legs) {
        double[] minutes = legs.apply(hub).clone();
        boolean[] done = new boolean[numbers.patients];
        for (int round = day.travel().table().size() == 0 ? 0 : numbers.patients; round > 0; round--) {
            int nearest = -1;
            for (int patient = 0; patient < numbers.patients; patient++) {
                nearest = !done[patient] && (nearest < 0 || minutes[patient] < minutes[nearest]) ? patient : nearest;
            }
            done[nearest] = true;
            double[] onward = legs.apply(nearest);
            for (int patient = 0; patient < numbers.patients; patient++) {
                minutes[patient] = Fast.min(minutes[patient], minutes[nearest] + onward[patient]);
            }
        }
        return minutes;
    }
}
