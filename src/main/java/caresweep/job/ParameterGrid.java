package caresweep.job;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns {@code params} with lists of values into a solver for each combination. */
final class ParameterGrid {
    private static final int MAX_SOLVERS = 10_000;

    private ParameterGrid() {}

    /** The number of combinations, which is refused if it is over the limit. */
    static long size(@Nullable Yaml params) {
        long size = 1;
        for (Yaml.KeyValue param : entries(params)) {
            size *= param.value().items().size();
            if (size > MAX_SOLVERS) {
                throw param.value()
                        .fault("the lists make over " + MAX_SOLVERS + " solvers; split the study into several jobs");
            }
        }
        return size;
    }

    /** One value for each parameter, under names such as {@code tabu/tenure=7/depth=2}. */
    static Map<String, List<Yaml.KeyValue>> of(String name, @Nullable Yaml params) {
        Map<String, List<Yaml.KeyValue>> grid = Map.of(name, List.of());
        for (Yaml.KeyValue param : entries(params)) {
            grid = crossed(grid, param);
        }
        return grid;
    }

    private static List<Yaml.KeyValue> entries(@Nullable Yaml params) {
        return params == null ? List.of() : params.entries();
    }

    private static Map<String, List<Yaml.KeyValue>> crossed(
            Map<String, List<Yaml.KeyValue>> grid, Yaml.KeyValue param) {
        Map<String, List<Yaml.KeyValue>> crossed = new LinkedHashMap<>();
        grid.forEach((name, chosen) -> {
            for (Yaml value : param.value().items()) {
                String suffix = param.value().isList() ? "/" + param.key().text() + "=" + value.verbatim() : "";
                List<Yaml.KeyValue> more = Stream.concat(
                                chosen.stream(), Stream.of(new Yaml.KeyValue(param.key(), value)))
                        .toList();
                value.requireNew(crossed.put(name + suffix, more) == null);
            }
        });
        return crossed;
    }
}
