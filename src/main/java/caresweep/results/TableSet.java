package caresweep.results;

import caresweep.results.table.ResultTable;
import java.io.Serializable;
import java.time.Instant;

/** A set of the three tables within a result folder. {@code prefix} is the way to them, with a slash at its end. */
public record TableSet(String prefix) implements Serializable {
    /** The runs of the current job. */
    public static final TableSet CURRENT = new TableSet("");
    /** The runs that earlier jobs have left. */
    public static final TableSet EARLIER = new TableSet("earlier/");

    /** A new one, for copies of runs that have to make room among the earlier ones. */
    public static TableSet displaced() {
        return new TableSet(EARLIER.prefix + "displaced-" + Instant.now().toEpochMilli() + "/");
    }

    String path(ResultTable table) {
        return prefix + table.folder();
    }
}
