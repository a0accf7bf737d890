package org.caregrid.network.exact;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.caregrid.network.Site;
import org.caregrid.network.Tier;
import org.caregrid.optimise.milp.Linear;

/**
 * Sends zones to their nearest open site without a variable for each pair. A zone climbs rungs of ever further sites, and gets
 * past a rung only if no site so far is open. The variable for "none of these is open" is shared by all zones with the same
 * nearest sites, in whatever order, which makes the model many times smaller.
 */
final class Ladder {
    private record Step(BitSet below, BitSet upTo, boolean last) {}

    private final Frame frame;
    private final Sheet sheet;
    private final Openings openings;

    /** Whether going further can never pay, so that nothing need stop a zone from passing an open site. */
    private final boolean voluntary;

    private final Map<BitSet, Linear> noneOpen = new HashMap<>();
    private final Set<Step> written = new HashSet<>();

    Ladder(Frame frame, Sheet sheet, Openings openings, boolean voluntary) {
        this.frame = frame;
        this.sheet = sheet;
        this.openings = openings;
        this.voluntary = voluntary;
    }

    /** The share of a zone that stops at each rung; the list ends where a site is sure to be open. */
    List<Linear> shares(List<List<Frame.Way>> rungs) {
        List<Linear> shares = new ArrayList<>();
        BitSet below = new BitSet();
        Linear reaching = Linear.of(1);
        for (List<Frame.Way> rung : rungs) {
            BitSet upTo = (BitSet) below.clone();
            rung.forEach(way -> upTo.set(way.index()));
            boolean last = shares.size() == rungs.size() - 1 || surelyOpen(upTo, rung);
            Linear passing = last ? new Linear() : noneOpen.computeIfAbsent(upTo, this::newNoneOpen);
            Linear stopping = reaching.times(1).plus(-1, passing);
            if (written.add(new Step(below, upTo, last))) {
                sheet.atMost("stop_if_open", stopping, Sheet.sum(rung.stream().map(way -> openings.of(way.index()))));
                if (!voluntary && !last) {
                    sheet.atMost("climb", passing, reaching);
                    rung.forEach(way -> sheet.atMost(
                            "pass_if_closed", passing.times(1).plus(1, openings.of(way.index())), Linear.of(1)));
                }
            }
            shares.add(stopping);
            if (last) {
                break;
            }
            below = upTo;
            reaching = passing;
        }
        return shares;
    }

    private Linear newNoneOpen(BitSet sites) {
        return sheet.share(
                "none_open_" + noneOpen.size(),
                plan -> sites.stream().mapToObj(frame.scenario.sites()::get).anyMatch(plan::isOpen) ? 0 : 1);
    }

    private boolean surelyOpen(BitSet sites, List<Frame.Way> newest) {
        Tier tier = frame.scenario.tierOf(newest.get(0).site());
        boolean tooFewOthers = tier.minOpen() > 0
                && !frame.bends(Leeway.COUNTS)
                && frame.live(tier.id()).stream()
                                .filter(site -> !sites.get(site))
                                .count()
                        < tier.minOpen();
        return tooFewOthers || newest.stream().anyMatch(way -> frame.status(way.index()) == Site.Status.OPEN);
    }
}
