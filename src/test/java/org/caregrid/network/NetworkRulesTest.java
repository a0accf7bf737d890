package org.caregrid.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.caregrid.plan.Finding;
import org.caregrid.plan.Objective;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class NetworkRulesTest {
    private static final NetworkPlan PLAN = TinyNetwork.PLAN;
    private static final Flow WEST = Flow.entry("West", "A", "visit", 100);
    private static final Flow FROM_A = Networks.referred("admit", "A", "H", 20);
    private static final NetworkPlan ALL_TO_A =
            flows(WEST, Flow.entry("East", "A", "visit", 60), Networks.referred("admit", "A", "H", 32));
    private static final NetworkPlan EAST_SPLIT = flows(
            WEST,
            Flow.entry("East", "A", "visit", 10),
            Flow.entry("East", "B", "visit", 50),
            Networks.referred("admit", "A", "H", 22),
            Networks.referred("admit", "B", "H", 10));

    private static NetworkPlan flows(Flow... flows) {
        return new NetworkPlan(PLAN.open(), List.of(flows), PLAN.crews());
    }

    private static NetworkPlan plus(Flow flow) {
        return flows(Stream.concat(PLAN.flows().stream(), Stream.of(flow)).toArray(Flow[]::new));
    }

    private static List<String> broken(String changes, NetworkPlan plan) {
        return Networks.MODEL.evaluate(TinyNetwork.scenario(changes), plan).broken().stream()
                .map(Finding::message)
                .toList();
    }

    @Test
    void soundPlansHold() {
        assertThat(List.of(PLAN, ALL_TO_A, EAST_SPLIT))
                .allSatisfy(plan -> assertThat(broken("", plan)).isEmpty());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            sites.B.status='closed'                              | B must be closed
            sites.A.capacity=90                                  | A has 100 patients, 10 over its capacity of 90
            sites.B.maxPopulation=2500                           | B serves a population of 3,000, 500 over its limit
            sites.H.services.stay.max=3                          | H has 3.2 beds for stay, over its maximum of 3
            sites.H.services.stay.min=4                          | H has 3.2 beds for stay, under its minimum of 4
            sites.H.services.stay.max=3.5; services.stay.wholeUnits=true | H has 4 beds for stay, over its maximum of 3.5
            sites.H.services={'visit': {}}                       | H does not offer stay
            tiers.clinic.maxOpen=1                               | clinic has 2 open, and may have at most 1
            tiers.hospital.minOpen=2                             | hospital has 1 open, and needs at least 2
            tiers.clinic.maxDistance=2                           | East is 3 km from B; the limit is 2 km
            tiers.hospital.crew=[['porter']]                     | H has the wrong crew. It needs: porter
            staff={'nurse': 2}                                   | needs 2.6 of the role nurse and there are 2: 0.6 short
            staff={'nurse': 2.9}; wholeStaff=true                | needs 3 of the role nurse and there are 2.9
            zones.East.demand.visit=70                           | East has 10 patients for visit who enter nowhere
            zones.East.demand.visit=[50, 60, 80]; entry.confidence=0.75 | East has 10 patients for visit who enter nowhere
            zones.East.demand.visit=50                           | East sends 60 patients for visit but has only 50
            zones.East.lockedTo='A'                              | East enters at B but is locked to A
            referrals.admit.rateByOrigin={'East': 0.3}           | B sends 12 patients on the referral admit, and must send at least 18
            referrals.admit.rateByOrigin={'East': 0.1}           | B sends 12 patients on the referral admit, and may send at most 6
            travel={'table': {'West': {'A': 1}, 'East': {'B': 3}, 'A': {'H': 4}}} | There is no way from B to H
            travel.table={'East': {'A': 2}}; entry.nearest=true  | East passes A on the way to B
            caps=[{'id': 'budget', 'terms': {'fixedCost': 1}, 'most': 120}] | The cap budget is 120 £, and the plan comes to 130 £
            """)
    void aTighterScenarioBreaksExactlyOneRule(String changes, String message) {
        assertThat(broken(changes, PLAN)).singleElement().asString().contains(message);
    }

    static Stream<Arguments> brokenPlans() {
        NetworkPlan withoutB = new NetworkPlan(List.of("A", "H"), ALL_TO_A.flows(), PLAN.crews());
        Flow eastToB = Flow.entry("East", "B", "visit", 60);
        return Stream.of(
                arguments("entry.single=true", EAST_SPLIT, "East uses 2 sites"),
                arguments("entry.nearest=true", ALL_TO_A, "East passes B on the way to A"),
                arguments("sites.B.status='open'", withoutB, "B must be open"),
                arguments(
                        "zones.East.lockedTo='B'; entry.allowUnmet=true",
                        new NetworkPlan(withoutB.open(), List.of(WEST, FROM_A), PLAN.crews()),
                        "East is locked to B, which is closed"),
                arguments(
                        "",
                        new NetworkPlan(List.of("A", "B"), PLAN.flows(), PLAN.crews()),
                        "H is closed but gets patients"),
                arguments(
                        "",
                        new NetworkPlan(
                                PLAN.open(),
                                PLAN.flows(),
                                Map.of("A", List.of("gp", "gp"), "B", List.of("gp", "nurse"))),
                        "A has the wrong crew"),
                arguments(
                        "sites.H.services.visit={}",
                        flows(WEST, FROM_A, Flow.entry("East", "H", "visit", 60)),
                        "may not walk into the tier hospital"),
                arguments(
                        "sites.A.services.stay={}",
                        flows(WEST, FROM_A, eastToB, Networks.referred("admit", "B", "A", 12)),
                        "reaches A, which is not of the tier hospital"),
                arguments(
                        "sites.B.tier='hospital'; sites.B.services={'stay': {}}; referrals.admit.single=true",
                        new NetworkPlan(
                                PLAN.open(),
                                List.of(
                                        WEST,
                                        Flow.entry("East", "A", "visit", 60),
                                        FROM_A,
                                        Networks.referred("admit", "A", "B", 12)),
                                Map.of("A", List.of("gp", "nurse"))),
                        "A splits the referral admit"),
                arguments("", plus(Flow.entry("West", "B", "visit", -1)), "has -1 patients"),
                arguments("", plus(Flow.entry("West", "B", "visit", Double.NaN)), "Give 0 or more"),
                arguments("", plus(Flow.entry("North", "A", "visit", 1)), "the zone \"North\""),
                arguments("", plus(Flow.entry("West", "X", "visit", 1)), "the site \"X\""),
                arguments("", plus(Flow.entry("West", "A", "scan", 1)), "the service \"scan\""),
                arguments("", plus(Networks.referred("other", "A", "H", 1)), "the referral \"other\""));
    }

    @ParameterizedTest
    @MethodSource("brokenPlans")
    void aFaultyPlanBreaksExactlyOneRule(String changes, NetworkPlan plan, String message) {
        assertThat(broken(changes, plan)).singleElement().asString().contains(message);
    }

    @Test
    void aLockedZoneMayPassANearerSite() {
        assertThat(broken("entry.nearest=true; zones.East.lockedTo='A'", ALL_TO_A))
                .isEmpty();
    }

    @Test
    void theNearestRuleHoldsOnTheEarthToo() {
        String onEarth =
                "entry.nearest=true; travel={'metric': 'great-circle', 'factor': 0.5}; zones.West.lat=50; zones.West.lon=0; zones.East.lat=51; zones.East.lon=0;"
                        + " sites.A.lat=50.1; sites.A.lon=0; sites.B.lat=50.11; sites.B.lon=0; sites.H.lat=50.5; sites.H.lon=0";
        assertThat(broken(onEarth, PLAN)).isEmpty();
        assertThat(broken(onEarth, ALL_TO_A)).singleElement().asString().contains("East passes B");
    }

    @Test
    void measuresAreAsWorkedOutByHand() {
        NetworkScenario scenario = TinyNetwork.scenario(
                "objectives.travel.terms={'peopleBeyond': 1, 'sites': 1}; objectives.travel.distance=5; objectives.travel.tier='clinic'");
        assertThat(Networks.MODEL.evaluate(scenario, EAST_SPLIT).measures())
                .containsEntry("fixedCost", 130.0)
                .containsEntry("capacityCost", 16.0)
                .containsEntry("travel", 100 + 10 * 9 + 50 * 3 + 22 * 4 + 10 * 2.0)
                .containsEntry("workload", 110 / 200.0 + 32 / 80.0)
                .containsEntry("sites", 3.0)
                .containsEntry("sites:clinic", 2.0)
                .containsEntry("longestTrip", 9.0)
                .containsEntry("worstGroupTrip", 4.0)
                .containsEntry("peopleBeyond:5", 500.0)
                .containsEntry("peopleWithin:5", 3500.0);
    }

    @Test
    void theUnservedCountAsBeyondAnyDistance() {
        NetworkAccount account = new NetworkAccount(TinyNetwork.scenario("entry.allowUnmet=true"), flows(WEST, FROM_A));
        assertThat(account.value(Measure.of(Measure.Kind.UNMET))).isEqualTo(60);
        assertThat(account.peopleWithin(1000)).isEqualTo(1000);
        assertThat(account.peopleWithin(1000, "poor")).isZero();
    }

    @Test
    void shortageIsCountedAgainstTheExpectedRateAndTravelFromHome() {
        NetworkScenario scenario = TinyNetwork.scenario(
                "referrals.admit.rate=[0.1, 0.2, 0.5]; referrals.admit.minShare=0.5; referrals.admit.shortageCost=3; referrals.admit.travelFrom='home'");
        NetworkAccount account = new NetworkAccount(
                scenario,
                flows(
                        WEST,
                        Flow.entry("East", "B", "visit", 60),
                        Flow.referred("admit", "A", "H", "West", 20),
                        Flow.referred("admit", "B", "H", "East", 12)));
        assertThat(account.evaluation().broken()).isEmpty();
        assertThat(account.evaluation().measures())
                .containsEntry("shortageCost", 3 * (0.25 * 160 - 32))
                .containsEntry("travel", 280 + 32 * 5.0);
        assertThat(account.sites())
                .extracting(NetworkAccount.SiteLine::shortage)
                .containsExactly(5.0, 3.0, 0.0);
    }

    @Test
    void theAccountListsSitesZonesGroupsStreamsAndStaff() {
        NetworkAccount account = new NetworkAccount(TinyNetwork.scenario("services.stay.wholeUnits=true"), EAST_SPLIT);
        NetworkAccount.SiteLine hospital = account.sites().get(2);
        assertThat(hospital.units()).isEqualTo(Map.of("stay", 4.0));
        assertThat(hospital.staff()).isEqualTo(Map.of("nurse", 2.0));
        assertThat(hospital.capacityCost()).isEqualTo(20);

        assertThat(account.sites())
                .extracting(NetworkAccount.SiteLine::population)
                .containsExactly(4000.0, 3000.0, 0.0);
        assertThat(account.zones().get(1).sites().keySet()).containsExactly("B", "A");
        assertThat(account.groups())
                .containsExactly(
                        new NetworkAccount.GroupLine("poor", 1, 3000, 60, 0, 4, 9),
                        new NetworkAccount.GroupLine("rich", 1, 1000, 100, 0, 1, 1));
        assertThat(account.streams())
                .extracting(NetworkAccount.StreamLine::patients)
                .containsExactly(160.0, 32.0);
        assertThat(account.staff()).contains(new NetworkAccount.StaffLine("nurse", 3, Double.POSITIVE_INFINITY));
    }

    @Test
    void objectivesGetNamesAndUnitsFromTheirMeasures() {
        NetworkScenario scenario =
                TinyNetwork.scenario("objectives.travel.terms={'peopleBeyond': 1}; objectives.travel.distance=5");
        assertThat(Networks.MODEL.objectives(scenario))
                .extracting(Objective::label)
                .containsExactly("Cost (£)", "People beyond 5 km");
    }
}
