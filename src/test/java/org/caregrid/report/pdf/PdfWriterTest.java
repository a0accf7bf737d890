package org.caregrid.report.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Font;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.caregrid.Pdfs;
import org.caregrid.plan.DataTable;
import org.caregrid.plan.RecordRef;
import org.caregrid.report.Block;
import org.caregrid.report.Painter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PdfWriterTest {
    @TempDir
    Path folder;

    private String printed(String title, Block... blocks) throws IOException {
        Path file = folder.resolve("report.pdf");
        PdfWriter.write(title, List.of(blocks), file);

        return Pdfs.text(file);
    }

    @Test
    void namesInAnyScriptCanBeFound() throws IOException {
        Painter label = (graphics, area) -> {
            graphics.setFont(new Font(Font.SANS_SERIF, Font.BOLD, 10));
            graphics.drawString("Drawn Łódź", 10, 20);
            graphics.drawString("北京医院", 10, 40);
        };
        String text = printed(
                "Łódź\tclinic",
                new Block.Paragraph("अस्पताल"),
                new Block.Paragraph("ساری"),
                new Block.Figure("Map", 60, label));
        assertThat(text).contains("Łódź clinic", "अस्पताल", "Drawn Łódź", "北京医院");
        assertThat(text).containsAnyOf("ساری", new StringBuilder("ساری").reverse());
    }

    @Test
    void aLongTableRepeatsItsHeadingOnEachPage() throws IOException {
        List<DataTable.Row> rows = IntStream.range(0, 120)
                .mapToObj(row -> DataTable.Row.of(RecordRef.SCENARIO, "Zone " + row, 1000.0 * row))
                .toList();
        String text = printed(
                "Long",
                new Block.Table(new DataTable(
                        "Zones", List.of(new DataTable.Column("Name"), new DataTable.Column("Trip", "km")), rows)));
        assertThat(text).contains("Zone 119 119,000", "page 3 of 3");
        assertThat(text.split("Trip \\(km\\)", -1)).hasSize(4);
    }

    @Test
    void aWideTableGoesInPartsThatEachNameTheirRows() throws IOException {
        List<DataTable.Column> columns = IntStream.range(0, 24)
                .mapToObj(column -> new DataTable.Column("Column" + column))
                .toList();
        List<Object> cells = IntStream.range(0, 24)
                .<Object>mapToObj(column -> "value" + column + ".")
                .toList();
        String text = printed(
                "Wide",
                new Block.Table(new DataTable("", columns, List.of(new DataTable.Row(RecordRef.SCENARIO, cells)))));
        assertThat(text).contains(cells.stream().map(Object::toString).toList());
        assertThat(text.split("value0\\.", -1)).hasSizeGreaterThan(2);
    }
}
