package caresweep.run;

import caresweep.Outcome;
import caresweep.Solver;
import caresweep.model.Instance;
import caresweep.solve.Method;
import caresweep.solve.Settings;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One of caresweep's own methods.
 *
 * @param bySize a time limit that grows with the day, and takes the place of that in the settings
 */
public record OwnSolver(Settings settings, @Nullable TimeLimit bySize) implements SolverEntry, JobSolver {
    /** Slow to look up, and not needed until a run is solved. */
    private static final class Clock {
        static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
    }

    public OwnSolver(Settings settings) {
        this(settings, null);
    }

    @Override
    public OwnSolver withTimeLimit(TimeLimit limit) {
        return new OwnSolver(settings.withTimeLimit(limit.on(0)), limit.isFixed() ? null : limit);
    }

    public OwnSolver withSettings(Settings changed) {
        return new OwnSolver(changed.validated(), bySize);
    }

    /** With the time limit for this day. */
    public Settings settingsOn(Instance instance) {
        return bySize == null ? settings : settings.withTimeLimit(bySize.on(instance.originalCount()));
    }

    private Map<String, String> inEffect() {
        Map<String, String> keys = settings.inEffect();
        timeLimit().ifPresent(limit -> keys.put("time_limit", limit.toString()));
        return keys;
    }

    @Override
    public Map<String, Object> keys(UnaryOperator<String> resolve) {
        Map<String, Object> keys = new LinkedHashMap<>(inEffect());
        keys.replace("params", settings.parameters().byName());
        return keys;
    }

    @Override
    public List<String> paths() {
        return List.of();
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
    public Optional<TimeLimit> timeLimit() {
        return Optional.ofNullable(bySize).or(() -> settings.timeLimit().map(TimeLimit::of));
    }

    @Override
    public RunResult solve(Instance instance, long seed, int threads, BooleanSupplier cancelled) {
        long before = Clock.THREADS.getCurrentThreadCpuTime();
        Outcome outcome = new Solver(settingsOn(instance))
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
        return Settings.text(inEffect());
    }
}
