package org.caregrid.theatre.solve;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.caregrid.optimise.Budget;
import org.caregrid.optimise.ParetoArchive;
import org.caregrid.optimise.Search;
import org.caregrid.theatre.Box;
import org.caregrid.theatre.TheatrePlan;

/**
 * One worker of the heuristic. Each round it anneals a whole new layout and reworks that part by part; then it reworks
 * the plans of the shared front. Rounds grow longer, so the first plan comes at once and more time is well used.
 */
final class Explorer {
    private static final int FIRST_MOVES_PER_ROOM = 1000;
    private static final double MOST_MOVES_PER_PAIR = Annealer.p("pair", 3000);
    private static final double ROUND_GROWTH = 1.5;

    /** The most of the whole budget that one layout is annealed for. */
    private static final double LARGEST_SHARE = Annealer.p("share", 0.15);

    private static final int REWORK_MOVES_PER_ROOM = (int) Annealer.p("rw", 1500);
    private static final int FEWEST_REWORKED = (int) Annealer.p("few", 4);
    private static final int MOST_REWORKED = (int) Annealer.p("most", 14);

    /** How much worse, in the units of an aim, a reworked layout typically may be and still be gone on from. */
    private static final double TOLERANCE = Annealer.p("tol", 0.03);

    /** A counted search tries this many rounds for a first plan, however few its iterations. */
    private static final int ROUNDS_FOR_A_FIRST_PLAN = 8;

    private static final int MOST_SETTLINGS = 6;

    private final Building building;
    private final Search<TheatrePlan> search;
    private final Budget budget;
    private final Elite elite;
    private final SplittableRandom random;
    private final Settler settler;
    private int round;

    Explorer(Building building, Search<TheatrePlan> search, Elite elite, int worker) {
        this.building = building;
        this.search = search;
        this.budget = search.budget();
        this.elite = elite;
        random = search.random(worker);
        settler = new Settler(building, random);
    }

    /** Takes up a plan that may be partial or break rules, and mends it if it does. */
    void adopt(TheatrePlan plan) {
        Settled settled = settle(Plans.follow(plan, Plans.scattered(building, random)), Box.SLACK);
        Allowance allowance = new Allowance(budget, 10L * FIRST_MOVES_PER_ROOM * building.rooms, LARGEST_SHARE);
        while (!settled.legal() && allowance.progress() < 1) {
            settled = better(settled, rework(settled, randomAim(), allowance), randomAim());
        }
    }

    /** Runs rounds until the search is over, or until {@code enough} says so after a round. */
    void explore(BooleanSupplier enough) {
        while (!budget.over() || owesAFirstPlan()) {
            double pairs = Math.pow(building.freeRooms.length + 1, 2);
            long moves = (long) Math.min(
                    FIRST_MOVES_PER_ROOM * building.rooms * Math.pow(ROUND_GROWTH, round), MOST_MOVES_PER_PAIR * pairs);
            startAfresh(moves);
            improveFront(new Allowance(budget, (long) (moves * Annealer.p("front", 1)), 2 * LARGEST_SHARE));
            round++;
            if (enough.getAsBoolean()) {
                return;
            }
        }
    }

    int rounds() {
        return round;
    }

    private boolean owesAFirstPlan() {
        return search.settings().repeatable()
                && round < ROUNDS_FOR_A_FIRST_PLAN
                && budget.remainingSeconds() > 0
                && elite.front().isEmpty();
    }

    private void startAfresh(long moves) {
        double share = owesAFirstPlan() ? Double.POSITIVE_INFINITY : LARGEST_SHARE;
        List<Settled> front = elite.front();
        Aim aim = randomAim();
        // Where the spines stand decides much, and is hard to change; most runs keep a place that has done well.
        boolean inherits =
                !front.isEmpty() && !building.spines.isEmpty() && random.nextDouble() < budget.progress() + 0.3;
        Arrangement at = inherits ? oneOf(front).at().copy() : Plans.scattered(building, random);
        Annealer.Schedule schedule = new Annealer.Schedule(0, softness(), inherits || random.nextInt(4) > 0);
        new Annealer(at, Focus.everything(building), aim, random).run(schedule, new Allowance(budget, moves, share));
        Settled current = settle(at, reach());
        Allowance allowance = new Allowance(budget, (long) (moves * Annealer.p("own", 1)), share);
        while (allowance.progress() < 1) {
            current = better(current, rework(current, aim, allowance), aim);
        }
    }

