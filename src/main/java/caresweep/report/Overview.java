package caresweep.report;

import caresweep.results.table.Build;
import caresweep.results.table.Percent;
import caresweep.results.table.ResultRow;
import caresweep.run.RunStatus;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.Serializable;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The runs counted by solver, status and origin, with the messages of those without a plan, and the values below the best known. */
final class Overview implements Serializable {
    private static final long serialVersionUID = 1;
    private static final List<String> ORIGIN = Stream.concat(
                    Build.COLUMNS.stream(), Stream.of("ortools_version", "spark_version", "java_version", "cpu"))
            .toList();
    static final List<String> COLUMNS = Stream.concat(
                    ORIGIN.stream(),
                    Stream.of(
                            "message",
                            "cpu_seconds",
                            "subproblem_calls",
                            "subproblem_improvements",
                            "subproblem_seconds"))
            .toList();

    /** A gap in percent beyond the rounding of published values. */
    private static final double BELOW = -0.0005;

    private static final int MAX_BELOW = 200;
    private static final int MAX_MESSAGES = 100;
    private static final int MAX_REASON_LENGTH = 400;

    private record Group(String solver, RunStatus status, List<String> origin) implements Serializable {}

    private record Message(String solver, String instance, Levels scenario, String status, String text)
            implements Serializable {}

    /** The order in which messages are listed, and the last ones left out. */
    private enum Listing implements Comparator<Message> {
        BY_STATUS,
        BY_PROBLEM;

        private static final Comparator<Message> USUAL = Comparator.comparing(Message::instance)
                .thenComparing(Message::scenario)
                .thenComparing(Message::status)
                .thenComparing(Message::solver)
                .thenComparing(Message::text);

        @Override
        public int compare(Message one, Message other) {
            int order = this == BY_STATUS ? one.status.compareTo(other.status) : 0;
            return order == 0 ? USUAL.compare(one, other) : order;
        }
    }

    private static final class SolverTotals implements Serializable {
        private static final long serialVersionUID = 1;

        private final String origin;
        private long runs;
        private long runsImproved;
        private long below;
        private double longest = Double.NaN;
        private final Map<String, Double> sums = new LinkedHashMap<>();

        SolverTotals(ResultRow run) {
            origin = "caresweep %s, OR-Tools %s, Spark %s, Java %s, %s"
                    .formatted(
                            Build.of(run),
                            run.text("ortools_version"),
                            run.text("spark_version"),
                            run.text("java_version"),
                            run.text("cpu"));
        }

        void add(ResultRow run) {
            runs++;
            runsImproved += run.number("subproblem_improvements") > 0 ? 1 : 0;
            below += isBelow(run.number("value"), run.number("best_known")) ? 1 : 0;
            longest = Statistics.most(longest, run.number("seconds"));
            sum("seconds", run.number("seconds"));
            if (run.get("cpu_seconds") != null) {
                sum("cpu_seconds", run.number("cpu_seconds"));
                sum("metered_seconds", run.number("seconds"));
            }
            sum("calls", run.number("subproblem_calls"));
            sum("improvements", run.number("subproblem_improvements"));
            sum("subproblem_seconds", run.number("subproblem_seconds"));
        }

        SolverTotals add(SolverTotals other) {
            runs += other.runs;
            runsImproved += other.runsImproved;
            below += other.below;
            longest = Statistics.most(longest, other.longest);
            other.sums.forEach(this::sum);
            return this;
        }

        private void sum(String key, double figure) {
            if (!Double.isNaN(figure)) {
                sums.merge(key, figure, Double::sum);
            }
        }
    }

    private final Map<Group, SolverTotals> groups = new LinkedHashMap<>();
    private final NavigableMap<Message, Long> failures = new TreeMap<>(Listing.BY_STATUS);
    private final NavigableMap<Message, Long> reasons = new TreeMap<>(Listing.BY_PROBLEM);

