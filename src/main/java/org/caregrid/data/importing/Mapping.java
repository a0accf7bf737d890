package org.caregrid.data.importing;

import java.util.HashMap;
import java.util.Map;

/**
 * Where each slot, by its key, gets its values.
 *
 * @param constants the text for every row, or for the rows whose cell is empty where there is a column too
 */
public record Mapping(Map<String, Integer> columns, Map<String, String> constants) {
    public static final Mapping NONE = new Mapping(Map.of(), Map.of());

    public Mapping {
        columns = Map.copyOf(columns);
        constants = Map.copyOf(constants);
    }

    public boolean fills(String key) {
        return columns.containsKey(key) || constants.containsKey(key);
    }

    /** Also true for a list that is spread over columns. */
    boolean fillsAnyOf(String key) {
        return fills(key) || fills(key + ".1");
    }

    /** Negative where the slot has none. */
    public int column(String key) {
        return columns.getOrDefault(key, -1);
    }

    /** With the slot filled from a column, or from nowhere if it is negative. */
    public Mapping withColumn(String key, int column) {
        Map<String, Integer> chosen = new HashMap<>(columns);
        Map<String, String> fixed = new HashMap<>(constants);
        fixed.remove(key);
        chosen.compute(key, (same, old) -> column < 0 ? null : column);
        return new Mapping(chosen, fixed);
    }

    public Mapping withConstant(String key, String text) {
        Map<String, String> fixed = new HashMap<>(constants);
        fixed.compute(key, (same, old) -> text.isBlank() ? null : text.strip());
        return new Mapping(columns, fixed);
    }
}
