package org.caregrid.ui.tables;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import org.caregrid.data.tables.FormulaGuard;

/** Cells on the clipboard, as spreadsheets put them there: lines of tab-separated text. */
final class CellClipboard {
    static final KeyCombination COPY = new KeyCodeCombination(KeyCode.C, KeyCombination.SHORTCUT_DOWN);
    static final KeyCombination PASTE = new KeyCodeCombination(KeyCode.V, KeyCombination.SHORTCUT_DOWN);

    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?");

    private CellClipboard() {}

    static List<List<String>> read() {
        String text = Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator('\t')
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .ofCsvRecord(text)) {
            return reader.stream()
                    .map(line -> line.getFields().stream()
                            .map(FormulaGuard::unguarded)
                            .toList())
                    .toList();
        } catch (IOException | CsvParseException strayQuotes) {
            return text.lines().map(line -> List.of(line.split("\t", -1))).toList();
        }
    }

    static void write(List<List<String>> lines) {
        StringWriter text = new StringWriter();
        try (CsvWriter writer = CsvWriter.builder().fieldSeparator('\t').build(text)) {
            lines.forEach(line ->
                    writer.writeRecord(line.stream().map(CellClipboard::guarded).toList()));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text.toString()));
    }

    private static String guarded(String cell) {
        return NUMBER.matcher(cell).matches() ? cell : FormulaGuard.guarded(cell);
    }
}
