package caresweep.results;

import caresweep.results.table.Row;
import java.io.Serializable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** What the names in some runs stand for: the settings of each solver, and the content of each instance. */
public record Meanings(Map<String, Set<String>> settings, Map<String, Set<String>> hashes) implements Serializable {
    Meanings() {
        this(new HashMap<>(), new HashMap<>());
    }

    void add(Row run) {
        note(settings, run.text("solver"), run.text("settings"));
        note(hashes, run.text("instance"), run.text("instance_hash"));
    }

    void add(Meanings other) {
        other.settings.forEach((name, all) -> all.forEach(meaning -> note(settings, name, meaning)));
        other.hashes.forEach((name, all) -> all.forEach(meaning -> note(hashes, name, meaning)));
    }

    private static void note(Map<String, Set<String>> meanings, String name, String meaning) {
        if (!meaning.isEmpty()) {
            meanings.computeIfAbsent(name, key -> new HashSet<>()).add(meaning);
        }
    }
}
