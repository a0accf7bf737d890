package org.caregrid.data.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.caregrid.data.Imports;
import org.caregrid.files.Fields;
import org.caregrid.files.GeoFields;
import org.caregrid.geo.Position;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MapFilesTest {
    static final String HORSESHOE = """
            {"type": "FeatureCollection", "features": [
              {"type": "Feature", "properties": {"code": "007", "population": 1.234}, "geometry": {"type": "Polygon",
               "coordinates": [[[10, 50], [11.5, 50.0001], [13, 50], [13, 53], [12, 53], [12, 51], [11, 51], [11, 53], [10, 53], [10, 50]]]}},
              {"type": "Feature", "properties": {"code": "p", "name": "Point"}, "geometry": {"type": "Point", "coordinates": [10.5, 50.25]}},
              {"type": "Feature", "properties": {"code": "q"}, "geometry": null}]}""";

    /** Greenwich's Airy transit circle, by the British grid and on the globe. */
    private static final Position ON_GRID = Position.grid(538_882, 177_321);

    private static final Position GREENWICH = Position.latLon(51.47781, -0.00147);

    @TempDir
    Path folder;

    private Imports network;

    @BeforeEach
    void start() {
        network = new Imports(folder, Imports.NETWORK);
    }

    private Position position(String id) {
        return Objects.requireNonNull(GeoFields.position(Fields.of(network.record("zones", id))));
    }

    @Test
    void anAreaGetsAPointInsideItAndASimplifiedOutline() throws IOException {
        assertThat(network.accept("zones", Files.writeString(folder.resolve("wards.geojson"), HORSESHOE)))
                .contains("Row 3: It has no position.");

        Position inside = position("007");
        assertThat(inside.lat() < 51 || inside.lon() < 11 || inside.lon() > 12)
                .as("not in the hollow of the horseshoe")
                .isTrue();
        assertThat(GeoFields.outline(Fields.of(network.record("zones", "007"))))
                .singleElement()
                .satisfies(ring -> assertThat(ring).hasSize(8));
        assertThat(network.record("zones", "007").path("population").asDouble()).isEqualTo(1.234);
        assertThat(position("p")).isEqualTo(Position.latLon(50.25, 10.5));
    }

    @Test
    void aShapefileIsPlacedByItsPrjAlsoWhenZipped() throws IOException {
        Path shp = Shapefiles.square(folder, ON_GRID.x(), ON_GRID.y());
        assertThat(network.refuse("zones", shp)).contains("is not in degrees. Give the EPSG code");

        Files.writeString(folder.resolve("wards.prj"), Shapefiles.BRITISH_GRID);
        Path zip = folder.resolve("wards.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            for (String name : List.of("wards.shp", "wards.dbf", "wards.prj")) {
                out.putNextEntry(new ZipEntry("data/" + name));
                Files.copy(folder.resolve(name), out);
            }
        }
        for (Path file : List.of(shp, zip)) {
            network.accept("zones", file, "--replace");
            assertThat(position("007").kilometresTo(GREENWICH)).isLessThan(0.02);
            assertThat(network.record("zones", "007").path("population").asInt())
                    .isEqualTo(1234);
            assertThat(network.record("zones", "007").at("/outline/0")).hasSize(4);
        }
    }

    @Test
    void aPrjInFeetGivesWhatItsEpsgCodeGives() throws IOException {
        Path shp = Shapefiles.square(folder, 6_000_000, 2_110_000);
        network.accept("zones", shp, "--epsg", "2227");
        Position byCode = position("007");
        Files.writeString(folder.resolve("wards.prj"), """
                PROJCS["California_III",GEOGCS["GCS_North_American_1983",DATUM["D_North_American_1983",SPHEROID["GRS_1980",6378137.0,298.257222101]],
                PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Lambert_Conformal_Conic"],PARAMETER["False_Easting",6561666.666666666],
                PARAMETER["False_Northing",1640416.666666667],PARAMETER["Central_Meridian",-120.5],PARAMETER["Standard_Parallel_1",37.06666666666667],
                PARAMETER["Standard_Parallel_2",38.43333333333333],PARAMETER["Latitude_Of_Origin",36.5],UNIT["Foot_US",0.3048006096012192]]""");
        network.accept("zones", shp, "--replace");

        assertThat(byCode.kilometresTo(Position.latLon(37.77, -122.44))).isLessThan(2);
        assertThat(position("007").kilometresTo(byCode)).isLessThan(0.001);
    }

    @Test
    void aShapefileWithoutItsDbfIsNamed() throws IOException {
        Path shp = Shapefiles.square(folder, 0, 0);
        Files.delete(folder.resolve("wards.dbf"));

        assertThat(network.refuse("zones", shp)).contains("wards.shp needs its .dbf beside it");
    }

    @Test
    void eastingsAndNorthingsByEpsgCode() {
        String text = "id,Easting,Northing\ng,\"538,882\",177321";

        assertThat(network.refuse("zones", text, "--epsg", "99")).contains("\"99\" is not known");
        network.accept("zones", text, "--epsg", "EPSG:27700");
        assertThat(position("g").kilometresTo(GREENWICH)).isLessThan(0.02);
    }

    @Test
    void aGridStaysAGrid() {
        Imports grid = new Imports(folder, "/templates/network-grid.json");
        grid.accept("zones", "id,x,y\na,3,400");

        assertThat(grid.record("zones", "a")).hasToString("{\"id\":\"a\",\"x\":3,\"y\":400}");
        assertThat(grid.refuse("sites", "id,lat,lon\nb,51,-2")).contains("on a plain grid");
    }

    @Test
    void swappedCoordinatesAreNamed() {
        assertThat(network.refuse("zones", "id,lat,lon\na,-122.4,37.7"))
                .contains("Row 2: Latitude -122.4 and longitude 37.7 look swapped");
        assertThat(network.accept("zones", "id,lat,lon\na,51.3,-2.3\nb,51.4,-2.4\nc,-2.5,51.5\nd,0,0\ne,51.2,-2.2"))
                .contains("Row 4: Latitude -2.5 and longitude 51.5 look swapped", "Row 5: Its position is 0, 0");
        assertThat(network.accept("sites", "id,lat,lon\ns,-2.3,51.3"))
                .contains("near them if latitude and longitude are swapped");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "EPSG:27700",
                "urn:ogc:def:crs:EPSG::27700",
                "urn:ogc:def:crs:EPSG:6.6:27700",
                "http://www.opengis.net/def/crs/EPSG/0/27700"
            })
    void geoJsonOnANationalGrid(String system) throws IOException {
        String feature = """
                {"type": "Feature", "id": "g", "crs": {"properties": {"name": "%s"}}, "geometry": {"type": "Point", "coordinates": [538882, 177321]}}""";
        network.accept("zones", Files.writeString(folder.resolve("grid.geojson"), feature.replace("%s", system)));

        assertThat(position("g").kilometresTo(GREENWICH)).isLessThan(0.02);
    }

    @Test
    void shapesThatCannotBeReadAreNotPassedOverInSilence() throws IOException {
        String feature = """
                {"type": "Feature", "properties": {"id": "g"}, "geometry": {"type": "Point", "coordinates": ["1", "2"]}}""";

        assertThat(network.accept("zones", Files.writeString(folder.resolve("text.geojson"), feature)))
                .contains("No feature has a shape");
    }
}
