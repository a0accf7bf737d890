package org.caregrid.network.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.caregrid.network.NetworkAccount;
import org.caregrid.network.NetworkPlan;
import org.caregrid.network.NetworkScenario;
import org.caregrid.network.exact.NetworkMps;
import org.caregrid.plan.Alternative;
import org.caregrid.plan.DataTable;
import org.caregrid.plan.Numbers;
import org.caregrid.plan.RecordRef;
import org.caregrid.report.Block;
import org.caregrid.report.Painter;
import org.caregrid.report.Palette;
import org.caregrid.report.Reporter;
import org.caregrid.report.Scaled;
import org.caregrid.report.map.MapPicture;
import org.caregrid.report.map.MapScene;
import org.jspecify.annotations.Nullable;

/** Shows network plans outside the editor. */
public final class NetworkReporter implements Reporter<NetworkScenario, NetworkPlan> {
    /** Apart from the sites, a longer table would fill pages that nobody reads; the data exports have every row. */
    private static final int MOST_PRINTED_ROWS = 120;

    private static final int WORST_ZONES = 40;
    private static final double MAP_HEIGHT = 350;
    private static final double DIAGRAM_SCALE = 0.75;

    @Override
    public Painter picture(
            NetworkScenario scenario, @Nullable NetworkPlan plan, Palette palette, Set<RecordRef> marked) {
        MapScene scene = NetworkMap.scene(scenario, plan, palette, false);
        return scene.markers().isEmpty()
                ? new ReferralDiagram(scenario, plan, palette, marked)
                : new MapPicture(scene, palette, marked);
    }

    @Override
    public List<DataTable> tables(NetworkScenario scenario, Alternative<NetworkPlan> plan) {
        return new NetworkTables(scenario, plan.plan()).all();
    }

    @Override
    public DataTable differences(NetworkScenario scenario, NetworkPlan one, NetworkPlan other) {
        return Differences.between(scenario, one, other);
    }

    @Override
    public List<Block> report(NetworkScenario scenario, Alternative<NetworkPlan> chosen) {
        NetworkPlan plan = chosen.plan();
        NetworkTables tables = new NetworkTables(scenario, plan);
        List<Block> blocks = new ArrayList<>(List.of(new Block.Heading("The network")));
        blocks.addAll(figures(scenario, plan));
        Stream.concat(
                        Stream.of(tables.measures(), tables.sites(false)),
                        Stream.of(
                                        tables.staff(),
                                        tables.staffBySite(),
                                        tables.streams(),
                                        tables.services(),
                                        tables.groups(),
                                        zones(tables))
                                .filter(table -> table.rows().size() <= MOST_PRINTED_ROWS))
                .filter(table -> !table.rows().isEmpty())
                .forEach(table -> blocks.add(new Block.Table(table)));
        blocks.add(
                new Block.Paragraph(
                        "Every table in full, and each flow of patients, can be exported as a workbook. Utilisation is patients over capacity or, for a site limited only by population, its zones' population over that limit."));
        return blocks;
    }

    private static List<Block> figures(NetworkScenario scenario, NetworkPlan plan) {
        List<Block> figures = new ArrayList<>();
        MapScene scene = NetworkMap.scene(scenario, plan, Palette.LIGHT, false);
        if (!scene.markers().isEmpty()) {
            figures.add(new Block.Figure(
                    "Zones, sites and the flows of patients. A wider line carries more patients.",
                    MAP_HEIGHT,
                    Scaled.forPaper(new MapPicture(scene, Palette.LIGHT, Set.of()))));
        }
        if (scenario.tiers().size() > 1) {
            ReferralDiagram diagram = new ReferralDiagram(scenario, plan, Palette.LIGHT, Set.of());
            figures.add(new Block.Figure(
                    "Where patients enter, and the shares referred between tiers; a range where several referrals share an arrow.",
                    Math.min(MAP_HEIGHT, DIAGRAM_SCALE * diagram.leastHeight()),
                    diagram));
        }
        return figures;
    }

    private static DataTable zones(NetworkTables tables) {
        List<NetworkAccount.ZoneLine> zones = tables.account().zones();
        if (zones.size() <= MOST_PRINTED_ROWS) {
            return tables.zones("Zones", zones, false);
        }
        // A zone that nobody serves has a trip of NaN, which sorts as the longest.
        List<NetworkAccount.ZoneLine> worst = zones.stream()
                .filter(line -> line.demand() > 0)
                .sorted(Comparator.comparingDouble(NetworkAccount.ZoneLine::meanTrip)
                        .reversed())
                .limit(WORST_ZONES)
                .toList();
        return tables.zones(
                "The " + worst.size() + " worst served of " + Numbers.count(zones.size(), "zone"), worst, false);
    }

    @Override
    public List<Export<NetworkScenario, NetworkPlan>> exports() {
        return List.of(
                geoJson(
                        "geojson",
                        "Sites, catchments and flows",
                        features -> features.catchments().flows().sites()),
                geoJson("sites", "Sites", NetworkGeoJson::sites),
                geoJson("catchments", "Catchments", NetworkGeoJson::catchments),
                geoJson("flows", "Flows", NetworkGeoJson::flows),
                Export.mps(NetworkMps::text));
    }

    private static Export<NetworkScenario, NetworkPlan> geoJson(
            String id, String title, UnaryOperator<NetworkGeoJson> parts) {
        return new Export<>(
                id,
                title + " as GeoJSON",
                "geojson",
                (scenario, plan, file) ->
                        parts.apply(new NetworkGeoJson(scenario, plan.plan())).write(file));
    }
}
