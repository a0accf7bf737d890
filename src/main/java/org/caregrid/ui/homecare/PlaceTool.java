package org.caregrid.ui.homecare;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import org.caregrid.files.Trees;
import org.caregrid.homecare.Day;
import org.caregrid.homecare.Schedule;
import org.caregrid.plan.RecordRef;
import org.caregrid.ui.map.AddTool;
import org.caregrid.ui.map.MapSurface;
import org.caregrid.ui.map.MapTool;
import org.caregrid.ui.workspace.Workspace;

/** Puts a hub or a patient on the map: one that has no position yet, or else a new one. */
record PlaceTool(Workspace<Day, Schedule> workspace, String table) implements MapTool {
    @Override
    public String hint() {
        return unplaced()
                .map(row -> "Zoom in, then click where "
                        + row.path("name").asText(row.path("id").asText()) + " is.")
                .orElseGet(() -> adding().hint());
    }

    @Override
    public void click(MapSurface map, Point2D point, boolean extend) {
        unplaced()
                .ifPresentOrElse(
                        row -> workspace.edit(
                                "Place on the map",
                                document -> document.withChanged(
                                        List.of(ref(row)),
                                        (record, found) -> Trees.placed(
                                                found, map.view().toRoundPosition(point.getX(), point.getY())))),
                        () -> adding().click(map, point, extend));
    }

    /** Patients may be known by a travel table alone, so only a selected one counts. */
    Optional<JsonNode> unplaced() {
        return workspace.document().rows(table).stream()
                .filter(row -> !row.has("lat") && !row.has("x"))
                .filter(row ->
                        table.equals("hubs") || workspace.selection().get().contains(ref(row)))
                .findFirst();
    }

    private RecordRef ref(JsonNode row) {
        return new RecordRef(table, row.path("id").asText());
    }

    private AddTool adding() {
        return new AddTool(
                workspace, table, row -> row.put("name", row.path("id").asText().replaceFirst("(\\d+)$", " $1")));
    }
}
