package caresweep.report;

import caresweep.results.NameDefinitions;
import caresweep.results.table.ResultRow;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * Keeps apart what two sweeps call by one name: solvers with other settings, and
 * instances with another content.
 */
final class NameClashes implements Serializable {
    private static final long serialVersionUID = 1;
    static final List<String> COLUMNS = List.of("solver", "settings", "instance", "instance_hash");
    private static final int HASH_DIGITS = 8;

    private final Map<String, Set<String>> settings;
    private final Map<String, Set<String>> hashes;

    NameClashes(NameDefinitions definitions) {
        settings = definitions.settings();
        hashes = definitions.hashes();
    }

    /** Says which names have several meanings, if any has. */
    Optional<String> warning() {
        List<String> names = Stream.of(settings, hashes)
                .flatMap(definitions -> definitions.entrySet().stream())
                .filter(name -> name.getValue().size() > 1)
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "The tables hold different solvers or days under one name (%s). They are kept apart, with what differs after the name."
                                .formatted(Wording.some(names, names.size())));
    }

    /** Adds to an ambiguous name what sets this run's meaning apart. */
    ResultRow relabel(ResultRow run) {
        Set<String> all = settings.getOrDefault(run.text("solver"), Set.of());
        if (all.size() > 1 && run.get("settings") instanceof String own) {
            run.set("solver", "%s (%s)".formatted(run.text("solver"), difference(own, all)));
        }
        if (hashes.getOrDefault(run.text("instance"), Set.of()).size() > 1
                && run.get("instance_hash") instanceof String hash) {
            run.set("instance", "%s (%s)".formatted(run.text("instance"), StringUtils.left(hash, HASH_DIGITS)));
        }
        return run;
    }

    /** The words that not all have; the whole text, if those would not tell it from another. */
    private static String difference(String own, Set<String> all) {
        Function<String, String> special = text -> Arrays.stream(StringUtils.split(text))
                .filter(word -> !all.stream()
                        .allMatch(other -> List.of(StringUtils.split(other)).contains(word)))
                .collect(Collectors.joining(" "));
        List<String> texts = all.stream()
                .map(special)
                .distinct()
                .filter(text -> !text.isEmpty())
                .toList();
        return texts.size() == all.size() ? special.apply(own) : own;
    }
}
