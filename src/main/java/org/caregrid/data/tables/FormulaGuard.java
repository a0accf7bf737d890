package org.caregrid.data.tables;

import java.util.regex.Pattern;

/** CSV has no types, so an apostrophe is all that keeps a spreadsheet from running a name as a formula. */
public final class FormulaGuard {
    /** Text that is guarded, and text that only looks so and must not lose its apostrophe when it is read back. */
    private static final Pattern RISKY = Pattern.compile("'*[=+\\-@＝＋－＠\\t\\r\\n]|'+0");

    private FormulaGuard() {}

    public static String guarded(String text) {
        return RISKY.matcher(text).lookingAt() ? "'" + text : text;
    }

    /** Also removes what people write to keep the zeros of an id: '007 and ="007". */
    public static String unguarded(String cell) {
        if (cell.startsWith("'0")
                || (cell.startsWith("'") && RISKY.matcher(cell.substring(1)).lookingAt())) {
            return cell.substring(1);
        }
        return cell.length() > 2 && cell.startsWith("=\"") && cell.endsWith("\"")
                ? cell.substring(2, cell.length() - 1)
                : cell;
    }
}
