package org.caregrid.ui.workspace;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.caregrid.plan.Alternative;
import org.caregrid.plan.Objective;
import org.caregrid.plan.RecordRef;
import org.caregrid.problem.Study;
import org.caregrid.report.Painter;
import org.caregrid.report.Palette;

/**
 * A plan on show.
 *
 * @param study the data that {@code alternative} was evaluated against
 */
public record Shown<S, P>(String name, Source source, Study<S, P> study, Alternative<P> alternative) {
    public enum Source {
        SOLVER,
        /** Made by hand; it may break rules. */
        PLANNER,
        BASELINE
    }

    public Painter picture(Palette palette, Set<RecordRef> marked) {
        return study.problem().reporter().picture(study.scenario(), plan(), palette, marked);
    }

    /** Such as "Cost 120 EUR", for each objective. */
    public List<String> values() {
        List<Objective> objectives = study.objectives();
        return IntStream.range(0, objectives.size())
                .mapToObj(index -> objectives.get(index).name() + " "
                        + objectives.get(index).format(alternative.value(index)))
                .toList();
    }

    public P plan() {
        return alternative.plan();
    }
}
