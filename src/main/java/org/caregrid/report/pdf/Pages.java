package org.caregrid.report.pdf;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.Objects;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.util.Matrix;
import org.caregrid.report.Painter;
import org.caregrid.report.Palette;
import org.jspecify.annotations.Nullable;

/** A cursor that moves down the pages of a document, starting a new one when it runs out of room. */
final class Pages {
    static final double MARGIN = 42;

    private static final PdfText.Style FOOTER = new PdfText.Style(7.5, false);

    private final PDDocument document;
    private final PdfText text;
    private @Nullable PDPageContentStream stream;
    private PDRectangle size = PDRectangle.A4;
    private double top;

    Pages(PDDocument document, PdfText text) {
        this.document = document;
        this.text = text;
    }

    static double textWidth() {
        return PDRectangle.A4.getWidth() - 2 * MARGIN;
    }

    static double textHeight() {
        return PDRectangle.A4.getHeight() - 2 * MARGIN;
    }

    void start(PDRectangle pageSize) throws IOException {
        end();
        PDPage page = new PDPage(pageSize);
        document.addPage(page);
        stream = new PDPageContentStream(document, page);
        size = pageSize;
        top = pageSize.getHeight() - MARGIN;
    }

    /** Whatever comes next goes on a new page. */
    void end() throws IOException {
        if (stream != null) {
            stream.close();
            stream = null;
        }
    }

    /** Makes room, and says whether that took a new page. */
    boolean need(double height) throws IOException {
        boolean fresh = stream == null || (height > room() && room() < textHeight());
        if (fresh) {
            start(PDRectangle.A4);
        }
        return fresh;
    }

    double room() {
        return top - MARGIN;
    }

    void down(double distance) {
        top -= distance;
    }

    /** Sets a line {@code indent} from the margin, with its baseline {@code drop} below the cursor. */
    void line(String line, double indent, double drop, PdfText.Style style, Color colour) throws IOException {
        PDPageContentStream out = Objects.requireNonNull(stream);
        out.saveGraphicsState();
        out.setNonStrokingColor(colour);
        out.setStrokingColor(colour);
        out.transform(Matrix.getTranslateInstance((float) (MARGIN + indent), (float) (top - drop)));
        text.show(out, line, style, text.width(line, style));
        out.restoreGraphicsState();
    }

    /** Fills a band from the cursor down. */
    void band(double width, double height, Color colour) throws IOException {
        PDPageContentStream out = Objects.requireNonNull(stream);
        out.setNonStrokingColor(colour);
        out.addRect((float) MARGIN, (float) (top - height), (float) width, (float) height);
        out.fill();
    }

    void paint(Painter painter, double height) throws IOException {
        float width = (float) (size.getWidth() - 2 * MARGIN);
        PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, width, (float) height);
        graphics.setFontTextDrawer(new DrawingText(text));
        graphics.setColor(Color.BLACK);
        painter.paint(graphics, new Rectangle2D.Double(0, 0, width, height));
        graphics.disposeDanglingChildGraphics();
        graphics.dispose();
        PDPageContentStream out = Objects.requireNonNull(stream);
        out.saveGraphicsState();
        out.transform(Matrix.getTranslateInstance((float) MARGIN, (float) (top - height)));
        out.drawForm(graphics.getXFormObject());
        out.restoreGraphicsState();
        down(height);
    }

    /** Numbers every page, once their count is known. */
    void finish(String title) throws IOException {
        end();
        int number = 0;
        for (PDPage page : document.getPages()) {
            stream = new PDPageContentStream(document, page, PDPageContentStream.AppendMode.APPEND, true, true);
            top = MARGIN / 2;
            double width = page.getMediaBox().getWidth() - 2 * MARGIN;
            String count = "CareGrid · page " + ++number + " of " + document.getNumberOfPages();
            line(text.wrap(title, FOOTER, width * 0.7).get(0), 0, 0, FOOTER, Palette.LIGHT.muted());
            line(count, width - text.width(count, FOOTER), 0, FOOTER, Palette.LIGHT.muted());
            end();
        }
    }
}
