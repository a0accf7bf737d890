package org.caregrid.ui.data;

import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import org.caregrid.data.tables.Remark;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** What an import or a road search has to tell, each line under a sign of its weight. */
final class RemarkList extends ListView<Remark> {
    RemarkList() {
        setId("remarks");

        setCellFactory(list -> new ListCell<>() {
            {
                setWrapText(true);
                setPrefWidth(0);
            }

            @Override
            protected void updateItem(@Nullable Remark remark, boolean empty) {
                super.updateItem(remark, empty);
                setText(remark == null ? null : remark.text());
                setGraphic(remark == null ? null : sign(remark.level()));
            }
        });
    }

    private static FontIcon sign(Remark.Level level) {
        FontIcon icon = new FontIcon(
                switch (level) {
                    case BAD_ROW -> Feather.X_CIRCLE;
                    case WARNING -> Feather.ALERT_TRIANGLE;
                    case NOTE -> Feather.INFO;
                });
        if (level != Remark.Level.NOTE) {
            icon.getStyleClass().add(level == Remark.Level.BAD_ROW ? "fault" : "doubt");
        }
        return icon;
    }
}
