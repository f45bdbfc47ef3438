package caresweep.solve.ortools;

import caresweep.solve.Budget;
import caresweep.solve.IndexedPlan;
import caresweep.solve.ProblemData;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The linear relaxation of choosing routes so that every visit is covered once and no class is overdrawn. The rows
 * are: for an unsplittable visit, itself; for a splittable one, one for each part, both of which the whole covers.
 */
final class MasterLp implements AutoCloseable {
    private final ProblemData problem;
    private final MPSolver solver = MPSolver.createSolver("GLOP");
    private final Map<Integer, MPConstraint> cover = new LinkedHashMap<>();
    private final List<MPConstraint> headcount;

    /** At the optimum: by row, and for a caregiver of each class. */
    static final class Duals {
        final double[] ofVisit;
        final double[] ofClass;

        private Duals(double[] ofVisit, double[] ofClass) {
            this.ofVisit = ofVisit;
            this.ofClass = ofClass;
        }
    }

    /** Leaving a row uncovered costs {@code penalty}, so that there is always a solution. */
    MasterLp(ProblemData problem, double penalty) {
        this.problem = problem;
        for (int original : problem.originals) {
            for (int row : rowsCoveredBy(problem, original)) {
                cover.put(row, solver.makeConstraint(1, 1));
                Objects.requireNonNull(cover.get(row)).setCoefficient(variable(penalty), 1);
            }
        }
        headcount = problem.classes.stream()
                .map(caregiverClass -> solver.makeConstraint(-MPSolver.infinity(), caregiverClass.size()))
                .toList();
        solver.setSolverSpecificParametersAsString("use_preprocessing:false");
    }

    private static int[] rowsCoveredBy(ProblemData problem, int visit) {
        boolean whole = problem.originalOf[visit] == visit && problem.hasParts(visit);
        return whole ? new int[] {problem.firstPart(visit), problem.secondPart(visit)} : new int[] {visit};
    }

    private MPVariable variable(double cost) {
        MPVariable variable = solver.makeNumVar(0, MPSolver.infinity(), "");
        solver.objective().setCoefficient(variable, cost);
        return variable;
    }

    void add(IndexedPlan.Route route, double cost) {
        MPVariable variable = variable(cost);
        headcount.get(route.caregiverClass).setCoefficient(variable, 1);
        Map<Integer, Integer> times = new TreeMap<>();
        for (int visit : route.visits) {
            Arrays.stream(rowsCoveredBy(problem, visit)).forEach(row -> times.merge(row, 1, Integer::sum));
        }
        times.forEach((row, count) -> Objects.requireNonNull(cover.get(row)).setCoefficient(variable, count));
    }

    /** Empty if the budget ran out, or the numbers gave the simplex method trouble. */
    Optional<Duals> solve(Budget budget) {
        if (budget.isOver()
                || Watchdog.guard(budget, solver::interruptSolve, solver::solve) != MPSolver.ResultStatus.OPTIMAL) {
            return Optional.empty();
        }
        double[] ofRow = new double[problem.size];
        cover.forEach((row, constraint) -> ofRow[row] = constraint.dualValue());
        double[] ofVisit = IntStream.range(0, problem.size)
                .mapToDouble(visit -> visit == 0 || visit == problem.home
                        ? 0
                        : Arrays.stream(rowsCoveredBy(problem, visit))
                                .mapToDouble(row -> ofRow[row])
                                .sum())
                .toArray();
        double[] ofClass =
                headcount.stream().mapToDouble(MPConstraint::dualValue).toArray();
        return Optional.of(new Duals(ofVisit, ofClass));
    }

    @Override
    public void close() {
        solver.delete();
    }
}
