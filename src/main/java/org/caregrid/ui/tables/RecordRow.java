package org.caregrid.ui.tables;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.caregrid.files.Field;
import org.caregrid.files.Names;
import org.caregrid.files.ScenarioDocument;
import org.caregrid.files.Schema;
import org.caregrid.files.Trees;
import org.caregrid.plan.RecordRef;
import org.jspecify.annotations.Nullable;

/** One record in a table. Its cells are spelt out when first asked for, since sorting and filtering ask many times. */
final class RecordRow {
    private final RecordRef ref;
    private final JsonNode node;
    private final TableFields fields;
    private final @Nullable String[] cells;

    /** The columns of a table, with the names that they show for ids. */
    static final class TableFields {
        private final List<Field> fields;
        private final ScenarioDocument document;
        private final Map<Integer, Names> names = new HashMap<>();

        TableFields(List<Field> fields, ScenarioDocument document) {
            this.fields = fields;
            this.document = document;
        }

        Names names(int column) {
            return names.computeIfAbsent(column, fresh -> new Names(fields.get(column), document));
        }
    }

    private RecordRow(RecordRef ref, JsonNode node, TableFields fields) {
        this.ref = ref;
        this.node = node;
        this.fields = fields;
        cells = new String[fields.fields.size()];
    }

    static List<RecordRow> all(Schema.Table table, ScenarioDocument document) {
        TableFields fields = new TableFields(table.fields(), document);
        List<JsonNode> nodes = document.rows(table.key());
        return IntStream.range(0, nodes.size())
                .mapToObj(index -> new RecordRow(
                        ScenarioDocument.refOf(table.key(), nodes.get(index), index), nodes.get(index), fields))
                .toList();
    }

    RecordRef ref() {
        return ref;
    }

    String text(int column) {
        String text = cells[column];
        if (text == null) {
            text = fields.names(column)
                    .format(Trees.at(node, fields.fields.get(column).path()));
            cells[column] = text;
        }
        return text;
    }

    /** @throws BadInputException if the text does not fit the column */
    JsonNode parse(int column, String typed) {
        return fields.names(column).parse(typed);
    }

    boolean mentions(String lowerCase) {
        return IntStream.range(0, cells.length)
                .anyMatch(column -> text(column).toLowerCase(Locale.ROOT).contains(lowerCase));
    }
}
