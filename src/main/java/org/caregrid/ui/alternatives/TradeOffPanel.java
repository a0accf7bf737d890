package org.caregrid.ui.alternatives;

import javafx.scene.Node;
import org.caregrid.plan.FrontTables;
import org.caregrid.ui.tables.ResultTable;
import org.caregrid.ui.workspace.Plans;

/** What each step along the front gives up and gains. A click shows the plan that a step leads to. */
public final class TradeOffPanel {
    private static final int TO_COLUMN = 1;

    private TradeOffPanel() {}

    public static Node of(Plans<?, ?> plans) {
        ResultTable table = new ResultTable("Trade-offs appear when Solve finds two or more plans.");
        table.setId("trade-offs");
        table.onPick(row -> plans.show(row.cells().get(TO_COLUMN).toString()));
        Runnable follow = () -> plans.shown()
                .get()
                .ifPresent(shown ->
                        table.highlight(row -> row.cells().get(TO_COLUMN).equals(shown.name())));
        Runnable fill = () -> plans.front().get().ifPresent(front -> {
            table.show(FrontTables.tradeOffs(front.result()));
            follow.run();
        });
        plans.front().addListener((source, old, front) -> fill.run());
        plans.shown().addListener((source, old, shown) -> follow.run());
        fill.run();
        return table;
    }
}
