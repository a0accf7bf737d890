package org.caregrid.optimise.milp;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import com.google.ortools.linearsolver.MPVariableProto;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** Solves on OR-Tools: SCIP where there are integers, and otherwise the simplex method Glop. Both use one thread. */
final class NativeRun implements EngineRun {
    private static final double GAP = 1e-9;

    /** SCIP's stand-in for infinity. */
    private static final double HUGE = 1e20;

    /** SCIP calls wrong answers optimal if the objective spans so much that scaling leaves a coefficient above this. */
    private static final double LARGEST_TRUSTED = 1e9;

    private static final String NO_CUTS =
            "\nseparating/maxrounds = 0\nseparating/maxroundsroot = 0\npresolving/maxrestarts = 0";

    private final Program program;
    private final double[] start;
    private final long nodeLimit;
    private final boolean cuts;
    private final double objectiveScale;
    private final DoubleSupplier secondsLeft;
    private @Nullable MPSolver solving;
    private boolean stopped;

    /** {@code start} is a solution, or empty. */
    NativeRun(Program program, double[] start, long nodeLimit, boolean cuts, DoubleSupplier secondsLeft) {

        this.program = program;
        this.start = start;
        this.nodeLimit = nodeLimit;
        this.cuts = cuts;
        this.secondsLeft = secondsLeft;
        objectiveScale = program.objective().scale();
    }

    @Override
    public MilpAnswer solve() {
        if (!NativeLibrary.enter(this)) {
            return MilpAnswer.unknown(Double.NEGATIVE_INFINITY);
        }
        MPSolver solver = MPSolver.createSolver(program.hasIntegers() ? "SCIP" : "GLOP");
        MPSolverParameters parameters = new MPSolverParameters();
        try {
            prepare(solver, parameters);
            return expose(solver)
                    ? answer(solver, solver.solve(parameters))
                    : MilpAnswer.unknown(Double.NEGATIVE_INFINITY);
        } finally {
            expose(null);
            parameters.delete();
            solver.delete();
            NativeLibrary.leave(this);
        }
    }

    @Override
    public synchronized void stop() {
        stopped = true;
        if (solving != null) {
            solving.interruptSolve();
        }
    }

    /** Sets what {@link #stop} interrupts, and says whether to go on. */
    private synchronized boolean expose(@Nullable MPSolver solver) {
        solving = solver;
        return !stopped;
    }

    private void prepare(MPSolver solver, MPSolverParameters parameters) {
        String refusal = solver.loadModelFromProto(proto());
        if (!refusal.isEmpty()) {
            throw new IllegalArgumentException(refusal);
        }
        solver.suppressOutput();
        if (program.hasIntegers()) {
            parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, GAP);
            solver.setSolverSpecificParametersAsString(
                    "misc/catchctrlc = FALSE\nlimits/totalnodes = " + nodeLimit + (cuts ? "" : NO_CUTS));
            if (start.length > 0) {
                solver.setHint(solver.variables(), start);
            }
        } else {
            solver.setSolverSpecificParametersAsString("use_dual_simplex: true");
        }
        double seconds = secondsLeft.getAsDouble();
        if (Double.isFinite(seconds)) {
            solver.setTimeLimit(Math.max(1, (long) (Math.min(seconds, 1e9) * 1000)));
        }
    }

    private MilpAnswer answer(MPSolver solver, MPSolver.ResultStatus status) {
        boolean optimal = status == MPSolver.ResultStatus.OPTIMAL;
        if (!optimal && status != MPSolver.ResultStatus.FEASIBLE) {
            return status == MPSolver.ResultStatus.INFEASIBLE
                    ? MilpAnswer.infeasible()
                    : MilpAnswer.unknown(Double.NEGATIVE_INFINITY);
        }
        double bound = program.hasIntegers() ? solver.objective().bestBound() : -HUGE;
        double[] values = Arrays.stream(solver.variables())
                .mapToDouble(MPVariable::solutionValue)
                .toArray();
        if (objectiveScale * program.objective().largest() > LARGEST_TRUSTED) {
            return MilpAnswer.unproved(program, values);
        }
        return MilpAnswer.checked(
                program,
                values,
                optimal,
                Math.abs(bound) < HUGE / 2 ? bound / objectiveScale : Double.NEGATIVE_INFINITY);
    }

    private MPModelProto proto() {
        MPModelProto.Builder model = MPModelProto.newBuilder().setObjectiveOffset(objectiveScale * program.offset());
        double[] costs = new double[program.columns().size()];
        for (int term = 0; term < program.objective().indices().length; term++) {
            costs[program.objective().indices()[term]] =
                    objectiveScale * program.objective().coefficients()[term];
        }
        for (Program.Column column : program.columns()) {
            model.addVariable(MPVariableProto.newBuilder()
                    .setLowerBound(column.lower())
                    .setUpperBound(column.upper())
                    .setIsInteger(column.integer())
                    .setObjectiveCoefficient(costs[model.getVariableCount()]));
        }
        for (Program.Row stated : program.rows()) {
            Program.Row row = stated.scaled();
            MPConstraintProto.Builder constraint =
                    MPConstraintProto.newBuilder().setLowerBound(row.lower()).setUpperBound(row.upper());
            for (int term = 0; term < row.indices().length; term++) {
                constraint.addVarIndex(row.indices()[term]).addCoefficient(row.coefficients()[term]);
            }
            model.addConstraint(constraint);
        }
        return model.build();
    }
}
