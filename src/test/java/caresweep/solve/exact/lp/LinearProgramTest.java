package caresweep.solve.exact.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import caresweep.solve.Budget;
import caresweep.solve.ortools.Natives;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Our simplex method against GLOP, on degenerate set-partitioning programs that grow as a master does. */
class LinearProgramTest {
    private static final Budget ENDLESS = new Budget(Double.POSITIVE_INFINITY, () -> false);
    private static final int TASKS = 25;

    @Property(tries = 40, seed = "1")
    void itHasTheOptimumAfterEveryChange(@ForAll int seed) {
        Random random = new Random(seed);
        List<Double> sides = new ArrayList<>(Collections.nCopies(TASKS, 1.0));
        LinearProgram lp =
                new LinearProgram(sides.stream().mapToDouble(side -> side).toArray());
        lp.start(
                IntStream.range(0, TASKS)
                        .map(row -> lp.add(new LinearProgram.Variable(500, SparseVector.unit(row, 1), false)))
                        .toArray(),
                new BitSet());
        for (int round = 0; round < 5; round++) {
            for (int added = 0; added < 40; added++) {
                lp.add(new LinearProgram.Variable(
                        random.nextInt(20), SparseVector.of(entries(random, sides.size())), false));
            }
            assertOptimal(lp, sides);
            LinearProgram copy = new LinearProgram(lp);
            int[] cut = entries(random, lp.variables.size());
            Arrays.fill(cut, 0, TASKS, 0);
            lp.addRow(cut, round % 2, 1);
            assertOptimal(copy, sides);
            sides.add((double) (round % 2));
            ban(lp, random);
            assertOptimal(lp, sides);
        }
    }

    private static int[] entries(Random random, int length) {
        return IntStream.range(0, length)
                .map(i -> random.nextInt(6) == 0 ? 1 : 0)
                .toArray();
    }

    private static void ban(LinearProgram lp, Random random) {
        IntStream.range(0, lp.variables.size())
                .filter(index -> lp.variables.get(index).column().rows.length > 2 && random.nextInt(8) == 0)
                .forEach(lp::ban);
    }

    private static void assertOptimal(LinearProgram lp, List<Double> sides) {
        assertThat(lp.solve(ENDLESS)).isTrue();
        double optimum = byGlop(lp, sides);
        assertThat(lp.value()).isCloseTo(optimum, within(1e-5));
        assertThat(IntStream.range(0, sides.size())
                        .mapToDouble(row -> sides.get(row) * lp.duals()[row])
                        .sum())
                .isCloseTo(optimum, within(1e-5));
    }

    private static double byGlop(LinearProgram lp, List<Double> sides) {
        Natives.load();
        MPSolver glop = MPSolver.createSolver("GLOP");
        List<MPConstraint> rows =
                sides.stream().map(side -> glop.makeConstraint(side, side)).toList();
        for (LinearProgram.Variable variable : lp.variables) {
            MPVariable added = glop.makeNumVar(0, variable.banned() ? 0 : Double.POSITIVE_INFINITY, "");
            glop.objective().setCoefficient(added, variable.cost());
            SparseVector column = variable.column();
            Arrays.stream(column.rows).forEach(row -> rows.get(row).setCoefficient(added, column.sign));
        }
        assertThat(glop.solve()).isEqualTo(MPSolver.ResultStatus.OPTIMAL);
        double value = glop.objective().value();
        glop.delete();
        return value;
    }
}
