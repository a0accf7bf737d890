package org.caregrid.ui.homecare;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Tab;
import javafx.scene.control.TableView;
import org.caregrid.homecare.Day;
import org.caregrid.homecare.Measure;
import org.caregrid.homecare.Schedule;
import org.caregrid.homecare.report.ScheduleTables;
import org.caregrid.plan.DataTable;
import org.caregrid.plan.Numbers;
import org.caregrid.ui.tables.ResultTable;
import org.caregrid.ui.widgets.Labels;
import org.caregrid.ui.workspace.Latest;
import org.caregrid.ui.workspace.Workspace;

/** Lists the requests that the plan on show leaves out, each with the reason. */
final class UnservedTab extends Tab {
    private static final String TITLE = "Unserved";
    private static final double NAME_WIDTH = 200;

    private final DayEditor editor;
    private final ResultTable table = new ResultTable("");
    private final Latest<DataTable> reasons;

    @SuppressWarnings("NullAway") // The callbacks first run once every field is set.
    UnservedTab(DayEditor editor) {
        super(TITLE);
        this.editor = editor;
        Workspace<Day, Schedule> workspace = editor.workspace();
        reasons = new Latest<>(workspace.desktop(), "Explaining what is unserved", this::show);
        setId("unserved-tab");
        table.setId("unserved");
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_LAST_COLUMN);
        table.onPick(row -> editor.select(List.of(row.subject())));
        setContent(table);
        Stream.of(editor.board(), selectedProperty(), workspace.solving().running())
                .forEach(value -> value.addListener((source, old, fresh) -> refresh()));
        workspace
                .selection()
                .addListener((source, old, selected) -> table.highlight(row -> selected.contains(row.subject())));
        refresh();
    }

    private void show(DataTable found) {
        table.show(found);
        table.getColumns().stream()
                .limit(2)
                .forEach(column -> column.setMaxWidth(Math.min(NAME_WIDTH, column.getPrefWidth())));
    }

    private void refresh() {
        Optional<Board> board = editor.editable();
        double count = board.map(shown -> Measure.UNSERVED.of(shown.assessment().evaluation()))
                .orElse(0.0);
        setText(count > 0 ? TITLE + " (" + Numbers.format(count) + ")" : TITLE);
        table.setPlaceholder(Labels.hint(
                board.isEmpty()
                        ? "Once the day is solved, this lists each request that the plan leaves out, and why."
                        : count > 0 ? "Working out the reasons…" : "This plan serves every request."));
        if (board.isPresent() && isSelected()) {
            reasons.request(
                    () -> ScheduleTables.unserved(board.get().day(), board.get().unserved()));
        } else {
            reasons.supply(new DataTable("", List.of(), List.of()));
        }
    }
}
