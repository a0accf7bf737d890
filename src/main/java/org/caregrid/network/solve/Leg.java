package org.caregrid.network.solve;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.caregrid.network.NetworkScenario;
import org.caregrid.network.Referral;
import org.caregrid.network.Site;
import org.caregrid.network.Volumes;
import org.caregrid.network.Zone;

/** A referral on arrays. Shares are by place: the zones, then the sites. */
final class Leg {
    final int index;
    final Referral referral;
    final int fromTier;
    final int fromService;
    final int toTier;
    final int toService;
    final boolean fromHome;
    final double[] least;
    final double[] most;
    final double[] due;

    /** Whether fewer patients may be sent than are due. */
    final boolean flexible;

    /** Whether none need be sent at all. */
    final boolean optional;

    /** The legs that this one's patients go on to. */
    Leg[] next = {};

    /** The mover of the first site of its tier. */
    int firstMover;

    /** No plan sends more patients along this leg, or fewer. */
    final double mostPatients;

    final double leastPatients;

    Leg(int index, Referral referral, NetworkScenario scenario, Volumes volumes) {
        this.index = index;
        this.referral = referral;
        fromTier = scenario.tiers().index(referral.tier());
        fromService = scenario.services().index(referral.service());
        toTier = scenario.tiers().index(referral.toTier());
        toService = scenario.services().index(referral.toService());
        fromHome = referral.fromHome();
        List<String> places = Stream.concat(
                        scenario.zones().stream().map(Zone::id),
                        scenario.sites().stream().map(Site::id))
                .toList();
        least = places.stream().mapToDouble(referral::leastShare).toArray();
        most = places.stream().mapToDouble(referral::mostShare).toArray();
        due = places.stream().mapToDouble(referral::dueShare).toArray();
        optional = referral.minShare() == 0;
        flexible = !Arrays.equals(least, most);
        mostPatients = volumes.most(referral);
        leastPatients = volumes.least(referral);
    }

    boolean follows(String stream, String tier, String service) {
        return referral.after().contains(stream) && referral.takes(tier, service);
    }

    /** The share sent on, where a generosity of 0 sends the least allowed and 1 the most. */
    double share(int place, double generosity) {
        return least[place] + generosity * (most[place] - least[place]);
    }
}
