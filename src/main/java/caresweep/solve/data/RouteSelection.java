package caresweep.solve.data;

import caresweep.solve.Budget;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Chooses among known routes those that together serve the visits for the least: a set partitioning problem. */
@FunctionalInterface
public interface RouteSelection {

    /** A route, as the rows in which it counts once. A cost of 1 is about that of a short journey. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Column(int[] rows, double cost) {}

    /** A visit or a kind of caregiver: at most so many chosen columns count in it, or exactly so many. */
    record Row(int most, boolean isExact) {
        boolean allows(int count) {
            return isExact ? count == most : count <= most;
        }
    }

    /**
     * What to choose from.
     *
     * @param current so many of the first columns are a solution
     */
    record Choice(List<Row> rows, List<Column> columns, int current) {
        public double costOf(List<Integer> chosen) {
            return chosen.stream().mapToDouble(index -> columns.get(index).cost).sum();
        }

        public boolean isSolvedBy(List<Integer> chosen) {
            int[] counts = new int[rows.size()];
            chosen.forEach(index -> Arrays.stream(columns.get(index).rows).forEach(row -> counts[row]++));
            return IntStream.range(0, counts.length)
                    .allMatch(row -> rows.get(row).allows(counts[row]));
        }
    }

    /** The indices of the columns of a cheaper solution than the current one, if it finds one. */
    Optional<List<Integer>> cheaper(Choice choice, Budget budget);
}
