package caresweep.results;

import caresweep.model.BadInputException;
import caresweep.results.storage.Location;
import caresweep.results.table.ResultTable;
import java.io.FileNotFoundException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/** Where everything lies in a result folder. */
public final class ResultFolder implements Serializable {
    private static final long serialVersionUID = 1;
    private static final String FIRST_FORMAT = "1";
    private static final String FORMAT = "2";
    static final String PART_PREFIX = "caresweep-";

    private final Location root;

    public ResultFolder(Location root) {
        this.root = root;
    }

    public Location root() {
        return root;
    }

    public Location report() {
        return root.child("report.html");
    }

    public Location summary() {
        return root.child("summary.csv");
    }

    /** The table of the solvers side by side, with this ending. */
    public Location comparison(String ending) {
        return root.child("comparison." + ending);
    }

    /** The table of the comparisons of scenarios, with this ending. */
    public Location effects(String ending) {
        return root.child("effects." + ending);
    }

    /** The cost of each scenario over all days. */
    public Location totals() {
        return root.child("totals.csv");
    }

    /** The solvers ranked, and by the size of the days, with this ending. */
    public Location ranking(String ending) {
        return root.child("ranking." + ending);
    }

    public Location duels() {
        return root.child("duels.csv");
    }

    public Location resolvedJob() {
        return root.child("job.resolved.yaml");
    }

    /** Tables of the runs that the current job does not ask for, and the jobs that did. */
    public Location earlier() {
        return root.child(TableSet.EARLIER.prefix());
    }

    /** A part of the sweep's working state. */
    public Location state(String name) {
        return root.child("state").child(name);
    }

    /** Finished runs that are not in the tables yet, in a folder for each batch. */
    public Location journal() {
        return state("journal");
    }

    List<Location> journalFolders() {
        return journal().listing().stream()
                .filter(Location.Listed::isFolder)
                .map(Location.Listed::location)
                .toList();
    }

    /** An executor without the mount would take a folder that it cannot see for an empty one. */
    void requireInReach() {
        if (!root.isInObjectStore() && !root.child("state").exists()) {
            throw root.failure(new FileNotFoundException("this machine does not see the result folder"));
        }
    }

    /** The files that sweeps wrote into a table's folder. Any others are the user's, and are left alone. */
    static List<Location.Listed> parts(Location table) {
        return table.listing().stream()
                .filter(file -> file.location().name().startsWith(PART_PREFIX)
                        && file.location().name().endsWith(".parquet"))
                .toList();
    }

    /**
     * Changes whenever the tables are swapped, so that a reader without the lock can tell if that happened under it.
     */
    public String edition() {
        return state("replaced").exists() + state("edition").read().orElse("");
    }

    void newEdition() {
        state("edition").overwrite(UUID.randomUUID().toString());
    }

    /** Notes how many runs the job has, so that a report can tell whether the sweep is finished. */
    public void expect(long runs) {
        state("runs").write(runs + "\n");
    }

    /** 0 if it is not known. */
    public long expectedRuns() {
        return state("runs").read().map(String::strip).map(Long::parseLong).orElse(0L);
    }

    /** Refuses a folder that a newer release has written. */
    public void requireReadable() {
        Optional<String> version = format();
        if (version.isPresent() && !Set.of(FIRST_FORMAT, FORMAT).contains(version.get())) {
            throw new BadInputException(
                    "%s: the folder has format %s, and this release knows formats up to %s; upgrade caresweep"
                            .formatted(root, version.get(), FORMAT));
        }
    }

    private Optional<String> format() {
        return state("format").read().map(String::strip);
    }

    /** Whether a sweep has written here. */
    public boolean isClaimed() {
        return format().isPresent()
                || !parts(root.child(ResultTable.RUNS.folder())).isEmpty();
    }

    /** Keeps earlier releases out, which would not see the runs in the journal. The caller holds the lock. */
    public void upgrade() {
        if (!format().equals(Optional.of(FORMAT))) {
            state("format").write(FORMAT + "\n");
        }
    }

    /** Makes the folder a result folder, unless that would overwrite something that no sweep has written. */
    public void claim() {
        requireReadable();
        if (isClaimed()) {
            return;
        }
        if (root.exists() && !root.isFolder()) {
            throw new BadInputException(root + ": this is a file; give --out a folder");
        }
        // A hidden file there is what a crash has left of the format file.
        Stream<Location> state =
                root.child("state").list().stream().filter(file -> !file.name().startsWith("."));
        Stream<Location> needed = Stream.concat(
                Arrays.stream(ResultTable.values()).map(table -> root.child(table.folder())),
                Stream.concat(Stream.of(report(), summary(), resolvedJob(), earlier()), state));
        Optional<Location> taken = needed.filter(Location::exists).findFirst();
        if (taken.isPresent()) {
            throw new BadInputException(
                    taken.get() + ": this is not a sweep's, and would be overwritten; give --out another folder");
        }
        upgrade();
    }
}
