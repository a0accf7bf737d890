package org.caregrid.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FindingsTest {
    private static final RecordRef SITE = new RecordRef("sites", "S1");

    private final Findings findings = new Findings();

    private List<String> said() {
        return findings.list().stream().map(Finding::message).toList();
    }

    @Test
    void usersTextIsNeverReadAsATemplate() {
        findings.about(SITE, "Site", "50%s").error("has %s for %s.", 1234.5678, "100%d");

        assertThat(said()).containsExactly("Site \"50%s\" (S1) has 1,235 for 100%d.");
    }

    @Test
    void anEmptyIdIsLeftToTheReaderOnlyWhereItIsAField() {
        Findings.Known tiers = Findings.Known.of("tier", Stream.of("clinic", ""));
        Findings.About site = findings.about(SITE, "Site", "S1");
        findings.requireDistinct(Stream.of(new RecordRef("sites", ""), new RecordRef("sites", "")));

        assertThat(site.requireKnown(tiers, "")).isFalse();
        assertThat(said()).isEmpty();
        site.requireKnown(tiers, List.of("clinic", ""));
        assertThat(said())
                .containsExactly(
                        "Site \"S1\" names the tier \"\", which does not exist. Add it, or use one of: clinic.");
    }

    @Test
    void warningsNeverCrowdOutAnError() {
        IntStream.range(0, 10_000).forEach(count -> findings.warning(SITE, "Doubt"));
        findings.error(SITE, "Fault");

        assertThat(said()).hasSizeLessThan(1000).startsWith("Fault");
    }
}
