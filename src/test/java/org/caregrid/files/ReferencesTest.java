package org.caregrid.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.caregrid.Starters;
import org.caregrid.plan.RecordRef;
import org.caregrid.problem.Problems;
import org.junit.jupiter.api.Test;

class ReferencesTest {
    @Test
    void aPlaceCannotTakeTheIdOfAPlaceInAnotherTable() {
        ScenarioDocument document = Starters.tinyNetwork();
        References references =
                new References(Problems.of(document, "tiny").format().schema(document));
        RecordRef zone = new RecordRef("zones", "Z1");

        assertThatThrownBy(() -> references.rename(document, zone, "A")).hasMessageContaining("is taken");
        assertThat(references.rename(document, zone, "clinic").travelTable().get("clinic", "A"))
                .isEqualTo(4);
    }
}
