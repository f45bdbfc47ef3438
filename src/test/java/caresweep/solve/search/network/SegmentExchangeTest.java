package caresweep.solve.search.network;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.model.Instance;
import caresweep.model.Objective;
import caresweep.scenario.Generator;
import caresweep.solve.Budget;
import caresweep.solve.SearchParameters;
import caresweep.solve.presolve.Presolve;
import caresweep.solve.search.Annealer;
import caresweep.solve.search.move.Move;
import caresweep.solve.search.move.SearchContext;
import caresweep.testing.Days;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SegmentExchangeTest {
    /** Without dependencies the routes do not touch, so the segments' sums must be the whole truth. */
    @ParameterizedTest
    @EnumSource(names = {"COST", "TRAVEL"})
    void aTradeThatItOffersFitsAndStaysWithinTheAllowance(Objective objective) {
        Instance day = Days.withoutDependencies(Generator.generate(80, 1).withObjective(objective));
        NetworkSolution solution = new NetworkSolution(Presolve.of(day).problem());
        SearchContext context = new SearchContext(solution, SearchParameters.DEFAULT, 1);
        SegmentExchange exchange = new SegmentExchange(context, solution);
        Annealer annealer = new Annealer(context, exchange);
        annealer.construct(new Budget(Double.POSITIVE_INFINITY, () -> false));
        annealer.fade(1);
        Move move = new Move(context);
        int trades = 0;
        for (int i = 0; i < 2_000; i++) {
            double before = solution.cost() + solution.surcharges.total();
            long fingerprint = solution.network.fingerprint;
            solution.begin();
            move.begin();
            move.allowance = annealer.scale * (i % 3 - 1);

            boolean traded = exchange.ruin(move);

            assertThat(solution.network.fingerprint != fingerprint).isEqualTo(traded);
            assertThat(solution.cost() + solution.surcharges.total() - before)
                    .isLessThan(1 + (traded ? move.allowance : 0));
            solution.schedule.keep();
            trades += traded ? 1 : 0;
        }
        assertThat(trades).isGreaterThan(100);
    }
}
