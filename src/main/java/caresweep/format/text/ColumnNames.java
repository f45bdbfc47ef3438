package caresweep.format.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where each column of a header is, and which of them repeat another. */
final class ColumnNames {
    /** R and pandas rename a second x to x.1, and readr both to x...3 and x...7. */
    private static final Pattern RENAMED = Pattern.compile("(.*[^.])(\\.|\\.\\.\\.)\\d{1,4}");

    /** A join of two tables repeats these with another meaning, so a renamed one is just another column. */
    private static final Set<String> OF_ANY_TABLE = Set.of("id", "name", "orgid", "lon", "lat");

    private final Map<String, List<Integer>> places = new LinkedHashMap<>();
    private final Map<String, Integer> renamed = new HashMap<>();
    private final Map<String, List<Integer>> asked = new HashMap<>();

    ColumnNames(List<String> names) {
        for (int i = 0; i < names.size(); i++) {
            Optional<String> original = original(names.get(i), names);
            if (original.isPresent()) {
                renamed.put(names.get(i), i);
            }
            places.computeIfAbsent(Text.key(original.orElse(names.get(i))), key -> new ArrayList<>())
                    .add(i);
        }
    }

    /** Without this, Q1.1 would pass for Q11. But lb.tw.2 is lb_tw2 unless there is an lb.tw.1 too. */
    private static Optional<String> original(String name, List<String> names) {
        Matcher parts = RENAMED.matcher(name);
        if (!parts.matches() || OF_ANY_TABLE.contains(Text.key(parts.group(1)))) {
            return Optional.empty();
        }
        String stem = parts.group(1);
        boolean repeats = parts.group(2).equals(".")
                ? names.contains(stem) && names.contains(stem + ".1")
                : names.stream().filter(other -> other.startsWith(stem + "...")).count() > 1;
        return repeats ? Optional.of(stem) : Optional.empty();
    }

    /** Those of the column and of its repeats; none if it is absent. */
    List<Integer> placesOf(String column) {
        return asked.computeIfAbsent(column, name -> {
            Integer own = renamed.get(name);
            return own != null ? List.of(own) : places.getOrDefault(Text.key(name), List.of());
        });
    }

    Set<String> keys() {
        return places.keySet();
    }
}
