package org.caregrid.network.solve;

import java.util.Arrays;
import org.caregrid.network.Tolerance;

/**
 * A plan in which every mover goes to one site, with its measures kept up to date as movers move. A move costs time
 * in proportion to the chain of referrals behind it, whatever the size of the network.
 */
final class Routing {
    static final int NOWHERE = -1;

    final Instance instance;
    final Distances distances;
    final OpenSites open;
    final Trail trail;
    final Sums at;
    final SiteLoads loads;

    /** The measures, and then the totals of {@link #at}. */
    final double[] sums;

    /** Moves made so far, undone ones included: the measure of effort. */
    long work;

    /** By mover its target; then the links of each site's list of movers. */
    private final int[] wholes;

    private final int following;
    private final int preceding;
    private final int heads;
    private final int counts;
    private final boolean tracksLongest;
    private double[] generosity = {};
    private double reach;

    Routing(Instance instance, Distances distances) {
        this.instance = instance;
        this.distances = distances;
        open = new OpenSites(instance);
        at = new Sums(instance);
        following = instance.movers;
        preceding = 2 * instance.movers;
        heads = 3 * instance.movers;
        counts = heads + instance.sites;
        trail = new Trail(instance.movers + SiteLoads.cellsNeeded(instance), counts + instance.sites, at.size);
        wholes = trail.wholes;
        sums = trail.sums;
        loads = new SiteLoads(instance, open, trail, at);
        tracksLongest = instance.measures.uses(Measures.LONGEST_TRIP);
    }

    /** Starts afresh with the sites that are open now, and nobody routed. */
    void clear(double[] newGenerosity, double newReach) {
        generosity = newGenerosity;
        reach = newReach;
        Arrays.fill(trail.reals, 0);
        Arrays.fill(sums, 0);
        Arrays.fill(wholes, 0, counts, NOWHERE);
        Arrays.fill(wholes, counts, wholes.length, 0);
        open.copy().stream().forEach(site -> loads.countSite(site, 1));
        for (int parcel = 0; parcel < instance.parcels; parcel++) {
            enter(parcel, NOWHERE, 1);
        }
    }

    int target(int mover) {
        return wholes[mover];
    }

    int firstAt(int site) {
        return wholes[heads + site];
    }

    /** The next mover with the same target, or {@link #NOWHERE}. */
    int after(int mover) {
        return wholes[following + mover];
    }

    int countAt(int site) {
        return wholes[counts + site];
    }

    double patients(int mover) {
        if (mover >= instance.parcels) {
            return trail.reals[mover];
        }
        double patients = 0;
        for (int service : instance.parcelServices[mover]) {
            patients += instance.demand[instance.placeOf[mover]][service];
        }
        return patients;
    }

    /** Sends a mover to an open site that suits it, or nowhere. */
    void move(int mover, int site) {
        work++;
        int old = wholes[mover];
        if (mover < instance.parcels) {
            enter(mover, old, -1);
            relink(mover, old, site);
            enter(mover, site, 1);
        } else {
            refer(mover, old, -1);
            relink(mover, old, site);
            refer(mover, site, 1);
        }
    }

    private void relink(int mover, int old, int site) {
        if (old != NOWHERE) {
            int next = wholes[following + mover];
            int previous = wholes[preceding + mover];
            trail.setWhole(previous == NOWHERE ? heads + old : following + previous, next);
            if (next != NOWHERE) {
                trail.setWhole(preceding + next, previous);
            }
            trail.setWhole(counts + old, wholes[counts + old] - 1);
        }
        trail.setWhole(mover, site);
        if (site != NOWHERE) {
            int next = wholes[heads + site];
            trail.setWhole(following + mover, next);
            trail.setWhole(preceding + mover, NOWHERE);
            if (next != NOWHERE) {
                trail.setWhole(preceding + next, mover);
            }
            trail.setWhole(heads + site, mover);
            trail.setWhole(counts + site, wholes[counts + site] + 1);
        }
    }

    /** Books (+1) or takes back (-1) a parcel's entry. */
    private void enter(int parcel, int site, int sign) {
        int zone = instance.placeOf[parcel];
        double served = 0;
        double unmet = 0;
        for (int service : instance.parcelServices[parcel]) {
            double patients = sign * instance.demand[zone][service];
            if (site != NOWHERE && instance.site.offers[site * instance.services + service]) {
                served += patients;
                arrive(instance.afterEntry[instance.site.tier[site]][service], zone, site, service, patients);
            } else {
                unmet += patients;
            }
        }
        sums[instance.allowUnmet ? Measures.UNMET : at.stranded] += unmet;
        double distance = site == NOWHERE ? 0 : distances.fromZones[site][zone];
        double[] radii = instance.measures.radii;
        for (int radius = 0; radius < radii.length; radius++) {
            double beyond = Tolerance.exceeds(distance, radii[radius]) ? served + unmet : unmet;
            sums[instance.measures.firstBeyond + radius] += beyond * instance.peoplePerPatient[zone];
        }
        if (site == NOWHERE) {
            return;
        }
        sums[Measures.TRAVEL] += served * distance;
        sums[at.parcelsServed] += sign;
        if (instance.groupOf[zone] >= 0) {
            sums[at.firstGroupTravel + instance.groupOf[zone]] += served * distance;
        }
        if (tracksLongest) {
            trackLongest(distance, sign);
        }
        if (instance.site.listsPeople && isOnlyParcelAt(parcel, site)) {
            loads.addPeople(site, sign * instance.population[zone]);
        }
    }

