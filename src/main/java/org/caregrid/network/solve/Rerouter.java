package org.caregrid.network.solve;

import java.util.Arrays;
import java.util.SplittableRandom;

/** The moves of a routing: placing movers, ejection chains, and opening and closing sites with the repair that follows. */
final class Rerouter {
    private static final int NOWHERE = Routing.NOWHERE;
    private static final int PLACES_TRIED = 5;
    private static final int MOST_LINKS = 3;
    private static final int LONGEST_WALK = 40;

    /** So few movers can all be offered a new site, near or not. */
    private static final int FEW_MOVERS = 40;

    /** Under this many movers, each weighs enough in a shared limit for pairs of moves to matter. */
    private static final int MOST_LUMPY_MOVERS = 500;

    /** Fewer patients are what is left of 0 after many moves. */
    private static final double NOBODY = 1e-7;

    /** Tries at drawing a mover that has patients; the last is among the parcels, which all have. */
    private static final int DRAWS = 8;

    /** So many distances are compared in the time of one move. */
    private static final int LOOKS_PER_MOVE = 32;

    private final Routing routing;
    private final Instance instance;
    private final Distances distances;
    private final Trail trail;
    private final Choices choices;
    private final Scoring scoring;
    private final SplittableRandom random;
    private final boolean distanceDecides;
    private final boolean crowded;

    /** Whether two moves may pay together for reasons that do not show at the site where they meet. */
    private final boolean lumpy;

    /** Movers waiting their turn, each in the low half of a sort key. */
    private final long[] queue;

    private int queued;

    /** By leg, where the site that closed last sent its patients. */
    private final int[] lastTarget;

    Rerouter(Routing routing, Scoring scoring, SplittableRandom random) {
        this.routing = routing;
        this.scoring = scoring;
        this.random = random;
        instance = routing.instance;
        distances = routing.distances;
        trail = routing.trail;
        choices = new Choices(instance, distances, routing.open);
        distanceDecides = instance.distanceDecides();
        crowded = instance.crowded();
        lumpy = crowded && (instance.movers < MOST_LUMPY_MOVERS || instance.site.sized || instance.rounded());
        lastTarget = new int[instance.legs.length];
        queue = new long[instance.movers];
    }

    /** Routes a cleared routing as the draft does where that is allowed, and the rest to the nearest site. */
    void follow(Draft draft) {
        for (int mover = instance.movers - 1; mover >= 0; mover--) {
            int wanted = draft.targets[mover];
            if (!active(mover)) {
                continue;
            }
            if (wanted != NOWHERE && choices.allows(mover, wanted)) {
                routing.move(mover, wanted);
            } else if (choices.find(mover, 1) > 0) {
                routing.move(mover, choices.found[0]);
            }
        }
    }

    /** Places again each mover that the draft left open. */
    void improveWhatWasOpen(Draft draft) {
        for (int mover = 0; mover < instance.movers; mover++) {
            if (active(mover) && routing.target(mover) != draft.targets[mover]) {
                place(mover);
            }
        }
    }

    private boolean active(int mover) {
        return mover < instance.parcels || routing.open.has(instance.placeOf[mover] - instance.zones);
    }

    private boolean mayStayHome(int mover) {
        return mover < instance.parcels ? instance.allowUnmet : instance.legs[instance.legOf[mover]].optional;
    }

    /** Moves a mover to the best of its nearest sites. */
    private void place(int mover) {
        int count = choices.find(mover, distanceDecides ? 1 : PLACES_TRIED);
        int current = routing.target(mover);
        boolean mayStay = current != NOWHERE || mayStayHome(mover);
        int best = mayStay || count == 0 ? current : choices.found[0];
        if (mayStay || count > 1) {
            double now = scoring.score();
            double least = mayStay ? now : Double.POSITIVE_INFINITY;
            for (int index = mayStayHome(mover) ? -1 : 0; index < count; index++) {
                int site = index < 0 ? NOWHERE : choices.found[index];
                double score = site == current ? least : scoreWith(mover, site);
                if (score < least) {
                    least = score;
                    best = site;
                }
            }
        }
        if (best != current) {
            routing.move(mover, best);
        }
    }

    private double scoreWith(int mover, int site) {
        trail.mark();
        routing.move(mover, site);
        double score = scoring.score();
        trail.undo();
        return score;
    }

    /** A mover with patients, or {@link Routing#NOWHERE} if the draw failed. */
    int anyMover() {
        for (int attempt = 0; attempt < DRAWS && instance.parcels > 0; attempt++) {
            int mover =
                    random.nextInt(attempt == DRAWS - 1 || Draws.oneIn(random, 4) ? instance.parcels : instance.movers);
            if (mover < instance.parcels || routing.patients(mover) > NOBODY) {
                return mover;
            }
        }
        return NOWHERE;
    }

