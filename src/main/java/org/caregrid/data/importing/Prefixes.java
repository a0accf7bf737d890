package org.caregrid.data.importing;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.caregrid.data.tables.Remarks;
import org.caregrid.files.Field;
import org.caregrid.files.ScenarioDocument;
import org.caregrid.files.Schema;
import org.caregrid.files.Trees;

/** Decides what goes before imported ids, so that they are not taken for those of other records. */
final class Prefixes {
    private Prefixes() {}

    /** With its colon; empty if the ids can stay as they are. */
    static String choose(
            Recipe recipe,
            Schema.Table table,
            Set<String> ids,
            DraftReader reader,
            ScenarioDocument document,
            Schema schema,
            Remarks remarks) {
        String given = recipe.prefix();
        if (given != null) {
            return given.isBlank() ? "" : given.strip().replace(IdIndex.PREFIX_END, "") + IdIndex.PREFIX_END;
        }
        String own = Words.of(table.singular()).get(0) + IdIndex.PREFIX_END;
        for (Slot slot : recipe.target().slots()) {
            String kind = reader.constant(slot).asText();
            if (table.place()
                    && slot.field().required()
                    && slot.field().type() == Field.Type.CHOICE
                    && slot.list() == null
                    && !kind.isEmpty()) {
                String prefix = kind.replace(IdIndex.PREFIX_END, "") + IdIndex.PREFIX_END;
                if (document.rows(table.key()).stream().anyMatch(row -> isAnotherKind(row, slot, kind, ids, own))) {
                    remarks.note(
                            "The scenario has some of these ids with another %s, so the rows become %ss of their own, with %s before each id. Travel for the plain id holds for both."
                                    .formatted(
                                            slot.label().toLowerCase(Locale.ROOT),
                                            table.singular(),
                                            Remarks.quote(prefix)));
                    return prefix;
                }
            }
        }
        for (Schema.Table rival : schema.tables()) {
            if (!rival.key().equals(table.key())
                    && shareIds(table, rival, schema)
                    && hasAny(document, rival, ids, "")) {
                remarks.note(
                        "The %s have some of the same ids, so %s goes before each. Other files can still use the plain ids."
                                .formatted(rival.title().toLowerCase(Locale.ROOT), Remarks.quote(own)));
                return own;
            }
        }
        return hasAny(document, table, ids, own) && !hasAny(document, table, ids, "") ? own : "";
    }

    private static boolean isAnotherKind(JsonNode row, Slot slot, String kind, Set<String> ids, String own) {
        String id = row.path("id").asText();
        return ids.contains(id.startsWith(own) ? id.substring(own.length()) : id)
                && !Trees.at(row, slot.field().path()).asText().equals(kind);
    }

    private static boolean hasAny(ScenarioDocument document, Schema.Table table, Set<String> ids, String prefix) {
        return document.rows(table.key()).stream()
                .map(row -> row.path("id").asText())
                .anyMatch(id -> id.startsWith(prefix) && ids.contains(id.substring(prefix.length())));
    }

    private static boolean shareIds(Schema.Table one, Schema.Table other, Schema schema) {
        return Stream.of(one, other)
                        .allMatch(table -> table.place() || table.key().equals(Vocabulary.PEOPLE))
                || schema.tables().stream()
                        .flatMap(table -> table.fields().stream())
                        .anyMatch(field -> field.refersTo().contains(one.key())
                                && field.refersTo().contains(other.key()));
    }
}
