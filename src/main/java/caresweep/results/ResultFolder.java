package caresweep.results;

import caresweep.format.text.InputFile;
import caresweep.job.Job;
import caresweep.model.BadInputException;
import caresweep.scenario.Axis;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Where everything lies in a result folder. */
public final class ResultFolder {
    static final String EARLIER = "earlier/";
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

    public Location resolvedJob() {
        return root.child("job.resolved.yaml");
    }

    /** The values of each axis, in the order of the folder's job; none if that file is gone or spoilt. */
    public Map<Axis, List<String>> listedAxes() {
        // Without the instances, whose list may be longer than a job file can be.
        byte[] axes = resolvedJob()
                .read()
                .orElse("")
                .lines()
                .dropWhile(line -> !line.startsWith("scenarios:"))
                .takeWhile(line -> !line.startsWith("solvers:"))
                .collect(Collectors.joining("\n"))
                .getBytes(StandardCharsets.UTF_8);
        try {
            return Job.read(new InputFile(resolvedJob().toString(), axes.length, () -> new ByteArrayInputStream(axes)))
                    .axes();
        } catch (BadInputException e) {
            return Map.of();
        }
    }

    /** Tables of the runs that the current job does not ask for, and the jobs that did. */
    public Location earlier() {
        return root.child(EARLIER);
    }

    /** A part of the sweep's working state. */
    public Location state(String name) {
        return root.child("state").child(name);
    }

    /** Finished runs that are not in the tables yet: folders of files with a JSON line per run. */
    public Location journal() {
        return state("journal");
    }

    List<Location.Listed> journalFiles() {
        return journal().listing().stream()
                .filter(Location.Listed::isFolder)
                .flatMap(folder -> journalFilesIn(folder.location()))
                .toList();
    }

    static Stream<Location.Listed> journalFilesIn(Location folder) {
        return folder.listing().stream().filter(file -> file.location().name().endsWith(".json"));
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
        return state("replaced").exists()
                + Arrays.stream(ResultTable.values())
                        .flatMap(table -> parts(root.child(table.folder())).stream())
                        .map(file -> file.location().name())
                        .collect(Collectors.joining());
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
        Optional<String> version = state("format").read().map(String::strip);
        if (version.isPresent() && !version.get().equals(Integer.toString(ResultTable.SCHEMA_VERSION))) {
            throw new BadInputException(
                    "%s: the folder has format %s, and this release knows format %s; upgrade caresweep"
                            .formatted(root, version.get(), ResultTable.SCHEMA_VERSION));
        }
    }

    /** Makes the folder a result folder, unless that would overwrite something that no sweep has written. */
    public void claim() {
        requireReadable();
        if (state("format").exists()) {
            return;
        }
        if (root.exists() && !root.isFolder()) {
            throw new BadInputException(root + ": this is a file; give --out a folder");
        }
        boolean ours = !parts(root.child(ResultTable.RUNS.folder())).isEmpty();
        // A hidden file there is what a crash has left of the format file.
        Stream<Location> state =
                root.child("state").list().stream().filter(file -> !file.name().startsWith("."));
        Stream<Location> needed = Stream.concat(
                Arrays.stream(ResultTable.values()).map(table -> root.child(table.folder())),
                Stream.concat(Stream.of(report(), summary(), resolvedJob(), earlier()), state));
        Optional<Location> taken =
                ours ? Optional.empty() : needed.filter(Location::exists).findFirst();
        if (taken.isPresent()) {
            throw new BadInputException(
                    taken.get() + ": this is not a sweep's, and would be overwritten; give --out another folder");
        }
        state("format").write(ResultTable.SCHEMA_VERSION + "\n");
    }
}