    private int anyMoverAt(int site) {
        int mover = routing.firstAt(site);
        if (mover != NOWHERE) {
            for (int walk = random.nextInt(Math.min(LONGEST_WALK, routing.countAt(site))); walk > 0; walk--) {
                mover = routing.after(mover);
            }
        }
        return mover;
    }

    /** Another site for the mover, near ones more often; its own target if there is none. */
    private int anyTarget(int mover) {
        int current = routing.target(mover);
        if (mayStayHome(mover) && current != NOWHERE && Draws.oneIn(random, 4)) {
            return NOWHERE;
        }
        int count = choices.find(mover, 2 + 2 * Draws.geometric(random, Integer.SIZE - 1));
        int pick = count == 0 ? 0 : random.nextInt(count);
        return count == 0 ? current : choices.found[choices.found[pick] == current ? (pick + 1) % count : pick];
    }

    /**
     * Moves a mover, and if need be one that it displaces, and so on, until the score is at most {@code threshold}.
     * Returns the new score, or NaN with all left as it was.
     */
    double eject(int first, double threshold) {
        routing.work++;
        int mover = first;
        int vacated = mover == NOWHERE ? NOWHERE : routing.target(mover);
        int site = mover == NOWHERE ? NOWHERE : anyTarget(mover);
        if (site == vacated) {
            return Double.NaN;
        }
        trail.mark();
        for (int link = 1; ; link++) {
            routing.move(mover, site);
            double score = scoring.score();
            if (score <= threshold) {
                trail.keep();
                return score;
            }
            int displaced = site == NOWHERE || link == MOST_LINKS || !isTight(site) ? mover : anyMoverAt(site);
            if (displaced == mover) {
                break;
            }
            boolean closesRing = random.nextInt(3) > 0 && vacated != NOWHERE && choices.allows(displaced, vacated);
            int next = closesRing ? vacated : anyTarget(displaced);
            if (next == site || (link > 1 && site == vacated && random.nextBoolean())) {
                break;
            }
            mover = displaced;
            site = next;
        }
        trail.undo();
        return Double.NaN;
    }

    /** Whether taking a mover away from the site could win back what the last one cost. */
    private boolean isTight(int site) {
        return routing.loads.strained(site) || routing.loads.isBusiest(site) || (lumpy && random.nextBoolean());
    }

    /** As {@link #eject}, for opening and closing the given sites. */
    double toggle(int[] sites, double threshold) {
        routing.work += 4;
        trail.mark();
        routing.loads.forgetNewlyStrained();
        int closing = 0;
        while (closing < sites.length && routing.open.has(sites[closing])) {
            closing++;
        }
        for (int index = 0; index < closing; index++) {
            empty(sites[index]);
        }
        routing.open.toggle(sites);
        for (int index = 0; index < sites.length; index++) {
            routing.loads.countSite(sites[index], index < closing ? -1 : 1);
        }
        for (int index = 0; index < sites.length; index++) {
            connect(sites[index], index < closing || closing == 0 ? NOWHERE : sites[0]);
        }
        placeQueued();
        for (int index = closing; index < sites.length; index++) {
            attract(sites[index]);
        }
        double score = scoring.score();
        if (score > threshold && crowded && scoring.cost() <= threshold) {
            score = relieve(score, threshold);
        }
        if (score <= threshold) {
            trail.keep();
            return score;
        }
        trail.undo();
        routing.open.toggle(sites);
        return Double.NaN;
    }

    private void empty(int site) {
        for (int mover = routing.firstAt(site); mover != NOWHERE; mover = routing.firstAt(site)) {
            displace(mover);
        }
    }

    /** Large movers are placed first, as in bin packing, with some noise. */
    private void displace(int mover) {
        routing.move(mover, NOWHERE);
        enqueue(mover, crowded ? routing.patients(mover) * (0.5 + random.nextDouble()) : 1);
    }

    private void enqueue(int mover, double priority) {
        queue[queued++] = (long) Float.floatToIntBits((float) Math.max(0, priority)) << Integer.SIZE | mover;
    }

    private void sortQueue() {
        if (crowded) {
            Arrays.sort(queue, 0, queued);
        }
    }

    private void placeQueued() {
        sortQueue();
        while (queued > 0) {
            int mover = (int) queue[--queued];
            if (active(mover)) {
                place(mover);
            }
        }
    }

