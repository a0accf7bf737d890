package org.caregrid.plan;

/**
 * Points at one record of a scenario.
 *
 * @param table the list's key in the file, such as {@code zones}; empty for the scenario's own settings
 * @param id the record's id, or its row number from 1 in a list whose records have none
 */
public record RecordRef(String table, String id) {
    public static final RecordRef SCENARIO = new RecordRef("", "");

    public static RecordRef row(String table, int index) {
        return new RecordRef(table, Integer.toString(index + 1));
    }
}
