package org.caregrid.data.importing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.caregrid.Console;
import org.caregrid.data.Imports;
import org.caregrid.data.tables.ReadOptions;
import org.caregrid.data.tables.Remark;
import org.caregrid.data.tables.TableSource;
import org.caregrid.files.Cells;
import org.caregrid.files.Field;
import org.caregrid.files.Format;
import org.caregrid.files.Json;
import org.caregrid.files.ScenarioDocument;
import org.caregrid.files.Schema;
import org.caregrid.files.Trees;
import org.caregrid.geo.TravelTable;
import org.caregrid.problem.Problems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class WorkbookTest {
    @TempDir
    Path folder;

    static Stream<String> starters() {
        return Problems.ALL.stream()
                .flatMap(problem ->
                        Stream.concat(problem.format().samples().stream(), problem.format().templates().stream()))
                .map(Format.Starter::resource);
    }

    @ParameterizedTest
    @MethodSource("starters")
    void aFilledWorkbookImportsBackWholeIntoAnEmptiedScenario(String resource) {
        ScenarioDocument whole = new ScenarioDocument(Json.resource(resource));
        Format<?, ?> format = Problems.of(whole, resource).format();
        Schema schema = format.schema(whole);
        Path file = folder.resolve("filled.xlsx");
        WorkbookForm.write(whole, schema, true, file);
        List<Schema.Table> tables = Target.all(schema, whole).stream()
                .map(Target::table)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        ScenarioDocument emptied = whole.withTravelTable(TravelTable.EMPTY);
        for (Schema.Table table : tables) {
            emptied = emptied.withRows(table.key(), List.of());
        }

        Imported imported = WorkbookImport.run(TableSource.of(file), emptied, format, false);

        assertThat(imported.remarks())
                .noneMatch(remark -> remark.level() == Remark.Level.BAD_ROW
                        || remark.message().contains("matches nothing"));
        assertThat(imported.document().travelTable()).isEqualTo(withoutDiagonal(whole.travelTable()));
        for (Schema.Table table : tables) {
            assertThat(values(imported.document().rows(table.key()), table.fields()))
                    .as(table.key())
                    .isEqualTo(values(whole.rows(table.key()), table.fields()));
        }
    }

    private static TravelTable withoutDiagonal(TravelTable table) {
        return table.without(String::equals);
    }

    private static List<String> values(List<JsonNode> rows, List<Field> fields) {
        return rows.stream()
                .flatMap(row -> fields.stream()
                        .flatMap(field -> field.type() == Field.Type.RECORDS
                                ? values(
                                        Trees.at(row, field.path())
                                                .valueStream()
                                                .toList(),
                                        field.children())
                                        .stream()
                                : Stream.of(field.key() + "=" + Cells.format(field, Trees.at(row, field.path())))))
                .toList();
    }

    @Test
    void aBlankWorkbookHasASheetForEachTableAndNoRows() {
        Imports day = new Imports(folder, Imports.HOME_CARE);
        Path file = folder.resolve("form.xlsx");

        assertThat(Console.run("workbook", day.scenario(), "--out", file).exitCode())
                .isZero();
        assertThat(TableSource.of(file).sheets())
                .contains("How to fill in", "Patients", "Requests", "Caregivers", "Travel");
        assertThat(TableSource.of(file).read(ReadOptions.ofSheet("Requests")).headings())
                .startsWith("Patient", "Procedure", "Visits");
        assertThat(day.refuse("workbook", file)).contains("form.xlsx has no rows in any sheet");
    }
}
