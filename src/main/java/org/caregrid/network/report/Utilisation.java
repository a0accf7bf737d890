package org.caregrid.network.report;

import java.awt.Color;
import java.util.List;
import java.util.stream.Stream;
import org.caregrid.network.NetworkAccount;
import org.caregrid.network.NetworkScenario;
import org.caregrid.network.Site;

/** How full a site is, and the colour that says so. */
final class Utilisation {
    /** Light to dark in one family of hues, so the order holds for colour-blind readers and in grey. */
    static final List<Color> COLOURS = Stream.of(0xfff3b0, 0xfdc55a, 0xf5892b, 0xcf4a0c, 0x8a2606)
            .map(Color::new)
            .toList();

    private Utilisation() {}

    /** Patients over capacity; without one, population over the most allowed; NaN for a site with neither limit. */
    static double of(NetworkScenario scenario, Site site, double patients, double population) {
        double room = site.services().keySet().stream().allMatch(scenario.services()::has)
                ? scenario.room(site)
                : site.capacity();
        if (Double.isFinite(room)) {
            return patients == 0 ? 0 : patients / room;
        }
        return Double.isFinite(site.maxPopulation()) ? population / site.maxPopulation() : Double.NaN;
    }

    static double percent(NetworkScenario scenario, NetworkAccount.SiteLine line) {
        return 100 * of(scenario, line.site(), line.patients(), line.population());
    }

    static Color colour(double share) {
        return COLOURS.get((int) Math.max(0, Math.min(COLOURS.size() - 1, share * COLOURS.size())));
    }
}
