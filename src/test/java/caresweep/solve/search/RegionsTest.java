package caresweep.solve.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import caresweep.Outcome;
import caresweep.Solver;
import caresweep.check.Checker;
import caresweep.check.Verdict;
import caresweep.model.Instance;
import caresweep.model.Objective;
import caresweep.model.Variant;
import caresweep.scenario.Generator;
import caresweep.solve.Budget;
import caresweep.solve.Effort;
import caresweep.solve.Improvement;
import caresweep.solve.OperatorCounts;
import caresweep.solve.Parameter;
import caresweep.solve.SearchKind;
import caresweep.solve.SearchParameters;
import caresweep.solve.Settings;
import caresweep.solve.SolverThreads;
import caresweep.solve.data.IndexedPlan;
import caresweep.solve.data.ProblemData;
import caresweep.solve.presolve.Presolve;
import caresweep.testing.RandomDays;
import caresweep.testing.RandomWorkdays;
import caresweep.testing.UhhcDays;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Regions are searched without a look at each other, on any thread, and must still add up to a plan. */
class RegionsTest {
    private static final Instance LARGE = Generator.generate(200, 1);
    private static final Settings BRIEF = Settings.DEFAULT.withIterations(3_001);

    private static Trajectory trajectory(ProblemData problem, long seed) {
        Budget endless = new Budget(Double.POSITIVE_INFINITY, () -> false);
        return new Trajectory(
                problem,
                SearchParameters.DEFAULT.on(SearchKind.of(problem.instance)),
                seed,
                new Effort(endless, better -> {}),
                source -> {});
    }

    /** The subproblem's watchdog polls too, and may do so before there is a plan. */
    private static boolean isOnARegionsThread() {
        return Thread.currentThread().getName().equals(SolverThreads.THREAD_NAME);
    }

    private static void shake(Trajectory trajectory) {
        trajectory.resume(Improvement.Source.SEARCH);
        for (int step = 0; step < 150; step++) {
            trajectory.annealer.step(3 * trajectory.annealer.scale);
            trajectory.note(Improvement.Source.SEARCH);
        }
    }

    @Property(tries = 150, seed = "1", maxDiscardRatio = 20)
    void whateverEachRegionDoesTheirPlansFitTogether(@ForAll int seed, @ForAll Objective objective) {
        Instance day = RandomDays.of(new Random(seed), 24, 16, 8)
                .withVariant(objective == Objective.LATENESS ? Variant.MANKOWSKA : Variant.TASK_SPLITTING)
                .withObjective(objective);
        Assume.that(fitTogether(day, seed));
    }

    @Test
    void soDoThoseOfWorkingDays() {
        assertThat(IntStream.range(0, 150).filter(seed -> fitTogether(RandomWorkdays.large(seed), seed)))
                .hasSizeGreaterThan(10);
        assertThat(IntStream.range(0, 40).filter(seed -> fitTogether(RandomWorkdays.generated(20, seed), seed)))
                .hasSizeGreaterThan(20);
    }

    @Test
    void soDoThoseOfUhhcDays(@TempDir Path folder) {
        assertThat(IntStream.range(0, 100)
                        .filter(seed -> fitTogether(UhhcDays.read(UhhcDays.random(seed, 16, 8), folder), seed)))
                .hasSizeGreaterThan(15);
    }

    /** False if there is no complete plan to divide. */
    private static boolean fitTogether(Instance day, int seed) {
        ProblemData problem = Presolve.of(day).problem();
        Trajectory whole = trajectory(problem, seed);
        shake(whole);
        if (whole.best.unserved > 0 || whole.best.caregivers == 0) {
            return false;
        }
        whole.solution.require(whole.best.indexedPlan());

        List<IndexedPlan.Route> routes = new ArrayList<>();
        long[] start = new long[problem.size];
        for (Region region : new Partition(whole.context).draw(2 + Math.floorMod(seed, 3))) {
            Trajectory part = trajectory(problem.excerpt(region.excerpt()), seed);
            part.solution.require(region.ownPlan());
            shake(part);
            region.addTo(
                    routes, start, part.solution.isComplete() ? part.solution.indexedPlan() : part.best.indexedPlan());
        }

        Verdict verdict = Checker.check(day, new IndexedPlan(routes, start).toPlan(problem));
        assertThat(verdict.violations()).as("seed %s", seed).isEmpty();
        return true;
    }

