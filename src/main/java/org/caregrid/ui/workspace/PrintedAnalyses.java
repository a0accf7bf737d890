package org.caregrid.ui.workspace;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.caregrid.report.Block;

/** The analyses that the planner has put in the PDF. They last until the scenario is closed. */
public final class PrintedAnalyses {
    private record Printed(String fingerprint, List<Block> blocks) {}

    private final Desktop desktop;
    private final Map<String, Printed> byTitle = new LinkedHashMap<>();

    PrintedAnalyses(Desktop desktop) {
        this.desktop = desktop;
    }

    /**
     * Takes the place of an earlier analysis of the same title.
     *
     * @param fingerprint of the data that were analysed
     * @param blocks a heading first
     */
    public void add(String title, String fingerprint, List<Block> blocks) {
        byTitle.put(title, new Printed(fingerprint, List.copyOf(blocks)));
        desktop.inform("The PDF will include this analysis until you close the scenario.");
    }

    public boolean isEmpty() {
        return byTitle.isEmpty();
    }

    public void clear() {
        byTitle.clear();
    }

    /** The pages for a report on the data of this fingerprint. An analysis of other data says so under its heading. */
    public List<Block> blocks(String fingerprint) {
        List<Block> blocks = new ArrayList<>();
        for (Printed analysis : byTitle.values()) {
            int heading = blocks.size();
            blocks.addAll(analysis.blocks());
            if (!analysis.fingerprint().equals(fingerprint)) {
                blocks.add(
                        heading + 1,
                        new Block.Paragraph("This analysis was made for other data than the inputs printed here."));
            }
        }
        return blocks;
    }
}
