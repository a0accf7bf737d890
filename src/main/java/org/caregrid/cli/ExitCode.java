package org.caregrid.cli;

import org.caregrid.plan.Result;

/** What a command tells the shell. */
final class ExitCode {
    static final int DONE = 0;
    static final int BROKEN_RULE = 1;
    static final int BAD_INPUT = 2;
    static final int IMPOSSIBLE = 3;
    static final int NONE_FOUND = 4;
    static final int FAULT = 5;

    private ExitCode() {}

    static int of(Result<?> result) {
        return switch (result.ending()) {
            case IMPOSSIBLE -> IMPOSSIBLE;
            case FAILED -> FAULT;
            case FINISHED, STOPPED -> result.plans().isEmpty() ? NONE_FOUND : DONE;
        };
    }
}
