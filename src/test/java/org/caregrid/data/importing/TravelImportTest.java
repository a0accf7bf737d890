package org.caregrid.data.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.caregrid.data.Imports;
import org.caregrid.geo.TravelTable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TravelImportTest {
    @TempDir
    Path folder;

    private Imports network;

    @BeforeEach
    void placeZonesAndSites() {
        network = new Imports(folder, Imports.NETWORK);
        network.accept("zones", "id,name,lat,lon\n060750479.10,Abbey,51,-2\nb,Brook,51.1,-2");
        network.accept("sites", "id,name,lat,lon\ns,South,51,-2.1\nt,Town,51.2,-2.1");
    }

    private String setting(String key) {
        return network.document().root().path("travel").path(key).asText();
    }

    @Test
    void aListByIdAndAMatrixByNameGiveTheSame() {
        network.accept("travel", "origin,destination,km\n060750479.10,s,9\n060750479.10,t,30\nb,s,15\nb,t,16.5");
        TravelTable list = network.document().travelTable();
        network.accept("travel", "Distances\n;South;Town\nAbbey;9;30\nBrook;15;16,5", "--replace");

        assertThat(network.document().travelTable()).isEqualTo(list);
        assertThat(network.travel("b", "t")).isEqualTo(16.5);
        assertThat(setting("metric")).isEqualTo("great-circle");
    }

    @Test
    void anotherUnitTurnsStraightLinesOffAndLaterFilesAreConverted() {
        assertThat(network.accept("travel", "from,to,minutes\nb,s,12"))
                .contains("Straight lines are no longer used", "no value for 3 of 4 pairs. That counts as no way");
        network.accept("travel", "from,to,time (s)\nb,t,90");

        assertThat(List.of(setting("unit"), setting("metric"))).containsExactly("min", "none");
        assertThat(List.of(network.travel("b", "s"), network.travel("b", "t"))).containsExactly(12.0, 1.5);
        assertThat(network.refuse("travel", "from,to,km\nb,s,3"))
                .contains("The file is in kilometres, but the scenario's travel is in minutes");
    }

    @Test
    void metresAreRecognisedAndTripsFromSitesAreTurnedRound() {
        assertThat(network.accept("travel", "site,zone,distance\ns,b,15000\nt,b,16000"))
                .contains("taken as metres", "used the other way round");

        assertThat(network.travel("b", "s")).isEqualTo(15_000);
        assertThat(setting("unit")).isEqualTo("m");
    }

    @Test
    void missingValuesCodesAndStrangersAreNamedWithTheirRows() {
        String remarks = network.accept("travel", "from,to,km\nb,s,9999\nb,t,\nx,s,4\n60750479.1,s,9\n60750479.1,s,9");

        assertThat(remarks)
                .contains(
                        "Row 2: Travel from \"b\" to \"s\" is 9999, which is taken to mean no way",
                        "Row 3: Travel from \"b\" to \"t\" has no value",
                        "Row 4: \"x\" is not a place",
                        "Row 5: \"60750479.1\" was taken for \"060750479.10\"",
                        "repeats row 5");
        assertThat(network.document().travelTable().size()).isOne();
        assertThat(setting("metric")).isEqualTo("none");
    }

    @Test
    void amongLongerTrips9999IsADistance() {
        network.accept("travel", "from,to,metres\nb,s,9999\nb,t,16000");

        assertThat(network.travel("b", "s")).isEqualTo(9999);
    }

    @Test
    void contradictionsAndFilesThatMatchNothingAreRefused() {
        assertThat(network.refuse("travel", "from,to,km\nb,s,4\nb,s,5\nb,t,-3"))
                .contains("is 5 here and 4 in row 2", "Row 4: Travel cannot be \"-3\"");
        assertThat(network.refuse("travel", "from,to,km\nx,y,4")).contains("Import the places first");
    }

    @Test
    void halfAMatrixHoldsBothWaysOnlyOnRequest() {
        String half = ",s,t\ns,0,25\nt,,0";

        assertThat(network.accept("travel", half)).contains("listed one way only");
        assertThat(network.travel("t", "s")).isNaN();
        network.accept("travel", half, "--both-ways");
        assertThat(network.travel("t", "s")).isEqualTo(25);
    }

    @Test
    void placesThatTheFileDoesNotNameCanBeRemoved() {
        network.accept("travel", ",South\nAbbey,9\nBrook,15", "--drop-others");

        assertThat(network.ids("sites")).containsExactly("s");
        assertThat(network.ids("zones")).hasSize(2);
    }

    @Test
    void aClinicThatIsNamedAfterAVillageIsNotTheVillage() {
        network.accept("zones", "id,lat,lon\nSouth,51.05,-2");
        network.accept("travel", ",South,Town\nSouth,9,19\nBrook,15,16");

        assertThat(List.of(network.travel("South", "s"), network.travel("b", "s")))
                .containsExactly(9.0, 15.0);
    }

    @Test
    void aMatrixOfSitesStaysOneWhereSomeShareTheirIdsWithZones() {
        Imports numbered = new Imports(folder, Imports.NETWORK);
        numbered.accept("zones", "id,population\n1,5");
        numbered.accept("sites", "id,name\n1,A\n2,B");
        numbered.accept("travel", "from,to,km\n1,2,4\n2,1,5");

        assertThat(numbered.travel("site:1", "site:2")).isEqualTo(4);
        assertThat(numbered.travel("1", "site:2")).isNaN();
    }

    @Test
    void aUnitIsNeitherReadIntoAFigureOfSpeechNorBelievedBlindly() throws IOException {
        String trips = "from,to,travel\nb,s,15";
        network.accept("travel", Files.writeString(folder.resolve("out-of-hours second draft.csv"), trips));

        assertThat(setting("unit")).isEqualTo("km");
        assertThat(network.refuse("travel", "from,to,time\nb,t,20")).contains("The file is in minutes, but");
        assertThat(network.accept("travel", trips, "--replace", "--unit", "h")).contains("which is unlikely");
    }

    @Test
    void tripsBetweenOtherPlacesAreNotLookedInto() {
        assertThat(network.accept("travel", "from,to,km\nb,s,15\nx,y,1\nx,y,2")).contains("\"x\" is not a place");
    }
}
