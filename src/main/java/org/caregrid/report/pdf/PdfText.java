package org.caregrid.report.pdf;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Bidi;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;
import org.caregrid.plan.Direction;

/**
 * Sets text in any script. PDFBox neither joins nor reorders letters, so what its bundled font cannot set as it stands
 * is shaped by Java in the system's fonts and drawn as outlines, over hidden text that can be searched and copied.
 */
final class PdfText {
    record Style(double size, boolean bold) {}

    private static final String FONT = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
    private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);

    /** Large, so that the outlines carry no rounding to pixels. */
    private static final int SHAPING_SIZE = 200;

    private static final double BOLD_STROKE = 0.035;

    private final PDType0Font font;
    private final CmapLookup glyphs;
    private final Map<String, Double> widths = new HashMap<>();

    PdfText(PDDocument document) throws IOException {
        try (InputStream in = Objects.requireNonNull(PDDocument.class.getResourceAsStream(FONT))) {
            TrueTypeFont file = new TTFParser().parse(new RandomAccessReadBuffer(in));
            file.setEnableGsub(false);
            glyphs = file.getUnicodeCmapLookup();
            font = PDType0Font.load(document, file, true);
        }
    }

    static String oneLine(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
    }

    boolean plain(String text) {
        return text.codePoints()
                        .allMatch(letter -> glyphs.getGlyphId(letter) != 0
                                && Character.getType(letter) != Character.NON_SPACING_MARK)
                && !Bidi.requiresBidi(text.toCharArray(), 0, text.length());
    }

    double width(String text, Style style) {
        return style.size() * widths.computeIfAbsent(text, this::widthAtOnePoint);
    }

    private double widthAtOnePoint(String text) {
        try {
            return plain(text)
                    ? font.getStringWidth(text) / 1000
                    : shaped(text, false).getAdvance() / SHAPING_SIZE;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static TextLayout shaped(String text, boolean bold) {
        return new TextLayout(
                Direction.forDisplay(text),
                new Font(Font.SANS_SERIF, bold ? Font.BOLD : Font.PLAIN, SHAPING_SIZE),
                EXACT);
    }

    /** Breaks text into lines no wider than given, between words where it can. */
    List<String> wrap(String text, Style style, double width) {
        List<String> lines = new ArrayList<>();
        for (String paragraph : text.split("\\R", -1)) {
            String rest = oneLine(paragraph).strip();
            do {
                int end = width(rest, style) <= width ? rest.length() : fitting(rest, style, width);
                lines.add(rest.substring(0, end).strip());
                rest = rest.substring(end).strip();
            } while (!rest.isEmpty());
        }
        return lines;
    }

    private int fitting(String text, Style style, double width) {
        int words = lastBreak(BreakIterator.getLineInstance(Locale.ROOT), text, style, width);
        int letters =
                words > 0 ? words : lastBreak(BreakIterator.getCharacterInstance(Locale.ROOT), text, style, width);
        return letters > 0 ? letters : text.offsetByCodePoints(0, 1);
    }

    private int lastBreak(BreakIterator breaks, String text, Style style, double width) {
        breaks.setText(text);
        int fits = 0;
        for (int end = breaks.next();
                end != BreakIterator.DONE && width(text.substring(0, end).strip(), style) <= width;
                end = breaks.next()) {
            fits = end;
        }
        return fits;
    }

    /** Shows one line from the origin, with y upwards and in the colours set, stretched to the given width. */
    void show(PDPageContentStream out, String text, Style style, double width) throws IOException {
        if (text.isBlank()) {
            return;
        }
        if (plain(text)) {
            out.setLineWidth((float) (style.size() * BOLD_STROKE));
            out.setLineDashPattern(new float[0], 0);
            set(out, text, style, width, style.bold() ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
            return;
        }
        TextLayout layout = shaped(text, style.bold());
        out.saveGraphicsState();
        out.transform(Matrix.getScaleInstance(
                (float) (width / Math.max(1, layout.getAdvance())), (float) -style.size() / SHAPING_SIZE));
        fill(out, layout.getOutline(null).getPathIterator(null, 0.4));
        out.restoreGraphicsState();
        beginMeaning(out, text);
        set(out, "x".repeat(text.length()), style, width, RenderingMode.NEITHER);
        out.endMarkedContent();
    }

    @SuppressWarnings("deprecation") // PDFBox's own call names the dictionary, and Poppler reads it only in place.
    private static void beginMeaning(PDPageContentStream out, String text) throws IOException {
        out.appendRawCommands("/Span <</ActualText <" + HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_16))
                + ">>> BDC\n");
    }

    private void set(PDPageContentStream out, String text, Style style, double width, RenderingMode mode)
            throws IOException {
        out.beginText();
        out.setFont(font, (float) style.size());
        out.setRenderingMode(mode);
        out.setHorizontalScaling((float) (100 * width / Math.max(width(text, style), 1e-6)));
        out.showText(text);
        out.endText();
    }

    private static void fill(PDPageContentStream out, PathIterator path) throws IOException {
        float[] point = new float[6];
        boolean any = !path.isDone();
        for (; !path.isDone(); path.next()) {
            int kind = path.currentSegment(point);
            float x = Math.round(point[0] * 4) / 4f;
            float y = Math.round(point[1] * 4) / 4f;
            switch (kind) {
                case PathIterator.SEG_MOVETO -> out.moveTo(x, y);
                case PathIterator.SEG_LINETO -> out.lineTo(x, y);
                default -> out.closePath();
            }
        }
        if (any) {
            out.fill();
        }
    }
}
