package org.caregrid.ui.widgets;

import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;

/** Lays out grids by shares of their width. */
public final class Grids {
    private Grids() {}

    public static void addColumns(GridPane grid, double... percents) {
        for (double percent : percents) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(percent);
            grid.getColumnConstraints().add(column);
        }
    }
}
