package org.caregrid.data.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.caregrid.files.AtomicFile;
import org.caregrid.geo.Position;
import org.caregrid.plan.Numbers;
import org.jspecify.annotations.Nullable;

/** Writes appointments as an iCalendar file (RFC 5545). Times carry no zone, so they hold wherever the reader is. */
public final class ICalendar {
    /** An event whose {@code uid} a calendar already has replaces the older one. */
    public record Event(
            String uid,
            LocalDateTime start,
            LocalDateTime end,
            String summary,
            String description,
            @Nullable Position position) {}

    private static final DateTimeFormatter MOMENT = DateTimeFormatter.ofPattern("yyyyMMdd'T'HHmmss", Locale.ROOT);
    private static final int LONGEST_LINE_BYTES = 75;

    private ICalendar() {}

    /** The moment so many minutes after a day's midnight, to the second. */
    public static LocalDateTime at(LocalDate day, double minutes) {
        return day.atStartOfDay().plusSeconds(Math.round(60 * minutes));
    }

    public static void write(String name, List<Event> events, Path file) {
        List<String> lines = new ArrayList<>(List.of(
                "BEGIN:VCALENDAR", "VERSION:2.0", "PRODID:-//CareGrid//CareGrid//EN", "X-WR-CALNAME:" + escaped(name)));
        String stamp = MOMENT.format(LocalDateTime.now(ZoneOffset.UTC)) + "Z";
        for (Event event : events) {
            lines.add("BEGIN:VEVENT");
            lines.add("UID:" + escaped(event.uid()));
            lines.add("DTSTAMP:" + stamp);
            lines.add("DTSTART:" + MOMENT.format(event.start()));
            if (event.end().isAfter(event.start())) {
                lines.add("DTEND:" + MOMENT.format(event.end()));
            }
            lines.add("SUMMARY:" + escaped(event.summary()));
            if (!event.description().isEmpty()) {
                lines.add("DESCRIPTION:" + escaped(event.description()));
            }
            Position position = event.position();
            if (position != null && position.geographic()) {
                lines.add("GEO:" + Numbers.exact(position.lat()) + ";" + Numbers.exact(position.lon()));
            }
            lines.add("END:VEVENT");
        }
        lines.add("END:VCALENDAR");
        AtomicFile.write(file, out -> {
            for (String line : lines) {
                writeFolded(line, out);
            }
        });
    }

    private static String escaped(String text) {
        return PlainText.of(text).replaceAll("[\\\\;,]", "\\\\$0").replaceAll("\\R", "\\\\n");
    }

    private static void writeFolded(String line, OutputStream out) throws IOException {
        int length = 0;
        for (int letter : line.codePoints().toArray()) {
            byte[] bytes = Character.toString(letter).getBytes(StandardCharsets.UTF_8);
            if (length + bytes.length > LONGEST_LINE_BYTES) {
                out.write(new byte[] {'\r', '\n', ' '});
                length = 1;
            }
            out.write(bytes);
            length += bytes.length;
        }
        out.write(new byte[] {'\r', '\n'});
    }
}
