package org.caregrid.ui.data;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.caregrid.data.importing.ColumnGuesser;
import org.caregrid.data.importing.Imported;
import org.caregrid.data.importing.Mapping;
import org.caregrid.data.importing.Recipe;
import org.caregrid.data.importing.RowFilter;
import org.caregrid.data.importing.Target;
import org.caregrid.data.importing.TargetGuesser;
import org.caregrid.data.importing.TravelOptions;
import org.caregrid.data.importing.Unit;
import org.caregrid.data.importing.WorkbookImport;
import org.caregrid.data.tables.ReadOptions;
import org.caregrid.data.tables.Sheet;
import org.caregrid.data.tables.TableSource;
import org.caregrid.files.DecimalMark;
import org.caregrid.files.Format;
import org.caregrid.files.ScenarioDocument;
import org.caregrid.files.Schema;
import org.caregrid.plan.BadInputException;
import org.caregrid.plan.Failures;
import org.caregrid.plan.Numbers;
import org.caregrid.ui.workspace.Latest;
import org.caregrid.ui.workspace.Workspace;
import org.jspecify.annotations.Nullable;

/** The choices of one import, and what they would give. Every change is tried in the background. */
final class ImportModel {
    /** Stands for a target: each sheet goes into the table that it is named after. */
    static final String WORKBOOK = "*";

    /** A sheet with the table and columns that were guessed for it, or why it cannot be read. */
    record Reading(@Nullable Sheet sheet, String target, Mapping mapping, String refusal) {}

    /** What the import would give, or why it cannot be made. */
    record Attempt(@Nullable Imported imported, String refusal) {}

    private record Numbered<T>(long request, T value) {}

    final StringProperty target = new SimpleStringProperty("");
    final StringProperty sheetName = new SimpleStringProperty("");
    final StringProperty encoding = new SimpleStringProperty("");
    final StringProperty headingRow = new SimpleStringProperty("");
    final ObjectProperty<Mapping> mapping = new SimpleObjectProperty<>(Mapping.NONE);
    final ObjectProperty<List<RowFilter>> filters = new SimpleObjectProperty<>(List.of());
    final BooleanProperty replace = new SimpleBooleanProperty();
    final StringProperty prefix = new SimpleStringProperty("");
    final StringProperty epsg = new SimpleStringProperty("");
    final StringProperty mark = new SimpleStringProperty("");
    final StringProperty unit = new SimpleStringProperty("");
    final StringProperty unlisted = new SimpleStringProperty(TravelOptions.Unlisted.AUTO.name());
    final StringProperty fromTable = new SimpleStringProperty("");
    final StringProperty toTable = new SimpleStringProperty("");
    final BooleanProperty bothWays = new SimpleBooleanProperty();
    final BooleanProperty dropOthers = new SimpleBooleanProperty();

    private final Workspace<?, ?> workspace;
    private final TableSource source;
    private final ScenarioDocument document;
    private final Format<?, ?> format;
    private final Schema schema;
    private final List<Target> targets;
    private final ReadOnlyObjectWrapper<Reading> reading =
            new ReadOnlyObjectWrapper<>(new Reading(null, "", Mapping.NONE, ""));
    private final ReadOnlyObjectWrapper<Attempt> attempt = new ReadOnlyObjectWrapper<>(new Attempt(null, ""));
    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper(true);
    private final Latest<Numbered<Reading>> reader;
    private final Latest<Numbered<Attempt>> trier;
    private long requests;
    private boolean awaitingSheet;

    @SuppressWarnings("NullAway") // The callbacks first run after the fields are set.
    ImportModel(Workspace<?, ?> workspace, TableSource source) {
        this.workspace = workspace;
        this.source = source;
        this.document = workspace.document();
        this.format = workspace.problem().format();
        this.schema = format.schema(document);
        this.targets = Target.all(schema, document);
        this.reader = new Latest<>(workspace.desktop(), "Reading the file", this::take);
        this.trier = new Latest<>(workspace.desktop(), "The import", tried -> {
            if (tried.request() == requests) {
                attempt.set(tried.value());
                busy.set(false);
            }
        });
        if (isWorkbook()) {
            target.set(WORKBOOK);
            source.sheets().stream()
                    .filter(name -> Target.find(targets, name).isPresent())
                    .findFirst()
                    .ifPresent(sheetName::set);
        }
        target.addListener((property, old, chosen) -> retarget(old, chosen));
        sheetName.addListener((property, old, chosen) -> read(null, target.get().equals(WORKBOOK) ? WORKBOOK : ""));
        Stream.of(encoding, headingRow)
                .forEach(option -> option.addListener((property, old, chosen) -> read(null, target.get())));
        Stream.<ObservableValue<?>>of(
                        mapping,
                        filters,
                        replace,
                        prefix,
                        epsg,
                        mark,
                        unit,
                        unlisted,
                        fromTable,
                        toTable,
                        bothWays,
                        dropOthers)
                .forEach(option -> option.addListener((property, old, chosen) -> tryOut()));
        read(null, target.get());
    }

    private void retarget(String old, String chosen) {
        Optional<String> ownSheet = Target.find(targets, chosen).flatMap(table -> table.sheetIn(source));
        if (old.equals(WORKBOOK) && ownSheet.isPresent() && !ownSheet.get().equals(sheetName.get())) {
            sheetName.set(ownSheet.get());
        } else if (awaitingSheet || !chosen.equals(reading.get().target())) {
            // While a read is under way, the sheet on show may no longer be the one that is asked for.
            read(awaitingSheet ? null : reading.get().sheet(), chosen);
        }
    }

