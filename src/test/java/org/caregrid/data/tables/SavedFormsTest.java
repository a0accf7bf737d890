package org.caregrid.data.tables;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.caregrid.data.Imports;
import org.caregrid.files.Documents;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people save them give what the clean file gives, or a message. */
class SavedFormsTest {
    private static final String CLEAN = """
            id,name,lat,lon,population
            060750479.01,Zoë Müller,51.382,-2.36,1234
            007,Café,51.4,-2.359,1250300.5
            """;
    private static final List<JsonNode> EXPECTED = Documents.parse("""
            {"zones": [
              {"id": "060750479.01", "name": "Zoë Müller", "lat": 51.382, "lon": -2.36, "population": 1234, "demand": {"visit": 1234}},
              {"id": "007", "name": "Café", "lat": 51.4, "lon": -2.359, "population": 1250300.5, "demand": {"visit": 1250300.5}}]}""").rows("zones");

    @TempDir
    Path folder;

    private Imports network;

    @BeforeEach
    void start() {
        network = new Imports(folder, Imports.NETWORK);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void encodings(String encoding, boolean marked) {
        network.accept("zones", ((marked ? "\ufeff" : "") + CLEAN).getBytes(Charset.forName(encoding)));

        assertThat(network.document().rows("zones")).isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id;name;lat;lon;population\r\n060750479.01;Zoë Müller;51,382;-2,36;1.234\r\n007;Café;51,4;-2,359;1.250.300,5\r\n",
                "sep=;\nid;name;lat;lon;population\n060750479.01;Zoë Müller;51,382;-2,36;1 234\n007;Café;51,4;-2,359;1\u202f250\u202f300,5",
                "id\tname\tlat\tlon\tpopulation\r060750479.01\tZoë Müller\t51.382\t-2.36\t1,234\r007\tCafé\t51.4\t−2.359\t12,50,300.5\r",
                "id|name|lat|lon|population\n060750479.01|Zoë Müller|51.382 N|2°21'36\"W|1'234\n007|Café|51.4°|2.359 W|1.2503005E6\n",
                "Zones of the county,,,,\nExported:,2024-01-31,,,\n,,,,\n ID , Name ,LATITUDE,Longitude (°), Population \n\n060750479.01, Zoë Müller ,51.382,-2.36,\"1,234\"\n,,,,\n007, \"Café\",51.4,-2.359,\"1,250,300.5\"\nTotal,,,,1251534.5\nSource: the census,,,,\n",
                ",id,name,lat,lon,population,,\n,=\"060750479.01\",Zoe\u0308 Müller,51.382,-2.36,۱۲۳۴,,\n,id,name,lat,lon,population,,\n,'007,Café\u00a0,51.4,-2.359,1250300.5,,\n"
            })
    void layoutsAndNumbers(String text) {
        network.accept("zones", text);

        assertThat(network.document().rows("zones")).isEqualTo(EXPECTED);
    }

    @Test
    void aWorkbookWithATitleAndIdsThatOnlyLookPadded() throws IOException {
        Path file = folder.resolve("zones.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "test", null)) {
            book.newWorksheet("Cover").value(0, 0, "County zones");
            Worksheet sheet = book.newWorksheet("Data");
            sheet.value(0, 0, "Zones of the county");
            List<List<Object>> rows = List.of(
                    List.of("id", "name", "lat", "lon", "population"),
                    List.of(60750479.01, "Zoë Müller", 51.382, -2.36, 1234),
                    List.of(7, "Café_x000D_", 51.4, -2.359, "1.250.300,5"));
            for (int row = 0; row < rows.size(); row++) {
                for (int column = 0; column < 5; column++) {
                    if (rows.get(row).get(column) instanceof Number number) {
                        sheet.value(row + 2, column, number);
                    } else {
                        sheet.value(row + 2, column, rows.get(row).get(column).toString());
                    }
                }
            }
            sheet.style(3, 0).format("000000000.00").set();
            sheet.style(4, 0).format("000").set();
            sheet.hideRow(4);
        }

        assertThat(network.accept("zones", file))
                .contains("only \"Data\" is read", "The headings are in row 3", "hidden or filtered rows");
        assertThat(network.document().rows("zones")).isEqualTo(EXPECTED);
        assertThat(network.refuse("zones", file, "--sheet", "Other")).contains("Its sheets are: Cover, Data.");
    }

    @Test
    void clockTimesAsExcelStoresThem() throws IOException {
        Path file = folder.resolve("shifts.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "test", null)) {
            Worksheet sheet = book.newWorksheet("Shifts");
            List<String> headings = List.of("id", "start", "end");
            IntStream.range(0, 3).forEach(column -> sheet.value(0, column, headings.get(column)));
            sheet.value(1, 0, "night");
            sheet.value(1, 1, 18.5 / 24);
            sheet.style(1, 1).format("h:mm AM/PM").set();
            sheet.value(1, 2, 26.0 / 24);
            sheet.style(1, 2).format("[h]:mm").set();
        }
        Imports day = new Imports(folder, Imports.HOME_CARE);
        day.accept("shifts", file);

        assertThat(day.record("shifts", "night"))
                .hasToString("{\"id\":\"night\",\"start\":\"18:30\",\"end\":\"26:00\"}");
    }

