package org.caregrid.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.caregrid.data.importing.Imported;
import org.caregrid.data.importing.Recipe;
import org.caregrid.data.importing.Target;
import org.caregrid.data.importing.WorkbookImport;
import org.caregrid.data.tables.Remark;
import org.caregrid.data.tables.Sheet;
import org.caregrid.data.tables.TableSource;
import org.caregrid.files.Format;
import org.caregrid.files.ScenarioDocument;
import org.caregrid.files.Schema;
import org.caregrid.homecare.hhcrsp.HhcrspImport;
import org.caregrid.plan.BadInputException;
import org.caregrid.plan.Finding;
import org.caregrid.plan.Numbers;
import org.caregrid.problem.Problem;
import org.caregrid.problem.ScenarioFile;
import org.caregrid.problem.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        sortOptions = false,
        description = "Brings a table into a scenario from CSV, xlsx, GeoJSON or a shapefile.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ImportCommand extends Subcommand {
    private static final String WORKBOOK = "workbook";
    private static final String BENCHMARK = "hhcrsp";
    private static final int MOST_PROBLEMS = 5;

    @Parameters(
            index = "0",
            paramLabel = "TABLE",
            description =
                    "zones, sites, travel, rooms, flows, patients, requests, caregivers and so on; workbook for every sheet that is named after a table; hhcrsp for a home-care benchmark file.")
    private String table;

    @Parameters(index = "1", paramLabel = "FILE")
    private Path file;

    @Option(names = "--into", paramLabel = "SCENARIO", description = "The scenario to add to.")
    private @Nullable Path into;

    @Option(
            names = "--out",
            paramLabel = "SCENARIO",
            required = true,
            description = "Where to write the result; may be the same file.")
    private Path output;

    @Option(names = "--skip-bad-rows", description = "Import the other rows where some cannot be read.")
    private boolean skipBadRows;

    @Mixin
    private ImportOptions options;

    @Override
    public Integer call() {
        requireFreeOutput(output, file);
        if (table.equalsIgnoreCase(BENCHMARK)) {
            ScenarioFile.of(HhcrspImport.read(file), file.toString()).write(output);
            out().println("Wrote " + output + ".");
            return ExitCode.DONE;
        }
        if (into == null) {
            throw new BadInputException("Say which scenario to import into, with --into SCENARIO.");
        }
        return importInto(ScenarioFile.read(into));
    }

    private <S, P> int importInto(ScenarioFile<S, P> scenario) {
        Problem<S, P> problem = scenario.study().problem();
        Imported imported = read(scenario.study().document(), problem.format());
        imported.remarks().forEach(this::print);
        if (imported.everyRowBad()) {
            throw new BadInputException(
                    file + ": no row can be read, so nothing was written. Mend the file, or choose other columns.");
        }
        if (imported.badRows() > 0 && !skipBadRows) {
            throw new BadInputException(
                    "%s: %s cannot be read, so nothing was written. Mend the file, or add --skip-bad-rows."
                            .formatted(file, Numbers.count(imported.badRows(), "row")));
        }
        Study<S, P> study = problem.study(imported.document());
        scenario.with(study).write(output);
        out().println(imported.summary() + ". Wrote " + output + ".");
        study.findings().stream()
                .filter(Finding::blocks)
                .limit(MOST_PROBLEMS)
                .forEach(finding -> out().println("Before solving: " + finding.message()));
        return ExitCode.DONE;
    }

    private void print(Remark remark) {
        String level = switch (remark.level()) {
            case BAD_ROW -> skipBadRows ? "skipped: " : "";
            case WARNING -> "warning: ";
            case NOTE -> "note: ";
        };
        err().println(file + ": " + level + remark.text());
    }

    private Imported read(ScenarioDocument document, Format<?, ?> format) {
        Schema schema = format.schema(document);
        if (table.equalsIgnoreCase(WORKBOOK)) {
            return WorkbookImport.run(TableSource.of(file), document, format, options.replace());
        }
        List<Target> targets = Target.all(schema, document);
        Target target = Target.find(targets, table)
                .orElseThrow(() -> new BadInputException("A %s scenario has no table \"%s\". Use one of: %s."
                        .formatted(
                                format.kind(),
                                table,
                                targets.stream().map(Target::key).collect(Collectors.joining(", ")))));
        Sheet sheet = options.sheet(TableSource.of(file), target);
        Recipe recipe = options.recipe(sheet, target, document, schema);
        out().println("Columns: "
                + target.slots().stream()
                        .filter(slot -> recipe.mapping().column(slot.key()) >= 0)
                        .map(slot -> slot.key() + "="
                                + sheet.headings().get(recipe.mapping().column(slot.key())))
                        .collect(Collectors.joining(", ")));
        try {
            return recipe.apply(sheet, document, format);
        } catch (BadInputException refused) {
            throw new BadInputException(file + ": " + refused.getMessage(), refused);
        }
    }
}
