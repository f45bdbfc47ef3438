package caresweep.solve.ortools;

import caresweep.solve.Budget;
import caresweep.solve.Draft;
import caresweep.solve.Problem;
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
 * The linear relaxation of choosing routes so that every visit is covered once and no crew is overdrawn. The rows
 * are: for an unsplittable visit, itself; for a splittable one, one for each part, both of which the whole covers.
 */
final class CoverLp implements AutoCloseable {
    private final Problem problem;
    private final MPSolver solver = MPSolver.createSolver("GLOP");
    private final Map<Integer, MPConstraint> cover = new LinkedHashMap<>();
    private final List<MPConstraint> headcount;

    /** What each row of visits.csv, and each caregiver of a crew, is worth at the optimum. */
    static final class Prices {
        final double[] ofVisit;
        final double[] ofCrew;

        private Prices(double[] ofVisit, double[] ofCrew) {
            this.ofVisit = ofVisit;
            this.ofCrew = ofCrew;
        }
    }

    /** Leaving a row uncovered costs {@code penalty}, so that there is always a solution. */
    CoverLp(Problem problem, double penalty) {
        this.problem = problem;
        for (int original : problem.originals) {
            for (int row : rowsCoveredBy(problem, original)) {
                cover.put(row, solver.makeConstraint(1, 1));
                Objects.requireNonNull(cover.get(row)).setCoefficient(variable(penalty), 1);
            }
        }
        headcount = problem.crews.stream()
                .map(crew -> solver.makeConstraint(-MPSolver.infinity(), crew.size()))
                .toList();
        solver.setSolverSpecificParametersAsString("use_preprocessing:false");
    }

    private static int[] rowsCoveredBy(Problem problem, int visit) {
        boolean whole = problem.originalOf[visit] == visit && problem.hasParts(visit);
        return whole ? new int[] {visit + 1, visit + 2} : new int[] {visit};
    }

    private MPVariable variable(double price) {
        MPVariable variable = solver.makeNumVar(0, MPSolver.infinity(), "");
        solver.objective().setCoefficient(variable, price);
        return variable;
    }

    void add(Draft.Tour tour, double price) {
        MPVariable variable = variable(price);
        headcount.get(tour.crew).setCoefficient(variable, 1);
        Map<Integer, Integer> times = new TreeMap<>();
        for (int visit : tour.visits) {
            Arrays.stream(rowsCoveredBy(problem, visit)).forEach(row -> times.merge(row, 1, Integer::sum));
        }
        times.forEach((row, count) -> Objects.requireNonNull(cover.get(row)).setCoefficient(variable, count));
    }

    /** Empty if the budget ran out, or the numbers gave the simplex method trouble. */
    Optional<Prices> solve(Budget budget) {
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
        double[] ofCrew =
                headcount.stream().mapToDouble(MPConstraint::dualValue).toArray();
        return Optional.of(new Prices(ofVisit, ofCrew));
    }

    @Override
    public void close() {
        solver.delete();
    }
}
