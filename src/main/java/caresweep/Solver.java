package caresweep;

import caresweep.algorithm.Algorithm;
import caresweep.algorithm.SolveRun;
import caresweep.check.Checker;
import caresweep.check.Verdict;
import caresweep.format.Formats;
import caresweep.format.base.InstanceSource;
import caresweep.model.Api;
import caresweep.model.BadInputException;
import caresweep.model.Instance;
import caresweep.model.Plan;
import caresweep.scenario.Generator;
import caresweep.solve.Budget;
import caresweep.solve.Improvement;
import caresweep.solve.Method;
import caresweep.solve.Settings;
import caresweep.solve.ortools.Natives;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Solves one day at a time, without Spark. Every plan that it returns has been through the checker.
 *
 * <pre>{@code
 * Instance day = Solver.read(Path.of("day"));
 * Outcome outcome = new Solver(Settings.DEFAULT.withTimeLimit("2s")).seed(7).solve(day);
 * }</pre>
 */
@Api
public final class Solver {
    private static boolean classesLoaded;

    private final Settings settings;
    private Algorithm algorithm;
    private long seed = 1;
    private int threads = 1;
    private Optional<Plan> warmStart = Optional.empty();
    private Consumer<Improvement> listener = improvement -> {};
    private BooleanSupplier cancelled = () -> false;

    public Solver(Settings settings) {
        this.settings = settings.validated();
        algorithm = Algorithm.of(settings);
    }

    /** Reads a folder of four files, or a Udine or UHHC JSON file. Warnings go to standard error. */
    public static Instance read(Path instance) {
        return Formats.read(InstanceSource.at(instance), warning -> System.err.println("warning: " + warning));
    }

    /** Runs another algorithm than the settings' method, within their time limit. No part of the documented API. */
    public Solver using(Algorithm other) {
        algorithm = other;
        return this;
    }

    public Solver seed(long value) {
        seed = value;
        return this;
    }

    /**
     * How many threads the search may use on a large day, and a proof under {@link Method#EXACT}. With an iteration
     * budget, the same number gives the same plan.
     */
    public Solver threads(int count) {
        threads = Math.max(1, count);
        return this;
    }

    /** A plan to start from. It may leave visits out, but may break no other rule. */
    public Solver warmStart(Plan plan) {
        warmStart = Optional.of(plan);
        return this;
    }

    /** Hears of each better complete plan, on the solving thread. */
    public Solver onImprovement(Consumer<Improvement> consumer) {
        listener = consumer;
        return this;
    }

    /** Polled from any thread; once it is true, the run returns its best plan so far. So does an interrupt. */
    public Solver cancelWhen(BooleanSupplier condition) {
        cancelled = condition;
        return this;
    }

    /**
     * Runs the method.
     *
     * @throws BadInputException if the warm start breaks a rule, or the method cannot minimise a term of the day's cost
     * @throws IllegalStateException if a solver's result fails the checker, which is a fault of this library
     */
    public Outcome solve(Instance instance) {
        warmStart.ifPresent(plan -> requireUsable(instance, plan));
        if (settings.needsOrTools()) {
            Natives.load();
        }
        settings.timeLimit().ifPresent(limit -> loadClasses());
        Thread caller = Thread.currentThread();
        double seconds =
                settings.timeLimit().map(limit -> limit.toNanos() / 1e9).orElse(Double.POSITIVE_INFINITY);
        Budget budget = new Budget(seconds, () -> caller.isInterrupted() || cancelled.getAsBoolean());
        SolveRun run = new SolveRun(instance, seed, threads, budget, listener);
        return Outcomes.of(run, run.execute(algorithm, warmStart));
    }

    /** A JVM's first run spends a quarter of a second on loading classes, which a short time limit cannot spare. */
    private static synchronized void loadClasses() {
        if (!classesLoaded) {
            Settings brief = Settings.DEFAULT.withIterations(1).withSubproblem(false);
            Budget endless = new Budget(Double.POSITIVE_INFINITY, () -> false);
            SolveRun run = new SolveRun(Generator.generate(10, 1), 1, 1, endless, improvement -> {});
            Outcomes.of(run, run.execute(Algorithm.of(brief), Optional.empty()));
            classesLoaded = true;
        }
    }

    private static void requireUsable(Instance instance, Plan plan) {
        Verdict verdict = Checker.check(instance, plan, Formats.of(instance).planTolerance());
        if (!verdict.isUsableStart()) {
            throw new BadInputException(verdict.violations().stream()
                    .map(Verdict.Violation::message)
                    .collect(Collectors.joining(
                            "\n  ", "the warm start does not fit this instance and scenario:\n  ", "")));
        }
    }
}
