package org.caregrid.homecare;

import java.util.AbstractList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** An immutable list that also finds its records by id; of twins, the first. */
public final class Roster<T extends Named> extends AbstractList<T> implements RandomAccess {
    private final List<T> records;
    private final Map<String, Integer> positions = new HashMap<>();

    public Roster(List<T> records) {
        this.records = List.copyOf(records);
        for (int index = 0; index < records.size(); index++) {
            positions.putIfAbsent(records.get(index).id(), index);
        }
    }

    @Override
    public T get(int index) {
        return records.get(index);
    }

    @Override
    public int size() {
        return records.size();
    }

    /** The record's index, or -1. */
    public int position(String id) {
        return positions.getOrDefault(id, -1);
    }

    public boolean has(String id) {
        return positions.containsKey(id);
    }

    public @Nullable T find(String id) {
        int position = position(id);
        return position < 0 ? null : records.get(position);
    }

    /** For an id that is known to be here. */
    public T byId(String id) {
        return Objects.requireNonNull(find(id), "unknown id");
    }

    /** The record's name, or the id itself if there is no such record. */
    public String nameOf(String id) {
        T found = find(id);
        return found == null ? id : found.name();
    }
}
