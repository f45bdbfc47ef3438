package caresweep.solve.ortools;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.solve.Budget;
import caresweep.solve.data.RouteSelection.Choice;
import caresweep.solve.data.RouteSelection.Column;
import caresweep.solve.data.RouteSelection.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class SetPartitioningTest {
    private static final Budget ENDLESS = new Budget(Double.POSITIVE_INFINITY, () -> false);
    private static final int VISITS = 5;
    private static final int COLUMNS = 12;

    /** Three visits, each alone or in a pair. The relaxation takes half of each pair, for 15. */
    private static final Choice TRIANGLE = new Choice(
            Collections.nCopies(3, new Row(1, true)),
            List.of(column(9, 0), column(8, 1), column(9, 2), column(10, 0, 1), column(10, 1, 2), column(10, 0, 2)),
            3);

    @BeforeAll
    static void loadNatives() {
        Natives.load();
    }

    private static Column column(double cost, int... rows) {
        return new Column(rows, cost);
    }

    @Test
    void branchesWhereTheRelaxationIsNotWhole() {
        assertThat(new SetPartitioning().cheaper(TRIANGLE, ENDLESS).orElseThrow())
                .containsExactlyInAnyOrder(1, 5);
    }

    @Test
    void equalsTryingEverySubset() {
        int improved = 0;
        for (int seed = 0; seed < 100; seed++) {
            Choice choice = randomChoice(new Random(seed));
            double current = choice.costOf(subset((1 << VISITS) - 1));
            double least = IntStream.range(0, 1 << COLUMNS)
                    .mapToObj(SetPartitioningTest::subset)
                    .filter(choice::isSolvedBy)
                    .mapToDouble(choice::costOf)
                    .min()
                    .orElseThrow();

            Optional<List<Integer>> chosen = new SetPartitioning().cheaper(choice, ENDLESS);

            assertThat(chosen.map(choice::costOf))
                    .as("seed " + seed)
                    .isEqualTo(Optional.of(least).filter(cost -> cost < current));
            improved += chosen.isPresent() ? 1 : 0;
        }
        assertThat(improved).isBetween(30, 99);
    }

    private static List<Integer> subset(int bits) {
        return IntStream.range(0, COLUMNS)
                .filter(index -> (bits >> index & 1) == 1)
                .boxed()
                .toList();
    }

    /** Each visit has a route of its own. The other routes share two caregivers, and some visits are optional. */
    private static Choice randomChoice(Random random) {
        List<Row> rows = new ArrayList<>();
        List<Column> columns = new ArrayList<>();
        for (int visit = 0; visit < VISITS; visit++) {
            rows.add(new Row(1, random.nextInt(5) > 0));
            columns.add(column(random.nextInt(12) - 3, visit));
        }
        rows.add(new Row(2, false));
        while (columns.size() < COLUMNS) {
            int[] counted = IntStream.rangeClosed(0, VISITS)
                    .filter(row -> row == VISITS || random.nextInt(5) < 2)
                    .toArray();
            columns.add(column(random.nextInt(25), counted));
        }
        return new Choice(rows, columns, VISITS);
    }

    @Test
    void aSolutionServesEachVisitThatIsNotOptionalOnce() {
        Choice choice = new Choice(
                List.of(new Row(1, true), new Row(1, false)), List.of(column(1, 0), column(1, 1), column(1, 0, 1)), 1);
        assertThat(IntStream.range(0, 8).mapToObj(SetPartitioningTest::subset).filter(choice::isSolvedBy))
                .containsExactly(List.of(0), List.of(0, 1), List.of(2));
    }
}
