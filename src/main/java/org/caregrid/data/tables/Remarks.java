package org.caregrid.data.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.caregrid.plan.BadInputException;
import org.caregrid.plan.Numbers;

/** Collects remarks. Of each kind it lists the first few and counts the rest. */
public final class Remarks {
    private static final int LISTED_OF_A_KIND = 20;
    private static final int MOST_BAD_ROWS = 50_000;
    private static final int LONGEST_QUOTE = 60;

    private static final class Kind {
        final List<Remark> listed = new ArrayList<>();
        int count;
    }

    private final Map<String, Kind> kinds = new LinkedHashMap<>();
    private int badRows;

    public static String quote(String text) {
        String line = text.replaceAll("[\\p{Cntrl}\\s]+", " ");
        return "\"" + (line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "…" : line) + "\"";
    }

    public void add(Remark remark) {
        add(remark.message(), 1, () -> remark);
    }

    public void note(String message) {
        add(new Remark(Remark.Level.NOTE, 0, message));
    }

    /** Tells how a kind of value was read, by its first example. */
    public void note(String kind, int row, Supplier<String> message) {
        add(kind, 1, () -> new Remark(Remark.Level.NOTE, row, message.get()));
    }

    public void warn(String message) {
        add(new Remark(Remark.Level.WARNING, 0, message));
    }

    public void warn(String kind, int row, Supplier<String> message) {
        add(kind, LISTED_OF_A_KIND, () -> new Remark(Remark.Level.WARNING, row, message.get()));
    }

    public void badRow(int row, String message) {
        add("bad row", 10 * LISTED_OF_A_KIND, () -> new Remark(Remark.Level.BAD_ROW, row, message));
        if (++badRows > MOST_BAD_ROWS) {
            throw new BadInputException("More than %s cannot be read. Check the columns. %s"
                    .formatted(Numbers.count(MOST_BAD_ROWS, "row"), all().get(0).text()));
        }
    }

    public int badRows() {
        return badRows;
    }

    private void add(String name, int most, Supplier<Remark> remark) {
        Kind kind = kinds.computeIfAbsent(name, fresh -> new Kind());
        if (kind.count++ < most) {
            kind.listed.add(remark.get());
        }
    }

    /** The gravest first. */
    public List<Remark> all() {
        List<Remark> all = new ArrayList<>();
        for (Kind kind : kinds.values()) {
            all.addAll(kind.listed);
            Remark last = all.get(all.size() - 1);
            int rest = kind.count - kind.listed.size();
            if (rest > 0 && last.row() > 0) {
                String more = " The same goes for " + Numbers.format(rest) + " more.";
                all.set(
                        all.size() - 1,
                        new Remark(
                                last.level(),
                                last.row(),
                                last.message()
                                        + (last.level() == Remark.Level.BAD_ROW
                                                ? " " + Numbers.format(rest) + " more rows cannot be read."
                                                : more)));
            }
        }
        all.sort(Comparator.comparing(Remark::level));
        return List.copyOf(all);
    }
}
