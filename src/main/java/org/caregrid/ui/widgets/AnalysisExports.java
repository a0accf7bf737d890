package org.caregrid.ui.widgets;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import org.caregrid.data.export.TableFiles;
import org.caregrid.plan.DataTable;
import org.caregrid.report.Charts;
import org.caregrid.report.Palette;
import org.caregrid.ui.workspace.Desktop;
import org.jfree.chart.JFreeChart;

/** The Export button of an analysis: its figures as a workbook, and each of its charts as PNG or SVG. */
public final class AnalysisExports extends HBox {
    /** {@code drawing} makes a new chart on each call. */
    public record Chart(String title, Function<Palette, JFreeChart> drawing) {}

    private final MenuButton button = new MenuButton("Export");
    private final FileExport export;
    private final String fileName;

    /** The file name is a suggestion, without an extension. */
    public AnalysisExports(Desktop desktop, String fileName) {
        super(8);
        this.fileName = fileName;
        Label saved = Labels.muted("");
        saved.setId("analysis-saved");
        export = new FileExport(desktop, "Export the analysis", saved::setText);
        button.setId("analysis-export");
        getChildren().addAll(saved, button);
        setAlignment(Pos.CENTER_RIGHT);
        setMinWidth(USE_PREF_SIZE);
    }

    public void offer(List<DataTable> tables, List<Chart> charts) {
        button.getItems()
                .setAll(List.of(Menus.item(
                        "All figures as a workbook…",
                        () -> export.write(fileName + ".xlsx", file -> TableFiles.xlsx(tables, file)))));
        for (String extension : FileExport.PICTURE_FORMATS) {
            Menu pictures = new Menu("A chart as " + extension.toUpperCase(Locale.ROOT));
            charts.forEach(chart -> pictures.getItems()
                    .add(Menus.item(
                            chart.title() + "…",
                            () -> export.chart(
                                    fileName + "." + extension,
                                    Charts.painter(chart.drawing().apply(Palette.LIGHT))))));
            pictures.setDisable(charts.isEmpty());
            button.getItems().add(pictures);
        }
    }
}
