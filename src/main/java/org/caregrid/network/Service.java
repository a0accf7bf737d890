package org.caregrid.network;

import java.util.Map;
import org.caregrid.plan.Identified;
import org.caregrid.plan.Numbers;

/**
 * A kind of care, sized in units such as beds.
 *
 * @param unit what one unit is called, in the singular; may be empty
 * @param wholeUnits whether each site's units are rounded up for its most size, its cost and its staff
 */
public record Service(
        String id,
        String name,
        String unit,
        double patientsPerUnit,
        boolean wholeUnits,
        Map<String, Double> staffPerUnit)
        implements Identified {

    /** The units that a site needs for so many patients. */
    public double units(double patients) {
        double units = patients / patientsPerUnit;
        return wholeUnits ? Tolerance.roundUp(units) : units;
    }

    /** The most units that an offer of this service allows. */
    public double mostUnits(Site.Offer offer) {
        return wholeUnits ? Tolerance.roundDown(offer.max()) : offer.max();
    }

    public double mostPatients(Site.Offer offer) {
        return mostUnits(offer) * patientsPerUnit;
    }

    /** Such as "12 beds". */
    public String describe(double units) {
        String noun = !unit.isEmpty() ? unit : patientsPerUnit == 1 ? "patient" : "unit";
        return Numbers.format(units) + " " + (units == 1 ? noun : plural(noun));
    }

    /** Adds an s only after a Latin letter other than s, since a unit may be plural already, or in another script. */
    public static String plural(String unit) {
        return unit.matches(".*[a-rt-zA-RT-Z]") ? unit + "s" : unit;
    }
}
