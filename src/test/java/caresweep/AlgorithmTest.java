package caresweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import caresweep.algorithm.Algorithm;
import caresweep.algorithm.Conclusion;
import caresweep.algorithm.SolveRun;
import caresweep.model.BadInputException;
import caresweep.model.CostTerm;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.Objective;
import caresweep.model.Plan;
import caresweep.model.Variant;
import caresweep.solve.Improvement;
import caresweep.solve.Settings;
import caresweep.solve.Status;
import caresweep.testing.Days;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** A solver from outside the product's packages. */
class AlgorithmTest {
    private static final Instance DAY = new Days()
            .staff(1, 2, 1)
            .visit(50, 100, 10, 1)
            .visit(50, 100, 10, 1)
            .build();
    private static final Plan APART = Days.plan(Days.route(1, 2, 50), Days.route(1, 3, 50));
    private static final Plan TOGETHER = Days.plan(Days.route(1, 2, 50, 3, 70));

    private record Scripted(Conclusion conclusion, List<Plan> plans) implements Algorithm {
        @Override
        public String name() {
            return "the script";
        }

        @Override
        public Set<CostTerm> costTerms() {
            return Set.of(CostTerm.WAGES);
        }

        @Override
        public Conclusion solve(SolveRun run) {
            plans.forEach(plan -> run.offer(plan, Improvement.Source.SEARCH));
            return conclusion;
        }
    }

    private static Outcome solve(Instance day, Conclusion conclusion, Plan... plans) {
        return new Solver(Settings.DEFAULT)
                .using(new Scripted(conclusion, List.of(plans)))
                .solve(day);
    }

    private static Conclusion bound(int value) {
        return Conclusion.bounded(BigDecimal.valueOf(value), "");
    }

    @Test
    void itsBestPlanIsKeptAndItsBoundDecidesTheStatus() {
        Outcome open = solve(DAY, bound(40), APART, TOGETHER, APART);
        assertThat(open.plan()).isEqualTo(TOGETHER);
        assertThat(open.status()).isEqualTo(Status.FEASIBLE);
        assertThat(open.effort().trace()).map(Improvement::value).containsExactly(60.0, 50.0);
        assertThat(solve(DAY, bound(50), TOGETHER).status()).isEqualTo(Status.OPTIMAL);
        assertThat(solve(DAY, Conclusion.unproven("gave up")).message()).startsWith("gave up; no complete plan");
    }

    @Test
    void aWrongPlanOrProofIsNeverAResult() {
        assertThatThrownBy(() -> solve(DAY, bound(0), Days.plan(Days.route(1, 2, 50, 3, 55))))
                .hasMessageContaining("failed the checker");
        assertThatThrownBy(() -> solve(DAY, bound(51), TOGETHER)).hasMessageContaining("contradicts a checked plan");
        assertThatThrownBy(() -> solve(DAY, Conclusion.impossible("no way"), TOGETHER))
                .hasMessageContaining("contradicts the proof");
    }

    @Test
    void aTermThatItLacksIsRefusedByName() {
        Instance mixed = DAY.withCostFunction(DAY.costFunction().with(CostTerm.TRAVEL, Millionths.ONE));
        assertThatThrownBy(() -> solve(mixed, bound(0), TOGETHER))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("the script cannot minimise travel");
        assertThatThrownBy(() -> new Solver(Settings.DEFAULT)
                        .solve(DAY.withVariant(Variant.MANKOWSKA).withObjective(Objective.COST)))
                .hasMessage("wages cannot be minimised on a day with soft windows");
    }
}
