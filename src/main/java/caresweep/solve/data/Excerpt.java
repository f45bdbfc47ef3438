package caresweep.solve.data;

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
 * @param pinned by original visit of the day, whether it must be served here even if it is optional
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and not worth copying.
public record Excerpt(int[] rows, int[] caregivers, long[] opens, long[] closes, boolean[] pinned) {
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
        return pick(rows, byRow);
    }

    private static long[] pick(int[] indices, long[] all) {
        long[] picked = new long[indices.length];
        for (int i = 0; i < indices.length; i++) {
            picked[i] = all[indices[i]];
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

    /** The day's places that belong, rising: the rows, and the caregivers' own points. */
    int[] placesOf(ProblemData day) {
        IntStream points = Arrays.stream(classes())
                .mapToObj(day.classes::get)
                .flatMapToInt(one -> IntStream.of(one.from(), one.to()));
        return IntStream.concat(Arrays.stream(rows), points).sorted().distinct().toArray();
    }

    static long[][] between(int[] places, long[][] travel) {
        long[][] picked = new long[places.length][];
        for (int i = 0; i < places.length; i++) {
            boolean repeated = i > 0 && travel[places[i]] == travel[places[i - 1]];
            picked[i] = repeated ? picked[i - 1] : pick(places, travel[places[i]]);
        }
        return picked;
    }

    int[] originalOf(ProblemData day) {
        return IntStream.range(0, rows.length)
                .map(i -> indexOf(day.originalOf[rows[i]]) < 0 ? i : indexOf(day.originalOf[rows[i]]))
                .toArray();
    }

    List<CaregiverClass> classesOf(ProblemData day, int[] places) {
        return Arrays.stream(classes())
                .mapToObj(index -> {
                    CaregiverClass all = day.classes.get(index);
                    return all.with(
                            Arrays.binarySearch(places, all.from()),
                            Arrays.binarySearch(places, all.to()),
                            all.staffRows().subList(0, caregivers[index]));
                })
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
