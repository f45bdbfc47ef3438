package caresweep.solve.presolve;

import caresweep.model.Millionths;
import caresweep.solve.data.ProblemData;
import caresweep.solve.data.TemporalDependency;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Looks for visits whose dependencies make each of them start after itself: a positive cycle, by Bellman and Ford. */
final class CycleProof {
    private static final int MAX_STEPS = 20_000_000;

    private final ProblemData problem;
    private final List<Wait> waits = new ArrayList<>();
    private final long[] start;

    /** For each row, the wait that its start comes from. */
    private final Map<Integer, Wait> cause = new LinkedHashMap<>();

    /** start(to) >= start(from) + lag. */
    private record Wait(int from, int to, long lag) {}

    CycleProof(ProblemData problem) {
        this.problem = problem;
        start = new long[problem.size];
        for (TemporalDependency dependency : problem.dependencies) {
            if (dependency.asked().size() == 1
                    && problem.isCertain(dependency.first())
                    && problem.isCertain(dependency.second())) {
                TemporalDependency.Range range = dependency.asked().get(0);
                waits.add(new Wait(dependency.first(), dependency.second(), range.min()));
                waits.add(new Wait(dependency.second(), dependency.first(), -range.max()));
            }
        }
        waits.removeIf(wait -> wait.lag < -Millionths.MAX);
    }

    Optional<String> find() {
        for (int round = MAX_STEPS / (waits.size() + problem.size); round > 0 && push(); round--) {
            List<Wait> circle = circle();
            if (!circle.isEmpty()) {
                return Optional.of(explain(circle));
            }
        }
        return Optional.empty();
    }

    private boolean push() {
        boolean changed = false;
        for (Wait wait : waits) {
            long bound = start[wait.from] + wait.lag;
            if (bound > start[wait.to] && bound < Millionths.LATEST) {
                start[wait.to] = bound;
                cause.put(wait.to, wait);
                changed = true;
            }
        }
        return changed;
    }

    /** A cycle among the causes, which always has a positive length; else empty. */
    private List<Wait> circle() {
        int[] seenFrom = new int[problem.size];
        for (int origin : cause.keySet()) {
            List<Wait> path = new ArrayList<>();
            int row = origin;
            for (Wait wait = cause.get(row); wait != null && seenFrom[row] == 0; wait = cause.get(row)) {
                seenFrom[row] = origin;
                path.add(wait);
                row = wait.from;
            }
            int closing = row;
            if (seenFrom[closing] == origin) {
                Collections.reverse(path);
                int last = IntStream.range(0, path.size())
                        .filter(i -> path.get(i).to == closing)
                        .findFirst()
                        .orElseThrow();
                return path.subList(0, last + 1);
            }
        }
        return List.of();
    }

    private String explain(List<Wait> circle) {
        ReasonText words = new ReasonText(problem);
        return "%s wait for each other in a circle, however long the day: %s"
                .formatted(
                        words.names(circle.stream().map(Wait::to).toList()),
                        ReasonText.list(circle.stream()
                                .map(wait -> explain(wait, words))
                                .toList()));
    }

    private static String explain(Wait wait, ReasonText words) {
        return wait.lag >= 0
                ? "%s starts at least %s after %s"
                        .formatted(words.name(wait.to), Millionths.text(wait.lag), words.name(wait.from))
                : "%s starts at most %s after %s"
                        .formatted(words.name(wait.from), Millionths.text(-wait.lag), words.name(wait.to));
    }
}