    @ParameterizedTest
    @CsvSource({
        "8:30,08:30",
        "08:30:00,08:30",
        "8.30,08:30",
        "8h30,08:30",
        "0830,08:30",
        "1530,15:30",
        "2:15 pm,14:15",
        "2.15 PM,14:15",
        "12:05 a.m.,00:05",
        "9,09:00",
        "9h,09:00",
        "0.354166667,08:30",
        "0.5,12:00",
        "480,08:00",
        "1899-12-30 08:30:00,08:30"
    })
    void clockTimesAsTyped(String typed, String meant) {
        Imports day = new Imports(folder, Imports.HOME_CARE);
        day.accept("shifts", "id,start,end\nday," + typed + ",23:00");

        assertThat(day.record("shifts", "day").path("start").asText()).isEqualTo(meant);
    }

    @Test
    void whatReadsTwoWaysIsAskedAbout() {
        String thousands = "id;population\na;1.234";
        byte[] cyrillic = "id,name\na,Поликлиника".getBytes(Charset.forName("windows-1251"));

        assertThat(network.refuse("zones", thousands, "--column", "demand="))
                .contains("Row 2: Population cannot be \"1.234\". It could be 1.234 or 1234.");
        assertThat(network.refuse("zones", cyrillic)).contains("line 2", "Choose its encoding");
        assertThat(new Imports(folder, Imports.HOME_CARE).refuse("shifts", "id,start,end\nday,830,16:00"))
                .contains("It could be 08:30, or 13:50");

        network.accept("zones", thousands, "--decimal", "comma");
        network.accept("zones", cyrillic, "--encoding", "windows-1251");
        assertThat(network.record("zones", "a").path("population").asDouble()).isEqualTo(1234);
        assertThat(network.record("zones", "a").path("name").asText()).isEqualTo("Поликлиника");
    }

    @Test
    void aGuessedCodePageAndRowsLeftOutAreNamed() {
        assertThat(network.accept("zones", (CLEAN + "Total,,,,9\n").getBytes(Charset.forName("windows-1252"))))
                .contains("read as windows-1252, which gives \"Zoë\" in line 2", "Row 4: \"Total\" looks like a total");
    }

    @Test
    void mixedEncodingsAreRefusedAtTheirLine() {
        byte[] mixed = (new String(
                                "id,name\na,Zoë Müller Ærøskøbing\n".getBytes(StandardCharsets.UTF_8),
                                StandardCharsets.ISO_8859_1)
                        + "b,Café")
                .getBytes(StandardCharsets.ISO_8859_1);

        assertThat(network.refuse("zones", mixed)).contains("line 3: a letter is in another encoding");
        assertThat(network.accept("zones", mixed, "--encoding", "UTF-8")).contains("Row 3: A letter could not be read");
    }

    @Test
    void aRowOfUnitsPaddingAndACodeFence() {
        Imports theatre = new Imports(folder, Imports.THEATRE);
        theatre.accept("rooms", "```csv\nid,length,width\n,cm,-\nscrub\0,420,3\n```");

        assertThat(theatre.document().rows("rooms"))
                .singleElement()
                .hasToString("{\"id\":\"scrub\",\"length\":4.2,\"width\":3}");
    }

    @Test
    void aFileWithNoHeadings() {
        String text = "a,12\nb,30";

        assertThat(network.refuse("zones", text)).contains("No column is chosen");
        network.accept(
                "zones", text, "--heading-row", "0", "--column", "id=Column A", "--column", "population=Column B");
        assertThat(network.ids("zones")).containsExactly("a", "b");
    }

    @Test
    void brokenFilesAreRefusedInPlainWords() {
        assertThat(network.refuse("zones", "")).contains("is empty");
        assertThat(network.refuse("zones", "id,name\n")).contains("no rows under the headings");
        assertThat(network.refuse("zones", "id,name\na,b\nc,\"d\ne,f"))
                .contains("after line 2: a quote is never closed");
        assertThat(network.refuse("zones", "id,name,population\na,Bath, East,12\nb,Wells,3"))
                .contains("Row 2: It has 4 cells under 3 headings");
        assertThat(network.refuse("zones", HexFormat.of().parseHex("d0cf11e0a1b11ae1")))
                .contains("old Excel file");
        assertThat(network.refuse("zones", "PK\3\4 and no more")).contains("damaged or cut off");
        assertThat(network.refuse("zones", "<html><table>")).contains("web page");
        assertThat(network.refuse("zones", folder.resolve("gone.csv"))).contains("no such file");
        assertThat(network.refuse("zones", CLEAN, "--column", "population=people"))
                .contains("no column \"people\". Its columns are: \"id\"");
        assertThat(network.refuse("zones", CLEAN, "--column", "size=population"))
                .contains("no field \"size\". Its fields are: id, name");
        assertThat(network.refuse("rooms", CLEAN)).contains("no table \"rooms\". Use one of: zones, sites");
    }
}
