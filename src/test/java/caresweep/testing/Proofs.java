package caresweep.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import caresweep.check.Checker;
import caresweep.check.Verdict;
import caresweep.model.Instance;
import caresweep.solve.Budget;
import caresweep.solve.data.IntegerScaling;
import caresweep.solve.data.ProblemData;
import caresweep.solve.data.Proof;
import caresweep.solve.exact.BranchAndPrice;
import caresweep.solve.presolve.Presolve;
import java.math.BigDecimal;
import java.util.Optional;

/** Branch-price-and-cut on its own, without a starting plan or the compact model, against exhaustive search. */
public final class Proofs {
    private Proofs() {}

    /** A tiny day. Some have weighted terms, and some keep partners to different caregivers. */
    public static Instance day(int seed) {
        Instance day = RandomDays.tiny(seed);
        return switch (Math.floorMod(seed, 5)) {
            case 0 -> RandomDays.weighted(day, seed);
            case 1 -> RandomDays.keptApart(day);
            default -> day;
        };
    }

    /** False if the day never reaches the tree: a quick proof settles it, or its costs have too many digits. */
    public static boolean assertProvenRight(int seed) {
        Instance day = day(seed);
        Presolve presolve = Presolve.of(day);
        ProblemData problem = presolve.problem();
        if (presolve.impossibility().isPresent() || !new IntegerScaling(problem).costsAreExact()) {
            return false;
        }
        Budget budget = new Budget(600, () -> false);
        Proof proof =
                BranchAndPrice.leastCost(problem, Optional.empty(), budget).search(1, budget);
        double optimum = Exhaustive.optimum(day);
        assertThat(proof.infeasible()).as("seed %s", seed).isEqualTo(Double.isInfinite(optimum));
        if (!proof.infeasible()) {
            assertThat(proof.lowerBound()).as("seed %s", seed).isEqualByComparingTo(checkedValue(problem, proof));
            assertThat(proof.lowerBound().doubleValue()).as("seed %s", seed).isCloseTo(optimum, within(1e-5));
        }
        return true;
    }

    public static BigDecimal checkedValue(ProblemData problem, Proof proof) {
        Verdict verdict =
                Checker.check(problem.instance, proof.plan().orElseThrow().toPlan(problem));
        assertThat(verdict.violations()).isEmpty();
        return verdict.metrics().value();
    }
}