    private void trackLongest(double distance, int sign) {
        sums[at.parcelsOutOfReach] += distance > reach ? sign : 0;
        if (sums[Measures.LONGEST_TRIP] != Sums.UNKNOWN && distance >= sums[Measures.LONGEST_TRIP]) {
            sums[Measures.LONGEST_TRIP] = sign > 0 ? distance : Sums.UNKNOWN;
        }
    }

    private boolean isOnlyParcelAt(int parcel, int site) {
        int zone = instance.placeOf[parcel];
        for (int other = instance.firstParcel[zone]; other < instance.firstParcel[zone + 1]; other++) {
            if (other != parcel && wholes[other] == site) {
                return false;
            }
        }
        return true;
    }

    private void refer(int mover, int site, int sign) {
        double patients = sign * trail.reals[mover];
        Leg leg = instance.legs[instance.legOf[mover]];
        if (site == NOWHERE) {
            leaveBehind(leg, patients);
            return;
        }
        int place = instance.placeOf[mover];
        if (leg.fromHome) {
            travelFromHomes(leg, place - instance.zones, site, sign);
        } else {
            sums[Measures.TRAVEL] += patients * distances.between(place, site);
        }
        arrive(leg.next, place, site, leg.toService, patients);
    }

    private void leaveBehind(Leg leg, double patients) {
        if (leg.optional) {
            sums[Measures.SHORTAGE_COST] += patients * leg.referral.shortageCost();
        } else {
            sums[at.stranded] += patients;
        }
    }

    private void travelFromHomes(Leg leg, int from, int to, int sign) {
        for (int parcel = firstAt(from); parcel != NOWHERE; parcel = after(parcel)) {
            if (parcel < instance.parcels
                    && instance.site.offers[from * instance.services + leg.fromService]
                    && Arrays.binarySearch(instance.parcelServices[parcel], leg.fromService) >= 0) {
                int zone = instance.placeOf[parcel];
                travel(
                        sign * instance.demand[zone][leg.fromService] * leg.share(zone, generosity[leg.index]),
                        distances.fromZones[to][zone]);
            }
        }
    }

    private void travel(double patients, double distance) {
        if (distance == Double.POSITIVE_INFINITY) {
            sums[at.stranded] += patients;
        } else {
            sums[Measures.TRAVEL] += patients * distance;
        }
    }

    private void arrive(Leg[] onward, int origin, int site, int service, double patients) {
        loads.add(site, service, patients);
        for (Leg leg : onward) {
            double share = leg.most[origin];
            if (leg.flexible) {
                share = leg.share(origin, generosity[leg.index]);
                sums[Measures.SHORTAGE_COST] +=
                        patients * Math.max(0, leg.due[origin] - share) * leg.referral.shortageCost();
            }
            double referred = patients * share;
            int mover = instance.mover(leg, site);
            trail.set(mover, trail.reals[mover] + referred);
            int to = wholes[mover];
            if (to == NOWHERE) {
                leaveBehind(leg, referred);
            } else {
                travel(referred, distances.between(leg.fromHome ? origin : instance.zones + site, to));
                arrive(leg.next, instance.zones + site, to, leg.toService, referred);
            }
        }
    }

    /** Brings the measures that are maxima up to date. */
    void settle() {
        loads.settle();
        if (sums[Measures.LONGEST_TRIP] == Sums.UNKNOWN) {
            double longest = 0;
            for (int parcel = 0; parcel < instance.parcels; parcel++) {
                double distance =
                        wholes[parcel] == NOWHERE ? 0 : distances.fromZones[wholes[parcel]][instance.placeOf[parcel]];
                longest = distance > longest ? distance : longest;
            }
            sums[Measures.LONGEST_TRIP] = longest;
        }
        double worst = 0;
        for (int group = 0; group < instance.groupDemand.length; group++) {
            if (instance.groupDemand[group] > 0) {
                worst = Math.max(worst, sums[at.firstGroupTravel + group] / instance.groupDemand[group]);
            }
        }
        sums[Measures.WORST_GROUP_TRIP] = worst;
    }

    double staffLacking() {
        return instance.staffing.lacking(sums, at.firstStaff, open);
    }

    boolean strands() {
        return beyondRounding(sums[at.stranded]);
    }

    /** The running totals drift a little with every move, the more the larger they are. */
    private boolean beyondRounding(double patients) {
        return patients > 1e-6 + 1e-13 * instance.patients;
    }

    /** As {@link Find#violation}; serving nobody counts as one. */
    double violation() {
        double patients = sums[at.siteExcess] + sums[at.stranded];
        return (beyondRounding(patients) ? patients : 0) + (sums[at.parcelsServed] > 0 ? 0 : 1) + staffLacking();
    }

    Draft draft() {
        return new Draft(open.copy(), Arrays.copyOf(wholes, instance.movers), generosity);
    }

    /** Only after {@link #settle}. */
    Find find() {
        Draft draft = draft();
        return new Find(Arrays.copyOf(sums, instance.measures.size), violation(), () -> draft.plan(instance));
    }
}