    TableSource source() {
        return source;
    }

    ScenarioDocument document() {
        return document;
    }

    List<Target> targets() {
        return targets;
    }

    boolean isWorkbook() {
        return WorkbookImport.suits(source, targets);
    }

    Optional<Target> chosenTarget() {
        return targets.stream()
                .filter(known -> known.key().equals(reading.get().target()))
                .findFirst();
    }

    ReadOnlyObjectProperty<Reading> reading() {
        return reading.getReadOnlyProperty();
    }

    ReadOnlyObjectProperty<Attempt> attempt() {
        return attempt.getReadOnlyProperty();
    }

    /** Whether the attempt on show is older than the choices. */
    ReadOnlyBooleanProperty busy() {
        return busy.getReadOnlyProperty();
    }

    boolean movesTheDrawing() {
        Imported imported = attempt.get().imported();
        boolean aboutPlaces = target.get().equals(WORKBOOK)
                || dropOthers.get()
                || chosenTarget().filter(Target::isPlace).isPresent();
        return aboutPlaces && imported != null && !imported.document().equals(document);
    }

    boolean canApply() {
        Imported imported = attempt.get().imported();
        return !busy.get() && imported != null && !imported.everyRowBad();
    }

    /** Makes the attempt on show the scenario, as one undo step. */
    void apply() {
        Imported imported = attempt.get().imported();
        if (imported != null && canApply()) {
            String what = chosenTarget()
                    .map(chosen -> chosen.title().toLowerCase(Locale.ROOT))
                    .orElse("workbook");
            String skipped =
                    imported.badRows() == 0 ? "" : "; " + Numbers.count(imported.badRows(), "row") + " skipped";
            workspace.edit("Import " + what, before -> imported.document());
            workspace.desktop().inform(imported.summary() + skipped + ".");
        }
    }

    private void read(@Nullable Sheet known, String wanted) {
        long request = ++requests;
        awaitingSheet = true;
        busy.set(true);
        String row = headingRow.get().strip();
        ReadOptions options = new ReadOptions(
                sheetName.get(), encoding.get(), row.matches("\\d{1,7}") ? Integer.parseInt(row) : ReadOptions.FIND);
        reader.request(() -> new Numbered<>(request, guess(known, options, wanted)));
    }

    private Reading guess(@Nullable Sheet known, ReadOptions options, String wanted) {
        try {
            Sheet sheet = known == null ? source.read(options) : known;
            if (wanted.equals(WORKBOOK)) {
                return new Reading(sheet, WORKBOOK, Mapping.NONE, "");
            }
            Target chosen =
                    Target.find(targets, wanted).orElseGet(() -> TargetGuesser.guess(sheet, targets, document, schema));
            return new Reading(
                    sheet, chosen.key(), ColumnGuesser.guess(sheet, chosen, document, schema, Mapping.NONE), "");
        } catch (RuntimeException | OutOfMemoryError failure) {
            return new Reading(null, wanted, Mapping.NONE, Failures.explain("Reading the file", failure));
        }
    }

    private void take(Numbered<Reading> read) {
        if (read.request() != requests) {
            return;
        }
        Reading fresh = read.value();
        if (!headings(fresh).equals(headings(reading.get()))) {
            filters.set(List.of());
            mapping.set(fresh.mapping());
        } else if (!fresh.target().equals(reading.get().target())) {
            mapping.set(fresh.mapping());
        }
        reading.set(fresh);
        awaitingSheet = false;
        target.set(fresh.target());
        tryOut();
    }

    static List<String> headings(Reading reading) {
        Sheet sheet = reading.sheet();
        return sheet == null ? List.of() : sheet.headings();
    }

    private void tryOut() {
        if (awaitingSheet) {
            return;
        }
        long request = ++requests;
        busy.set(true);
        Supplier<Imported> work = work();
        trier.request(() -> {
            try {
                return new Numbered<>(request, new Attempt(work.get(), ""));
            } catch (RuntimeException | OutOfMemoryError failure) {
                return new Numbered<>(request, new Attempt(null, Failures.explain("The import", failure)));
            }
        });
    }

    private Supplier<Imported> work() {
        Reading read = reading.get();
        Sheet sheet = read.sheet();
        boolean replacing = replace.get();
        if (read.target().equals(WORKBOOK)) {
            return () -> WorkbookImport.run(source, document, format, replacing);
        }
        if (sheet == null) {
            return () -> {
                throw new BadInputException(read.refusal());
            };
        }
        Recipe recipe = new Recipe(
                chosenTarget().orElseThrow(),
                mapping.get(),
                filters.get(),
                replacing,
                prefix.get().isEmpty() ? null : prefix.get(),
                epsg.get(),
                mark.get().isEmpty() ? null : DecimalMark.valueOf(mark.get()),
                new TravelOptions(
                        Unit.named(unit.get()).orElse(null),
                        fromTable.get(),
                        toTable.get(),
                        bothWays.get(),
                        dropOthers.get(),
                        TravelOptions.Unlisted.valueOf(unlisted.get())));
        return () -> recipe.apply(sheet, document, format);
    }
}
