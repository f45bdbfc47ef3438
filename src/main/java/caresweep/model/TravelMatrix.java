package caresweep.model;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Travel times between the rows of visits.csv, in {@link Millionths}. */
public final class TravelMatrix implements Serializable {
    private static final long serialVersionUID = 1;

    /** A leg that cannot be driven. It is longer than any day, so a solver needs no special case for it. */
    public static final long NO_ROUTE = Integer.MAX_VALUE * Millionths.ONE;

    /** In place of an id: the open start or end of a route, which is at no distance from anywhere. */
    public static final int ANYWHERE = 0;

    private final long[][] rows;

    /** Takes the rows over. Equal neighbours, as those of a visit and its parts, end up as one array. */
    public TravelMatrix(long[][] rows) {
        this.rows = rows;
        for (int i = 1; i < rows.length; i++) {
            rows[i] = shared(rows[i], rows[i - 1]);
        }
    }

    /** From the times between places, and the place of each row. Rows at one place share their array. */
    public static TravelMatrix betweenPlaces(long[][] times, int[] placeOfRow) {
        return select(times, Arrays.stream(placeOfRow).map(place -> place + 1).toArray());
    }

    /** The times between these ids, which may repeat or be {@link #ANYWHERE}. */
    public TravelMatrix select(int[] ids) {
        return select(rows, ids);
    }

    private static TravelMatrix select(long[][] times, int[] ids) {
        // By identity, so that rows which share an array go on doing so.
        IdentityHashMap<long[], long[]> selected = new IdentityHashMap<>();
        return new TravelMatrix(Arrays.stream(ids)
                .mapToObj(from -> from == ANYWHERE
                        ? new long[ids.length]
                        : selected.computeIfAbsent(
                                times[from - 1],
                                row -> Arrays.stream(ids)
                                        .mapToLong(to -> to == ANYWHERE ? 0 : row[to - 1])
                                        .toArray()))
                .toArray(long[][]::new));
    }

    /** Lets a reader drop a repeated row at once, before the whole matrix is in memory. */
    public static long[] shared(long[] row, long[] previous) {
        return Arrays.equals(row, previous) ? previous : row;
    }

    public int size() {
        return rows.length;
    }

    public long between(int fromId, int toId) {
        return rows[fromId - 1][toId - 1];
    }

    /** The times from one visit, indexed by id - 1. Not a copy, for the solver's sake: do not write to it. */
    public long[] from(int id) {
        return rows[id - 1];
    }

    /** The longest leg from one visit that can be driven. */
    public long longestFrom(int id) {
        return Arrays.stream(from(id)).filter(leg -> leg != NO_ROUTE).max().orElse(0);
    }

    /** Cut after the sixth decimal, as on reading. A leg that outlasts any day cannot be driven. */
    public TravelMatrix scaled(BigDecimal factor) {
        BigDecimal longest = BigDecimal.valueOf(Millionths.MAX);
        return map(leg -> {
            BigDecimal product = BigDecimal.valueOf(leg).multiply(factor);
            return leg == NO_ROUTE || product.compareTo(longest) > 0 ? NO_ROUTE : product.longValue();
        });
    }

    public TravelMatrix map(LongUnaryOperator change) {
        long[][] changed = new long[rows.length][];
        for (int i = 0; i < rows.length; i++) {
            boolean repeated = i > 0 && rows[i] == rows[i - 1];
            changed[i] = repeated
                    ? changed[i - 1]
                    : Arrays.stream(rows[i]).map(change).toArray();
        }
        return new TravelMatrix(changed);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TravelMatrix matrix && Arrays.deepEquals(rows, matrix.rows);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(rows);
    }
}
