package caresweep.report;

import caresweep.model.Legend;
import caresweep.model.Words;
import caresweep.results.table.ResultRow;
import caresweep.run.Lateness;
import java.io.Serializable;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** What the runs were given: each solver's settings and limits, and the machines. */
final class Conditions implements Serializable {
    private static final long serialVersionUID = 1;

    static final List<String> COLUMNS =
            List.of("solver", "settings", "status", "time_limit", "late", "speed", "host", "cpu", "threads");

    /** Scores of one machine seldom differ by this factor. */
    private static final double UNEQUAL = 1.3;

    private static final int MAX_DESCRIBED = 12;
    private static final int MAX_SETTINGS_LENGTH = 240;
    private static final Pattern LIMIT = Pattern.compile(" (time_limit|iterations)=\\S+");

    private record Score(double speed, String host) implements Serializable {}

    private final Map<String, String> settings = new HashMap<>();
    private final Map<String, Long> late = new HashMap<>();
    private final Set<String> timed = new HashSet<>();
    private final Set<String> processors = new TreeSet<>();
    private final Set<Integer> threads = new TreeSet<>();

    /** Of the runs whose result depends on it, which are those with a time limit. */
    private @Nullable Score slowest;

    private @Nullable Score fastest;

    void add(ResultRow run) {
        if (!run.status().wasTried()) {
            return;
        }
        String solver = run.text("solver");
        settings.putIfAbsent(solver, run.text("settings"));
        if (run.get("cpu") instanceof String model) {
            processors.add(model);
        }
        if (run.get("threads") instanceof Integer count) {
            threads.add(count);
        }
        if (Boolean.TRUE.equals(run.get("late"))) {
            late.merge(solver, 1L, Long::sum);
        }
        if (run.get("time_limit") != null) {
            timed.add(solver);
            note(run.get("speed") instanceof Double speed ? new Score(speed, run.text("host")) : null);
        }
    }

    private void note(@Nullable Score score) {
        if (score != null) {
            slowest = slowest == null || score.speed < slowest.speed ? score : slowest;
            fastest = fastest == null || score.speed > fastest.speed ? score : fastest;
        }
    }

    void add(Conditions other) {
        other.settings.forEach(settings::putIfAbsent);
        other.late.forEach((solver, runs) -> late.merge(solver, runs, Long::sum));
        timed.addAll(other.timed);
        processors.addAll(other.processors);
        threads.addAll(other.threads);
        note(other.slowest);
        note(other.fastest);
    }

    boolean hasTimeLimit(String solver) {
        return timed.contains(solver);
    }

    long lateRuns(String solver) {
        return late.getOrDefault(solver, 0L);
    }

    Optional<String> lateWarning() {
        long runs = late.values().stream().mapToLong(Long::longValue).sum();
        return Optional.of(
                        "In %s of %s, the plan came %s. Such late runs count, and are marked where solvers are compared."
                                .formatted(
                                        Words.count(runs, "run"),
                                        Wording.some(
                                                late.keySet().stream().sorted().toList(), late.size()),
                                        Lateness.IN_WORDS))
                .filter(warning -> runs > 0 && settings.size() > 1);
    }

    Optional<String> speedWarning() {
        if (slowest == null || fastest == null || fastest.speed < UNEQUAL * slowest.speed) {
            return Optional.empty();
        }
        return Optional.of(
                "Runs with a time limit were solved at speeds from %s (on %s) to %s (on %s), so some had %s times as much work done as others. Compare on equal machines, or with an iteration budget."
                        .formatted(
                                NumberText.full(slowest.speed),
                                Legend.printable(slowest.host),
                                NumberText.full(fastest.speed),
                                Legend.printable(fastest.host),
                                NumberText.fixed(fastest.speed / slowest.speed, 1)));
    }

    boolean haveEqualLimits(List<String> solvers) {
        return solvers.stream()
                        .map(solver -> LIMIT.matcher(settings.getOrDefault(solver, ""))
                                .results()
                                .map(MatchResult::group)
                                .toList())
                        .distinct()
                        .count()
                <= 1;
    }

    /** For a caption: the settings of these solvers with their limits, and the machines. */
    String describe(List<String> solvers) {
        List<String> known = solvers.stream()
                .filter(solver -> !settings.getOrDefault(solver, "").isEmpty())
                .toList();
        Stream<String> own = known.stream()
                .limit(MAX_DESCRIBED)
                .map(solver -> "Solver %s: %s.".formatted(solver, readable(settings.getOrDefault(solver, ""))));
        Optional<String> rest = Optional.of("The column settings of the runs has the other solvers.")
                .filter(sentence -> known.size() > MAX_DESCRIBED);
        return Stream.of(own, rest.stream(), machines().stream())
                .flatMap(Function.identity())
                .collect(Collectors.joining(" "));
    }

    /** A command as its words, so that a line can break within it. The limits come last, and are never cut. */
    private static String readable(String settings) {
        String words = settings.replace("\",\"", " ").replace("\":\"", "=").replace("\"", "");
        return StringUtils.abbreviateMiddle(words, " ... ", MAX_SETTINGS_LENGTH);
    }

    private Optional<String> machines() {
        if (processors.isEmpty()) {
            return Optional.empty();
        }
        String speed = slowest == null || fastest == null
                ? ""
                : ", speed " + Wording.range(NumberText.full(slowest.speed), NumberText.full(fastest.speed));
        String cores = threads.isEmpty()
                ? ""
                : ", "
                        + Wording.range(
                                Collections.min(threads).toString(),
                                Collections.max(threads).toString())
                        + (Collections.max(threads) == 1 ? " thread" : " threads") + " per run";
        return Optional.of(
                "Machines: " + Wording.some(List.copyOf(processors), processors.size()) + speed + cores + ".");
    }
}
