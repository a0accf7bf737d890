package org.caregrid.ui.widgets;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.caregrid.data.export.PictureFiles;
import org.caregrid.report.Painter;
import org.caregrid.ui.workspace.Desktop;

/**
 * Asks where to put a file, and writes it in the background.
 *
 * @param title heads the file dialog
 * @param say shows how it is going
 */
public record FileExport(Desktop desktop, String title, Consumer<String> say) {
    /** The extensions that a chart can be saved under. */
    public static final List<String> PICTURE_FORMATS = List.of("png", "svg");

    private static final int CHART_WIDTH = 900;
    private static final int CHART_HEIGHT = 560;

    public void write(String suggestedName, Consumer<Path> writer) {
        desktop.chooseToSave(title, suggestedName).ifPresent(file -> {
            say.accept("Writing " + file.getFileName() + "…");
            desktop.background(
                    "The export",
                    () -> {
                        writer.accept(file);
                        return file;
                    },
                    written -> say.accept("Exported " + written.getFileName()),
                    () -> say.accept(""));
        });
    }

    /** The chart is painted on white and off the JavaFX thread, so it must not be the one on show. */
    public void chart(String suggestedName, Painter chart) {
        write(suggestedName, file -> PictureFiles.write(chart, CHART_WIDTH, CHART_HEIGHT, file));
    }
}
