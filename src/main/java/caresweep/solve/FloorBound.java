package caresweep.solve;

import caresweep.model.Millionths;
import caresweep.model.Objective;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A lower bound for a day of any size: each visit is served its cheapest way, and reached by its shortest leg. */
public final class FloorBound {
    private FloorBound() {}

    /** For a day that the quick proofs have not shown impossible. */
    public static BigDecimal of(Problem problem) {
        long[] shortestLeg = problem.travel[0].clone();
        for (int from = 1; from < problem.home; from++) {
            for (int to = 1; to < problem.home; to++) {
                if (problem.possible[from] && problem.canBothBePerformed(from, to)) {
                    shortestLeg[to] = Math.min(shortestLeg[to], problem.travel[from][to]);
                }
            }
        }
        IntFunction<Optional<BigDecimal>> price = visit -> cheapest(problem, visit, shortestLeg[visit]);
        BigDecimal total = BigDecimal.ZERO;
        for (int original : problem.originals) {
            Optional<BigDecimal> split = problem.hasParts(original)
                    ? price.apply(original + 1)
                            .flatMap(first -> price.apply(original + 2).map(first::add))
                    : Optional.empty();
            total = total.add(Stream.concat(price.apply(original).stream(), split.stream())
                    .min(Comparator.naturalOrder())
                    .orElseThrow());
        }
        return problem.objective == Objective.LATENESS
                ? total.divide(BigDecimal.valueOf(3), Millionths.DECIMALS, RoundingMode.FLOOR)
                : total;
    }

    private static Optional<BigDecimal> cheapest(Problem problem, int visit, long leg) {
        return IntStream.range(0, problem.crews.size())
                .filter(crew -> problem.able[crew][visit])
                .mapToObj(crew -> problem.crews.get(crew).wage())
                .min(Comparator.naturalOrder())
                .map(wage -> problem.objective == Objective.COST
                        ? Millionths.decimal(wage).multiply(Millionths.decimal(leg + problem.duration[visit]))
                        : Millionths.decimal(leg));
    }
}
