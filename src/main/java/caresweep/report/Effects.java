package caresweep.report;

import caresweep.model.Splitting;
import caresweep.scenario.Axis;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The comparisons of a sweep's scenarios: each level of each axis that varies against its baseline, all else equal. */
final class Effects {
    private static final int MAX_KEPT = 2_000;

    private final Problems problems;
    private final List<String> solvers;
    private final List<List<String>> sources;
    private final Map<Axis, String> baselines = new LinkedHashMap<>();
    private final List<Effect> kept;
    private final boolean cut;

    /** {@code listed} holds the values of each axis in the order of the job, and {@code solvers} the strongest first. */
    Effects(Problems problems, Map<Axis, List<String>> listed, List<String> solvers) {
        this.problems = problems;
        this.solvers = solvers;
        sources = problems.bySource();
        problems.varied().stream()
                .sorted(Comparator.comparing((Axis axis) -> axis != Axis.SPLITTING)
                        .thenComparing(axis -> axis == Axis.OBJECTIVE))
                .forEach(axis -> baselines.put(axis, baseline(axis, listed.getOrDefault(axis, List.of()))));
        List<Effect> first = all().limit(MAX_KEPT + 1).toList();
        cut = first.size() > MAX_KEPT;
        kept = first.subList(0, Math.min(MAX_KEPT, first.size()));
    }

    /**
     * The axis' own choice, or else the lowest level, but one with at least half as many plans as any other. Whole
     * visits stay the baseline in any case: that they have no plan is a finding.
     */
    private String baseline(Axis axis, List<String> listed) {
        Map<String, Long> plans = problems.all()
                .filter(problem -> !Double.isNaN(problem.bestFound))
                .collect(Collectors.groupingBy(problem -> problem.levels.get(axis), Collectors.counting()));
        long most = plans.values().stream().max(Long::compare).orElse(0L);
        NavigableSet<String> levels = problems.levels(axis);
        return Stream.concat(axis.baselines(listed).stream().filter(levels::contains), levels.stream())
                .filter(level -> axis == Axis.SPLITTING || 2 * plans.getOrDefault(level, 0L) >= most)
                .findFirst()
                .orElseThrow();
    }

    /** The first ones, for the page and the paper: those of the strongest solver, with splitting before other axes. */
    List<Effect> kept() {
        return kept;
    }

    /** Those with the same key together, in their order. */
    static List<List<Effect>> grouped(List<Effect> effects, Function<Contrast, List<Object>> key) {
        return List.copyOf(effects.stream()
                .collect(Collectors.groupingBy(
                        effect -> key.apply(effect.contrast), LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    boolean isCut() {
        return cut;
    }

    /** Worked out one by one, since there may be millions. */
    Stream<Effect> all() {
        List<Levels> scenarios = problems.scenarios();
        return solvers.stream()
                .flatMap(solver -> baselines.keySet().stream().flatMap(axis -> contrasts(solver, axis, scenarios)))
                .map(this::of)
                .filter(effect -> effect.days > 0);
    }

    private Stream<Contrast> contrasts(String solver, Axis axis, List<Levels> scenarios) {
        // The scenarios have the objective first, and "optional" after "all".
        Comparator<Levels> optionalFirst = Comparator.comparing((Levels levels) -> levels.get(Axis.OBJECTIVE))
                .thenComparing(levels -> levels.get(Axis.SPLITTING).equals(Splitting.ALL.toString()));
        return scenarios.stream().sorted(optionalFirst).flatMap(levels -> contrast(solver, axis, levels).stream());
    }

    List<Axis> axes() {
        return List.copyOf(baselines.keySet());
    }

    Optional<Effect> find(String solver, Axis axis, Levels levels) {
        return contrast(solver, axis, levels).map(this::of).filter(effect -> effect.days > 0);
    }

    private Optional<Contrast> contrast(String solver, Axis axis, Levels levels) {
        return Optional.ofNullable(baselines.get(axis))
                .filter(baseline ->
                        !baseline.equals(levels.get(axis)) && (levels.splits() || !Levels.isAboutParts(axis)))
                .map(baseline -> new Contrast(solver, axis, levels, problems.baseline(levels, axis, baseline)))
                .filter(contrast -> problems.has(contrast.baseLevels()));
    }

    private Effect of(Contrast contrast) {
        Levels base = contrast.baseLevels();
        List<List<Pair>> bySource = new ArrayList<>();
        for (List<String> source : sources) {
            List<Pair> pairs = new ArrayList<>(source.size());
            source.forEach(day -> pair(day, contrast, base).ifPresent(pairs::add));
            bySource.add(pairs);
        }
        return new Effect(contrast, bySource);
    }

    private Optional<Pair> pair(String day, Contrast contrast, Levels base) {
        return problems.find(day, contrast.levels())
                .flatMap(problem -> problem.cell(contrast.solver())
                        .flatMap(cell -> problems.pair(problem, cell, contrast.axis(), base)))
                .filter(pair -> pair.cell().wasTried() && pair.base().wasTried());
    }

    void addTo(ObjectNode data) {
        List<Axis> varied = problems.varied();
        data.put("days", sources.stream().mapToInt(List::size).sum()).put("sources", sources.size());
        data.put("effects_cut", cut)
                .putArray("effects")
                .addAll(kept.stream().map(effect -> effect.toJson(varied)).toList());
    }
}
