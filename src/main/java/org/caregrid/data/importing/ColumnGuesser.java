package org.caregrid.data.importing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.caregrid.data.tables.NumberText;
import org.caregrid.data.tables.Sheet;
import org.caregrid.files.Field;
import org.caregrid.files.GeoFields;
import org.caregrid.files.ScenarioDocument;
import org.caregrid.files.Schema;

/** Guesses which column fills which field, from the headings and the first rows. */
public final class ColumnGuesser {
    private static final int EXACT = 100;
    private static final int BARE = 90;
    private static final int SYNONYM = 75;
    private static final int AMONG_WORDS = 60;

    private record Candidate(Slot slot, int column, int score) {}

    private final Sheet sheet;
    private final Target target;
    private final ScenarioDocument document;
    private final Map<String, Integer> columns = new HashMap<>();
    private final Set<String> settled = new HashSet<>();
    private final Map<String, List<String>> namesByKey = new HashMap<>();

    private ColumnGuesser(Sheet sheet, Target target, ScenarioDocument document) {
        this.sheet = sheet;
        this.target = target;
        this.document = document;
    }

    /** Completes {@code given}; a slot with a negative column there is left empty. */
    public static Mapping guess(Sheet sheet, Target target, ScenarioDocument document, Schema schema, Mapping given) {
        ColumnGuesser guesser = new ColumnGuesser(sheet, target, document);
        guesser.settled.addAll(given.columns().keySet());
        guesser.settled.addAll(given.constants().keySet());
        guesser.columns.putAll(given.columns());
        guesser.columns.values().removeIf(column -> column < 0);
        if (target.isTravel()) {
            guesser.guessTravel(IdIndex.ofPlaces(document, schema));
        } else {
            guesser.guessRecords();
        }
        return new Mapping(guesser.columns, given.constants());
    }

    /** How many columns have a heading that plainly names a field of the table. */
    static long plainMatches(Sheet sheet, Target target, ScenarioDocument document) {
        return new ColumnGuesser(sheet, target, document)
                .candidates().stream()
                        .filter(candidate -> candidate.score() > AMONG_WORDS
                                || candidate.slot().isNumeric())
                        .map(Candidate::column)
                        .distinct()
                        .count();
    }

    private void guessRecords() {
        if (sheet.hasShapes() || settled.contains("x") || settled.contains("y")) {
            settled.addAll(List.of("lat", "lon"));
        }
        assignByHeadings();
        if (target.isPlace()
                && (sheet.hasShapes() || (columns.containsKey("lat") && columns.containsKey("lon") && !preferGrid()))) {
            Stream.of("x", "y").filter(key -> !settled.contains(key)).forEach(columns::remove);
        } else if (target.isPlace() && columns.containsKey("x") && columns.containsKey("y")) {
            Stream.of("lat", "lon").filter(key -> !settled.contains(key)).forEach(columns::remove);
        }
        if (target.hasIds() && isOpen("id")) {
            int name = columns.getOrDefault("name", -1);
            if (!columns.containsValue(0)
                    && !columns.isEmpty()
                    && !sheet.headings().isEmpty()
                    && canBeId(0)) {
                columns.put("id", 0);
            } else if (name >= 0 && canBeId(name)) {
                columns.put("id", name);
            }
        }
        if (target.list() != null
                && isOpen(target.slots().get(0).key())
                && !columns.containsValue(0)
                && !sheet.headings().isEmpty()) {
            columns.put(target.slots().get(0).key(), 0);
        }
        List<Slot> demands = demands();
        Integer population = columns.get("population");
        if (demands.size() == 1
                && isOpen(demands.get(0).key())
                && population != null
                && document.rows(target.key()).isEmpty()) {
            columns.put(demands.get(0).key(), population);
        }
    }

    private boolean preferGrid() {
        return !GeoFields.geographic(document)
                && !sheet.sample(columns.getOrDefault("x", Integer.MAX_VALUE)).isEmpty();
    }

    private List<Slot> demands() {
        return target.slots().stream().filter(Slot::isDemand).toList();
    }

    private boolean isOpen(String key) {
        return !settled.contains(key) && !columns.containsKey(key);
    }

    private void assignByHeadings() {
        for (Candidate candidate : candidates()) {
            if (isOpen(candidate.slot().key()) && !columns.containsValue(candidate.column())) {
                columns.put(candidate.slot().key(), candidate.column());
            }
        }
    }

    /** The best first. */
    private List<Candidate> candidates() {
        List<Candidate> candidates = new ArrayList<>();
        for (int column = 0; column < Math.min(sheet.headings().size(), 1000); column++) {
            String heading = sheet.headings().get(column);
            String whole = Words.joined(heading);
            List<String> words = Words.bare(heading);
            for (Slot slot : target.slots()) {
                int score = whole.isEmpty() ? 0 : score(slot, whole, words);
                if (score > AMONG_WORDS + 5 || (score > 0 && suits(slot, column))) {
                    candidates.add(new Candidate(
                            slot, column, score - (slot.list() != null && target.list() == null ? 2 : 0)));
                }
            }
        }
        candidates.sort(Comparator.comparingInt(candidate -> -candidate.score()));
        return candidates;
    }

