package org.caregrid.ui.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.caregrid.files.ScenarioDocument;
import org.caregrid.network.NetworkPlan;
import org.caregrid.network.NetworkScenario;
import org.caregrid.network.Networks;
import org.caregrid.network.Site;
import org.caregrid.optimise.Settings;
import org.caregrid.plan.RecordRef;
import org.caregrid.ui.workspace.InstantDesktop;
import org.caregrid.ui.workspace.Workspace;
import org.junit.jupiter.api.Test;

class HandEditsTest {
    /** Zones at 0, 4 and 10 along a street. Best: west and east open, for 200 + 40. */
    static final ScenarioDocument STREET = Networks.document("""
            {'format': 1, 'kind': 'network', 'services': [{'id': 'visit'}], 'tiers': [{'id': 'clinic'}],
             'zones': [{'id': 'a', 'x': 0, 'y': 0, 'demand': {'visit': 10}},
                       {'id': 'b', 'x': 4, 'y': 0, 'demand': {'visit': 10}},
                       {'id': 'c', 'x': 10, 'y': 0, 'demand': {'visit': 50}}],
             'sites': [{'id': 'west', 'tier': 'clinic', 'x': 0, 'y': 0, 'fixedCost': 100, 'services': {'visit': {}}},
                       {'id': 'middle', 'tier': 'clinic', 'x': 4, 'y': 0, 'fixedCost': 150, 'services': {'visit': {}}},
                       {'id': 'east', 'tier': 'clinic', 'x': 10, 'y': 0, 'fixedCost': 100, 'services': {'visit': {}}}],
             'entry': {'tiers': ['clinic'], 'single': true}, 'travel': {'metric': 'euclidean'},
             'objectives': [{'id': 'cost', 'terms': {'fixedCost': 1, 'travel': 1}}]}""");

    private static final List<RecordRef> WEST = List.of(new RecordRef("sites", "west"));
    private static final List<RecordRef> MIDDLE = List.of(new RecordRef("sites", "middle"));

    private final InstantDesktop desktop = new InstantDesktop();
    private final Workspace<NetworkScenario, NetworkPlan> workspace = desktop.open(STREET);
    private final HandEdits edits = new HandEdits(workspace);

    private void solve() {
        workspace.solving().settings().set(Settings.counted("heuristic", 100, 1));
        workspace.solving().solve();
    }

    private double cost() {
        return workspace.plans().shown().get().orElseThrow().alternative().value(0);
    }

    @Test
    void eachChangeShowsItsCostAndUndoTakesItBack() {
        solve();
        assertThat(cost()).isEqualTo(240);
        edits.open(MIDDLE);
        assertThat(cost()).isEqualTo(350);
        edits.close(WEST);
        assertThat(cost()).isEqualTo(290);
        assertThat(edits.trail().orElseThrow().touched()).containsExactly(MIDDLE.get(0), WEST.get(0));
        workspace.history().undo();
        assertThat(cost()).isEqualTo(350);
        assertThat(edits.trail().orElseThrow().touched()).containsExactlyElementsOf(MIDDLE);
        assertThat(edits.trail().orElseThrow().origin().name()).isEqualTo("Plan 1");
    }

    @Test
    void lockingKeepsTheChangeAndFreesTheRest() {
        solve();
        edits.open(MIDDLE);
        edits.lockAndSolve();
        assertThat(workspace.study().get().scenario().sites())
                .extracting(Site::status)
                .containsExactly(Site.Status.CANDIDATE, Site.Status.OPEN, Site.Status.CANDIDATE);
        assertThat(workspace.plans().shown().get().orElseThrow().plan().open())
                .containsExactlyInAnyOrder("middle", "east");
        assertThat(cost()).isEqualTo(290);
    }

    @Test
    void aPlanForOlderDataCanStillBeChanged() {
        solve();
        workspace.select(WEST);
        workspace.deleteSelection();
        edits.open(MIDDLE);
        assertThat(desktop.failures).isEmpty();
        assertThat(workspace
                        .plans()
                        .shown()
                        .get()
                        .orElseThrow()
                        .alternative()
                        .evaluation()
                        .broken())
                .isEmpty();
        assertThat(cost()).isEqualTo(290);
    }

    @Test
    void withNoPlanThePlannerIsToldToSolve() {
        edits.open(MIDDLE);
        assertThat(desktop.notices).singleElement().asString().contains("solve first");
        assertThat(workspace.history().undoName().get()).isEmpty();
    }
}
