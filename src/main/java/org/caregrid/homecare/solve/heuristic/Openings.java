package org.caregrid.homecare.solve.heuristic;

import static org.caregrid.homecare.solve.instance.Instance.TOLERANCE;

import java.util.SplittableRandom;
import org.caregrid.homecare.solve.draft.Draft;
import org.caregrid.homecare.solve.draft.Prices;
import org.caregrid.homecare.solve.draft.Routes;
import org.caregrid.homecare.solve.instance.IndexSet;
import org.caregrid.homecare.solve.instance.Instance;
import org.caregrid.homecare.solve.instance.Numbering;
import org.caregrid.homecare.solve.instance.Staff;
import org.caregrid.optimise.Fast;

/** Lists where a stop could go, with an estimate for each place that takes constant time or little more. */
final class Openings {
    private final Draft draft;
    private final Instance instance;
    private final Numbering numbers;
    private final Prices prices;
    private final Routes routes;
    private final Staff staff;
    private final double[] start;
    private final Leaning leaning;
    private final SplittableRandom random;
    private final Slack slack;
    private final Gaps gaps;
    /** The caregivers who visit the patient already. */
    private final IndexSet regulars;

    // The stop being scanned, and the caregiver and leg under consideration.
    private int visit;
    private boolean placed;
    private double minutes;
    private double lateSoFar;
    private int caregiver;
    private double opens;
    private double closes;
    private double back;
    private double surcharge;
    private double legIn;
    private double legOut;

    Openings(Draft draft, Leaning leaning, SplittableRandom random) {
        this.draft = draft;
        this.leaning = leaning;
        this.random = random;
        instance = draft.instance;
        numbers = draft.numbers;
        prices = draft.prices;
        routes = draft.routes;
        staff = instance.staff;
        start = draft.times.start;
        slack = new Slack(draft);
        gaps = new Gaps(draft, slack);
        regulars = new IndexSet(numbers.caregivers);
    }

    void scan(int stop, Shortlist list) {
        visit = numbers.nodeOf[stop];
        placed = draft.times.placed(visit);
        minutes = instance.minutes[visit];
        lateSoFar = draft.ledger.lateness.get(visit);
        gaps.find(visit);
        if (gaps.count == 0) {
            return;
        }
        if (instance.pinnedTo[stop] >= 0) {
            if (instance.mayMake(stop, instance.pinnedTo[stop])) {
                scanCaregiver(stop, instance.pinnedTo[stop], list);
            }
            return;
        }
        int[] able = instance.able[numbers.requestOf[visit]];
        int index = able.length == 0 ? 0 : random.nextInt(able.length);
        regulars.clear();
        if (able.length > leaning.breadth) {
            listRegulars();
        }
        for (int asked = 0; asked < able.length; asked++) {
            index = index + 1 == able.length ? 0 : index + 1;
            boolean enough = asked >= leaning.breadth && list.size > 0 && !regulars.contains(able[index]);
            if (!enough && able[index] != leaning.resting) {
                scanCaregiver(stop, able[index], list);
            }
        }
    }

    private void listRegulars() {
        int patient = instance.place[visit];
        for (int stop = numbers.firstStopOfPatient(patient); stop < numbers.firstStopOfPatient(patient + 1); stop++) {
            if (routes.owner[stop] >= 0) {
                regulars.add(routes.owner[stop]);
            }
        }
    }

    private void scanCaregiver(int stop, int candidate, Shortlist list) {
        int contacts = draft.contacts.added(visit, candidate);
        if (contacts < 0 || routes.excludes(visit, candidate)) {
            return;
        }
        caregiver = candidate;
        surcharge = contacts == 0 ? 0 : leaning.contactPrice * (contacts + shareBeyondSkill());
        back = draft.ledger.back[caregiver];
        double base = prices.stop(visit, caregiver) + (placed ? 0 : prices.inconvenience * minutes);
        if (prices.countsShifts && routes.idle(caregiver)) {
            back = staff.leaves[caregiver] + staff.breakMinutes[caregiver];
            double callIn = prices.shift(caregiver, back);
            base += callIn;
            surcharge -= leaning.welcome == caregiver || leaning.welcome == Leaning.EVERYBODY ? callIn : 0;
        }
        if (base + surcharge < list.bound || prices.travel < 0) {
            opens = instance.opensFor(stop, caregiver);
            closes = instance.closesFor(stop, caregiver);
            scanRoute(base + surcharge, list);
        }
    }

    /** The share of the patient's open requests that would need yet another caregiver. */
    private double shareBeyondSkill() {
        int patient = instance.place[visit];
        int beyond = 0;
        for (int request = numbers.firstRequest[patient]; request < numbers.firstRequest[patient + 1]; request++) {
            beyond += instance.mayServe(request, caregiver) || draft.served(request) ? 0 : 1;
        }
        return (double) beyond / draft.ledger.open[patient];
    }

    private void scanRoute(double base, Shortlist list) {
        double[] inward = instance.legs.to(instance.place[visit]);
        double[] outward = instance.legs.from(instance.place[visit]);
        int[] next = routes.next;
        int[] nodeOf = numbers.nodeOf;
        int[] place = instance.place;
        double[] due = instance.due;
        // Where nothing can start sooner than it does, lateness alone rules out both ends of a route.
        double latenessPrice = prices.earliestIsBest ? prices.lateness : 0;
        double soonestEnd = gaps.slots[0].from + minutes;
        double tolerated = due[visit] + lateSoFar;
        int after = numbers.head(caregiver);
        for (int before = next[after]; before >= 0; after = before, before = next[after]) {
            int following = nodeOf[before];
            double room = list.bound - base;
            if (latenessPrice * (soonestEnd - Fast.max(due[following], start[following])) > room) {
                continue;
            }
            int preceding = nodeOf[after];
            if (latenessPrice * (start[preceding] - tolerated) > room) {
                return;
            }
            double detour = prices.travel * (inward[place[preceding]] + outward[place[following]] - routes.leg[before]);
            if (detour < room) {
                legIn = inward[place[preceding]];
                legOut = outward[place[following]];
                consider(after, false, base + detour, list);
                if (routes.breakBefore[caregiver] == before) {
                    consider(after, true, base + detour, list);
                }
            }
        }
    }