    private int score(Slot slot, String whole, List<String> words) {
        if (whole.equals(Words.joined(slot.key()))
                || whole.equals(Words.joined(slot.field().heading()))) {
            return EXACT;
        }
        String bare = String.join("", words);
        List<String> names = namesByKey.computeIfAbsent(slot.key(), key -> names(slot));
        if (names.contains(bare) || names.contains(whole)) {
            return BARE;
        }
        List<String> synonyms = synonyms(slot);
        for (int rank = 0; rank < synonyms.size(); rank++) {
            String synonym = synonyms.get(rank);
            if (bare.equals(synonym)) {
                return (slot.isId() && rank > 1 ? AMONG_WORDS : SYNONYM) - rank;
            }
            if (words.contains(synonym) && (synonym.length() > 2 || !slot.isNumeric()) && !isVariant(words)) {
                return AMONG_WORDS - rank;
            }
        }
        return 0;
    }

    /** "Population density" is not the population. */
    private static boolean isVariant(List<String> words) {
        return words.stream()
                .anyMatch(
                        Set.of("low", "high", "density", "share", "percent", "pct", "rate", "growth", "phone", "unit")
                                ::contains);
    }

    /** Other spellings of the field's own name: its label, and for one of several, such as a service's demand, that alone. */
    private List<String> names(Slot slot) {
        List<String> names = new ArrayList<>(List.of(slot.key(), slot.label()));
        String label = slot.label();
        if (label.contains(": ") && (slot.field().path().size() == 2 || slot.list() != null)) {
            boolean firstList = slot.list() == null
                    || target.slots().stream()
                            .map(Slot::list)
                            .filter(Objects::nonNull)
                            .findFirst()
                            .equals(Optional.of(slot.list()));
            if (firstList) {
                names.add(label.substring(label.indexOf(": ")));
                names.add(slot.key().substring(slot.key().indexOf('.')));
            }
        }
        String end = slot.part() == Slot.Part.LOW ? "low" : slot.part() == Slot.Part.HIGH ? "high" : "likely";
        if (slot.key().startsWith("demand.") && demands().size() == 1) {
            names.addAll(List.of(end, "demand " + end, end + " demand"));
        }
        if (slot.field().type() == Field.Type.FUZZY) {
            names.addAll(names.stream().map(name -> name + " likely").toList());
        }
        if (slot.part() == Slot.Part.ITEM) {
            String number = slot.key().substring(slot.key().length() - 1);
            String noun = slot.field().key().replaceFirst("s$", "");
            names.addAll(List.of(
                    noun + number, noun + (number.equals("1") ? "a" : "b"), number.equals("1") ? "from" : "to"));
        }
        Schema.Table table = target.table();
        if (table != null && (slot.isId() || (target.list() != null && slot.list() == null))) {
            names.add(table.singular() + " id");
        }
        return names.stream().map(Words::joined).toList();
    }

    private List<String> synonyms(Slot slot) {
        if (slot.part() != Slot.Part.WHOLE && slot.part() != Slot.Part.COORDINATE) {
            return List.of();
        }
        if (target.list() != null && slot.list() == null) {
            return Vocabulary.columnWords("id");
        }
        if (slot.list() != null && target.list() == null && !slot.field().key().equals("procedure")) {
            return List.of();
        }
        List<String> synonyms = new ArrayList<>(Vocabulary.columnWords(
                slot.key().startsWith("demand.") && demands().size() == 1
                        ? "demand"
                        : slot.field().key()));
        Schema.Table table = target.table();
        if (table != null && slot.key().equals("name")) {
            synonyms.add(table.singular());
        }
        return synonyms;
    }

    private boolean suits(Slot slot, int column) {
        if (slot.isId()) {
            return canBeId(column) || target.slots().stream().anyMatch(other -> other.list() != null);
        }
        return slot.isNumeric() ? isNumeric(column) : !sheet.sample(column).isEmpty();
    }

    private boolean isNumeric(int column) {
        List<String> cells = sheet.sample(column);
        return 2 * cells.stream().filter(cell -> NumberText.of(cell).isNumber()).count() > cells.size();
    }

    /** A few twins are a fault to report; many mean that this is no id. */
    private boolean canBeId(int column) {
        long distinct = sheet.sample(column).stream().distinct().count();
        return distinct > 0 && distinct >= 0.9 * sheet.sample().size() - 1;
    }

    private void guessTravel(IdIndex places) {
        int width = sheet.headings().size();
        long placeHeadings = sheet.headings().stream().filter(places::knows).count();
        List<Integer> placeColumns = IntStream.range(0, Math.min(width, 50))
                .filter(column -> !places.knows(sheet.headings().get(column)) && shareKnown(sheet, column, places) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(column -> -shareKnown(sheet, column, places)))
                .toList();
        boolean listAsked = columns.containsKey("to") || columns.containsKey("value");
        if (!listAsked && (placeHeadings >= 2 || (placeHeadings == 1 && placeColumns.size() < 2))) {
            if (isOpen("from")) {
                columns.put("from", placeColumns.isEmpty() ? 0 : placeColumns.get(0));
            }
            return;
        }
        assignByHeadings();
        for (String key : List.of("from", "to")) {
            if (isOpen(key)) {
                Stream.concat(
                                placeColumns.stream().limit(2).sorted(),
                                IntStream.range(0, width == 3 || key.equals("from") ? width : 0)
                                        .boxed())
                        .filter(column -> !columns.containsValue(column))
                        .findFirst()
                        .ifPresent(column -> columns.put(key, column));
            }
        }
        if (isOpen("value") && !isOpen("to")) {
            IntStream.range(0, width)
                    .filter(column -> !columns.containsValue(column) && isNumeric(column))
                    .findFirst()
                    .ifPresent(column -> columns.put("value", column));
        }
    }

    static double shareKnown(Sheet sheet, int column, IdIndex places) {
        return sheet.sample(column).stream().filter(places::knows).count()
                / Math.max(1.0, sheet.sample().size());
    }
}
