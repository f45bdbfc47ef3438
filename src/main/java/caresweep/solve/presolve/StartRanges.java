package caresweep.solve.presolve;

import caresweep.solve.data.ProblemData;
import caresweep.solve.data.TemporalDependency;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The range in which each row can start, as dependencies narrow its {@link Reachability}. A row left with none is
 * dropped.
 */
final class StartRanges {
    private static final int MAX_CHAIN_LENGTH = 5;

    final long[] earliest;
    final long[] latest;

    private final ProblemData problem;
    private final Reachability reach;
    private final ReasonText words;

    /** For each row, the partner that its bound comes from, or 0. */
    private final int[] earliestBy;

    private final int[] latestBy;
    private final Map<Integer, String> whyNot = new HashMap<>();

    StartRanges(ProblemData problem, Reachability reach) {
        this.problem = problem;
        this.reach = reach;
        words = new ReasonText(problem);
        earliest = reach.earliest.clone();
        latest = reach.latest.clone();
        earliestBy = new int[problem.size];
        latestBy = new int[problem.size];
    }

    /** The dependency that has ruled a row out, if one has. */
    Optional<String> whyNot(int visit) {
        return Optional.ofNullable(whyNot.get(visit));
    }

    long earliestEnd(int visit) {
        return earliest[visit] + problem.duration[visit];
    }

    /** A row that is certain to be performed narrows its partners. The rounds are capped; stopping early is safe. */
    void narrowByDependencies() {
        int rounds = 20 + 20_000_000 / (problem.dependencies.size() + 1_000);
        boolean changed = true;
        while (changed && rounds-- > 0) {
            changed = false;
            for (TemporalDependency dependency : problem.dependencies) {
                changed |= narrow(dependency, dependency.second());
                changed |= narrow(dependency, dependency.first());
            }
        }
    }

    private boolean narrow(TemporalDependency dependency, int visit) {
        int other = dependency.other(visit);
        boolean siblings = problem.originalOf[visit] == problem.originalOf[other];
        if (!problem.possible[visit] || !problem.possible[other] || !(siblings || problem.isCertain(other))) {
            return false;
        }
        long from = Long.MAX_VALUE;
        long to = Long.MIN_VALUE;
        for (TemporalDependency.Range range : dependency.ranges()) {
            long low = Math.max(
                    earliest[visit], earliest[other] + (visit == dependency.second() ? range.min() : -range.max()));
            long high = Math.min(
                    latest[visit], latest[other] + (visit == dependency.second() ? range.max() : -range.min()));
            if (low <= high) {
                from = Math.min(from, low);
                to = Math.max(to, high);
            }
        }
        if (from > to) {
            whyNot.put(visit, explain(dependency));
            problem.drop(visit);
            return true;
        }
        return narrowTo(visit, from, to, other);
    }

    private boolean narrowTo(int visit, long from, long to, int by) {
        boolean changed = from > earliest[visit] || to < latest[visit];
        earliestBy[visit] = from > earliest[visit] ? by : earliestBy[visit];
        latestBy[visit] = to < latest[visit] ? by : latestBy[visit];
        earliest[visit] = from;
        latest[visit] = to;
        return changed;
    }

    private String explain(TemporalDependency dependency) {
        int first = dependency.first();
        int second = dependency.second();
        if (dependency.asked().isEmpty()) {
            return "the dependency between %s and %s allows no starting order"
                    .formatted(words.name(first), words.name(second));
        }
        if (dependency.ranges().isEmpty()) {
            return (dependency.isSynchronous()
                            ? "%s, and their windows %s and %s do not meet"
                            : "%s, which the windows %s and %s do not allow")
                    .formatted(
                            words.demand(dependency),
                            words.window(Math.min(first, second)),
                            words.window(Math.max(first, second)));
        }
        List<String> bounds = dependency.asked().stream()
                .flatMap(range -> earliest[first] + range.min() > latest[second]
                        ? Stream.of(bound(first, true), bound(second, false))
                        : Stream.of(bound(first, false), bound(second, true)))
                .distinct()
                .toList();
        return words.demand(dependency) + ", but " + String.join(", and ", bounds);
    }

    /** A row's earliest or latest start, traced back through its partners to a window or a journey. */
    private String bound(int visit, boolean early) {
        int[] by = early ? earliestBy : latestBy;
        List<Integer> chain = new ArrayList<>(List.of(visit));
        int root = visit;
        while (by[root] != 0 && !chain.contains(by[root]) && chain.size() < MAX_CHAIN_LENGTH) {
            root = by[root];
            chain.add(root);
        }
        String cause = early ? reach.whyEarliest(root) : reach.whyLatest(root);
        return chain.stream()
                .map(row -> "%s%s cannot start %s %s"
                        .formatted(
                                words.name(row),
                                row == visit ? "" : ", which",
                                early ? "before" : "after",
                                words.time(early ? earliest[row] : latest[row])))
                .collect(Collectors.joining(
                        " as it is tied to ", "", " (" + (by[root] == 0 ? cause : "by further dependencies") + ")"));
    }
}
