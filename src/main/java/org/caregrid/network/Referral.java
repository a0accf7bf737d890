package org.caregrid.network;

import java.util.List;
import java.util.Map;
import org.caregrid.plan.Identified;
import org.caregrid.plan.RecordRef;

/**
 * Sends a share of the patients who reached {@code tier} for {@code service}, by a stream in {@code after}, to open sites of
 * {@code toTier}.
 *
 * @param rateByOrigin the rate for patients whose previous stop was that zone or site
 * @param single each site refers this stream to one site
 * @param fromHome travel is measured from the patient's zone
 */
public record Referral(
        String id,
        String name,
        List<String> after,
        String tier,
        String service,
        String toTier,
        String toService,
        Fuzzy rate,
        Map<String, Fuzzy> rateByOrigin,
        double confidence,
        boolean single,
        double minShare,
        double shortageCost,
        boolean fromHome)
        implements Identified {

    /** Whether it applies to patients who reach that tier for that service, by one of the streams that it comes after. */
    public boolean takes(String reachedTier, String reachedService) {
        return tier.equals(reachedTier) && service.equals(reachedService);
    }

    private Fuzzy rateFrom(String origin) {
        return rateByOrigin.getOrDefault(origin, rate);
    }

    /** The share of patients from the origin that shortage is counted against. */
    public double dueShare(String origin) {
        return rateFrom(origin).expected();
    }

    public double leastShare(String origin) {
        return minShare * rateFrom(origin).at(confidence);
    }

    public double mostShare(String origin) {
        return Math.max(leastShare(origin), dueShare(origin));
    }

    public RecordRef ref() {
        return new RecordRef("referrals", id);
    }
}
