package caresweep.results;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Replaces files of a result folder by staged ones, safely at any point of a crash and without renaming a folder,
 * which object stores cannot do in one step. Writing the list of replaced files commits the swap; from then on it
 * is only ever carried forward.
 */
final class Swap {
    private final ResultFolder folder;
    private final Location list;
    private final Optional<Set<String>> replaced;

    Swap(ResultFolder folder) {
        this.folder = folder;
        list = folder.state("replaced");
        replaced = list.read().map(text -> text.lines().collect(Collectors.toSet()));
    }

    /** Where the new files of a table wait; {@code table} is its path within the result folder. */
    Location staging(String table) {
        return folder.state("staging").child(table);
    }

    boolean replaces(Location file) {
        return replaced.isPresent() && replaced.get().contains(relative(file));
    }

    private String relative(Location file) {
        return file.uri().substring(folder.root().uri().length() + 1);
    }

    /** A table's files as they are once a committed swap is complete. */
    Collection<Location> parts(String table) {
        Map<String, Location> parts = new TreeMap<>();
        ResultFolder.parts(folder.root().child(table)).stream()
                .filter(file -> !replaces(file))
                .forEach(file -> parts.put(file.name(), file));
        if (replaced.isPresent()) {
            staged(table).forEach(file -> parts.put(finalName(file), file));
        }
        return parts.values();
    }

    private List<Location> staged(String table) {
        return staging(table).list().stream()
                .filter(file -> file.name().matches("part-.*\\.parquet"))
                .toList();
    }

    private static String finalName(Location staged) {
        return ResultFolder.PART_PREFIX + staged.name().substring("part-".length());
    }

    void commit(List<Location> old) {
        list.write(old.stream().map(this::relative).collect(Collectors.joining("\n")));
    }

    /** Completes a committed swap, and throws away one that was not committed. */
    void finish() {
        if (replaced.isPresent()) {
            // The old files go first: for a moment a reader may miss rows, but it never sees one twice.
            replaced.get().stream()
                    .filter(path -> !path.isEmpty())
                    .forEach(path -> folder.root().child(path).delete());
            for (Table table : Table.values()) {
                for (String name : List.of(table.folder(), ResultFolder.EARLIER + "/" + table.folder())) {
                    staged(name)
                            .forEach(file ->
                                    file.moveTo(folder.root().child(name).child(finalName(file))));
                }
            }
            list.delete();
        }
        folder.state("staging").delete();
    }
}
