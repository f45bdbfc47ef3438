package caresweep.results;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A file with runs in it.
 *
 * @param number its place among the files that are read together
 * @param table the table that it is a part of; none for a file of the journal
 */
record StoredFile(int number, Location location, long bytes, Optional<ResultTable> table) {
    private static final long JSON_BYTES_PER_PARQUET_BYTE = 20;
    /** What opening a file on an object store costs. */
    private static final long WORK_PER_FILE = 100_000;

    /** About how long it takes to read, in bytes of JSON. */
    long work() {
        return WORK_PER_FILE + (table.isPresent() ? JSON_BYTES_PER_PARQUET_BYTE * bytes : bytes);
    }

    static long work(List<StoredFile> files) {
        return files.stream().mapToLong(StoredFile::work).sum();
    }

    boolean mayHold(Set<ResultTable> tables) {
        return table.map(tables::contains).orElse(true);
    }
}
