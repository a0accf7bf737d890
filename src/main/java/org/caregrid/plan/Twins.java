package org.caregrid.plan;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds ids that are used more than once. */
public final class Twins {
    private Twins() {}

    /** An error for each record whose id an earlier one has, in whichever table. */
    public static List<Finding> among(Stream<RecordRef> records) {
        Set<String> seen = new HashSet<>();
        return records.filter(record -> !seen.add(record.id()))
                .map(twin -> Finding.error(
                        twin, "%s: the id \"%s\" is used twice. Give each its own.".formatted(twin.table(), twin.id())))
                .toList();
    }
}
