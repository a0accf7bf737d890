package org.caregrid.network.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.caregrid.files.ScenarioDocument;
import org.caregrid.network.Networks;
import org.caregrid.network.TinyNetwork;
import org.caregrid.optimise.Settings;
import org.caregrid.plan.DataTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepTest {
    private static final Settings EXACT = Settings.counted("exact", 1000, 1).withEngine(Settings.Engine.OJALGO);

    private static SweepResult run(ScenarioDocument document, Sweep sweep) {
        return new SweepJob(document, sweep, EXACT).run(partial -> {});
    }

    private static List<List<String>> cells(DataTable table) {
        return table.rows().stream()
                .map(row -> row.cells().stream().map(DataTable::text).toList())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            DEMAND        | zones.East.demand.visit=[40, 60, 80] | zones.West.demand.visit=150; zones.East.demand.visit=[60, 90, 120]
            CAPACITY      | sites.A.maxPopulation=2000 | sites.A.maxPopulation=3000; sites.A.capacity=300; sites.B.capacity=300; sites.H.services.stay.max=12
            STAFF         | staff={'nurse': 4} | staff={'nurse': 6}
            RATES         | referrals.admit.rateByOrigin={'West': [0.5, 0.6, 0.8]} | referrals.admit.rate=0.3; referrals.admit.rateByOrigin={'West': [0.75, 0.9, 1]}
            CONFIDENCE    | entry.confidence=1; referrals.admit.confidence=0.9 | entry.confidence=0.5; referrals.admit.confidence=0.5
            FIXED_COST    | name='Tiny' | sites.A.fixedCost=15; sites.B.fixedCost=30; sites.H.fixedCost=150
            UNIT_COST     | name='Tiny' | sites.H.services.stay.unitCost=7.5
            SHORTAGE_COST | referrals.admit.shortageCost=2 | referrals.admit.shortageCost=3
            TRAVEL_COST   | name='Tiny' | objectives.travel.terms.travel=1.5
            UNMET_COST    | objectives.cost.terms.unmet=2 | objectives.cost.terms.unmet=3
            LONGEST_TRIP  | tiers.clinic.maxDistance=4 | tiers.clinic.maxDistance=6
            CAPS          | caps=[{'id': 'cap', 'terms': {'sites': 1}, 'most': 2}] | caps.cap.most=3
            """)
    void aParameterChangesItsOwnFiguresAndNoOthers(Parameter parameter, String before, String after) {
        assertThat(Networks.scenario(parameter.apply(TinyNetwork.with(before), 50)))
                .isEqualTo(TinyNetwork.scenario(before + ";" + after));
    }

    @Test
    void stepsThatWouldShareALabelAreRefused() {
        assertThatThrownBy(() -> Sweep.range(Parameter.DEMAND, 10.001, 10.002, 2))
                .hasMessageContaining("both round to +10%");
    }

    @Test
    void onlyWhatMakesADifferenceIsOffered() {
        assertThat(Parameter.of(TinyNetwork.DOCUMENT))
                .extracting(Parameter::key)
                .containsExactly("demand", "capacity", "rates", "fixed-cost", "unit-cost", "travel-cost");
        assertThat(Preset.of(Networks.sample("network-sari")))
                .extracting(Preset::key)
                .contains("more-staff", "demand-up-and-down")
                .doesNotContain("graded-rates");
    }

    @Test
    void theGradedPresetSetsThePapersRates() {
        ScenarioDocument graded = Networks.sample("network-graded");
        List<Sweep.Step> steps = Preset.of(graded).stream()
                .filter(preset -> preset.key().equals("graded-rates"))
                .findFirst()
                .orElseThrow()
                .sweep()
                .steps();
        assertThat(Networks.scenario(steps.get(0).change().apply(graded))).isEqualTo(Networks.scenario(graded));
        assertThat(Networks.scenario(steps.get(2).change().apply(graded)).referrals())
                .extracting(referral -> referral.rate().likely())
                .containsExactly(0.10, 0.06, 0.06, 0.025, 0.02, 0.015, 0.025, 0.02);
    }

    @Test
    void tablesFollowThePrioritiesAndSayWhyAStepHasNoPlan() {
        SweepResult result = run(TinyNetwork.DOCUMENT, Sweep.of(Parameter.DEMAND, List.of(0.0, 50.0, 200.0)));
        SweepTables cheapest = new SweepTables(result, List.of(1.0, 0.0));
        assertThat(cells(cheapest.sitesByTier()))
                .containsExactly(List.of("0%", "1", "1"), List.of("+50%", "2", "1"), List.of("+200%", "", ""));
        assertThat(cells(cheapest.costSplit()).get(1)).containsExactly("+50%", "30", "100", "24");
        assertThat(cells(cheapest.entryShares()).get(0)).containsExactly("0%", "100");
        assertThat(cells(cheapest.fronts()).get(0)).containsExactly("0%", "1", "126", "768", "proved optimal");
        assertThat(cells(cheapest.summary()).get(2)).last().asString().contains("No plan is possible", "80 short");
        assertThat(cells(new SweepTables(result, List.of(0.0, 1.0)).sitesByTier())
                        .get(0))
                .containsExactly("0%", "2", "1");
    }

    @Test
    void aStepThatMakesTheScenarioInvalidIsReportedAndTheRestGoOn() {
        SweepResult result = run(TinyNetwork.DOCUMENT, Sweep.of(Parameter.DEMAND, List.of(-100.0, 0.0)));
        assertThat(result.points().get(0).outcome()).startsWith("Not solved. No zone has any demand");
        assertThat(result.points().get(1).result().plans()).isNotEmpty();
    }

    @Test
    void stopKeepsTheFinishedSteps() {
        SweepJob job = new SweepJob(TinyNetwork.DOCUMENT, Sweep.range(Parameter.DEMAND, 0, 30, 4), EXACT);
        SweepResult result = job.run(partial -> job.stop());
        assertThat(result.points()).extracting(SweepResult.Point::label).containsExactly("0%");
        assertThat(result.complete()).isFalse();
        assertThat(job.progress()).isEqualTo(0.25);
    }
}
