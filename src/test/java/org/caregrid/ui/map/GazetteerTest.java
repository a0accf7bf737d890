package org.caregrid.ui.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.util.List;
import java.util.stream.Stream;
import org.caregrid.geo.Position;
import org.caregrid.plan.RecordRef;
import org.caregrid.report.Legend;
import org.caregrid.report.map.MapScene;
import org.caregrid.report.map.Marker;
import org.caregrid.report.map.Symbol;
import org.junit.jupiter.api.Test;

class GazetteerTest {
    private static List<String> find(String text, boolean geographic) {
        List<Marker> markers = Stream.of("Old Mali Road", "São José", "Malibu clinic", "北京协和医院")
                .map(name -> Marker.of(
                                new RecordRef("sites", "S" + name.length()),
                                new Position(1, 1, geographic),
                                "Sites",
                                Symbol.SQUARE,
                                5,
                                Color.RED)
                        .withLabel(name))
                .toList();
        MapScene scene = new MapScene(geographic, null, List.of(), List.of(), markers, new Legend(List.of()));
        return Gazetteer.find(text, scene).stream()
                .map(match -> match instanceof Gazetteer.Own own ? own.marker().label() : match.caption())
                .toList();
    }

    @Test
    void theClosestNameComesFirstAndOwnPlacesBeforeCountries() {
        assertThat(find("mali", true)).startsWith("Mali", "Malibu clinic", "Old Mali Road", "Somalia");
    }

    @Test
    void accentsAndCaseDoNotMatterAndAnIdWillDo() {
        assertThat(find(" SAO jose", true)).containsExactly("São José");
        assertThat(find("协和", true)).containsExactly("北京协和医院");
        assertThat(find("s8", true)).containsExactly("São José");
    }

    @Test
    void countriesGoByTheirNamesInFull() {
        assertThat(find("south sudan", true)).containsExactly("South Sudan");
        assertThat(find("Central African Republic", true)).hasSize(1);
    }

    @Test
    void coordinatesMustLieOnTheEarth() {
        assertThat(find("-1.290 36.82", true)).containsExactly("-1.29, 36.82");
        assertThat(find("95, 10", true)).isEmpty();
        assertThat(find(" ", true)).isEmpty();
    }

    @Test
    void aGridHasOnlyItsOwnPlaces() {
        assertThat(find("mali", false)).containsExactly("Malibu clinic", "Old Mali Road");
    }
}
