package org.caregrid.ui.map;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.UnaryOperator;
import javafx.geometry.Point2D;
import org.caregrid.files.Schema;
import org.caregrid.files.Trees;
import org.caregrid.geo.Position;
import org.caregrid.ui.workspace.Workspace;

/**
 * Adds a record wherever the planner clicks.
 *
 * @param table the key of a table of places in the schema
 * @param completion adjusts the schema's blank record, which already has its id and position
 */
public record AddTool(Workspace<?, ?> workspace, String table, UnaryOperator<ObjectNode> completion)
        implements MapTool {
    @Override
    public String hint() {
        return "Click the map to add a " + schema().singular() + ". Press Esc when done.";
    }

    @Override
    public void click(MapSurface map, Point2D point, boolean extend) {
        map.hold();
        Position position = map.view().toRoundPosition(point.getX(), point.getY());
        workspace.add(schema(), row -> completion.apply(Trees.placed(row, position)));
    }

    private Schema.Table schema() {
        return workspace
                .problem()
                .format()
                .schema(workspace.document())
                .table(table)
                .orElseThrow();
    }
}
