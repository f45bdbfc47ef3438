package caresweep.sweep;

import caresweep.model.Objective;
import caresweep.results.table.ResultRow;
import caresweep.scenario.Axis;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a stored run in a job's grid by its columns, so that nobody has to make the ids of all the job's runs. */
final class GridIndex {
    static final List<String> COLUMNS = Stream.concat(
                    Stream.of("instance", "instance_hash", "settings", "seed"),
                    Arrays.stream(Axis.values()).map(Axis::key))
            .toList();

    private final Grid grid;
    private final Map<String, List<Integer>> days;
    private final Map<String, List<Integer>> solvers;
    private final Map<Long, Integer> seeds = new HashMap<>();
    private final Map<Objective, Map<Long, Integer>> scenarios = new ConcurrentHashMap<>();

    GridIndex(Grid grid) {
        this.grid = grid;
        days = numbered(grid.days(), day -> content(day.hash(), day.name()));
        solvers = numbered(grid.solvers(), named -> named.solver().toString());
        grid.seeds().forEach(seed -> seeds.put(seed, seeds.size()));
    }

    /** A job may have the same day, or the same settings, under two names. */
    private static <T> Map<String, List<Integer>> numbered(List<T> items, Function<T, String> key) {
        return IntStream.range(0, items.size()).boxed().collect(Collectors.groupingBy(i -> key.apply(items.get(i))));
    }

    private static String content(@Nullable Object hash, String name) {
        return hash == null ? "invalid " + name : hash.toString();
    }

    private static long levels(Function<Axis, String> level) {
        return Hashes.of(Arrays.stream(Axis.values()).map(level).collect(Collectors.joining("\n")));
    }

    private Map<Long, Integer> scenarios(Objective usual) {
        Map<Long, Integer> numbers = new HashMap<>();
        for (int number = 0; number < grid.scenarios().size(); number++) {
            numbers.put(levels(grid.scenarios().get(number).resolved(usual)::get), number);
        }
        return numbers;
    }

    private int[] firstRuns(ResultRow run) {
        long levels = levels(axis -> run.text(axis.key()));
        IntStream.Builder first = IntStream.builder();
        for (int day : days.getOrDefault(content(run.get("instance_hash"), run.text("instance")), List.of())) {
            Integer scenario = scenarios
                    .computeIfAbsent(grid.days().get(day).usual(), this::scenarios)
                    .get(levels);
            if (scenario != null) {
                solvers.getOrDefault(run.text("settings"), List.of())
                        .forEach(solver -> first.add(grid.first(day, scenario, solver)));
            }
        }
        return first.build().toArray();
    }

    /** One of the job's runs, and its number. */
    record Found(int number, RunSpec run) {}

    /** Looks up rows one after another, and is quick where they differ in the seed alone. For one thread. */
    final class Lookup {
        private static final List<String> CELL =
                COLUMNS.stream().filter(column -> !column.equals("seed")).toList();

        private final Grid.Cursor runs = grid.new Cursor();
        private @Nullable ResultRow last;
        private int[] firstRuns = {};

        /** The job's run that has the row's id. */
        Optional<Found> find(ResultRow run) {
            return find(run, spec -> spec.hash() == run.runId());
        }

        /** The job's run that had the row's id before a correction. */
        Optional<Found> findCorrected(ResultRow run) {
            return find(run, spec -> Grid.hadId(spec, run.runId()));
        }

        private Optional<Found> find(ResultRow run, Predicate<RunSpec> isIt) {
            if (last == null || !run.agreesWith(last, CELL)) {
                firstRuns = firstRuns(run);
            }
            last = run;
            Integer seed = run.get("seed") instanceof Long own ? seeds.get(own) : null;
            for (int i = 0; seed != null && i < firstRuns.length; i++) {
                RunSpec spec = runs.run(firstRuns[i] + seed);
                if (isIt.test(spec)) {
                    return Optional.of(new Found(firstRuns[i] + seed, spec));
                }
            }
            return Optional.empty();
        }
    }
}
