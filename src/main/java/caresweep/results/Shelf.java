package caresweep.results;

import caresweep.results.table.ResultTable;
import java.io.Serializable;
import java.time.Instant;

/** A set of the three tables within a result folder. {@code prefix} is the way to them, with a slash at its end. */
public record Shelf(String prefix) implements Serializable {
    /** The runs of the current job. */
    public static final Shelf CURRENT = new Shelf("");
    /** The runs that earlier jobs have left. */
    public static final Shelf EARLIER = new Shelf("earlier/");

    /** A new one, for copies of runs that have to make room among the earlier ones. */
    public static Shelf displaced() {
        return new Shelf(EARLIER.prefix + "displaced-" + Instant.now().toEpochMilli() + "/");
    }

    String path(ResultTable table) {
        return prefix + table.folder();
    }
}
