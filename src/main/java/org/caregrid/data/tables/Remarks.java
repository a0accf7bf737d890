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
    private static final int LISTED_BAD_ROWS = 200;
    private static final int MOST_BAD_ROWS = 50_000;

    private static final class Kind {
        final List<Remark> listed = new ArrayList<>();
        int count;

        /** The last of them says how many are not listed. */
        List<Remark> told() {
            Remark last = listed.get(listed.size() - 1);
            int rest = count - listed.size();
            if (rest == 0 || last.row() == 0) {
                return listed;
            }
            String more = last.level() == Remark.Level.BAD_ROW
                    ? " " + Numbers.count(rest, "more row") + " cannot be read."
                    : " The same goes for " + Numbers.format(rest) + " more.";
            List<Remark> told = new ArrayList<>(listed);
            told.set(told.size() - 1, new Remark(last.level(), last.row(), last.message() + more));
            return told;
        }
    }

    private final Map<String, Kind> kinds = new LinkedHashMap<>();
    private int badRows;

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
        add("bad row", LISTED_BAD_ROWS, () -> new Remark(Remark.Level.BAD_ROW, row, message));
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

    /** The gravest first; within a level, those about the whole file and then the rows in order. */
    public List<Remark> all() {
        return kinds.values().stream()
                .flatMap(kind -> kind.told().stream())
                .sorted(Comparator.comparing(Remark::level).thenComparingInt(Remark::row))
                .toList();
    }
}
