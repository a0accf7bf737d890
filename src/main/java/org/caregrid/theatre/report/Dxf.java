package org.caregrid.theatre.report;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.caregrid.files.AtomicFile;
import org.caregrid.plan.Numbers;
import org.caregrid.theatre.Box;
import org.caregrid.theatre.Spot;

/** Writes drawings as AutoCAD's DXF, release 12, which every CAD program reads. The unit is the metre. */
final class Dxf {
    private static final int LONGEST_TEXT = 240;

    private final StringBuilder entities = new StringBuilder();
    private final Map<String, Integer> layers = new LinkedHashMap<>();
    private String layer = "0";

    /** Puts what follows on this layer; the colour is an AutoCAD colour index. */
    Dxf on(String name, int colour) {
        layer = name;
        layers.put(name, colour);
        return this;
    }

    void outline(Box box) {
        polyline(
                List.of(
                        new Spot(box.left(), box.bottom(), 0),
                        new Spot(box.right(), box.bottom(), 0),
                        new Spot(box.right(), box.top(), 0),
                        new Spot(box.left(), box.top(), 0)),
                true);
    }

    void polyline(List<Spot> corners, boolean closed) {
        entity("POLYLINE", 66, 1, 10, 0, 20, 0, 30, 0, 70, closed ? 1 : 0);
        corners.forEach(corner -> entity("VERTEX", 10, corner.x(), 20, corner.y(), 30, 0));
        entity("SEQEND");
    }

    /** Text centred on a point. */
    void text(String text, double x, double y, double height, boolean upwards) {
        entity("TEXT", 10, x, 20, y, 30, 0);
        append(entities, 40, height, 1, escaped(text), 50, upwards ? 90 : 0);
        // Centred both ways, on a second point.
        append(entities, 72, 1, 11, x, 21, y, 31, 0, 73, 2);
    }

    /** Keeps a name from being read as a new line of the file or as a formatting code, and the file in ASCII. */
    private static String escaped(String text) {
        StringBuilder escaped = new StringBuilder();
        for (int index = 0; index < text.length() && escaped.length() < LONGEST_TEXT; index++) {
            char letter = text.charAt(index);
            if (Character.isISOControl(letter)) {
                escaped.append(' ');
            } else if (letter > '~' || letter == '\\' || letter == '^' || letter == '%') {
                escaped.append("\\U+%04X".formatted((int) letter));
            } else {
                escaped.append(letter);
            }
        }
        return escaped.toString();
    }

    private void entity(String type, Object... groups) {
        append(entities, 0, type, 8, layer);
        append(entities, groups);
    }

    /** Takes group codes and their values in turn: 0 starts a record, 1 is text, 8 the layer, 10, 20 and 30 a point. */
    private static void append(StringBuilder out, Object... groups) {
        for (Object item : groups) {
            out.append(item instanceof Double number ? Numbers.exact(Numbers.rounded(number, 4)) : item)
                    .append("\r\n");
        }
    }

    void write(Box extent, Path file) {
        StringBuilder out = new StringBuilder();
        append(out, 0, "SECTION", 2, "HEADER", 9, "$ACADVER", 1, "AC1009");
        append(out, 9, "$EXTMIN", 10, extent.left(), 20, extent.bottom(), 30, 0);
        append(out, 9, "$EXTMAX", 10, extent.right(), 20, extent.top(), 30, 0, 0, "ENDSEC");
        append(out, 0, "SECTION", 2, "TABLES", 0, "TABLE", 2, "LTYPE", 70, 1);
        append(out, 0, "LTYPE", 2, "CONTINUOUS", 70, 0, 3, "Solid line", 72, 65, 73, 0, 40, 0, 0, "ENDTAB");
        append(out, 0, "TABLE", 2, "LAYER", 70, layers.size());
        layers.forEach((name, colour) -> append(out, 0, "LAYER", 2, name, 70, 0, 62, colour, 6, "CONTINUOUS"));
        append(out, 0, "ENDTAB", 0, "ENDSEC", 0, "SECTION", 2, "ENTITIES");
        out.append(entities);
        append(out, 0, "ENDSEC", 0, "EOF");
        AtomicFile.write(file, stream -> stream.write(out.toString().getBytes(StandardCharsets.US_ASCII)));
    }
}