    private void improveFront(Allowance allowance) {
        while (allowance.progress() < 1) {
            List<Settled> front = elite.front();
            if (front.isEmpty()) {
                elite.nearestMiss().ifPresent(miss -> rework(miss, randomAim(), allowance));
                allowance.step();
                continue;
            }
            // The two ends get extra turns: they have no neighbours to inherit from on one side.
            int place = Math.max(
                    0,
                    Math.min(
                            front.size() - 1,
                            random.nextInt(-1 - front.size() / 4, front.size() + 1 + front.size() / 8)));
            Settled chosen = front.get(place);
            rework(chosen, aimAt(front, place), allowance);
            if (!building.wishes.all.isEmpty()) {
                elite.offer(settler.settle(chosen.at(), reach(), random.nextInt(building.wishes.all.size())), settler);
            }
        }
    }

    /** Melts and cools the rooms around one or two places. */
    private Settled rework(Settled from, Aim aim, Allowance allowance) {
        Arrangement at = from.at().copy();
        int one = from.legal() ? random.nextInt(building.rooms) : oneOf(from.culprits());
        int[] partners = building.wishes.partners[one];
        int other = switch (random.nextInt(3)) {
            case 0 -> one;
            case 1 -> partners.length > 0 ? partners[random.nextInt(partners.length)] : one;
            default -> random.nextInt(building.rooms);
        };
        Focus focus = Focus.around(at, one, other, random.nextInt(FEWEST_REWORKED, MOST_REWORKED + 1));
        long moves = (long) REWORK_MOVES_PER_ROOM * Math.max(1, focus.rooms.length);
        Annealer.Schedule schedule =
                new Annealer.Schedule(random.nextDouble(Annealer.p("s0", 0), Annealer.p("s1", 0.5)), softness(), true);
        new Annealer(at, focus, aim, random).run(schedule, allowance.part(moves));
        return settle(at, reach());
    }

    /** Settles again while that helps: each time, rooms that meet at a corner may pass each other another way. */
    private Settled settle(Arrangement at, double reach) {
        Settled best = settler.settle(at, reach, -1);
        for (int again = 1; again < MOST_SETTLINGS && budget.remainingSeconds() > 0; again++) {
            Settled next = settler.settle(best.at(), Box.SLACK, -1);
            boolean helps = best.legal()
                    ? next.legal() && !ParetoArchive.covers(best.losses(), next.losses())
                    : next.violation() < best.violation() - Box.SLACK / 2;
            if (!helps) {
                break;
            }
            best = next;
        }
        elite.offer(best, settler);
        return best;
    }

    private Settled better(Settled current, Settled candidate, Aim aim) {
        return candidate.excessOver(current, aim) <= TOLERANCE * random.nextExponential() ? candidate : current;
    }

    /** Nearly all travel for a third of the runs, and otherwise any balance. */
    private Aim randomAim() {
        if (building.wishes.all.isEmpty()) {
            return Aim.of(building, 0);
        }
        return Aim.of(
                building,
                building.flows.all.isEmpty() ? 1 : random.nextInt(3) == 0 ? 0.01 : random.nextDouble(0.05, 0.95));
    }

    /** An aim about which the front trades travel for closeness at this place. */
    private Aim aimAt(List<Settled> front, int place) {
        Settled before = front.get(Math.max(0, place - 2));
        Settled after = front.get(Math.min(front.size() - 1, place + 2));
        if (front.size() == 1 || random.nextInt(5) == 0) {
            return randomAim();
        }
        double slope = (after.travel() - before.travel()) / (after.closeness() - before.closeness());
        double lean = place == 0 ? -1 : place == front.size() - 1 ? 1 : 0;
        return Aim.atPrice(building, slope * StrictMath.exp(lean + random.nextGaussian()));
    }

    private double softness() {
        return StrictMath.exp(random.nextDouble(Annealer.p("f0", -1.5), Annealer.p("f1", 0.7)));
    }

    private double reach() {
        return building.roomSize * 0.2 * Math.pow(random.nextDouble(), 2) + Box.SLACK;
    }

    private <T> T oneOf(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
