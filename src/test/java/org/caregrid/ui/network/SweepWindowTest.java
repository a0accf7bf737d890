package org.caregrid.ui.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.GridPane;
import org.caregrid.files.Json;
import org.caregrid.network.NetworkPlan;
import org.caregrid.network.NetworkScenario;
import org.caregrid.optimise.Settings;
import org.caregrid.plan.DataTable;
import org.caregrid.plan.RecordRef;
import org.caregrid.ui.WindowTest;
import org.caregrid.ui.tables.ResultTable;
import org.caregrid.ui.workspace.Workspace;
import org.jfree.chart.fx.ChartViewer;
import org.jfree.data.category.CategoryDataset;
import org.junit.jupiter.api.Test;

class SweepWindowTest extends WindowTest {
    private void analyse(String item) {
        MenuBar bar = lookup(".menu-bar").query();
        Menu menu = bar.getMenus().stream()
                .filter(found -> found.getText().contains("Analyse"))
                .findFirst()
                .orElseThrow();
        await(() -> {
            menu.show();
            menu.hide();
            return menu.getItems().stream().anyMatch(found -> item.equals(found.getText()));
        });
        clickOn(lookup(".menu-bar .menu-button")
                        .nth(bar.getMenus().indexOf(menu))
                        .<Node>query())
                .clickOn(item);
    }

    private void awaitStatus(String start) {
        Label status = lookup("#sweep-status").query();
        await(() -> status.getText().startsWith(start));
    }

    @Test
    void aPapersSweepIsTwoClicksAwayAndGoesInThePdf() throws IOException {
        Workspace<NetworkScenario, NetworkPlan> workspace = open(HandEditsTest.STREET);
        solve("heuristic", 100);
        analyse("Demand from 0% to +100%");
        awaitStatus("All 3 steps");
        ResultTable table = lookup("#sweep-table").query();
        assertThat(table.getItems())
                .extracting(row ->
                        row.cells().get(0) + " " + DataTable.text(row.cells().get(1)))
                .containsExactly("0% 240", "+50% 260", "+100% 280");
        GridPane charts = lookup("#sweep-charts").query();
        CategoryDataset costs = ((ChartViewer) charts.getChildren().get(1))
                .getChart()
                .getCategoryPlot()
                .getDataset();
        assertThat(costs.getValue("Patient travel", "+100%")).isEqualTo(80.0);

        Path picture = willPick("costs.svg");
        Menu asSvg = (Menu)
                lookup("#analysis-export").queryAs(MenuButton.class).getItems().get(2);
        interact(asSvg.getItems().get(1)::fire);
        await(() -> Files.exists(picture));
        assertThat(Files.readString(picture)).contains("<svg", "Cost split");

        clickOn("#add-to-report");
        assertThat(exportPdf())
                .contains("Sensitivity: Demand from 0% to +100%", "Cost split")
                .doesNotContain("other data");
        interact(() -> workspace.edit(
                "Change",
                document -> document.with(new RecordRef("sites", "middle"), List.of("fixedCost"), Json.number(1))));
        assertThat(workspace
                        .printedAnalyses()
                        .blocks(workspace.study().get().fingerprint())
                        .get(1))
                .asString()
                .contains("other data");
    }

    @Test
    void aSweepOfOnesOwnRefusesABadRangeAndCanBeStopped() {
        Workspace<NetworkScenario, NetworkPlan> workspace = open("/samples/network-graded.json");
        interact(() -> workspace.solving().settings().set(Settings.counted("heuristic", Integer.MAX_VALUE, 1)));
        analyse("Your own sensitivity analysis…");
        enter("#sweep-from", "-150");
        assertThat(text("#sweep-complaint")).contains("Demand cannot be -150%");
        interact(() -> lookup("#sweep-seconds").queryTextInputControl().setText("600"));
        enter("#sweep-from", "-10");
        assertThat(text("#sweep-status")).isEqualTo("Solving step 1 of 5 (-10%)…");
        clickOn("#stop-sweep");
        awaitStatus("Stopped after 0 of 5");
        assertThat(lookup("#add-to-report").queryButton().isDisabled()).isTrue();
    }
}
