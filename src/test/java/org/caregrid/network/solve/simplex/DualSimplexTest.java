package org.caregrid.network.solve.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;

class DualSimplexTest {
    private static final int ROWS = 25;
    private static final int COLUMNS = 60;
    private static final double NO_CUTOFF = Double.POSITIVE_INFINITY;

    private final double[][] matrix = new double[COLUMNS][ROWS];
    private final double[] cost = new double[COLUMNS];
    private final double[] upper = new double[COLUMNS];
    private final double[] least = new double[ROWS];
    private final double[] most = new double[ROWS];

    @Test
    void agreesWithOjAlgoFromColdAndAfterBoundsChange() {
        int solved = 0;
        for (int seed = 0; seed < 12; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            DualSimplex simplex = randomProgram(random);
            for (int change = 0; change < 10; change++) {
                Optimisation.Result expected = solveWithOjAlgo();
                assertThat(simplex.solve(NO_CUTOFF, () -> false))
                        .isEqualTo(expected.getState().isOptimal());
                if (expected.getState().isOptimal()) {
                    assertThat(simplex.cost()).isCloseTo(expected.getValue(), within(1e-5));
                    solved++;
                }
                int column = random.nextInt(COLUMNS);
                upper[column] = random.nextInt(3) * 5;
                simplex.setUpper(column, upper[column]);
                int row = random.nextInt(ROWS);
                most[row] += random.nextDouble();
                simplex.setRow(row, least[row], most[row]);
            }
        }
        assertThat(solved).isGreaterThan(60);
    }

    @Test
    void aTrialThatIsCutOffCanBeTakenBack() {
        DualSimplex simplex = randomProgram(new SplittableRandom(3));
        assertThat(simplex.solve(NO_CUTOFF, () -> false)).isTrue();
        double best = simplex.cost();
        simplex.save();
        for (int column = 0; column < COLUMNS; column += 2) {
            simplex.setUpper(column, 0);
        }
        assertThat(simplex.solve(best + 1e-6, () -> false)).isFalse();

        simplex.restore();

        assertThat(simplex.solve(NO_CUTOFF, () -> false)).isTrue();
        assertThat(simplex.cost()).isCloseTo(best, within(1e-9));
    }

    /** Feasible by construction: the rows are drawn round a random point. */
    private DualSimplex randomProgram(SplittableRandom random) {
        double[] sums = new double[ROWS];
        for (int column = 0; column < COLUMNS; column++) {
            cost[column] = random.nextInt(-2, 6);
            upper[column] = 10;
            double point = random.nextDouble(5);
            for (int row = 0; row < ROWS; row++) {
                matrix[column][row] = random.nextInt(7) == 0 ? random.nextInt(-4, 9) / 4.0 : 0;
                sums[row] += matrix[column][row] * point;
            }
        }
        LinearProgram program = new LinearProgram();
        for (int row = 0; row < ROWS; row++) {
            least[row] = sums[row] - row % 2;
            most[row] = sums[row] + row % 2;
            program.addRow(least[row], most[row]);
        }
        for (int column = 0; column < COLUMNS; column++) {
            program.addColumn(cost[column], upper[column]);
            for (int row = 0; row < ROWS; row++) {
                program.enter(row, matrix[column][row]);
            }
        }
        return new DualSimplex(program);
    }

    private Optimisation.Result solveWithOjAlgo() {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        for (int column = 0; column < COLUMNS; column++) {
            model.addVariable().lower(0).upper(upper[column]).weight(cost[column]);
        }
        for (int row = 0; row < ROWS; row++) {
            Expression sum = model.addExpression().lower(least[row]).upper(most[row]);
            for (int column = 0; column < COLUMNS; column++) {
                sum.set(column, matrix[column][row]);
            }
        }
        return model.minimise();
    }
}
