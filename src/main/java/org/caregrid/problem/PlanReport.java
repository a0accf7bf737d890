package org.caregrid.problem;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.caregrid.files.Field;
import org.caregrid.files.Names;
import org.caregrid.files.ScenarioDocument;
import org.caregrid.files.Schema;
import org.caregrid.files.Trees;
import org.caregrid.plan.Alternative;
import org.caregrid.plan.DataTable;
import org.caregrid.plan.FrontTables;
import org.caregrid.plan.Numbers;
import org.caregrid.plan.Objective;
import org.caregrid.plan.RecordRef;
import org.caregrid.plan.Result;
import org.caregrid.report.Block;
import org.caregrid.report.Charts;
import org.caregrid.report.FrontChart;
import org.caregrid.report.FrontPoints;
import org.caregrid.report.Painter;
import org.caregrid.report.Palette;
import org.caregrid.report.ParallelCoordinates;
import org.caregrid.report.Scaled;
import org.caregrid.report.pdf.PdfWriter;

/** The PDF of one plan: its figures, its problem's own pages, the front, the method and the inputs. */
final class PlanReport {
    /** Longer lists of inputs are for the scenario file, not for paper. */
    private static final int MOST_INPUT_ROWS = 400;

    private PlanReport() {}

    static <S, P> void write(Choice<S, P> choice, Path file) {
        Study<S, P> study = choice.study();
        List<Block> blocks = new ArrayList<>(List.of(summary(choice)));
        blocks.addAll(study.problem().reporter().report(study.scenario(), choice.plan()));
        Result<P> result = choice.result();
        if (result != null) {
            blocks.addAll(alternatives(choice, result));
        }
        blocks.addAll(choice.extras());
        if (result != null) {
            blocks.addAll(method(study, result));
        }
        blocks.addAll(inputs(study));
        PdfWriter.write(study.document().name(), blocks, file);
    }

    private static Block summary(Choice<?, ?> choice) {
        List<Map.Entry<String, String>> facts =
                new ArrayList<>(List.of(Map.entry("Chosen plan", choice.name() + ", " + choice.status())));
        List<Objective> objectives = choice.study().objectives();
        for (int index = 0; index < objectives.size(); index++) {
            facts.add(Map.entry(
                    objectives.get(index).name(),
                    objectives.get(index).format(choice.plan().value(index))));
        }
        return new Block.Facts(facts);
    }

    private static <P> List<Block> alternatives(Choice<?, P> choice, Result<P> result) {
        List<FrontPoints.Point> points = new ArrayList<>();
        for (Alternative<P> plan : result.plans()) {
            String name = FrontTables.planName(points.size());
            points.add(new FrontPoints.Point(
                    name, plan.evaluation().values(), FrontPoints.Role.ACCEPTABLE, name.equals(choice.name())));
        }
        if (points.stream().noneMatch(FrontPoints.Point::chosen)) {
            points.add(new FrontPoints.Point(
                    choice.name(), choice.plan().evaluation().values(), FrontPoints.Role.BESIDE, true));
        }
        if (points.size() < 2) {
            return List.of();
        }
        FrontPoints front = new FrontPoints(result.objectives(), points);
        List<Block> blocks = new ArrayList<>(List.of(new Block.Heading("Alternatives")));
        Painter scatter = Scaled.forPaper(Charts.painter(
                new FrontChart(front, 0, Math.min(1, result.objectives().size() - 1), Palette.LIGHT).chart()));
        blocks.add(new Block.Figure(
                "No plan that the solver found is as good as another in every objective. The ring marks "
                        + choice.name() + ".",
                240,
                scatter));
        if (result.objectives().size() > 2) {
            blocks.add(new Block.Figure(
                    "The same plans in all objectives, one line for each.",
                    200,
                    Scaled.forPaper(new ParallelCoordinates(front, Palette.LIGHT))));
        }
        blocks.add(new Block.Table(FrontTables.plans(result)));
        return blocks;
    }

    private static List<Block> method(Study<?, ?> study, Result<?> result) {
        Result.Run run = result.run();
        String method = study.problem().solver().methods().stream()
                .filter(known -> known.id().equals(run.method()))
                .map(known -> known.name() + ". " + known.description())
                .findFirst()
                .orElse(run.method());
        return List.of(
                new Block.Heading("Method"),
                new Block.Facts(List.of(
                        Map.entry("Method", method),
                        Map.entry("Seed", Long.toString(run.seed())),
                        Map.entry("Found", result.summary()),
                        Map.entry("Data fingerprint", study.fingerprint()))));
    }

    private static List<Block> inputs(Study<?, ?> study) {
        ScenarioDocument document = study.document();
        List<Block> blocks = new ArrayList<>(List.of(new Block.Heading("Inputs")));
        if (!document.notes().isBlank()) {
            blocks.add(new Block.Paragraph(document.notes()));
        }
        List<Map.Entry<String, String>> settings = new ArrayList<>();
        for (Schema.Form form : study.schema().forms()) {
            for (Field field : form.equals(Schema.Form.about()) ? List.<Field>of() : form.fields()) {
                String value = speller(field, document).apply(document.root());
                if (!value.isEmpty()) {
                    settings.add(Map.entry(form.title() + ": " + field.heading(), value));
                }
            }
        }
        if (document.travelTable().size() > 0) {
            settings.add(Map.entry(
                    "Travel table", Numbers.count(document.travelTable().size(), "listed pair")));
        }
        blocks.add(new Block.Facts(settings));
        for (Schema.Table table : study.schema().tables()) {
            List<JsonNode> rows = document.rows(table.key());
            if (rows.size() > MOST_INPUT_ROWS) {
                blocks.add(new Block.Paragraph(table.title() + ": " + Numbers.format(rows.size())
                        + ", too many to print. They are in the scenario file."));
            } else if (!rows.isEmpty()) {
                blocks.add(new Block.Table(inputTable(table, document)));
            }
        }
        return blocks;
    }

    private static DataTable inputTable(Schema.Table table, ScenarioDocument document) {
        List<JsonNode> rows = document.rows(table.key());
        List<DataTable.Column> columns = new ArrayList<>();
        List<List<String>> cells = new ArrayList<>();
        for (Field field : table.fields()) {
            List<String> column = rows.stream().map(speller(field, document)).toList();
            if (columns.isEmpty() || column.stream().anyMatch(text -> !text.isEmpty())) {
                columns.add(new DataTable.Column(field.label(), field.unit()));
                cells.add(column);
            }
        }
        return new DataTable(
                table.title(),
                columns,
                IntStream.range(0, rows.size())
                        .mapToObj(row -> new DataTable.Row(
                                RecordRef.SCENARIO,
                                cells.stream()
                                        .<Object>map(column -> column.get(row))
                                        .toList()))
                        .toList());
    }

    /** Spells out a record's field. Unlike a cell on screen, paper cannot be clicked for the rest of a nested record. */
    private static Function<JsonNode, String> speller(Field field, ScenarioDocument document) {
        if (field.type() != Field.Type.RECORDS) {
            Names names = new Names(field, document);
            return record -> names.format(Trees.at(record, field.path()));
        }
        List<Function<JsonNode, String>> children = field.children().stream()
                .map(child ->
                        speller(child, document).andThen(text -> text.isEmpty() ? "" : child.heading() + " " + text))
                .toList();
        return record -> Trees.at(record, field.path())
                .valueStream()
                .map(nested -> children.stream()
                        .map(child -> child.apply(nested))
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining(", ")))
                .collect(Collectors.joining("\n"));
    }
}
