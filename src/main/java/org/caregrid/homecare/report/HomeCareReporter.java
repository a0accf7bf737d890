package org.caregrid.homecare.report;

import java.util.List;
import java.util.Set;
import org.caregrid.homecare.Assessment;
import org.caregrid.homecare.Day;
import org.caregrid.homecare.Schedule;
import org.caregrid.homecare.hhcrsp.HhcrspExport;
import org.caregrid.homecare.solve.Unserved;
import org.caregrid.homecare.solve.exact.Exact;
import org.caregrid.plan.Alternative;
import org.caregrid.plan.DataTable;
import org.caregrid.plan.RecordRef;
import org.caregrid.report.Block;
import org.caregrid.report.Painter;
import org.caregrid.report.Palette;
import org.caregrid.report.Reporter;
import org.caregrid.report.map.MapPicture;
import org.jspecify.annotations.Nullable;

/** Shows a home-care schedule outside the editor. */
public final class HomeCareReporter implements Reporter<Day, Schedule> {
    private static final double TALLEST_LANE = 56;

    @Override
    public Painter picture(Day day, @Nullable Schedule plan, Palette palette, Set<RecordRef> marked) {
        Assessment assessment = Assessment.of(day, plan == null ? Schedule.EMPTY : plan);
        if (plan == null && RouteMap.possible(day)) {
            return new MapPicture(new RouteMap(day, palette).whole(assessment), palette, marked);
        }
        return GanttPainter.whole(Gantt.of(day, assessment, Gantt.Rows.CAREGIVERS), palette, marked, TALLEST_LANE);
    }

    @Override
    public List<DataTable> tables(Day day, Alternative<Schedule> plan) {
        ScheduleTables tables = new ScheduleTables(day, Assessment.of(day, plan.plan()));
        return List.of(
                tables.visits(),
                tables.caregivers(),
                tables.patients(),
                ScheduleTables.unserved(day, Unserved.explain(day, plan.plan())),
                tables.totals());
    }

    @Override
    public DataTable differences(Day day, Schedule one, Schedule other) {
        return Differences.between(day, one, other, "First plan", "Second plan");
    }

    @Override
    public List<Block> report(Day day, Alternative<Schedule> plan) {
        return new SchedulePages(day, plan.plan()).blocks();
    }

    @Override
    public List<Export<Day, Schedule>> exports() {
        return List.of(
                new Export<>(
                        "ics",
                        "A calendar for each caregiver",
                        "ics",
                        (day, plan, file) -> CalendarExport.write(day, plan.plan(), file)),
                new Export<>(
                        "geojson",
                        "Routes as GeoJSON",
                        "geojson",
                        (day, plan, file) -> RouteExport.write(day, plan.plan(), file)),
                new Export<>(
                        "hhcrsp",
                        "HHCRSP benchmark solution",
                        "json",
                        (day, plan, file) -> HhcrspExport.write(day, plan.plan(), file)),
                Export.mps(Exact::mps));
    }
}
