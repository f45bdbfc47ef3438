package caresweep.job;

import caresweep.format.text.Faults;
import caresweep.format.text.Spelling;
import caresweep.model.BadInputException;
import caresweep.run.OwnSolver;
import caresweep.run.SolverEntry;
import caresweep.run.TimeLimit;
import caresweep.solve.Method;
import caresweep.solve.Parameter;
import caresweep.solve.SearchParameters;
import caresweep.solve.Settings;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Reads one solver of a job file. */
final class SolverBlock {
    private static final String TIME_LIMIT = "time_limit";
    private static final List<String> OWN =
            List.of("method", "time_limit", "iterations", "subproblem", "search_start", "params");
    private static final List<String> COMMAND = List.of("command", "files", "params", "time_limit", "memory_limit");
    private static final List<String> CLASS = List.of("class", "jar", "files", "params", "time_limit", "memory_limit");
    private static final List<String> KEYS =
            Stream.of(OWN, COMMAND, CLASS).flatMap(List::stream).distinct().toList();

    private final Yaml.KeyValue block;
    private final Faults faults;
    private final Map<String, Yaml> values = new LinkedHashMap<>();
    private final long solvers;
    private final int settingsEach;

    SolverBlock(Yaml.KeyValue block, Faults faults) {
        this.block = block;
        this.faults = faults;
        block.value().eachKey(KEYS, faults, values::put);
        Yaml params = values.get("params");
        solvers = ParameterGrid.size(params)
                * Stream.ofNullable(values.get(TIME_LIMIT))
                        .mapToInt(limits -> limits.items().size())
                        .findAny()
                        .orElse(1);
        settingsEach = (params == null ? 0 : params.entries().size())
                + Stream.of("command", "files")
                        .flatMap(key -> Stream.ofNullable(values.get(key)))
                        .mapToInt(list -> list.items().size())
                        .sum();
    }

    /** How many it stands for. None is made yet. */
    long solvers() {
        return solvers;
    }

    /** Their parameters, files and words of commands. */
    long settingsInAll() {
        return solvers * settingsEach;
    }

    /** Adds one solver by name for each combination of its parameters' values and its time limits. */
    void addTo(Map<String, SolverEntry> named) {
        Function<List<Yaml.KeyValue>, SolverEntry> solver;
        if (values.containsKey("command") || values.containsKey("class")) {
            allowOnly(values.containsKey("command") ? COMMAND : CLASS, "an external solver of this kind");
            solver = new ExternalBlock(block, values)::read;
        } else {
            allowOnly(OWN, "a solver without 'command' or 'class'");
            Settings settings = settings();
            solver = params -> tuned(settings, params);
        }
        Map<String, UnaryOperator<SolverEntry>> limits = limits();
        ParameterGrid.of(block.key().text(), values.get("params")).forEach((name, params) -> {
            SolverEntry entry = solver.apply(params);
            limits.forEach((suffix, limited) ->
                    block.key().requireNew(named.putIfAbsent(name + suffix, limited.apply(entry)) == null));
        });
    }

    /** What gives a solver each time limit, by the end of that solver's name. */
    private Map<String, UnaryOperator<SolverEntry>> limits() {
        Map<String, UnaryOperator<SolverEntry>> limits = new LinkedHashMap<>();
        Yaml given = values.get(TIME_LIMIT);
        if (given != null) {
            faults.each(given.items(), item -> {
                TimeLimit limit = item.parse(TimeLimit::parse);
                String suffix = given.isList() ? "/" + TIME_LIMIT + "=" + limit : "";
                item.requireNew(limits.put(suffix, solver -> solver.withTimeLimit(limit)) == null);
            });
        }
        return limits.isEmpty() ? Map.of("", UnaryOperator.identity()) : limits;
    }

    private void allowOnly(List<String> keys, String kind) {
        values.forEach((key, value) -> {
            if (!keys.contains(key)) {
                throw value.fault(
                        "'%s' means nothing to %s, which takes %s".formatted(key, kind, String.join(", ", keys)));
            }
        });
    }

    private Settings settings() {
        Settings settings = Settings.DEFAULT;
        for (Map.Entry<String, Yaml> key : values.entrySet()) {
            Settings before = settings;
            settings = faults.attempt(() -> change(before, key.getKey(), key.getValue()))
                    .orElse(before);
        }
        return settings;
    }

    private static Settings change(Settings settings, String key, Yaml value) {
        return switch (key) {
            case "method" -> settings.withMethod(constant(value, "method", Method.values()));

            case "iterations" -> {
                long count = value.whole();
                yield value.parse(text -> settings.withIterations(count));
            }
            case "subproblem" -> settings.withSubproblem(value.flag());
            case "search_start" -> settings.withSearchStart(value.flag());
            default -> settings;
        };
    }

    private static <T> T constant(Yaml value, String kind, T[] constants) {
        return value.parse(text -> Spelling.constant(text, kind, constants));
    }

    private OwnSolver tuned(Settings settings, List<Yaml.KeyValue> params) {
        SearchParameters tuned = SearchParameters.DEFAULT;
        Set<Parameter> seen = EnumSet.noneOf(Parameter.class);
        for (Yaml.KeyValue param : params) {
            Parameter parameter = constant(param.key(), "parameter", Parameter.values());
            param.key().requireNew(seen.add(parameter));
            SearchParameters before = tuned;
            tuned = param.value().isNull() ? before : param.value().parse(text -> before.with(parameter, text));
        }
        try {
            return new OwnSolver(settings.withParameters(tuned).validated());
        } catch (BadInputException e) {
            throw block.value().fault(e.getMessage());
        }
    }
}
