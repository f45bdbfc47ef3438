package caresweep.results;

import caresweep.results.parquet.PartWriter;
import caresweep.results.storage.Location;
import caresweep.results.table.ResultRow;
import caresweep.results.table.ResultTable;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Writes a batch's file of each table into the staging folder, where no reader of the tables sees it. */
final class BatchWriter implements AutoCloseable {
    private final Map<ResultTable, PartWriter> writers = new EnumMap<>(ResultTable.class);
    private final ResultFolder folder;
    private final TableSet tableSet;
    private final String name = UUID.randomUUID().toString();
    private boolean finished;

    BatchWriter(ResultFolder folder, TableSet tableSet) {
        this.folder = folder;
        this.tableSet = tableSet;
    }

    Location file(ResultTable table) {
        return Swap.staging(folder).child(tableSet.path(table)).child(Batch.fileName(name));
    }

    private PartWriter writer(ResultTable table) {
        PartWriter writer = writers.get(table);
        if (writer == null) {
            writer = new PartWriter(file(table), table);
            writers.put(table, writer);
        }
        return writer;
    }

    void write(ResultRow row) {
        writer(row.table()).write(row);
    }

    /** Makes the files durable, reads every value back, and gives the number of runs. */
    long finish() {
        // Also those without rows, since readers of Parquet refuse a table without a file.
        Arrays.stream(ResultTable.values()).forEach(table -> writer(table).finish());
        writer(ResultTable.VISITS).verify();
        writer(ResultTable.TRACE).verify();
        long runs = writer(ResultTable.RUNS).verify();
        finished = true;
        return runs;
    }

    /** Where the files are to go, within the result folder. */
    List<String> paths() {
        return Arrays.stream(ResultTable.values())
                .map(table -> file(table).below(Swap.staging(folder)))
                .toList();
    }

    /** Deletes unfinished files: on a full disk they would hold the very space that is wanted. */
    @Override
    public void close() {
        if (!finished) {
            writers.values().forEach(PartWriter::abandon);
            RuntimeException ignored = new RuntimeException();
            Arrays.stream(ResultTable.values()).forEach(table -> file(table).deleteAfter(ignored));
        }
    }
}
