package org.caregrid.data.importing;

import java.util.List;
import java.util.stream.Stream;
import org.caregrid.data.tables.Sheet;
import org.caregrid.files.ScenarioDocument;
import org.caregrid.files.Schema;

/** Guesses which table of a scenario a sheet is meant for. */
public final class TargetGuesser {
    private static final int NAMED = 100;
    private static final int NAME_HINT = 3;

    private TargetGuesser() {}

    public static Target guess(Sheet sheet, List<Target> targets, ScenarioDocument document, Schema schema) {
        Target best = targets.get(0);
        double most = 0;
        for (Target target : targets) {
            double score = nameScore(sheet.name(), target) + contentScore(sheet, target, document, schema);
            if (score > most) {
                best = target;
                most = score;
            }
        }
        return best;
    }

    /** Travel names places, so of several files it must come last. */
    public static boolean soundsLikeTravel(String fileName) {
        return Words.of(fileName).stream()
                .anyMatch(word -> word.equals(Target.TRAVEL)
                        || Vocabulary.tableWords(Target.TRAVEL).contains(word));
    }

    private static int nameScore(String name, Target target) {
        String own = name.contains(" › ") ? name.substring(name.lastIndexOf(" › ")) : name.replaceFirst("\\.\\w+$", "");
        if (Target.find(List.of(target), own).isPresent()) {
            return NAMED;
        }
        List<String> words = Words.of(name);
        boolean hinted = words.contains(target.key())
                || words.contains(target.key().replaceFirst("s$", ""))
                || Vocabulary.tableWords(target.key()).stream().anyMatch(words::contains);
        return hinted ? NAME_HINT : 0;
    }

    private static double contentScore(Sheet sheet, Target target, ScenarioDocument document, Schema schema) {
        Mapping mapping = ColumnGuesser.guess(sheet, target, document, schema, Mapping.NONE);
        double score = (double) ColumnGuesser.plainMatches(sheet, target, document);
        if (target.isTravel()) {
            IdIndex places = IdIndex.ofPlaces(document, schema);
            boolean matrix = sheet.headings().stream().filter(places::knows).count() >= 2;
            boolean list = mapping.fills("value")
                    && Stream.of("from", "to")
                            .allMatch(key -> mapping.fills(key)
                                    && ColumnGuesser.shareKnown(sheet, mapping.column(key), places) > 0.5)
                    && sheet.sample(mapping.column("from")).stream().distinct().count()
                            < sheet.sample().size();
            return score + (matrix || list ? 2 * NAME_HINT : 0);
        }
        long lacking = target.slots().stream()
                .filter(slot -> slot.field().required() && (slot.list() == null || target.list() != null))
                .filter(slot -> !slot.isId() && !mapping.fills(slot.key()) && !mapping.fills(slot.key() + ".1"))
                .count();
        boolean placed = sheet.hasShapes() || mapping.fills("lat") || mapping.fills("x");
        // Of two tables of places that fit equally, the one that is still empty is the likelier.
        return score
                - 0.4 * lacking
                + (target.isPlace() && placed ? 1 : 0)
                + (target.isPlace() && document.rows(target.key()).isEmpty() ? 0.5 : 0)
                + (target.list() != null && lacking == 0 ? 0.6 : 0);
    }
}
