package caresweep.solve.search.network;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.scenario.Generator;
import caresweep.solve.Budget;
import caresweep.solve.SearchParameters;
import caresweep.solve.presolve.Presolve;
import caresweep.solve.search.Annealer;
import caresweep.solve.search.move.Move;
import caresweep.solve.search.move.SearchContext;
import org.junit.jupiter.api.Test;

class EjectionTest {
    private static final int MOVES = 500;

    @Test
    void leavesItsSeedOnAnotherRoute() {
        NetworkSolution solution =
                new NetworkSolution(Presolve.of(Generator.generate(80, 1)).problem());
        SearchContext context = new SearchContext(solution, SearchParameters.DEFAULT, 1);
        new Annealer(context).construct(new Budget(Double.POSITIVE_INFINITY, () -> false));
        Ejection ejection = new Ejection(context);
        Move move = new Move(context);
        int moved = 0;
        for (int i = 0; i < MOVES; i++) {
            solution.begin();
            move.begin();
            int before = solution.routeOf(move.seed);
            if (ejection.ruin(move) && before != TemporalNetwork.NONE) {
                assertThat(solution.routeOf(move.seed)).isNotIn(before, TemporalNetwork.NONE);
                moved++;
            }
            solution.undo();
        }
        assertThat(moved).isGreaterThan(MOVES / 4);
    }
}
