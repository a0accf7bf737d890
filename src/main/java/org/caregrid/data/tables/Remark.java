package org.caregrid.data.tables;

/**
 * Something that an import has to tell.
 *
 * @param row the row's number as a spreadsheet shows it, or 0 for the file as a whole
 */
public record Remark(Level level, int row, String message) {
    public enum Level {
        /** The row cannot be imported. */
        BAD_ROW,
        /** Suspect, but imported or left out as the message says. */
        WARNING,
        /** How something was read. */
        NOTE
    }

    /** The message under its row's number. */
    public String text() {
        return row == 0 ? message : "Row " + row + ": " + message;
    }
}
