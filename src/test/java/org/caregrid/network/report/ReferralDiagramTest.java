package org.caregrid.network.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.caregrid.files.Json;
import org.caregrid.files.ScenarioDocument;
import org.caregrid.network.NetworkScenario;
import org.caregrid.network.Networks;
import org.caregrid.network.files.NetworkFormat;
import org.caregrid.plan.RecordRef;
import org.caregrid.report.Palette;
import org.junit.jupiter.api.Test;

class ReferralDiagramTest {
    private static void assertApart(NetworkScenario scenario, double height) {
        ReferralLayout layout = new ReferralLayout(scenario, new Rectangle2D.Double(0, 0, 1060, height));
        List<Rectangle2D> cards = Stream.concat(
                        layout.boxes().stream().map(ReferralLayout.Box::bounds),
                        layout.labels().stream().map(ReferralLayout.Label::bounds))
                .toList();
        assertThat(cards)
                .allSatisfy(
                        card -> assertThat(cards).filteredOn(card::intersects).hasSize(1));
    }

    @Test
    void theSamplesLabelsCoverNothingEvenWhereArrowsCross() {
        for (String sample : List.of("referral", "graded", "sari")) {
            NetworkScenario scenario =
                    NetworkFormat.scenario(new ScenarioDocument(Json.resource("/samples/network-" + sample + ".json")));
            assertApart(scenario, ReferralLayout.leastHeight(scenario));
        }
    }

    @Test
    void anArrowPastALevelGoesThroughNoneOfItsBoxes() {
        NetworkScenario scenario = NetworkFormat.scenario(Networks.document("""
        {'tiers': [{'id': 'a'}, {'id': 'b', 'level': 2}, {'id': 'c', 'level': 2}, {'id': 'd', 'level': 3}],
         'referrals': [{'id': 'r', 'tier': 'a', 'toTier': 'd', 'rate': 0.1}]}"""));
        ReferralLayout layout = new ReferralLayout(scenario, new Rectangle2D.Double(0, 0, 1060, 130));
        assertThat(layout.arrows())
                .singleElement()
                .satisfies(
                        arrow -> assertThat(layout.boxesCrossed(arrow.course())).isZero());
    }

    @Test
    void aLabelSpansTheRatesByOrigin() {
        NetworkScenario scenario = NetworkFormat.scenario(Networks.document("""
        {'tiers': [{'id': 'a'}, {'id': 'b', 'level': 2}],
         'referrals': [{'id': 'r', 'tier': 'a', 'toTier': 'b', 'rate': 0.3, 'rateByOrigin': {'Z1': 0.2, 'Z2': 0.45}}]}"""));
        assertThat(new ReferralLayout(scenario, new Rectangle2D.Double(0, 0, 600, 100)).labels())
                .extracting(ReferralLayout.Label::text)
                .containsExactly("20–45%");
    }

    @Test
    void manyTiersOfOneLevelAskForMoreHeight() {
        NetworkScenario scenario = NetworkFormat.scenario(
                Networks.document("{'tiers': [{'id': 'a'}, {'id': 'b'}, {'id': 'c'}, {'id': 'd'}, {'id': 'e'}]}"));
        assertApart(scenario, ReferralLayout.leastHeight(scenario));
        assertThat(new ReferralDiagram(scenario, null, Palette.LIGHT, Set.of()).recordsAt(570, 50, 1000, 100))
                .containsExactly(new RecordRef("tiers", "c"));
    }
}
