package org.caregrid.network.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.caregrid.network.NetworkPlan;
import org.caregrid.network.NetworkScenario;
import org.caregrid.network.exact.NetworkMps;
import org.caregrid.plan.Alternative;
import org.caregrid.plan.DataTable;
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

        List<Block> blocks = new ArrayList<>(List.of(new Block.Heading("The network")));
        blocks.addAll(figures(scenario, plan));
        new NetworkTables(scenario, plan).printed().forEach(table -> blocks.add(new Block.Table(table)));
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
                    "Where patients enter, and the shares referred between tiers; a range where they differ by referral or by origin.",
                    Math.min(MAP_HEIGHT, DIAGRAM_SCALE * diagram.leastHeight()),
                    diagram));
        }
        return figures;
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
