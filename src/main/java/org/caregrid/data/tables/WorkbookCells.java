package org.caregrid.data.tables;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.caregrid.files.NumberText;
import org.caregrid.plan.Numbers;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;

/** Reads a workbook's cells as the spreadsheet shows them where that matters: times, and zeros before an id. */
final class WorkbookCells {
    private static final MathContext EXCEL_DIGITS = new MathContext(15);
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[(?![hHmMsS]+])[^]]*]");
    private static final Pattern ZERO_PADDED = Pattern.compile("00+(\\.0+)?");
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
    private static final int DAY_SECONDS = 86_400;

    /** Formats that a file names by number alone. */
    private static final Set<Integer> BUILT_IN_CLOCKS = Set.of(18, 19, 20, 21, 22, 45, 46, 47);

    private static final Set<Integer> BUILT_IN_DATES = Set.of(14, 15, 16, 17);

    /** In days: a time beyond the first is on a date, and a number beyond the second is neither. */
    private static final int LONGEST_DURATION = 100;

    private static final int LATEST_DATE = 1_000_000;

    private WorkbookCells() {}

    static String text(Cell cell) {
        if (cell.getValue() instanceof BigDecimal number) {
            return shown(number.round(EXCEL_DIGITS).doubleValue(), cell);
        }
        if (cell.getType() == CellType.ERROR) {
            return Objects.requireNonNullElse(cell.getRawValue(), "#ERROR");
        }
        return cell.getType() == CellType.FORMULA && cell.getValue() == null
                ? "#NO RESULT SAVED"
                : unescaped(cell.getText());
    }

    /** Excel writes a letter that XML would lose, such as a carriage return, as _x000D_. */
    private static String unescaped(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(
                        escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }

    private static String shown(double value, Cell cell) {
        String format = LITERALS.matcher(Objects.requireNonNullElse(cell.getDataFormatString(), ""))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
        int builtIn = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        boolean clock = format.contains("h") || format.contains(":s") || BUILT_IN_CLOCKS.contains(builtIn);
        boolean date = format.contains("yy") || format.contains("d") || BUILT_IN_DATES.contains(builtIn);
        if ((clock || date) && value >= 0 && value < LATEST_DATE) {
            long seconds = Math.round(value * DAY_SECONDS);
            if (!date && value < LONGEST_DURATION) {
                return NumberText.clock(seconds);
            }
            return DAY_ZERO.plusDays(seconds / DAY_SECONDS)
                    + (clock ? " " + NumberText.clock(seconds % DAY_SECONDS) : "");
        }
        if (ZERO_PADDED.matcher(format).matches()) {
            DecimalFormat padded = new DecimalFormat(format, DecimalFormatSymbols.getInstance(Locale.ROOT));
            padded.setMaximumFractionDigits(EXCEL_DIGITS.getPrecision());
            return padded.format(value);
        }
        return Numbers.exact(value);
    }
}
