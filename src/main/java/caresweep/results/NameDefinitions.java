package caresweep.results;

import caresweep.results.table.ResultRow;
import java.io.Serializable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** What the names in some runs stand for: the settings of each solver, and the content of each instance. */
public record NameDefinitions(Map<String, Set<String>> settings, Map<String, Set<String>> hashes)
        implements Serializable {
    NameDefinitions() {
        this(new HashMap<>(), new HashMap<>());
    }

    void add(ResultRow run) {
        note(settings, run.text("solver"), run.text("settings"));
        note(hashes, run.text("instance"), run.text("instance_hash"));
    }

    void add(NameDefinitions other) {
        other.settings.forEach((name, all) -> all.forEach(meaning -> note(settings, name, meaning)));
        other.hashes.forEach((name, all) -> all.forEach(meaning -> note(hashes, name, meaning)));
    }

    private static void note(Map<String, Set<String>> definitions, String name, String meaning) {
        if (!meaning.isEmpty()) {
            definitions.computeIfAbsent(name, key -> new HashSet<>()).add(meaning);
        }
    }
}
