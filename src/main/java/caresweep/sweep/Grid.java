package caresweep.sweep;

import caresweep.format.text.Faults;
import caresweep.format.text.Spelling;
import caresweep.model.Legend;
import caresweep.replay.Replay;
import caresweep.replay.ReplaySettings;
import caresweep.results.Migration;
import caresweep.run.JobSolver;
import caresweep.scenario.Axis;
import caresweep.scenario.CareKinds;
import caresweep.scenario.Scenario;
import caresweep.solve.Method;
import caresweep.solve.SearchKind;
import caresweep.solve.Settings;
import java.io.Serializable;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roaringbitmap.RoaringBitmap;

/** All the runs of a job, numbered and made on demand: a million runs take no more room than their axes. */
record Grid(
        List<InstanceInfo> days,
        List<Scenario> scenarios,
        List<NamedSolver> solvers,
        List<Long> seeds,
        boolean plans,
        @Nullable ReplaySettings replay)
        implements Serializable {
    private static final double SECONDS_PER_ITERATION = 25e-6;
    private static final double SECONDS_PER_MATRIX_CELL = 2e-8;
    private static final double SECONDS_PER_RUN = 1e-3;
    private static final int ROWS_BESIDE_THE_PLAN = 6;

    /** {@code settings} are the solver in words, and {@code key} stands for them in run ids. */
    record NamedSolver(String name, JobSolver solver, String settings, String key) implements Serializable {}

    static Grid of(
            List<InstanceInfo> days,
            List<Scenario> scenarios,
            Map<String, JobSolver> solvers,
            List<Long> seeds,
            boolean plans) {
        DistinctKeys twins = new DistinctKeys();
        List<NamedSolver> named = new ArrayList<>();
        solvers.forEach((name, solver) ->
                named.add(new NamedSolver(name, solver, solver.toString(), twins.distinct(solver.toString()))));
        return new Grid(days, scenarios, named, seeds, plans, null);
    }

    Grid with(Optional<ReplaySettings> settings) {
        return new Grid(days, scenarios, solvers, seeds, plans, settings.orElse(null));
    }

    int size() {
        return days.size() * runsPerDay();
    }

    /** The number of the first run with this instance, scenario and solver. The other seeds follow it. */
    int first(int day, int scenario, int solver) {
        return ((day * scenarios.size() + scenario) * solvers.size() + solver) * seeds.size();
    }

    int runsPerDay() {
        return scenarios.size() * solvers.size() * seeds.size();
    }

    InstanceInfo day(int index) {
        return days.get(index / runsPerDay());
    }

    NamedSolver solver(int index) {
        return solvers.get(index / seeds.size() % solvers.size());
    }

    private int scenarioNumber(int index) {
        return index / seeds.size() / solvers.size() % scenarios.size();
    }

    /** For the visits as this run's scenario numbers them. */
    Legend legend(int index) {
        return day(index).legend(scenarioNumber(index));
    }

    RunSpec run(int index) {
        return new Cursor().run(index);
    }

    /** Makes runs one after another, and is quick where they differ in the seed alone. For one thread. */
    final class Cursor {
        private @Nullable RunSpec last;
        private int lastCell;
        private String words = "";
        private final MessageDigest digest = Hashes.newDigest();

        RunSpec run(int index) {
            if (last == null || lastCell != index / seeds.size()) {
                lastCell = index / seeds.size();
                last = withoutSeed(index);
                words = words(last, last.idSuffix());
            }
            long seed = seeds.get(index % seeds.size());
            return last.withSeed(seed, Hashes.of(words + seed, digest));
        }
    }

    private RunSpec withoutSeed(int index) {
        InstanceInfo day = day(index);
        int number = scenarioNumber(index);
        Scenario scenario = scenarios.get(number).resolved(day.usual());
        return new RunSpec(
                day,
                legend(index),
                scenario,
                scenario.toString(),
                day.idSuffixes().getOrDefault(number, ""),
                solver(index),
                0,
                day.bestKnown().get(number),
                plans,
                0);
    }

    /** What a run's id is a hash of, up to the seed. */
    private static String words(RunSpec run, String suffix) {
        String unrounded = Migration.idSuffix(run.scenario().get(Axis.TRAVEL_FACTOR));
        String scenario = run.scenarioText() + suffix + unrounded;
        return String.join("\n", run.day().key(), scenario, run.solver().key, "");
    }

    /** Whether a run had this id before a correction. */
    static boolean hadId(RunSpec run, long id) {
        return IdSuffix.before(run.idSuffix()).stream()
                .anyMatch(suffix -> Hashes.of(words(run, suffix) + run.seed()) == id);
    }

    /** For a slip in split_care, which a single day cannot tell from a kind of care that it happens to lack. */
    Stream<String> unknownCare(List<String> values) {
        Set<String> labels = days.stream()
                .flatMap(day -> day.legend().labels().care().values().stream())
                .collect(Collectors.toSet());
        return values.stream()
                .flatMap(value -> CareKinds.of(value).notAmong(labels).stream())
                .filter(kind -> !labels.isEmpty())
                .distinct()
                .map(kind -> "split_care names %s, which no day has as a kind of care%s"
                        .formatted(Faults.quote(kind), Spelling.hint(kind, labels)));
    }

    /** For each solver with parameters that one of the two searches does not read, if some days go to that search. */
    Stream<String> unusedParameters() {
        Map<SearchKind, Long> counts = days.stream()
                .filter(day -> day.hash() != null)
                .collect(Collectors.groupingBy(InstanceInfo::search, TreeMap::new, Collectors.counting()));
        return counts.entrySet().stream()
                .flatMap(count -> solvers.stream()
                        .flatMap(named -> named.solver.own().stream())
                        .flatMap(settings -> settings.parameters().unusedBy(count.getKey()).stream())
                        .distinct()
                        .map(unused ->
                                "%s (%s of the %s instances); solvers that differ in nothing else are the same there"
                                        .formatted(unused, count.getValue(), days.size())));
    }

    /** For a job whose replay passes over some of its days. */
    Stream<String> notReplayed() {
        List<InstanceInfo> soft =
                days.stream().filter(InstanceInfo::softWindows).toList();
        return soft.stream()
                .limit(replay == null ? 0 : 1)
                .map(first ->
                        "only days with hard windows are replayed, and %s of the %s instances have soft ones, such as %s"
                                .formatted(soft.size(), days.size(), first.name()));
    }

    boolean needsOrTools(int index) {
        return day(index).hash() != null
                && solver(index).solver.own().filter(Settings::needsOrTools).isPresent();
    }

    /** About how many rows a run adds to the tables, where its own counts as several. */
    int rows(int index) {
        return ROWS_BESIDE_THE_PLAN + (plans ? day(index).rows() : 0);
    }

    /** The sum of {@link #seconds(int)} over some runs. */
    double seconds(RoaringBitmap runs) {
        return IntStream.range(0, size() / seeds.size())
                .map(cell -> cell * seeds.size())
                .mapToDouble(first -> seconds(first) * runs.rangeCardinality(first, (long) first + seeds.size()))
                .sum();
    }

    /** About how long a run takes, with its replay. */
    double seconds(int index) {
        return solvingSeconds(index) + replaySeconds(day(index).visits());
    }

    double replaySeconds(int visits) {
        return replay == null ? 0 : Replay.seconds(visits, replay);
    }

    /** Its time limit, or a guess from its iterations. */
    private double solvingSeconds(int index) {
        InstanceInfo day = day(index);
        JobSolver solver = solver(index).solver;
        double limit = solver.timeLimit()
                .map(time -> time.on(day.visits()).toMillis() / 1e3)
                .orElse(Double.POSITIVE_INFINITY);
        if (day.hash() == null) {
            return SECONDS_PER_RUN;
        }
        OptionalLong iterations = solver.own()
                .filter(settings -> settings.method() == Method.SEARCH)
                .map(Settings::iterations)
                .orElse(OptionalLong.empty());
        if (iterations.isEmpty()) {
            return limit;
        }
        double setUp = SECONDS_PER_RUN + SECONDS_PER_MATRIX_CELL * day.rows() * day.rows();
        return Math.min(limit, setUp + SECONDS_PER_ITERATION * iterations.getAsLong());
    }
}
