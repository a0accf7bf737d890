package org.caregrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.caregrid.Console;
import org.caregrid.Pdfs;
import org.caregrid.Starters;
import org.caregrid.files.Json;
import org.caregrid.files.ScenarioDocument;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CommandsTest {
    @TempDir
    Path folder;

    private Path scenario;
    private Path result;

    @BeforeEach
    void writeScenario() {
        scenario = folder.resolve("scenario.json");
        result = folder.resolve("result.json");
        Json.write(Starters.tinyNetwork().root(), scenario);
    }

    private Console solve() {
        return Console.run(
                "solve", scenario, "--out", result, "--iterations", 200, "--seed", 7, "--method", "heuristic");
    }

    private void replace(Path file, String old, String fresh) throws IOException {
        assertThat(Files.readString(file)).contains(old);
        Files.writeString(
                file, Files.readString(file).replaceFirst(Pattern.quote(old), Matcher.quoteReplacement(fresh)));
    }

    @Test
    void solveWritesTheFrontBestFirstWithHowItWasMade() {
        assertThat(solve().exitCode()).isZero();
        ObjectNode written = Json.read(result);
        assertThat(written.path("plans")
                        .valueStream()
                        .map(plan -> plan.path("objectives").toString()))
                .containsExactly(
                        "{\"travel\":40,\"cost\":3}", "{\"travel\":190,\"cost\":2}", "{\"travel\":370,\"cost\":1}");
        assertThat(written.path("method").asText()).isEqualTo("heuristic");
        assertThat(written.path("seed").asInt()).isEqualTo(7);
        assertThat(written.path("scenario").path("name").asText()).isEqualTo("Tiny");
        assertThat(Console.run("check", scenario, result).out()).contains("3 of 3 plans hold");
    }

    @ParameterizedTest
    @MethodSource("org.caregrid.Starters#smallest")
    void aCountedSolveRepeatsExactlyAndExportsInEveryFormat(String sample) {
        ScenarioDocument document = new ScenarioDocument(Json.resource(sample));
        Json.write(document.root(), scenario);
        assertThat(solve().exitCode()).isZero();
        JsonNode first = Json.read(result).path("plans");
        solve();
        assertThat(Json.read(result).path("plans")).isEqualTo(first);
        for (String extension : List.of("pdf", "xlsx", "csv", "png", "svg", "mps")) {
            Path file = folder.resolve("plan." + extension);
            Console export = Console.run("export", scenario, result, "--out", file);
            assertThat(export.exitCode()).as(export.err()).isZero();
            assertThat(file).isNotEmptyFile();
        }
    }

    @Test
    void checkNamesABrokenRuleAndExportRefusesThePlan() throws IOException {
        solve();
        replace(scenario, "\"visit\": 10", "\"visit\": 99");
        Console check = Console.run("check", scenario, result);
        assertThat(check.exitCode()).isEqualTo(1);
        assertThat(check.out()).contains("broken:", "Z1", "0 of 3");
        assertThat(check.err()).contains("made for other data");
        assertThat(Console.run("export", scenario, result, "--out", folder.resolve("plan.pdf"))
                        .err())
                .contains("made for other data", "breaks 1 rule");
        assertThat(folder.resolve("plan.pdf")).doesNotExist();
    }

    @Test
    void aScenarioWithOnlyThePlannersOwnPlanIsExported() throws IOException {
        solve();
        Json.write(
                Starters.tinyNetwork()
                        .with("ownPlan", Json.read(result).path("plans").get(1))
                        .root(),
                scenario);
        assertThat(Console.run("export", scenario, scenario, "--out", folder.resolve("own.pdf"))
                        .exitCode())
                .isZero();
        assertThat(Pdfs.text(folder.resolve("own.pdf"))).contains("made by hand", "190");
    }

    @Test
    void checkCatchesAMisstatedValue() throws IOException {
        solve();
        replace(result, "\"travel\": 190", "\"travel\": 100");
        assertThat(Console.run("check", scenario, result).out()).contains("states travel as 100, but it is 190");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "visit": 20       | "visit": -20       | Z2 | -20
            "visit": 20       | "visit": "many"    | Z2 | many
            "visit": 20       | "visit": NaN       | line 13 | NaN
            "visit": 20       | "visit": 1e999     | line 13 | 1e999
            "id": "Z2"        | "id": "Z1"         | Z1 | id
            "id": "Z2"        | "id": 2            | zones no. 2 | quotes
            "tier": "clinic"  | "tier": "ward"     | A | ward
            "format": 1       | "format": 2        | format 2 | newer
            "kind": "network" | "kind": "kitchen"  | kitchen | home-care
            "A": 4            | "A": -4            | Z1 | -4
            "A": 4            | "A": 1e300         | Z1 | smaller number
            "visit": 20       | "visit": 20,       | line 13 | comma too many
            "visit": 20       | "visit": 020       | line 13 | starts with a 0
            "visit": 20       | "visit": 20 "a": 1 | line 13 | comma or a closing bracket is missing
            "visit": 20       | "visit": True      | line 13 | small letters
            "visit": 20       | "visit": 20]       | line 13 | there is a ] where a } belongs
            "visit": 20       | visit: 20          | line 13 | with double quotes
            "name": "Tiny"    | "name": "a", "name": "b" | line 4 | name
            """)
    void badInputIsNamed(String old, String fresh, String record, String value) throws IOException {
        replace(scenario, old, fresh);
        Console said = solve();
        assertThat(said.exitCode()).isEqualTo(2);
        assertThat(said.err()).contains("scenario.json", record, value).doesNotContain("Exception", "\tat ");
        assertThat(result).doesNotExist();
    }

    @Test
    void cutOffEmptyDeepAndMissingFilesAreNamed() throws IOException {
        String whole = Files.readString(scenario);
        Map<String, String> files = Map.of(
                whole.substring(0, 300),
                "cut off",
                "",
                "empty",
                "{\"a\":" + "[".repeat(100_000),
                "nested",
                "[]",
                "starts with {",
                whole + "}",
                "line");
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.writeString(scenario, file.getKey());
            Console said = Console.run("check", scenario);
            assertThat(said.exitCode()).isEqualTo(2);
            assertThat(said.err()).contains(file.getValue());
        }
        assertThat(Console.run("check", folder.resolve("gone.json")).err()).contains("gone.json", "no such file");
    }

    @Test
    void anImpossibleScenarioEndsWithThreeAndSaysWhy() throws IOException {
        replace(scenario, "\"level\": 1", "\"level\": 1, \"maxDistance\": 1");
        Console said = solve();
        assertThat(said.exitCode()).isEqualTo(3);
        assertThat(said.err()).contains("No plan is possible", "Z1");
    }

    @Test
    void unknownFieldsAreWarnedOf() throws IOException {
        replace(scenario, "\"fixedCost\": 1", "\"fixedcost\": 1");
        Console said = Console.run("check", scenario);
        assertThat(said.exitCode()).isZero();
        assertThat(said.err()).contains("warning", "\"fixedcost\" is not known");
    }

    @Test
    void badOptionsEndWithTwoAndSpareTheScenario() throws IOException {
        String before = Files.readString(scenario);
        assertThat(Console.run("solve", scenario, "--out", scenario).err()).contains("would be lost");
        assertThat(Console.run("solve", scenario, "--out", result, "--method", "mopso")
                        .err())
                .contains("mopso", "heuristic");
        assertThat(Console.run("solve", scenario, "--out", result, "--time", "NaN")
                        .exitCode())
                .isEqualTo(2);
        assertThat(Console.run("solve", scenario, "--out", folder.resolve("no/such.json"))
                        .err())
                .contains("folder does not exist");
        assertThat(Console.run("slove", scenario).exitCode()).isEqualTo(2);
        solve();
        assertThat(Console.run("export", scenario, result, "--out", folder.resolve("a.pdf"), "--plan", 9)
                        .err())
                .contains("holds 3 plans");
        assertThat(Console.run("export", scenario, result, "--out", folder.resolve("a.doc"))
                        .err())
                .contains("pdf, xlsx");
        assertThat(Console.run("solve", scenario, "--out", result, "--seed", "x")
                        .err()
                        .lines())
                .containsExactly(
                        "Invalid value for option '--seed': 'x' is not a whole number", "See caregrid solve --help.");
        assertThat(Console.run("workbook", scenario, "--out", folder.resolve("a.csv"))
                        .err())
                .contains("ends in .xlsx");
        assertThat(scenario).hasContent(before);
    }

    @Test
    void filesOpenTheWindowAndCommandsDoNot() {
        assertThat(Commands.opensWindow()).isTrue();
        assertThat(Commands.opensWindow("plan.json")).isTrue();
        assertThat(Commands.opensWindow("solve", "plan.json")).isFalse();
        assertThat(Commands.opensWindow("--help")).isFalse();
    }

    @Test
    void theFormatThatIsAskedForOutranksTheExtension() throws IOException {
        solve();
        Console.run("export", scenario, result, "--as", "svg", "--out", folder.resolve("plan.img"));

        assertThat(Files.readString(folder.resolve("plan.img"))).startsWith("<?xml");
    }
}
