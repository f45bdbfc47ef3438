package caresweep.report;

import caresweep.data.DataSet;
import caresweep.model.Splitting;
import caresweep.results.table.ResultRow;
import caresweep.scenario.Axis;
import java.io.Serializable;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** A sweep's runs by problem. It takes memory for each problem and solver, and none for a seed. */
final class Problems implements Serializable {
    private static final long serialVersionUID = 1;
    static final List<String> COLUMNS = Stream.of(
                    List.of("instance", "instance_hash", "dataset"), Levels.KEYS, Problem.COLUMNS, Cell.COLUMNS)
            .flatMap(List::stream)
            .toList();

    private final Map<Levels, Levels> scenarios = new HashMap<>();
    private final Map<Levels, Levels> unsplit = new HashMap<>();
    private final SortedMap<String, Map<Levels, Problem>> byInstance = new TreeMap<>();
    private final Set<String> solvers = new TreeSet<>();
    private final Map<String, Integer> listed = new HashMap<>();

    /** By instance, what it was made from. Days with the same content have the same source too. */
    private final Map<String, String> sources = new HashMap<>();

    Problem add(ResultRow run) {
        Problem problem = problem(run.text("instance"), Levels.of(run));
        problem.add(run);
        solvers.add(run.text("solver"));
        if (run.get("instance_hash") instanceof String hash) {
            sources.computeIfAbsent(
                    problem.instance,
                    name -> DataSet.named(run.text("dataset"))
                            .flatMap(set -> set.originOf(name))
                            .orElse(hash));
        }
        return problem;
    }

    private Problem problem(String instance, Levels scenario) {
        if (!scenario.splits() && !has(scenario)) {
            unsplit.merge(scenario.apartFromSplitting(), scenario, BinaryOperator.minBy(Comparator.naturalOrder()));
        }
        Levels levels = scenarios.computeIfAbsent(scenario, Function.identity());
        return byInstance
                .computeIfAbsent(instance, name -> new HashMap<>())
                .computeIfAbsent(levels, key -> new Problem(instance.intern(), levels));
    }

    void add(Problems other) {
        other.byInstance.forEach((instance, own) ->
                own.forEach((levels, part) -> problem(instance, levels).add(part)));
        solvers.addAll(other.solvers);
        other.sources.forEach(sources::putIfAbsent);
    }

    /** The problems of each instance, in the order of names and then of levels. */
    Iterable<List<Problem>> byInstance() {
        return () -> byInstance.values().stream().map(Problems::sorted).iterator();
    }

    /** The instances' names, in groups that share a source and so are not independent. */
    List<List<String>> bySource() {
        return List.copyOf(byInstance.keySet().stream()
                .collect(Collectors.groupingBy(
                        name -> sources.getOrDefault(name, "/" + name), LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    List<String> days() {
        return List.copyOf(byInstance.keySet());
    }

    List<Problem> of(String instance) {
        return sorted(byInstance.getOrDefault(instance, Map.of()));
    }

    Optional<Problem> find(String instance, Levels levels) {
        return Optional.ofNullable(byInstance.getOrDefault(instance, Map.of()).get(levels));
    }

    List<Levels> scenarios() {
        return scenarios.keySet().stream().sorted().toList();
    }

    boolean has(Levels scenario) {
        return scenarios.containsKey(scenario);
    }

    private static List<Problem> sorted(Map<Levels, Problem> problems) {
        return problems.values().stream()
                .sorted(Comparator.comparing(problem -> problem.levels))
                .toList();
    }

    Stream<Problem> all() {
        return byInstance.values().stream().flatMap(problems -> sorted(problems).stream());
    }

    /** With the cell of the same instance and solver in a scenario that differs in this axis. */
    Optional<Pair> pair(Problem problem, Cell cell, Axis axis, Levels baseline) {
        return find(problem.instance, baseline)
                .flatMap(other -> other.cell(cell.solver).map(base -> new Pair(axis, problem, cell, other, base)));
    }

    /** The scenario with one axis at another level, which may not have been run. */
    Levels baseline(Levels scenario, Axis axis, String level) {
        return axis == Axis.SPLITTING && level.equals(Splitting.NONE.toString())
                ? unsplit(scenario)
                : scenario.with(axis, level);
    }

    /** The scenario without splitting. If that was not run, one that differs from it only in its unused parts will do. */
    Levels unsplit(Levels scenario) {
        Levels exact = scenario.with(Axis.SPLITTING, Splitting.NONE.toString());
        return has(exact) ? exact : unsplit.getOrDefault(scenario.apartFromSplitting(), exact);
    }

    /** With the same without splitting, unless it is that. */
    Optional<Pair> againstUnsplit(Problem problem, Cell cell) {
        return problem.levels.splits()
                ? pair(problem, cell, Axis.SPLITTING, unsplit(problem.levels))
                : Optional.empty();
    }

    NavigableSet<String> levels(Axis axis) {
        return scenarios.keySet().stream()
                .map(levels -> levels.get(axis))
                .collect(Collectors.toCollection(() -> new TreeSet<>(Levels::compare)));
    }

    List<Axis> varied() {
        return Levels.AXES.stream().filter(axis -> levels(axis).size() > 1).toList();
    }

    /** In the job's order, and else in that of their names. */
    List<String> solvers() {
        return solvers.stream().sorted(solverOrder()).toList();
    }

    void listSolversAs(List<String> names) {
        names.forEach(name -> listed.putIfAbsent(name, listed.size()));
    }

    /** A name that {@link NameClashes} has added to stands where the bare one does. */
    Comparator<String> solverOrder() {
        return Comparator.comparingInt((String name) -> listed.getOrDefault(
                        name, listed.getOrDefault(StringUtils.substringBefore(name, " ("), listed.size())))
                .thenComparing(Comparator.naturalOrder());
    }

    boolean hasSeveralSolvers() {
        return solvers.size() > 1;
    }
}
