package caresweep.sweep;

import caresweep.check.AsWorked;
import caresweep.data.DataSet;
import caresweep.data.PublicDay;
import caresweep.job.BestKnown;
import caresweep.model.BadInputException;
import caresweep.model.Instance;
import caresweep.model.Legend;
import caresweep.model.Objective;
import caresweep.results.TaskPool;
import caresweep.scenario.Scenario;
import caresweep.solve.SearchKind;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads a job's instances, which only the driver may be able to, and has a task pool try every scenario on each. It holds
 * few instances at a time.
 */
final class InstanceScan {
    private static final long MAX_MATRIX_CELLS_HELD = 4_000_000;
    private static final double SECONDS_PER_VISIT_AND_SCENARIO = 5e-6;
    private static final double SECONDS_PER_TRIAL = 1;

    private final List<Scenario> scenarios;
    private final Optional<BestKnown> known;
    private final InvalidRuns invalid;
    private final TaskPool pool;
    private final Consumer<String> messages;
    private final DistinctKeys twins = new DistinctKeys();
    private final Map<String, InstanceInfo> days = new LinkedHashMap<>();
    private final List<ScenarioCheck> checks = new ArrayList<>();
    private long matrixCells;
    private double seconds;

    /** It tells {@code invalid} of the runs that cannot be solved. */
    InstanceScan(
            List<Scenario> scenarios,
            Optional<BestKnown> known,
            InvalidRuns invalid,
            TaskPool pool,
            Consumer<String> messages) {
        this.scenarios = scenarios;
        this.known = known;
        this.invalid = invalid;
        this.pool = pool;
        this.messages = messages;
    }

    List<InstanceInfo> of(Map<String, FoundDay> found) {
        found.forEach((name, day) -> {
            DataSet set = day.published().map(PublicDay::set).orElse(null);
            try {
                add(name, set, day, day.read(warning -> messages.accept("warning: " + warning)));
            } catch (BadInputException | UncheckedIOException e) {
                String fault = String.valueOf(e.getMessage());
                invalid.addInstance(name, fault, scenarios.size());
                days.put(name, InstanceInfo.invalid(name, set, fault));
            }
            if (matrixCells > MAX_MATRIX_CELLS_HELD) {
                checkScenarios();
            }
        });
        checkScenarios();
        return List.copyOf(days.values());
    }

    private void add(String name, @Nullable DataSet set, FoundDay day, Instance instance) {
        Map<Integer, Double> best = bestKnown(name, day, instance.objective());
        String hash = Hashes.of(instance);
        int rows = instance.visits().size();
        InstanceStore.cached(hash, () -> instance);
        days.put(
                name,
                new InstanceInfo(
                        name,
                        set,
                        hash,
                        twins.distinct(hash),
                        "",
                        instance.objective(),
                        rows,
                        instance.originalCount(),
                        instance.legend(),
                        new TreeMap<>(),
                        best,
                        SearchKind.of(instance),
                        instance.softWindows(),
                        new TreeMap<>(),
                        AsWorked.of(instance).orElse(null)));
        double each = SECONDS_PER_VISIT_AND_SCENARIO * rows;
        int stretch = (int) Math.max(1, SECONDS_PER_TRIAL / each);
        for (int from = 0; from < scenarios.size(); from += stretch) {
            checks.add(new ScenarioCheck(name, instance, from, Math.min(scenarios.size(), from + stretch)));
        }
        matrixCells += (long) rows * rows;
        seconds += each * scenarios.size();
    }

    private void checkScenarios() {
        List<ScenarioCheck> due = List.copyOf(checks);
        List<Scenario> all = scenarios;
        InvalidRuns none = invalid.emptyCopy();
        Iterator<ScenarioCheck> inOrder = due.iterator();
        Map<Legend, Legend> distinct = new HashMap<>();
        pool.runAll(
                "trying the scenarios",
                due.size(),
                seconds,
                number -> due.get(number).run(all, none),
                outcome -> {
                    ScenarioCheck check = inOrder.next();
                    InstanceInfo day = Objects.requireNonNull(days.get(check.name()));
                    invalid.add(outcome.invalid());
                    outcome.renumbered()
                            .forEach((scenario, legend) -> day.renumbered()
                                    .put(scenario, distinct.computeIfAbsent(legend, Function.identity())));
                    day.idSuffixes().putAll(outcome.idSuffixes());
                });
        checks.clear();
        matrixCells = 0;
    }

    /** From the job's file, or without one from the catalogue. */
    private Map<Integer, Double> bestKnown(String name, FoundDay day, Objective usual) {
        // A name that two instances share could hand one of them the other's value.
        List<String> own = day.ownAliases(name);
        Map<Integer, Double> best = new TreeMap<>();
        boolean mayHaveAny = known.isPresent() || day.published().isPresent();
        for (int i = 0; mayHaveAny && i < scenarios.size(); i++) {
            Scenario scenario = scenarios.get(i);
            OptionalDouble value = known.map(file -> file.find(own, scenario, usual))
                    .or(() -> day.published().map(listed -> listed.publishedFor(scenario, usual)))
                    .orElse(OptionalDouble.empty());
            if (value.isPresent()) {
                best.put(i, value.getAsDouble());
            }
        }
        return best;
    }
}
