package caresweep.solve.search;

import caresweep.model.CostTerm;
import caresweep.solve.data.ProblemData;
import caresweep.solve.search.move.Move;
import caresweep.solve.search.move.SearchContext;
import caresweep.solve.search.move.WorkingSolution;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The temperature at which a plan comes apart: what it saves on average when one visit is taken out, beyond the wages
 * for that care. On most days that is about one journey. Where a visit makes many others late, it is far more.
 */
final class MeltingPoint {
    private static final int SAMPLES = 200;

    private final WorkingSolution solution;
    private final ProblemData problem;
    private final Move move;

    private MeltingPoint(SearchContext context) {
        solution = context.solution();
        problem = solution.problem;
        move = new Move(context);
    }

    /** Of the solution, which stays as it is. */
    static double of(SearchContext context) {
        return new MeltingPoint(context).meanSaving();
    }

    private double meanSaving() {
        int count = problem.originals.length;
        int samples = Math.min(count, SAMPLES);
        return IntStream.range(0, samples)
                .map(i -> problem.originals[i * count / samples])
                .filter(visit -> solution.isPlaced(visit) && !problem.prices.isOptional(visit))
                .mapToObj(this::saving)
                .flatMapToDouble(OptionalDouble::stream)
                .average()
                .orElse(0);
    }

    /** Empty if the plan does not hold together without the visit. */
    private OptionalDouble saving(int visit) {
        double wage =
                problem.classes.get(solution.classOf[solution.routeOf(visit)]).wageRate();
        double withoutCare = solution.cost() - problem.weight(CostTerm.WAGES) * wage * problem.duration[visit];
        solution.begin();
        move.remove(visit);
        OptionalDouble saving =
                solution.settle() ? OptionalDouble.of(withoutCare - solution.cost()) : OptionalDouble.empty();
        solution.undo();
        return saving;
    }
}
