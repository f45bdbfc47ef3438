package caresweep.run;

import caresweep.Outcome;
import caresweep.Solver;
import caresweep.model.Instance;
import caresweep.solve.Method;
import caresweep.solve.Settings;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** One of caresweep's own methods. */
public record OwnSolver(Settings settings) implements SolverEntry, JobSolver {
    /** Slow to look up, and not needed until a run is solved. */
    private static final class Clock {
        static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
    }

    @Override
    public Map<String, Object> keys(UnaryOperator<String> resolve) {
        Map<String, Object> keys = new LinkedHashMap<>(settings.inEffect());
        keys.replace("params", settings.parameters().byName());
        return keys;
    }

    @Override
    public JobSolver load(SolverFiles files, Consumer<String> warnings) {
        return this;
    }

    @Override
    public String method() {
        return settings.method().toString();
    }

    @Override
    public Optional<Settings> own() {
        return Optional.of(settings);
    }

    @Override
    public Optional<Duration> timeLimit() {
        return settings.timeLimit();
    }

    @Override
    public RunResult solve(Instance instance, long seed, int threads, BooleanSupplier cancelled) {
        long before = Clock.THREADS.getCurrentThreadCpuTime();
        Outcome outcome = new Solver(settings)
                .seed(seed)
                .threads(threads)
                .cancelWhen(cancelled)
                .solve(instance);
        // Loading the solver is no part of the run. CP-SAT's own threads cannot be told from those of other runs.
        double cpu = Math.min(outcome.seconds(), (Clock.THREADS.getCurrentThreadCpuTime() - before) / 1e9);
        boolean known = before >= 0 && (threads == 1 || settings.method() != Method.EXACT);
        return RunResult.of(outcome, known ? cpu + outcome.effort().helperSeconds() : null);
    }

    @Override
    public String toString() {
        return settings.toString();
    }
}
