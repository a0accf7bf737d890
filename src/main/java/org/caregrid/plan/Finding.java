package org.caregrid.plan;

/** Something to tell the planner, in a sentence that names the record, the value and a cure. */
public record Finding(Severity severity, RecordRef subject, String message) {
    public enum Severity {
        /** A value of the wrong type: the file cannot be opened. */
        MALFORMED,
        /** The scenario can be edited but not solved, or the plan breaks a rule. */
        ERROR,
        WARNING
    }

    public static Finding error(RecordRef subject, String message) {
        return new Finding(Severity.ERROR, subject, message);
    }

    public static Finding warning(RecordRef subject, String message) {
        return new Finding(Severity.WARNING, subject, message);
    }

    public boolean blocks() {
        return severity != Severity.WARNING;
    }
}
