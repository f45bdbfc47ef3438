package caresweep.solve.presolve;

import caresweep.model.CostTerm;
import caresweep.model.Millionths;
import caresweep.model.VisitTerms;
import caresweep.solve.data.ProblemData;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A lower bound for a day of any size: each visit is served its cheapest way and reached by its shortest leg, or left out
 * if that costs less. Overtime premiums, preferences and lateness count as 0.
 */
public final class TrivialBound {
    private TrivialBound() {}

    /** For a day that the quick proofs have not shown impossible. */
    public static BigDecimal of(ProblemData problem) {
        long[] shortestLeg = shortestLegs(problem);
        IntFunction<Optional<BigDecimal>> cost = visit -> cheapest(problem, visit, shortestLeg[visit]);
        BigDecimal total = BigDecimal.ZERO;
        for (int original : problem.originals) {
            Optional<BigDecimal> split = problem.hasParts(original)
                    ? cost.apply(problem.firstPart(original))
                            .flatMap(first ->
                                    cost.apply(problem.secondPart(original)).map(first::add))
                    : Optional.empty();
            Optional<BigDecimal> skipped = Optional.of(problem.visit(original).terms())
                    .filter(VisitTerms::isOptional)
                    .map(terms -> Millionths.decimal(terms.skipPrice())
                            .multiply(problem.costFunction.weight(CostTerm.LEFT_OUT)));
            total = total.add(Stream.of(cost.apply(original), split, skipped)
                    .flatMap(Optional::stream)
                    .min(Comparator.naturalOrder())
                    .orElseThrow());
        }
        return problem.costFunction.value(total, RoundingMode.FLOOR);
    }

    /** For each row, the shortest leg by which it can be reached. */
    static long[] shortestLegs(ProblemData problem) {
        long[] shortest = problem.shortestLegsOut();
        for (int from = 1; from < problem.home; from++) {
            for (int to = 1; to < problem.home; to++) {
                if (problem.possible[from] && problem.canBothBePerformed(from, to)) {
                    shortest[to] = Math.min(shortest[to], problem.travel[from][to]);
                }
            }
        }
        return shortest;
    }

    private static Optional<BigDecimal> cheapest(ProblemData problem, int visit, long leg) {
        return IntStream.range(0, problem.classes.size())
                .filter(caregiverClass -> problem.able[caregiverClass][visit])
                .mapToObj(caregiverClass -> problem.classes.get(caregiverClass).wage())
                .min(Comparator.naturalOrder())
                .map(wage -> Millionths.decimal(wage)
                        .multiply(Millionths.decimal(leg + problem.duration[visit]))
                        .multiply(problem.costFunction.weight(CostTerm.WAGES))
                        .add(Millionths.decimal(leg).multiply(problem.costFunction.weight(CostTerm.TRAVEL))));
    }
}
