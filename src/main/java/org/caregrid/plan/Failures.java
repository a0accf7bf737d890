package org.caregrid.plan;

import java.lang.System.Logger.Level;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;

/** Turns whatever was thrown into a sentence for the planner. */
public final class Failures {
    private static final System.Logger LOG = System.getLogger("org.caregrid");

    private Failures() {}

    /** Explains why {@code what}, such as "The solver", failed, and logs a failure that nobody foresaw. */
    public static String explain(String what, Throwable failure) {
        Throwable cause = failure.getCause();
        if (cause != null && (failure instanceof CompletionException || failure instanceof ExecutionException)) {
            return explain(what, cause);
        }
        if (failure instanceof BadInputException bad) {
            return bad.getMessage();
        }
        if (failure instanceof OutOfMemoryError) {
            long gigabytes = 2 * (Runtime.getRuntime().maxMemory() >> 30) + 2;
            return "%s ran out of memory. Close other scenarios, or start CareGrid with more (JAVA_TOOL_OPTIONS=-Xmx%dg)."
                    .formatted(what, gigabytes);
        }
        LOG.log(Level.ERROR, traceWithoutMessages(failure));
        return what + " failed because of a fault in CareGrid ("
                + failure.getClass().getSimpleName() + ").";
    }

    /** An exception's message may quote a patient's name or address, so only classes and places in the code are logged. */
    static String traceWithoutMessages(Throwable failure) {
        StringBuilder trace = new StringBuilder();
        Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(8).forEach(link -> {
            trace.append(link.getClass().getName()).append('\n');
            Arrays.stream(link.getStackTrace())
                    .limit(25)
                    .forEach(frame -> trace.append("  at ").append(frame).append('\n'));
        });
        return trace.toString();
    }
}