    @Test
    void threadsRepeatTheirPlanAndKeepTheBudget() {
        Outcome first = new Solver(BRIEF).threads(2).solve(LARGE);

        assertThat(first.value()).isPresent();
        assertThat(new Solver(BRIEF).threads(2).solve(LARGE).plan()).isEqualTo(first.plan());
        assertThat(first.effort().iterations()).isEqualTo(3_001);
        assertThat(first.effort().operators().stream()
                        .mapToLong(OperatorCounts::calls)
                        .sum())
                .isEqualTo(3_001);
        assertThat(first.effort().helperSeconds()).isPositive();
    }

    @Test
    void theSameRegionsGiveTheSamePlanOnOneThreadAndOnTwo() {
        Settings four = BRIEF.withParameters(SearchParameters.DEFAULT.with(Parameter.REGION_VISITS, 50));

        assertThat(new Solver(four).threads(2).solve(LARGE).plan())
                .isEqualTo(new Solver(four).solve(LARGE).plan());
    }

    @Test
    void aTimeLimitIsSharedAmongTheRoundsOfACountedRunToo() {
        Budget day = new Budget(86_400, () -> false);
        SearchProgress progress =
                new SearchProgress(OptionalLong.of(Long.MAX_VALUE), day, new Effort(day, better -> {}));

        assertThat(progress.secondsUntil(0.5)).isBetween(60_000.0, 64_800.0);
    }

    @Test
    void aSmallDayTakesOneThread() {
        Instance small = Generator.generate(30, 1);

        Outcome outcome = new Solver(BRIEF).threads(8).solve(small);

        assertThat(outcome.plan()).isEqualTo(new Solver(BRIEF).solve(small).plan());
        assertThat(outcome.effort().helperSeconds()).isZero();
    }

    @Test
    void underObjectiveStaffTheRegionsTakeOnNoMoreCaregivers() {
        Outcome outcome = new Solver(BRIEF).threads(2).solve(LARGE.withObjective(Objective.STAFF));

        List<Improvement> trace = outcome.effort().trace();
        assertThat(outcome.value().orElseThrow().doubleValue())
                .isEqualTo(trace.get(trace.size() - 1).value());
    }

    @Test
    void improvementsAreHeardOnTheSolvingThread() {
        Set<Thread> heard = new CopyOnWriteArraySet<>();

        new Solver(BRIEF)
                .threads(2)
                .onImprovement(better -> heard.add(Thread.currentThread()))
                .solve(LARGE);

        assertThat(heard).containsExactly(Thread.currentThread());
    }

    @Test
    void anInterruptReachesTheThreadsAndGivesTheBestPlan() {
        Thread caller = Thread.currentThread();
        Solver endless = new Solver(Settings.DEFAULT.withIterations(Long.MAX_VALUE / 2))
                .threads(2)
                .cancelWhen(() -> {
                    if (isOnARegionsThread()) {
                        caller.interrupt();
                    }
                    return false;
                });

        Outcome outcome = endless.solve(LARGE);

        assertThat(Thread.interrupted()).isTrue();
        assertThat(outcome.value()).isPresent();
    }

    @Test
    void aFaultOnAThreadIsTheSolvingThreads() {
        Solver faulty = new Solver(BRIEF).threads(2).cancelWhen(() -> {
            if (isOnARegionsThread()) {
                throw new OutOfMemoryError("in a region");
            }
            return false;
        });

        assertThatThrownBy(() -> faulty.solve(LARGE))
                .isInstanceOf(OutOfMemoryError.class)
                .hasMessage("in a region");
    }
}
