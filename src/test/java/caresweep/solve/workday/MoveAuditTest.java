package caresweep.solve.workday;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import caresweep.check.Checker;
import caresweep.check.Verdict;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.Plan;
import caresweep.solve.SearchParameters;
import caresweep.testing.PlantedDays;
import caresweep.testing.RandomWorkdays;
import caresweep.testing.UhhcDays;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds every move of the search for working days against the checker, and not just its best plan. */
class MoveAuditTest {
    private static final int DAYS = 16;
    private static final int MOVES = 250;

    @Test
    void onDaysOfFourFiles() {
        int audited = IntStream.range(0, DAYS)
                .map(seed -> audit(
                        seed % 2 == 0
                                ? RandomWorkdays.large(seed)
                                : PlantedDays.of(3L * seed + 1).day(),
                        seed))
                .sum();

        assertThat(audited).isGreaterThan(DAYS * MOVES / 10);
    }

    @Test
    void onUhhcDays(@TempDir Path folder) {
        int audited = IntStream.range(0, DAYS)
                .map(seed -> audit(UhhcDays.read(UhhcDays.random(seed, 24, 6), folder), seed))
                .sum();

        assertThat(audited).isGreaterThan(DAYS * MOVES / 10);
    }

    /** Gives the number of kept moves that were checked. */
    private static int audit(Instance day, int seed) {
        Workspace space = new Workspace(day, SearchParameters.DEFAULT, seed);
        PlanCodec codec = new PlanCodec(space);
        Moves moves = new Moves(space);
        moves.kept.resume();
        moves.construct(() -> false);
        int audited = 0;
        for (int move = 0; move < MOVES; move++) {
            Plan before = codec.plan();
            double guided = space.guide.total();
            if (!moves.step(space.scale)) {
                assertThat(codec.plan())
                        .as("seed %s, undone move %s", seed, move)
                        .isEqualTo(before);
                assertThat(space.guide.total()).isCloseTo(guided, within(1 + 1e-9 * guided));
            } else if (moves.kept.isSound) {
                assertAgrees(moves.kept, Checker.check(day, codec.plan()), "seed " + seed + ", move " + move);
                audited++;
            }
        }
        return audited;
    }

    private static void assertAgrees(KeptPlan kept, Verdict verdict, String move) {
        double cost = verdict.metrics().weightedSum().doubleValue();
        assertThat(verdict.violations()).as(move).hasSize(kept.unserved);
        assertThat(verdict.unserved()).as(move).hasSize(kept.unserved);
        assertThat(kept.cost / Millionths.ONE).as(move).isCloseTo(cost, within(1e-6 + 1e-9 * cost));
    }
}
