package org.caregrid.data.export;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.caregrid.files.AtomicFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes xlsx files, in which a text stays the text that it was. */
public final class Workbooks {
    /** In letters, as Excel measures columns. */
    public static final int WIDEST_COLUMN = 60;

    /** Excel calls a file with a longer cell damaged. */
    private static final int LONGEST_CELL = 32_767;

    /** Excel reads _x0041_ as A, unless its first sign is itself escaped. */
    private static final Pattern LIKE_AN_ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private Workbooks() {}

    public static void write(Path file, Consumer<Workbook> filling) {
        AtomicFile.write(file, out -> {
            try (Workbook book = new Workbook(out, "CareGrid", null)) {
                filling.accept(book);
            }
        });
    }

    /** Leaves the cell empty for an empty text. */
    public static void putText(Worksheet sheet, int row, int column, String text) {
        if (!text.isEmpty()) {
            sheet.value(
                    row,
                    column,
                    PlainText.cut(LIKE_AN_ESCAPE.matcher(PlainText.of(text)).replaceAll("_x005F_"), LONGEST_CELL));
        }
    }
}