    void add(Overview other) {
        other.groups.forEach((group, totals) -> groups.merge(group, totals, SolverTotals::add));
        other.failures.forEach((message, runs) -> count(failures, message, runs));
        other.reasons.forEach((message, runs) -> count(reasons, message, runs));
    }

    void add(ResultRow run) {
        RunStatus status = run.status();
        groups.computeIfAbsent(
                        new Group(
                                run.text("solver"),
                                status,
                                ORIGIN.stream().map(run::text).toList()),
                        group -> new SolverTotals(run))
                .add(run);
        if (status.isFault()) {
            count(failures, run, run.text("message"));
        } else if (!status.hasPlan()) {
            count(reasons, run, shortMessage(run));
        }
    }

    static String shortMessage(ResultRow run) {
        return StringUtils.left(run.text("message"), MAX_REASON_LENGTH);
    }

    private static void count(NavigableMap<Message, Long> messages, ResultRow run, String text) {
        count(
                messages,
                new Message(run.text("solver"), run.text("instance"), Levels.of(run), run.text("status"), text),
                1);
    }

    private static void count(NavigableMap<Message, Long> messages, Message message, long runs) {
        messages.merge(message, runs, Long::sum);
        if (messages.size() > MAX_MESSAGES) {
            messages.pollLastEntry();
        }
    }

    private static boolean isBelow(double value, double bestKnown) {
        return bestKnown > 0 && Percent.change(value, bestKnown) < BELOW;
    }

    long runs() {
        return runs(status -> true);
    }

    long runs(Predicate<RunStatus> counted) {
        return groups.entrySet().stream()
                .filter(group -> counted.test(group.getKey().status))
                .mapToLong(group -> group.getValue().runs)
                .sum();
    }

    /** The seconds of the longest run. */
    double longest() {
        return groups.values().stream().mapToDouble(totals -> totals.longest).reduce(0, Statistics::most);
    }

    void addTo(ObjectNode data, Problems problems) {
        ArrayNode rows = data.putArray("overview");
        groups.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(
                        Comparator.comparing(Group::solver).thenComparing(group -> group.status.name())))
                .forEach(group -> describe(group.getKey(), group.getValue(), rows.addObject()));
        list(failures, data.putArray("failures"));
        list(reasons, data.putArray("reasons"));
        data.putArray("below")
                .addAll(problems.all()
                        .flatMap(problem -> problem
                                .best()
                                .filter(best -> isBelow(best.value(), problem.bestKnown))
                                .map(best -> Map.entry(problem, best))
                                .stream())
                        .sorted(Comparator.comparingDouble(
                                found -> Percent.change(found.getValue().value(), found.getKey().bestKnown)))
                        .limit(MAX_BELOW)
                        .map(found -> below(found.getKey(), found.getValue()))
                        .toList());
    }

    private static void describe(Group group, SolverTotals totals, ObjectNode row) {
        row.put("solver", group.solver)
                .put("status", group.status.name())
                .put("origin", totals.origin)
                .put("runs", totals.runs)
                .put("runs_improved", totals.runsImproved)
                .put("below", totals.below);
        Page.putFigure(row, "longest", totals.longest);
        totals.sums.forEach(row::put);
    }

    private static void list(Map<Message, Long> messages, ArrayNode rows) {
        messages.forEach((message, runs) -> message.scenario
                .addTo(rows.addObject())
                .put("instance", message.instance)
                .put("solver", message.solver)
                .put("status", message.status)
                .put("message", message.text)
                .put("runs", runs));
    }

    private static ObjectNode below(Problem problem, Problem.Best best) {
        return problem.toJson()
                .put("best_known", problem.bestKnown)
                .put("value", best.value())
                .put("gap", Percent.change(best.value(), problem.bestKnown))
                .put("solver", best.solver())
                // A browser would round a long seed.
                .put("seed", Long.toString(best.seed()))
                .put("run_id", HexFormat.of().toHexDigits(best.runId()));
    }
}
