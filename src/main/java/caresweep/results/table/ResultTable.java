package caresweep.results.table;

import caresweep.scenario.Axis;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The three result tables and their columns. Columns may be added, but never renamed, retyped or removed. */
@SuppressWarnings("ImmutableEnumChecker") // The collections never change.
public enum ResultTable {
    RUNS(RunColumns.ALL),
    VISITS(VisitColumns.ALL),
    TRACE(TraceColumns.ALL);

    /** It would change if a column changed its meaning. */
    public static final int SCHEMA_VERSION = 1;

    private final List<ResultColumn<?>> columns;
    private final Map<String, Integer> places;
    private final @Nullable Object[] absent;

    ResultTable(List<? extends ResultColumn<?>> own) {
        columns = List.copyOf(own);
        absent = columns.stream().map(ResultColumn::absent).toArray();
        places = IntStream.range(0, columns.size())
                .boxed()
                .collect(Collectors.toMap(place -> columns.get(place).name(), place -> place));
    }

    public String folder() {
        return name().toLowerCase(Locale.ROOT);
    }

    public List<ResultColumn<?>> columns() {
        return columns;
    }

    @Nullable
    Object[] absentValues() {
        return absent.clone();
    }

    public List<String> names() {
        return columns.stream().map(ResultColumn::name).toList();
    }

    /** A column's place in a row, or -1 if the table has no such column. */
    public int place(String column) {
        Integer place = places.get(column);
        return place == null ? -1 : place;
    }

    /**
     * The axes in the batches in which they came. A batch's columns follow all that were there before it, for the
     * scripts that count columns.
     */
    public static Set<Axis> axesOfBatch(int batch) {
        return switch (batch) {
            case 1 -> EnumSet.range(Axis.OBJECTIVE, Axis.TRAVEL_FACTOR);
            case 2 -> EnumSet.range(Axis.SPLIT_FROM, Axis.SPLIT_ORDER);
            case 3 -> EnumSet.range(Axis.SPLIT_APART, Axis.SPLIT_GAP);
            case 4 -> EnumSet.range(Axis.SPLIT_CARE, Axis.DEMAND);
            default -> EnumSet.complementOf(EnumSet.range(Axis.OBJECTIVE, Axis.DEMAND));
        };
    }
}
