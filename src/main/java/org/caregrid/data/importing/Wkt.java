package org.caregrid.data.importing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One bracket of a .prj file, such as {@code UNIT["Meter",1.0]}. */
record Wkt(String keyword, List<String> values, List<Wkt> children) {
    private static final int MOST_DEPTH = 20;
    private static final Pattern TOKEN = Pattern.compile("([A-Za-z_0-9]+)\\s*\\[|\"([^\"]*)\"|([^\\s,\\[\\]\"]+)|]");

    static Wkt parse(String text) {
        Deque<Wkt> open = new ArrayDeque<>();
        Wkt root = new Wkt("", new ArrayList<>(), new ArrayList<>());
        open.push(root);
        for (Matcher token = TOKEN.matcher(text); token.find() && !open.isEmpty() && open.size() < MOST_DEPTH; ) {
            if (token.group(1) != null) {
                Wkt child = new Wkt(token.group(1).toUpperCase(Locale.ROOT), new ArrayList<>(), new ArrayList<>());
                open.element().children.add(child);
                open.push(child);
            } else if (token.group().equals("]")) {
                open.pop();
            } else {
                open.element().values.add(token.group(2) != null ? token.group(2) : token.group(3));
            }
        }
        return root.children.isEmpty() ? root : root.children.get(0);
    }

    /** An empty bracket where there is none. */
    Wkt child(String name) {
        return children.stream()
                .filter(child -> child.keyword.equals(name))
                .findFirst()
                .orElse(new Wkt("", List.of(), List.of()));
    }

    String value(int index) {
        return index < values.size() ? values.get(index) : "";
    }
}
