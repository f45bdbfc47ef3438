package caresweep.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Some rows and caregivers of a day, from which {@link ProblemData#excerpt} makes a day of its own.
 *
 * @param rows the day's rows, rising, with the first and the last. A visit keeps its parts if all three rows are
 *     there; any other row becomes a visit that cannot be split.
 * @param caregivers by class of the day, how many belong
 * @param opens by row of the day, its earliest start, which may be later than in the day
 * @param closes likewise, its latest
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and not worth copying.
public record Excerpt(int[] rows, int[] caregivers, long[] opens, long[] closes) {
    /** The day's classes that have a caregiver here, rising. */
    public int[] classes() {
        return IntStream.range(0, caregivers.length)
                .filter(caregiverClass -> caregivers[caregiverClass] > 0)
                .toArray();
    }

    /** The number that a row of the day has here; negative if it does not belong. */
    public int indexOf(int row) {
        return Arrays.binarySearch(rows, row);
    }

    long[] of(long[] byRow) {
        long[] picked = new long[rows.length];
        for (int i = 0; i < rows.length; i++) {
            picked[i] = byRow[rows[i]];
        }
        return picked;
    }

    boolean[] of(boolean[] byRow) {
        boolean[] picked = new boolean[rows.length];
        for (int i = 0; i < rows.length; i++) {
            picked[i] = byRow[rows[i]];
        }
        return picked;
    }

    long[][] of(long[][] travel) {
        long[][] picked = new long[rows.length][];
        for (int i = 0; i < rows.length; i++) {
            picked[i] = i > 0 && travel[rows[i]] == travel[rows[i - 1]] ? picked[i - 1] : of(travel[rows[i]]);
        }
        return picked;
    }

    int[] originalOf(ProblemData day) {
        return IntStream.range(0, rows.length)
                .map(i -> indexOf(day.originalOf[rows[i]]) < 0 ? i : indexOf(day.originalOf[rows[i]]))
                .toArray();
    }

    List<CaregiverClass> classesOf(ProblemData day) {
        return Arrays.stream(classes())
                .mapToObj(index -> day.classes.get(index).first(caregivers[index]))
                .toList();
    }

    /** Those with both visits here. */
    List<TemporalDependency> dependenciesOf(ProblemData day) {
        List<TemporalDependency> within = new ArrayList<>();
        for (int i = 0; i < rows.length; i++) {
            for (int index : day.dependenciesOf[rows[i]]) {
                TemporalDependency link = day.dependencies.get(index);
                if (link.first() == rows[i] && indexOf(link.second()) >= 0) {
                    within.add(new TemporalDependency(
                            i, indexOf(link.second()), link.ranges(), link.asked(), link.apart()));
                }
            }
        }
        return within;
    }
}
