package org.caregrid.files;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;

/** Everything that can be edited in a scenario: its lists of records, and forms for its own settings. */
public record Schema(List<Table> tables, List<Form> forms) {
    /**
     * One list of records.
     *
     * @param singular what one record is called, in lower case
     * @param idPrefix how new ids start; empty where records have no id
     * @param blank a new record, less its id, with values that make it usable at once
     * @param place whether its records have a position and take part in travel
     */
    public record Table(
            String key,
            String title,
            String singular,
            String idPrefix,
            List<Field> fields,
            ObjectNode blank,
            boolean place) {

        /** A new record with an id that is free in the document. */
        public ObjectNode newRow(ScenarioDocument document) {
            return newRow(document.freshId(idPrefix));
        }

        /** The id is not used where records have none. */
        public ObjectNode newRow(String id) {
            ObjectNode row = Json.object();
            if (!idPrefix.isEmpty()) {
                row.put("id", id);
            }
            return row.setAll(blank);
        }
    }

    /** Fields whose paths start at the scenario itself. */
    public record Form(String title, List<Field> fields) {
        public static Form about() {
            return new Form("Scenario", List.of(Field.name(), Field.of(Field.Type.LONG_TEXT, "Notes", "notes")));
        }
    }

    public Optional<Table> table(String key) {
        return tables.stream().filter(table -> table.key().equals(key)).findFirst();
    }

    /** The tables whose records have a position. */
    public List<Table> places() {
        return tables.stream().filter(Table::place).toList();
    }

    public boolean isPlace(String table) {
        return table(table).filter(Table::place).isPresent();
    }
}
