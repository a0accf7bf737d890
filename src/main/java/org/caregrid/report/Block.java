package org.caregrid.report;

import java.util.List;
import java.util.Map;
import org.caregrid.plan.DataTable;

/** One part of a report. All text is plain text, in any script. */
public sealed interface Block {
    record Heading(String text) implements Block {}

    record Subheading(String text) implements Block {}

    record Paragraph(String text) implements Block {}

    /** Labelled values, one to a line. */
    record Facts(List<Map.Entry<String, String>> facts) implements Block {}

    /** Printed under its title, over as many pages as it takes. */
    record Table(DataTable table) implements Block {}

    /** A drawing as wide as the text, {@code height} points tall. */
    record Figure(String caption, double height, Painter painter) implements Block {}

    /** A drawing on a page of its own size, in points; the painter gets the page less its margins and title. */
    record Sheet(String title, double width, double height, Painter painter) implements Block {}

    record PageBreak() implements Block {}
}
