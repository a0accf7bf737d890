package org.caregrid.theatre.solve.settle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.caregrid.optimise.Budget;
import org.caregrid.optimise.Settings;
import org.caregrid.optimise.milp.Linear;
import org.caregrid.optimise.milp.Milp;
import org.junit.jupiter.api.Test;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;

class TensionsTest {
    private static final int NODES = 7;

    @Test
    void findsTheOptimumThatTheSimplexMethodFindsAlsoAfterTermsAreAdded() {
        Settings settings = Settings.counted("exact", 1, 1).withEngine(Settings.Engine.OJALGO);
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            Tensions tensions = new Tensions(NODES);
            ExpressionsBasedModel model = new ExpressionsBasedModel();
            List<Variable> nodes = new ArrayList<>(List.of(model.addVariable().level(0)));
            for (int node = 0; node < NODES; node++) {
                tensions.addNode(random.nextDouble(-9, 9));
                nodes.add(model.addVariable());
            }
            Linear cost = new Linear();
            ToDoubleFunction<Tensions> reached = none -> 0;
            for (int term = 0; term < 24; term++) {
                int from = random.nextInt(NODES + 1);
                int to = random.nextInt(NODES + 1);
                double metres = random.nextInt(-40, 40) / 8.0;
                int push = random.nextInt(9);
                int pull = random.nextInt(9);
                tensions.addTerm(from, to, metres, push, pull);
                Variable over = model.addVariable().lower(0);
                Variable under = model.addVariable().lower(0);
                Linear.of(nodes.get(to))
                        .plus(-1, nodes.get(from))
                        .plus(-1, over)
                        .plus(1, under)
                        .equalTo(model, "term", metres);
                cost.plus(pull, over).plus(push, under);
                ToDoubleFunction<Tensions> earlier = reached;
                reached = solved -> {
                    double slack = solved.position(to) - solved.position(from) - metres;
                    return earlier.applyAsDouble(solved) + Math.max(pull * slack, -push * slack);
                };
                if (term % 8 == 7) {
                    tensions.solve();
                }
            }

            assertThat(reached.applyAsDouble(tensions))
                    .isCloseTo(
                            Milp.of(settings, new Budget(settings))
                                    .minimise(model, cost)
                                    .objective(),
                            within(1e-4));
        }
    }
}
