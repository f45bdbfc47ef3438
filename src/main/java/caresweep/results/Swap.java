package caresweep.results;

import caresweep.results.storage.Location;
import caresweep.results.table.ResultTable;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Replaces files of a result folder by staged ones, safely at any point of a crash and without renaming a folder,
 * which object stores cannot do in one step. Writing the list of replaced files commits the swap; from then on it
 * is only ever carried forward.
 */
final class Swap {
    /** Marks the lines of the list that name a new file. A task that was tried twice stages more than those. */
    private static final String NEW = "+";

    private final ResultFolder folder;
    private final Location list;
    private final Optional<Set<String>> replaced;

    Swap(ResultFolder folder) {
        this.folder = folder;
        list = folder.state("replaced");
        replaced = list.read()
                .map(text -> text.lines()
                        .filter(path -> !path.isEmpty())
                        .map(Migration::replacedPath)
                        .collect(Collectors.toSet()));
    }

    static Location staging(ResultFolder folder) {
        return folder.state("staging");
    }

    /** Makes the folders in which a table set's files are staged. */
    static void prepare(ResultFolder folder, TableSet tableSet) {
        Arrays.stream(ResultTable.values())
                .forEach(table -> staging(folder).child(tableSet.path(table)).makeFolder());
    }

    boolean replaces(Location file) {
        return replaced.isPresent() && replaced.get().contains(file.below(folder.root()));
    }

    /** A table's files as they are once a committed swap is complete. */
    Collection<Location.Listed> parts(String table) {
        Map<String, Location.Listed> parts = new TreeMap<>();
        ResultFolder.parts(folder.root().child(table)).stream()
                .filter(file -> !replaces(file.location()))
                .forEach(file -> parts.put(file.location().name(), file));
        if (replaced.isPresent()) {
            staged(staging(folder).child(table)).forEach(file -> parts.put(Migration.finalName(file.location()), file));
        }
        return parts.values();
    }

    private List<Location.Listed> staged(Location staging) {
        return staging.listing().stream().filter(file -> isNew(file.location())).toList();
    }

    private boolean isNew(Location staged) {
        return Migration.isUnlistedNewFile(staged)
                || replaced.orElseThrow().contains(NEW + staged.below(staging(folder)));
    }

    /** A folder and all that are below it, but for those that Spark's own writer made for its work. */
    private static Stream<Location> folders(Location top) {
        return Stream.concat(
                Stream.of(top),
                top.listing().stream()
                        .filter(entry ->
                                entry.isFolder() && !entry.location().name().startsWith("_"))
                        .flatMap(entry -> folders(entry.location())));
    }

    /** {@code staged} has the paths that the new files are to have within the result folder. */
    void commit(List<Location> old, List<String> staged) {
        folders(staging(folder)).forEach(Location::syncFolder);
        list.write(Stream.concat(
                        old.stream().map(file -> file.below(folder.root())),
                        staged.stream().map(path -> NEW + path))
                .collect(Collectors.joining("\n")));
    }

    /** Completes a committed swap, and throws away one that was not committed. */
    void finish() {
        Location staging = staging(folder);
        if (replaced.isPresent()) {
            // The old files go first: for a moment a reader may miss rows, but it never sees one twice.
            replaced.get().stream()
                    .filter(path -> !path.startsWith(NEW))
                    .map(folder.root()::child)
                    .collect(Collectors.groupingBy(file -> file.parent().uri()))
                    .values()
                    .forEach(Swap::delete);
            folders(staging)
                    .skip(1)
                    .toList()
                    .forEach(table -> moveIn(table, folder.root().child(table.below(staging))));
            folder.root().syncFolder();
            folder.newEdition();
            list.delete();
            list.parent().syncFolder();
        }
        staging.delete();
    }

    /** Deletes files of one folder. */
    private static void delete(List<Location> files) {
        files.forEach(Location::delete);
        files.get(0).parent().syncFolder();
    }

    private void moveIn(Location staged, Location table) {
        staged(staged).forEach(file -> file.location().moveTo(table.child(Migration.finalName(file.location()))));
        table.syncFolder();
    }
}