    /** Points a toggled site's referrals nowhere if it has closed; else where the replaced site's went, or at room nearby. */
    private void connect(int site, int replaced) {
        boolean inherit = replaced != NOWHERE && random.nextBoolean();
        for (Leg leg : instance.legs) {
            if (leg.fromTier != instance.site.tier[site]) {
                continue;
            }
            int mover = instance.mover(leg, site);
            if (!routing.open.has(site)) {
                lastTarget[leg.index] = routing.target(mover);
                routing.move(mover, NOWHERE);
            } else if (inherit
                    && instance.site.tier[replaced] == leg.fromTier
                    && lastTarget[leg.index] != NOWHERE
                    && choices.allows(mover, lastTarget[leg.index])) {
                routing.move(mover, lastTarget[leg.index]);
            } else {
                routing.move(mover, nearestWithRoom(mover, leg));
            }
        }
    }

    private int nearestWithRoom(int mover, Leg leg) {
        int count = choices.find(mover, PLACES_TRIED);
        double expected = leg.leastPatients / routing.open.count(leg.fromTier);
        for (int index = 0; index < count; index++) {
            if (routing.loads.roomLeft(choices.found[index], leg.toService) >= expected) {
                return choices.found[index];
            }
        }
        return count > 0 ? choices.found[0] : NOWHERE;
    }

    /** Offers a new site to the movers that it is near, those with most to gain first. */
    private void attract(int site) {
        if (instance.site.entry[site] && instance.scenario.entry().nearest()) {
            enforceNearestRule(site);
        }
        double stretch = distanceDecides ? 1 : 1 + random.nextDouble() * random.nextDouble();
        if (instance.site.entry[site]) {
            enqueueTempted(0, instance.parcels, site, stretch);
        }
        for (Leg leg : instance.legs) {
            if (leg.toTier == instance.site.tier[site]) {
                enqueueTempted(
                        leg.firstMover, leg.firstMover + instance.site.ofTier[leg.fromTier].length, site, stretch);
            }
        }
        moveQueuedWhoGain(site);
        for (Leg leg : instance.legs) {
            if (leg.fromTier == instance.site.tier[site]) {
                place(instance.mover(leg, site));
            }
        }
    }

    private void moveQueuedWhoGain(int site) {
        sortQueue();
        double score = scoring.score();
        while (queued > 0) {
            int mover = (int) queue[--queued];
            if (distanceDecides && !instance.allowUnmet) {
                routing.move(mover, site);
                continue;
            }
            trail.mark();
            routing.move(mover, site);
            double moved = scoring.score();
            if (moved < score || routing.patients(mover) < NOBODY) {
                score = moved;
                trail.keep();
            } else {
                trail.undo();
            }
        }
    }

    private void enforceNearestRule(int site) {
        float[] column = distances.fromZones[site];
        boolean[] rivals = choices.rivals[instance.site.tier[site]];
        for (int parcel = 0; parcel < instance.parcels; parcel++) {
            int zone = instance.placeOf[parcel];
            int current = routing.target(parcel);
            if (current != NOWHERE
                    && rivals[instance.site.tier[current]]
                    && column[zone] * Choices.TIE < distances.fromZones[current][zone]
                    && choices.boundToNearest(parcel)) {
                displace(parcel);
            }
        }
        placeQueued();
    }

    private void enqueueTempted(int from, int to, int site, double stretch) {
        boolean all = !distanceDecides && to - from <= FEW_MOVERS && random.nextBoolean();
        routing.work += (to - from) / LOOKS_PER_MOVE;
        for (int mover = from; mover < to; mover++) {
            int current = routing.target(mover);
            int place = instance.placeOf[mover];
            double there = distances.between(place, site);
            double here = current == NOWHERE ? Float.MAX_VALUE : distances.between(place, current);
            if ((there < stretch * here || all || current == NOWHERE)
                    && current != site
                    && active(mover)
                    && choices.allows(mover, site)) {
                // The unserved come first, the nearest ahead; then those whose trip shrinks by the largest share.
                enqueue(mover, current == NOWHERE ? 1e9 / (1 + there) : here / (here + there + 1e-9));
            }
        }
    }

    /** Tries ejection chains out of the sites that the change has left over their limits. */
    private double relieve(double start, double threshold) {
        double score = start;
        for (int index = 0; index < routing.loads.newlyStrainedCount(); index++) {
            int site = routing.loads.newlyStrained(index);
            for (int left = 4 + 2 * Math.min(10, routing.countAt(site));
                    left > 0 && score > threshold && routing.loads.strained(site);
                    left--) {
                double moved = eject(anyMoverAt(site), score);
                score = Double.isNaN(moved) ? score : moved;
            }
        }
        return score;
    }
}
