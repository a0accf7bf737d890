package org.caregrid.theatre.report;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Set;
import org.caregrid.plan.Alternative;
import org.caregrid.plan.DataTable;
import org.caregrid.plan.RecordRef;
import org.caregrid.report.Block;
import org.caregrid.report.Painter;
import org.caregrid.report.Palette;
import org.caregrid.report.Reporter;
import org.caregrid.theatre.Box;
import org.caregrid.theatre.Layout;
import org.caregrid.theatre.Placed;
import org.caregrid.theatre.Section;
import org.caregrid.theatre.TheatrePlan;
import org.caregrid.theatre.TheatreScenario;
import org.jspecify.annotations.Nullable;

/** Shows theatre layouts outside the editor. */
public final class TheatreReporter implements Reporter<TheatreScenario, TheatrePlan> {
    @Override
    public Painter picture(
            TheatreScenario scenario, @Nullable TheatrePlan plan, Palette palette, Set<RecordRef> marked) {
        Layout layout = new Layout(scenario, plan == null ? scenario.locks() : plan);
        Box all = scenario.sections().stream()
                .map(Section::box)
                .reduce(Box::union)
                .orElse(Box.at(0, 0, 1, 1));
        return (graphics, area) -> {
            double scale = Math.min(area.getWidth() / all.length(), area.getHeight() / all.width());
            graphics.setColor(palette.text());
            layout.placed().stream()
                    .map(Placed::box)
                    .forEach(box -> graphics.draw(new Rectangle2D.Double(
                            area.getX() + scale * (box.left() - all.left()),
                            area.getY() + scale * (all.top() - box.top()),
                            scale * box.length(),
                            scale * box.width())));
        };
    }

    @Override
    public List<DataTable> tables(TheatreScenario scenario, Alternative<TheatrePlan> plan) {
        return LayoutTables.all(new Layout(scenario, plan.plan()));
    }

    @Override
    public DataTable differences(TheatreScenario scenario, TheatrePlan one, TheatrePlan other) {
        return LayoutTables.differences(new Layout(scenario, one), new Layout(scenario, other));
    }

    @Override
    public List<Block> report(TheatreScenario scenario, Alternative<TheatrePlan> plan) {
        return tables(scenario, plan).stream().<Block>map(Block.Table::new).toList();
    }

    @Override
    public List<Export<TheatreScenario, TheatrePlan>> exports() {
        return List.of();
    }
}
