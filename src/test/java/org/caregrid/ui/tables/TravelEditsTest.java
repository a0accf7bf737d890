package org.caregrid.ui.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.caregrid.Starters;
import org.caregrid.files.Json;
import org.caregrid.plan.RecordRef;
import org.caregrid.ui.workspace.InstantDesktop;
import org.caregrid.ui.workspace.Workspace;
import org.junit.jupiter.api.Test;

class TravelEditsTest {
    private final Workspace<?, ?> workspace = new InstantDesktop()
            .open(Starters.tinyNetwork().with(new RecordRef("zones", "Z1"), List.of("name"), Json.text("Hill")));
    private final TravelEdits edits = new TravelEdits(workspace);

    @Test
    void pastesPairsByNameOrIdInOneStep() {
        edits.paste(List.of(List.of("Hill", "A", "7.5"), List.of("Z2", "Z1", "3")));

        assertThat(workspace.document().travelTable().get("Z1", "A")).isEqualTo(7.5);
        assertThat(workspace.document().travelTable().get("Z2", "Z1")).isEqualTo(3);
        workspace.history().undo();
        assertThat(workspace.history().undoName().get()).isEmpty();
    }

    @Test
    void refusesAValueThatASavedFileCouldNotBeOpenedWith() {
        assertThatThrownBy(() -> edits.put("Z1", "A", "1e300")).hasMessageContainingAll("1e300", "smaller");
        assertThat(workspace.history().undoName().get()).isEmpty();
    }

    @Test
    void refusesAllLinesForOneThatDoesNotFit() {
        List<String> good = List.of("Hill", "A", "7.5");

        assertThatThrownBy(() -> edits.paste(List.of(good, List.of("Dale", "A", "1"))))
                .hasMessageContainingAll("Line 2", "Dale");
        assertThatThrownBy(() -> edits.paste(List.of(good, List.of("Z2", "A", "-1"))))
                .hasMessageContainingAll("Line 2", "-1");
        assertThatThrownBy(() -> edits.paste(List.of(List.of("Z2", "A"))))
                .hasMessageContainingAll("Line 1", "three cells");
        assertThat(workspace.history().undoName().get()).isEmpty();
    }
}
