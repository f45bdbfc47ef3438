package caresweep.results;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Replaces files of a result folder by staged ones, safely at any point of a crash and without renaming a folder,
 * which object stores cannot do in one step. Writing the list of replaced files commits the swap; from then on it
 * is only ever carried forward.
 */
final class Swap {
    private static final String STAGING = "staging";
    private static final String STAGED_PREFIX = "part-";

    private final ResultFolder folder;
    private final Location list;
    private final Optional<Set<String>> replaced;

    Swap(ResultFolder folder) {
        this.folder = folder;
        list = folder.state("replaced");
        replaced = list.read()
                .map(text -> text.lines()
                        .filter(path -> !path.isEmpty())
                        // At the root of a file system, version 0.1.0 left out each path's first letter.
                        .map(path -> path.replaceFirst("^uns/", "runs/")
                                .replaceFirst("^isits/", "visits/")
                                .replaceFirst("^race/", "trace/")
                                .replaceFirst("^tate/", "state/")
                                .replaceFirst("^arlier/", "earlier/"))
                        .collect(Collectors.toSet()));
    }

    /** A place for a new file of a table; {@code table} is its path within the result folder. */
    static Location newPart(ResultFolder folder, String table) {
        return folder.state(STAGING).child(table).child(STAGED_PREFIX + UUID.randomUUID() + ".snappy.parquet");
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
            staged(folder.state(STAGING).child(table)).forEach(file -> parts.put(finalName(file.location()), file));
        }
        return parts.values();
    }

    private static List<Location.Listed> staged(Location staging) {
        return staging.listing().stream()
                .filter(file -> file.location().name().matches(STAGED_PREFIX + ".*\\.parquet"))
                .toList();
    }

    private static String finalName(Location staged) {
        return ResultFolder.PART_PREFIX + staged.name().substring(STAGED_PREFIX.length());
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

    void commit(List<Location> old) {
        folders(folder.state(STAGING)).forEach(Location::syncFolder);
        list.write(old.stream().map(file -> file.below(folder.root())).collect(Collectors.joining("\n")));
    }

    /** Completes a committed swap, and throws away one that was not committed. */
    void finish() {
        Location staging = folder.state(STAGING);
        if (replaced.isPresent()) {
            // The old files go first: for a moment a reader may miss rows, but it never sees one twice.
            replaced.get().stream()
                    .map(folder.root()::child)
                    .collect(Collectors.groupingBy(file -> file.parent().uri()))
                    .values()
                    .forEach(this::delete);
            folders(staging)
                    .skip(1)
                    .toList()
                    .forEach(table -> moveIn(table, folder.root().child(table.below(staging))));
            folder.root().syncFolder();
            list.delete();
            list.parent().syncFolder();
        }
        staging.delete();
    }

    /** Deletes files of one folder. The journal's many go with their folder, which an object store does in bulk. */
    private void delete(List<Location> files) {
        Location parent = files.get(0).parent();
        boolean inJournal = parent.parent().uri().equals(folder.journal().uri());
        if (inJournal && ResultFolder.journalFilesIn(parent).allMatch(file -> replaces(file.location()))) {
            parent.delete();
        } else {
            files.forEach(Location::delete);
            parent.syncFolder();
        }
    }

    private static void moveIn(Location staged, Location table) {
        staged(staged).forEach(file -> file.location().moveTo(table.child(finalName(file.location()))));
        table.syncFolder();
    }
}
