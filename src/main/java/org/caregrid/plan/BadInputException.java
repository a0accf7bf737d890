package org.caregrid.plan;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** Input that cannot be used. The message is written for the planner and is shown as it is. */
public class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int MOST_LISTED = 20;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Throws if any finding blocks, listing those that do under the name of their source. */
    public static void throwIfBlocked(String source, List<Finding> findings) {
        List<Finding> faults = findings.stream().filter(Finding::blocks).toList();
        if (faults.isEmpty()) {
            return;
        }
        String listed = faults.stream()
                .limit(MOST_LISTED)
                .map(fault -> source + ": " + fault.message())
                .collect(Collectors.joining("\n"));
        int rest = faults.size() - MOST_LISTED;
        throw new BadInputException(rest > 0 ? listed + "\n…and " + rest + " more." : listed);
    }

    @Override
    public String getMessage() {
        return Objects.requireNonNull(super.getMessage());
    }
}
