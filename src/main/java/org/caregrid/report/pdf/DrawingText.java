package org.caregrid.report.pdf;

import de.rototor.pdfbox.graphics2d.IPdfBoxGraphics2DFontTextDrawer;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.font.TextAttribute;
import java.io.IOException;
import java.text.AttributedCharacterIterator;
import java.text.CharacterIterator;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.util.Matrix;

/** Sets a painter's text as real text, in the room that the painter measured for it in the system's font. */
record DrawingText(PdfText text) implements IPdfBoxGraphics2DFontTextDrawer {
    /** The report's font runs narrower than most systems' own; up to here it grows rather than stretches. */
    private static final double MOST_GROWTH = 1.1;

    @Override
    public boolean canDrawText(AttributedCharacterIterator letters, IFontTextDrawerEnv env) {
        return true;
    }

    @Override
    public void drawText(AttributedCharacterIterator letters, IFontTextDrawerEnv env) throws IOException {
        StringBuilder collected = new StringBuilder();
        for (char letter = letters.first(); letter != CharacterIterator.DONE; letter = letters.next()) {
            collected.append(letter);
        }
        letters.first();
        String line = PdfText.oneLine(collected.toString());
        Font font = letters.getAttribute(TextAttribute.FONT) instanceof Font own ? own : env.getFont();
        double measured = font.getStringBounds(line, env.getFontRenderContext()).getWidth();
        double natural = text.width(line, new PdfText.Style(font.getSize2D(), false));
        double growth = text.plain(line) ? MOST_GROWTH : 1;
        double size = font.getSize2D() * (measured > natural ? Math.min(growth, measured / natural) : 1);
        PDPageContentStream out = env.getContentStream();
        env.applyPaint(env.getPaint(), null);
        if (env.getPaint() instanceof Color colour) {
            out.setStrokingColor(colour);
        }
        out.transform(Matrix.getScaleInstance(1, -1));
        text.show(out, line, new PdfText.Style(size, font.isBold()), measured);
    }

    @Override
    public FontMetrics getFontMetrics(Font font, IFontTextDrawerEnv env) {
        return env.getCalculationGraphics().getFontMetrics(font);
    }
}
