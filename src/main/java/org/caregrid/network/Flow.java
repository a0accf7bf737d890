package org.caregrid.network;

/**
 * Patients who go from a zone or a site to a site.
 *
 * @param stream {@link #ENTRY} or a referral's id
 * @param service only on entry flows, else empty
 * @param home the patients' zone where the referral measures travel from home, else empty
 */
public record Flow(String stream, String from, String to, double patients, String service, String home) {
    public static final String ENTRY = "entry";

    public static Flow entry(String zone, String site, String service, double patients) {
        return new Flow(ENTRY, zone, site, patients, service, "");
    }

    public static Flow referred(String referral, String from, String to, String home, double patients) {
        return new Flow(referral, from, to, patients, "", home);
    }

    public boolean isEntry() {
        return stream.equals(ENTRY);
    }
}
