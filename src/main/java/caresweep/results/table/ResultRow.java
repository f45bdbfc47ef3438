package caresweep.results.table;

import caresweep.run.RunStatus;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A row of a result table. What does not apply is null. */
public final class ResultRow implements Serializable {
    private static final long serialVersionUID = 1;

    private final ResultTable table;

    @SuppressWarnings("serial") // Every type of column is serializable.
    private final @Nullable Object[] values;

    public ResultRow(ResultTable table) {
        this.table = table;
        values = table.absentValues();
    }

    /** {@code columns} are the table's own, with their type. */
    static <S> ResultRow of(ResultTable table, List<ResultColumn<S>> columns, S source) {
        ResultRow row = new ResultRow(table);
        for (int place = 0; place < columns.size(); place++) {
            Object value = columns.get(place).getter().from(source);
            row.values[place] = value == null ? null : columns.get(place).accept(value);
        }
        return row;
    }

    public ResultTable table() {
        return table;
    }

    /** The run's id as a number. Every table has it first. */
    public long runId() {
        return HexFormat.fromHexDigitsToLong((String) Objects.requireNonNull(values[0], "run_id"));
    }

    public ResultRow set(String column, @Nullable Object value) {
        int place = place(column);
        values[place] = value == null ? null : table.columns().get(place).accept(value);
        return this;
    }

    public void set(int place, @Nullable Object value) {
        values[place] = value;
    }

    public @Nullable Object get(String column) {
        return values[place(column)];
    }

    public @Nullable Object get(int place) {
        return values[place];
    }

    /** Empty for null. */
    public String text(String column) {
        return Objects.toString(get(column), "");
    }

    public RunStatus status() {
        return RunStatus.valueOf(text("status"));
    }

    public boolean agreesWith(ResultRow other, List<String> columns) {
        for (String column : columns) {
            int place = place(column);
            if (!Objects.equals(values[place], other.values[place])) {
                return false;
            }
        }
        return true;
    }

    /** NaN for null. */
    public double number(String column) {
        return get(column) instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    public List<@Nullable Object> values() {
        return Arrays.asList(values.clone());
    }

    private int place(String column) {
        int place = table.place(column);
        if (place < 0) {
            throw new IllegalArgumentException("the table " + table.folder() + " has no column " + column);
        }
        return place;
    }

    /** Sets a run's best known value, and the gap to it. */
    public void setBestKnown(@Nullable Double best) {
        set("best_known", best).set("gap_pct", Percent.gap(number("value"), best));
    }
}
