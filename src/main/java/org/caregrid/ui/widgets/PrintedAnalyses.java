package org.caregrid.ui.widgets;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.control.MenuItem;
import org.caregrid.report.Block;
import org.caregrid.ui.workspace.Workspace;

/** The analyses that the planner has put in the PDF. One of other data than the present says so under its heading. */
public final class PrintedAnalyses {
    private record Printed(String fingerprint, List<Block> blocks) {}

    private final Workspace<?, ?> workspace;
    private final Map<String, Printed> byTitle = new LinkedHashMap<>();

    public PrintedAnalyses(Workspace<?, ?> workspace) {
        this.workspace = workspace;
        workspace.study().addListener((source, old, study) -> publish());
    }

    /**
     * Takes the place of an earlier analysis of the same title.
     *
     * @param fingerprint of the data that were analysed
     * @param blocks a heading first
     */
    public void add(String title, String fingerprint, List<Block> blocks) {
        byTitle.put(title, new Printed(fingerprint, blocks));
        publish();
        workspace.desktop().inform("The next PDF will include this analysis.");
    }

    /** The menu item that takes them out again, while there are any. */
    public Optional<MenuItem> removal() {
        if (byTitle.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(Menus.item("Take the analyses out of the PDF", () -> {
            byTitle.clear();
            publish();
        }));
    }

    private void publish() {
        List<Block> extras = workspace.reportExtras();
        extras.clear();
        for (Printed analysis : byTitle.values()) {
            List<Block> blocks = new ArrayList<>(analysis.blocks());
            if (!analysis.fingerprint().equals(workspace.study().get().fingerprint())) {
                blocks.add(
                        1, new Block.Paragraph("The scenario's data have been changed since this analysis was made."));
            }
            extras.addAll(blocks);
        }
    }
}