    private void consider(int after, boolean breakFirst, double cost, Shortlist list) {
        slack.refresh(caregiver);
        int before = routes.next[after];
        boolean breakNext = !breakFirst && routes.breakBefore[caregiver] == before;
        double lagIn =
                instance.minutes[numbers.nodeOf[after]] + legIn + (breakFirst ? staff.breakMinutes[caregiver] : 0);
        double lagOut = minutes + legOut + (breakNext ? staff.breakMinutes[caregiver] : 0);
        double earliest = Fast.max(
                slack.earliest[after] + lagIn, breakFirst ? Fast.max(opens, staff.breakOver(caregiver)) : opens);
        double latest = Fast.min(
                slack.latest[before] - lagOut,
                breakNext ? Fast.min(closes, staff.breakUntil[caregiver] - minutes) : closes);
        if (earliest > latest + TOLERANCE) {
            return;
        }
        double ready = start[numbers.nodeOf[after]] + lagIn;
        double leave =
                (before < numbers.stops ? start[numbers.nodeOf[before]] : Fast.max(back, staff.dueBack[caregiver]))
                        - lagOut;
        for (int index = 0; index < gaps.count; index++) {
            Gaps.Slot slot = gaps.slots[index];
            double first = Fast.max(earliest, slot.earliest);
            double last = Fast.min(latest, slot.latest) + TOLERANCE;
            double from = Fast.max(first, Fast.max(ready, slot.from));
            if ((prices.earliestIsBest ? from : first) > last) {
                continue;
            }
            double time = from;
            double estimate;
            if (prices.earliestIsBest) {
                estimate = cost
                        + shiftCost(before, time + lagOut)
                        + delayCost(time, before, time + lagOut, list.bound - cost);
            } else {
                double until = Fast.min(leave, slot.until);
                double one = Fast.clamp(from, first, last - TOLERANCE);
                double other = Fast.clamp(wish(from, until), first, last - TOLERANCE);
                double oneCost = timeCost(slot, one, from, until) + shiftCost(before, one + lagOut);
                double otherCost = timeCost(slot, other, from, until) + shiftCost(before, other + lagOut);
                time = (leaning.late ? otherCost <= oneCost : otherCost < oneCost) ? other : one;
                estimate = cost + Fast.min(oneCost, otherCost);
            }
            if (estimate < list.bound && random.nextDouble() >= leaning.blink) {
                Shortlist.Option option = list.admit(estimate);
                option.after = after;
                option.breakFirst = breakFirst;
                option.cut = slot.cut;
                option.start = time;
                option.surcharge = surcharge;
            }
        }
    }

    /** The rival to the earliest start: the promised one if it is free, or else the latest. */
    private double wish(double from, double until) {
        return Fast.min(until, Fast.max(instance.promises.start[visit], from));
    }

    /** What the shift costs more at least, if the next stop can start no sooner than {@code ready}. */
    private double shiftCost(int before, double ready) {
        if (!prices.countsShifts) {
            return 0;
        }
        double returns = ready + slack.remaining[before];
        if (returns <= back) {
            return 0;
        }
        double over = returns - staff.dueBack[caregiver];
        double balance = over <= 0 || prices.imbalance == 0
                ? 0
                : prices.imbalance * Fast.max(0, over - draft.ledger.over.largest())
                        + prices.strain * (over - draft.ledger.over.get(caregiver));
        return prices.shift(caregiver, returns) - prices.shift(caregiver, back) + balance;
    }

    /** The lateness that a start causes on its own route, followed until it has cost more than {@code room}. */
    private double delayCost(double time, int before, double ready, double room) {
        double largest = Fast.max(0, time - instance.due[visit]);
        double total = largest - lateSoFar;
        double pushed = ready;
        for (int stop = before; stop < numbers.stops && prices.lateness * total <= room; ) {
            int node = numbers.nodeOf[stop];
            if (pushed <= start[node]) {
                break;
            }
            total += Fast.max(0, pushed - Fast.max(start[node], instance.due[node]));
            largest = Fast.max(largest, pushed - instance.due[node]);
            stop = routes.next[stop];
            pushed += routes.lag[stop];
        }
        return latenessCost(total, largest);
    }

    private double latenessCost(double added, double largest) {
        return largest == 0
                ? 0
                : prices.lateness * added
                        + prices.largestLateness * Fast.max(0, largest - draft.ledger.lateness.largest());
    }

    /** What a start costs the patient, and the visits that it pushes out of the stretch that is free. */
    private double timeCost(Gaps.Slot slot, double time, double from, double until) {
        double late = Fast.max(0, time - instance.due[visit]);
        double cost = leaning.pushPrice * (Fast.max(0, from - time) + Fast.max(0, time - until))
                + latenessCost(late - lateSoFar, late);
        if (placed) {
            return cost;
        }
        double idle =
                gaps.opensSession ? 0 : Fast.max(0, Fast.min(time - slot.previousEnd, slot.nextStart - time - minutes));
        return cost + prices.inconvenience * (idle + gaps.awkwardMinutes(visit, time)) + prices.retiming(visit, time);
    }
}
