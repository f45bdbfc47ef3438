package caresweep.solve.data;

import caresweep.model.Dependency;
import caresweep.model.Millionths;
import java.util.List;

/**
 * A dependency as the solvers see it: start(second) - start(first) must lie in one of its ranges.
 *
 * @param ranges none if the visits exclude each other, two if they may start in either order with a hole between
 * @param asked the same on an endless day without windows; an end beyond {@link Millionths#MAX} is open
 * @param apart whether the visits need two different caregivers
 */
public record TemporalDependency(int first, int second, List<Range> ranges, List<Range> asked, boolean apart) {
    private static final Range ANY = new Range(-2 * Millionths.MAX, 2 * Millionths.MAX);
    private static final List<Range> AT_ONCE = List.of(new Range(0, 0));

    /** Both ends are included. */
    public record Range(long min, long max) {
        Range within(Range other) {
            return new Range(/* min= */ Math.max(min, other.min), /* max= */ Math.min(max, other.max));
        }

        public boolean contains(long value) {
            return min <= value && value <= max;
        }
    }

    /** Keeps only the differences that are {@code possible} within the two windows. */
    static TemporalDependency of(Dependency dependency, Range possible) {
        return new TemporalDependency(
                ProblemData.rowOf(dependency.first()),
                ProblemData.rowOf(dependency.second()),
                ranges(dependency, possible),
                ranges(dependency, ANY),
                dependency.apart());
    }

    private static List<Range> ranges(Dependency dependency, Range possible) {
        Range forward =
                new Range(dependency.forward().min(), dependency.forward().max()).within(possible);
        Range backward =
                new Range(-dependency.backward().max(), -dependency.backward().min()).within(possible);
        List<Range> ranges;
        if (dependency.forward().fixed()) {
            ranges = List.of(dependency.backward().fixed() ? forward.within(backward) : forward);
        } else if (dependency.backward().fixed()) {
            ranges = List.of(backward);
        } else if (forward.contains(0) && backward.contains(0)) {
            ranges = List.of(new Range(backward.min, forward.max));
        } else {
            ranges = List.of(forward, backward);
        }
        return ranges.stream().filter(range -> range.min <= range.max).toList();
    }

    /** Whether the visits must start at the same moment, as one that takes two caregivers does. */
    public boolean isSynchronous() {
        return asked.equals(AT_ONCE);
    }

    /** Whether one caregiver cannot perform both, by a rule or because they must overlap. Durations are by row. */
    public boolean needsTwo(long[] duration) {
        return apart || asked.stream().allMatch(range -> range.max < duration[first] && -range.min < duration[second]);
    }

    /** Whether any two starts keep it. */
    public boolean bindsNoTimes() {
        return asked.equals(List.of(ANY));
    }

    public int other(int visit) {
        return visit == first ? second : first;
    }

    /** The index of the range that holds this difference, or -1. */
    public int rangeOf(long difference) {
        for (int i = 0; i < ranges.size(); i++) {
            if (ranges.get(i).contains(difference)) {
                return i;
            }
        }
        return -1;
    }
}
