package caresweep.solve;

import caresweep.model.Instance;
import caresweep.model.Splitting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What can be proven cheaply before solving. Fills in which crews are able to perform which rows. */
final class QuickProofs {
    private static final int MOST_NAMED = 8;

    private final Problem problem;
    private final Instance instance;

    /** The range of starts that some able crew allows, narrowed by dependencies. */
    private final long[] earliest;

    private final long[] latest;
    private final @Nullable String[] whyNot;

    QuickProofs(Problem problem) {
        this.problem = problem;
        instance = problem.instance;
        earliest = new long[problem.size];
        latest = new long[problem.size];
        whyNot = new String[problem.size];
    }

    Optional<String> run() {
        findAbleCrews();
        narrowByDependencies();
        List<String> reasons = new ArrayList<>();
        for (int original : problem.originals) {
            if (!problem.possible[original] && !canSplit(original)) {
                reasons.add(explain(original));
            }
        }
        if (reasons.isEmpty()) {
            return new OverlapProof(problem, earliest, latest).find();
        }
        String more = reasons.size() > MOST_NAMED ? "; and " + (reasons.size() - MOST_NAMED) + " more visits" : "";
        return Optional.of(reasons.stream().limit(MOST_NAMED).collect(Collectors.joining("; ")) + more);
    }

    private boolean canSplit(int original) {
        return problem.hasParts(original) && problem.possible[original + 1];
    }

    private String explain(int original) {
        Splitting rule = instance.splitting();
        List<String> reasons = new ArrayList<>();
        if (!problem.hasParts(original) || rule != Splitting.ALL) {
            reasons.add(whyNot[original]);
        }
        if (problem.hasParts(original) && rule != Splitting.NONE) {
            reasons.add("split, " + Objects.requireNonNullElse(whyNot[original + 1], whyNot[original + 2]));
        }
        return name(original) + " cannot be planned: " + String.join(", and ", reasons);
    }

    private void findAbleCrews() {
        long[] wayThere = shortestWays(true);
        long[] wayHome = shortestWays(false);
        Arrays.fill(earliest, Long.MAX_VALUE);
        for (int visit = 1; visit < problem.home; visit++) {
            boolean anyQualified = false;
            for (int c = 0; c < problem.crews.size(); c++) {
                Crew crew = problem.crews.get(c);
                boolean qualified = instance.visit(visit + 1).qualified().contains(crew.type());
                long from = Math.max(problem.opens[visit], crew.leaves() + wayThere[visit]);
                long to = Math.min(problem.closes[visit], crew.returns() - wayHome[visit]);
                anyQualified |= qualified;
                if (qualified
                        && from <= to
                        && instance.splitting().allows(instance.visit(visit + 1).kind())) {
                    problem.able[c][visit] = true;
                    problem.possible[visit] = true;
                    earliest[visit] = Math.min(earliest[visit], from);
                    latest[visit] = Math.max(latest[visit], to);
                }
            }
            if (!problem.possible[visit]) {
                whyNot[visit] = anyQualified
                        ? "no shift of a qualified caregiver can hold " + name(visit)
                        : "nobody on duty is qualified for " + name(visit);
            }
        }
        IntStream.range(1, problem.home)
                .filter(visit -> !problem.possible[visit])
                .forEach(this::dropSibling);
    }

    /** Dijkstra from the first row, or to the last: without the triangle inequality a detour can be the quick way. */
    private long[] shortestWays(boolean outward) {
        long[] way = new long[problem.size];
        Arrays.setAll(way, visit -> outward ? problem.gap(0, visit) : problem.gap(visit, problem.home));
        long shortestStay =
                Arrays.stream(problem.duration, 1, problem.home).min().orElse(0);
        boolean[] settled = new boolean[problem.size];
        for (int round = 1; round < problem.home; round++) {
            int nearest = nearestUnsettled(way, settled);
            settled[nearest] = true;
            for (int visit = 1; visit < problem.home; visit++) {
                if (way[nearest] + (outward ? shortestStay : problem.duration[visit]) < way[visit]) {
                    long step = outward ? problem.gap(nearest, visit) : problem.gap(visit, nearest);
                    way[visit] = Math.min(way[visit], way[nearest] + step);
                }
            }
        }
        return way;
    }

    private int nearestUnsettled(long[] way, boolean[] settled) {
        int nearest = 0;
        long least = Long.MAX_VALUE;
        for (int visit = 1; visit < problem.home; visit++) {
            if (!settled[visit] && way[visit] < least) {
                least = way[visit];
                nearest = visit;
            }
        }
        return nearest;
    }

    /** A row that is certain to be performed narrows its partners. The rounds are capped; stopping early is safe. */
    private void narrowByDependencies() {
        int rounds = 20 + 20_000_000 / (problem.ties.size() + 1_000);
        boolean changed = true;
        while (changed && rounds-- > 0) {
            changed = false;
            for (Tie tie : problem.ties) {
                changed |= narrow(tie, tie.second());
                changed |= narrow(tie, tie.first());
            }
        }
    }

    private boolean narrow(Tie tie, int visit) {
        int other = tie.other(visit);
        boolean siblings = problem.originalOf[visit] == problem.originalOf[other];
        if (!problem.possible[visit] || !problem.possible[other] || !(siblings || isCertain(problem, other))) {
            return false;
        }
        long from = Long.MAX_VALUE;
        long to = Long.MIN_VALUE;
        for (Tie.Range range : tie.ranges()) {
            long low =
                    Math.max(earliest[visit], earliest[other] + (visit == tie.second() ? range.min() : -range.max()));
            long high = Math.min(latest[visit], latest[other] + (visit == tie.second() ? range.max() : -range.min()));
            if (low <= high) {
                from = Math.min(from, low);
                to = Math.max(to, high);
            }
        }
        if (from > to) {
            whyNot[visit] = "the dependency between %s and %s contradicts the windows%s"
                    .formatted(
                            name(visit),
                            name(other),
                            isNarrowed(visit) || isNarrowed(other)
                                    ? " as shifts and other dependencies leave them"
                                    : "");
            drop(visit);
            dropSibling(visit);
            return true;
        }
        boolean changed = from > earliest[visit] || to < latest[visit];
        earliest[visit] = from;
        latest[visit] = to;
        return changed;
    }

    private boolean isNarrowed(int visit) {
        return earliest[visit] > problem.opens[visit] || latest[visit] < problem.closes[visit];
    }

    /** Whether every plan performs this row. */
    static boolean isCertain(Problem problem, int visit) {
        int original = problem.originalOf[visit];
        return problem.possible[visit]
                && (!problem.hasParts(original) || !problem.possible[visit == original ? original + 1 : original]);
    }

    private void dropSibling(int visit) {
        int original = problem.originalOf[visit];
        if (visit != original) {
            drop(original + 1);
            drop(original + 2);
        }
    }

    private void drop(int visit) {
        problem.possible[visit] = false;
        for (boolean[] byVisit : problem.able) {
            byVisit[visit] = false;
        }
    }

    private String name(int visit) {
        return instance.nameOf(visit + 1);
    }
}
