package org.caregrid.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.caregrid.plan.DataTable;
import org.caregrid.plan.Finding;
import org.caregrid.plan.Identified;
import org.caregrid.plan.RecordRef;

/** Collects findings, but words only so many: a plan for the wrong scenario could break a rule for every zone. */
final class Faults {
    private static final int MOST = 200;

    private final List<Finding> errors = new ArrayList<>();
    private final List<Finding> warnings = new ArrayList<>();

    /** Records are shown by their names and numbers for reading; {@code %s} stands for each. */
    void error(RecordRef subject, String template, Object... parts) {
        if (errors.size() < MOST) {
            errors.add(Finding.error(subject, word(template, parts)));
        }
    }

    void warning(RecordRef subject, String template, Object... parts) {
        if (warnings.size() < MOST) {
            warnings.add(Finding.warning(subject, word(template, parts)));
        }
    }

    private static String word(String template, Object[] parts) {
        return String.format(
                template,
                Arrays.stream(parts)
                        .map(part -> part instanceof Identified named ? named.name() : DataTable.text(part))
                        .toArray());
    }

    boolean noErrors() {
        return errors.isEmpty();
    }

    List<Finding> list() {
        return Stream.concat(errors.stream(), warnings.stream()).toList();
    }
}
