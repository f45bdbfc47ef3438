package caresweep.report;

import caresweep.scenario.Axis;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** What ends a sweep in the terminal: each scenario and solver, its change against a baseline, and where that comes from. */
final class ScenarioTable {
    private static final int MAX_ROWS = 40;

    private record Key(Levels levels, String solver) {}

    private static final class ScenarioLine {
        private final Key key;
        private final Mean splits = new Mean();
        private final Mean gapToKnown = new Mean();
        private final Mean gapToFound = new Mean();
        private final Mean value = new Mean();
        private final Mean wages = new Mean();
        private final Mean travel = new Mean();
        private final Mean caregivers = new Mean();
        private final Map<Axis, Effect> effects = new EnumMap<>(Axis.class);
        private long runs;
        private long feasible;
        private long infeasible;
        private long unknown;
        private long rejected;
        private long failed;
        private long late;

        ScenarioLine(Key key) {
            this.key = key;
        }

        void add(Problem problem, Cell cell) {
            runs += cell.runs;
            feasible += cell.feasible();
            infeasible += cell.infeasible;
            unknown += cell.unknown;
            rejected += cell.rejected;
            failed += cell.failed;
            late += cell.late;
            splits.add(cell.mean(Figure.SPLITS));
            value.add(cell.meanValue());
            wages.add(cell.mean(Figure.COST));
            travel.add(cell.mean(Figure.TRAVEL));
            caregivers.add(cell.mean(Figure.CAREGIVERS_USED));
            (Double.isNaN(problem.bestKnown) ? gapToFound : gapToKnown).add(problem.meanGap(cell));
        }

        String of(Axis axis, Function<Effect, String> figure) {
            return Optional.ofNullable(effects.get(axis)).map(figure).orElse("");
        }

        double count(Axis axis, ToIntFunction<Effect> count) {
            Effect effect = effects.get(axis);
            return effect == null ? Double.NaN : count.applyAsInt(effect);
        }
    }

    private final Problems problems;
    private final NavigableMap<Key, ScenarioLine> lines;
    /** The axes whose changes are shown: splitting alone, where there is something to split. */
    private final List<Axis> compared;

    private boolean cut;

    private ScenarioTable(Problems problems, Effects effects) {
        this.problems = problems;
        lines = new TreeMap<>(Comparator.comparing((Key key) -> key.levels.with(Axis.SPLITTING, ""))
                .thenComparing(Key::solver, problems.solverOrder())
                .thenComparing(key -> key.levels.splits())
                .thenComparing(key -> key.levels.get(Axis.SPLITTING), Comparator.reverseOrder()));
        problems.all().forEach(problem -> problem.cells.forEach(cell -> count(problem, cell)));
        boolean splitsSomething = effects.kept().stream()
                .anyMatch(effect ->
                        effect.contrast.axis() == Axis.SPLITTING && effect.certainty() != Certainty.NOTHING_TO_SPLIT);
        compared = effects.axes().stream()
                .filter(axis -> splitsSomething ? axis == Axis.SPLITTING : axis != Axis.OBJECTIVE)
                .toList();
        for (ScenarioLine line : lines.values()) {
            compared.forEach(axis -> effects.find(line.key.solver, axis, line.key.levels)
                    .ifPresent(effect -> line.effects.put(axis, effect)));
        }
    }

    private void count(Problem problem, Cell cell) {
        lines.computeIfAbsent(new Key(problem.levels, cell.solver), ScenarioLine::new)
                .add(problem, cell);
        if (lines.size() > MAX_ROWS) {
            lines.pollLastEntry();
            cut = true;
        }
    }

    static String of(Problems problems, Effects effects, Ranking ranking) {
        ScenarioTable table = new ScenarioTable(problems, effects);
        return Stream.of(
                        Optional.of(table.scenarios()),
                        table.causes(),
                        Optional.of(ranking.verdict()).filter(verdict -> !verdict.isEmpty()),
                        table.advice())
                .flatMap(Optional::stream)
                .collect(Collectors.joining("\n\n"));
    }

    private TextTable<ScenarioLine> labelled(Collection<ScenarioLine> rows) {
        TextTable<ScenarioLine> table = new TextTable<>(rows);
        List<Axis> varied = problems.varied();
        (varied.isEmpty() ? List.of(Axis.OBJECTIVE, Axis.SPLITTING) : varied)
                .forEach(axis -> table.addLabel(axis.key(), line -> Wording.brief(axis, line.key.levels.get(axis))));
        if (problems.hasSeveralSolvers()) {
            table.addLabel("solver", line -> line.key.solver);
        }
        return table;
    }

    private String scenarios() {
        TextTable<ScenarioLine> table = labelled(lines.values());
        table.addFigure("runs", line -> Long.toString(line.runs));
        table.addFigure("with a plan", line -> Long.toString(line.feasible));
        table.addCount("infeasible", line -> line.infeasible);
        table.addCount("unknown", line -> line.unknown);
        table.addCount("rejected", line -> line.rejected);
        table.addCount("failed", line -> line.failed);
        table.addCount("late", line -> line.late);
        table.addFigure("mean splits", line -> NumberText.fixed(line.splits.value(), 1));
        if (!compared.equals(List.of(Axis.SPLITTING)) && areValuesComparable()) {
            addMeans(table);
        }
        table.addFigure("gap to best known", line -> percent(line.gapToKnown.value(), 3));
        if (problems.hasSeveralSolvers()) {
            table.addFigure("gap to best found", line -> percent(line.gapToFound.value(), 3));
        }
        compared.forEach(axis -> addChanges(table, axis));
        return table + (cut ? "\n(more in the report)" : "");
    }

    /** The values of two objectives are different things, so these then get the figures that they share. */
    private void addMeans(TextTable<ScenarioLine> table) {
        if (problems.varied().contains(Axis.OBJECTIVE)) {
            table.addFigure("wage bill", line -> NumberText.fixed(line.wages.value(), 1));
            table.addFigure("travel", line -> NumberText.fixed(line.travel.value(), 1));
            table.addFigure("caregivers", line -> NumberText.fixed(line.caregivers.value(), 1));
        }
        table.addFigure("mean value", line -> NumberText.fixed(line.value.value(), 1));
    }

    /** A row without a plan for the hard days would look the better for it. */
    private boolean areValuesComparable() {
        long days = StreamSupport.stream(problems.byInstance().spliterator(), false)
                .filter(day -> day.stream().anyMatch(problem -> !Double.isNaN(problem.bestFound)))
                .count();
        return lines.values().stream().allMatch(line -> line.value.count() == 0 || line.value.count() == days);
    }

    private void addChanges(TextTable<ScenarioLine> table, Axis axis) {
        effects(axis).findFirst().map(effect -> effect.contrast).ifPresent(first -> {
            String title = first.isAgainstUnsplit() ? "vs no splitting" : "vs " + axis.key() + " " + first.baseline();
            table.addFigure(title, line -> line.of(axis, ScenarioTable::change));
            table.addCount("pairs", line -> line.count(axis, effect -> effect.pairs));
            table.addFigure("guaranteed", line -> line.of(axis, Effect::guaranteeText));
            table.addCount("days gained", line -> line.count(axis, effect -> effect.gained.count()));
            table.addCount("days lost", line -> line.count(axis, effect -> effect.lost.count()));
            table.addCount("looser worse", line -> line.count(axis, effect -> effect.looserWorse.count()));
            table.addFigure("noise", line -> line.of(axis, ScenarioTable::noise));
        });
    }

    private Stream<Effect> effects(Axis axis) {
        return lines.values().stream().flatMap(line -> Stream.ofNullable(line.effects.get(axis)));
    }

    private static String change(Effect effect) {
        return effect.certainty() == Certainty.NOTHING_TO_SPLIT
                ? effect.certainty().toString()
                : percent(effect.change(), 1);
    }

    private static String noise(Effect effect) {
        String size = NumberText.fixed(effect.main().noise(), 2);
        return switch (effect.certainty()) {
            case BEYOND_NOISE -> size;
            case WITHIN_NOISE -> "within " + (size.isEmpty() ? "noise" : size);
            case SIGN_PROVEN, ONE_SEED -> effect.certainty().toString();
            case NOTHING_TO_SPLIT, NO_PAIRS -> "";
        };
    }

    private static String percent(double change, int decimals) {
        return Double.isNaN(change) ? "" : NumberText.signed(change, decimals) + "%";
    }

    private Optional<String> causes() {
        Axis axis = Axis.SPLITTING;
        List<ScenarioLine> rows = lines.values().stream()
                .filter(line -> Optional.ofNullable(line.effects.get(axis))
                        .filter(effect -> effect.stands() && effect.breakdown().isPresent())
                        .isPresent())
                .toList();
        TextTable<ScenarioLine> table = labelled(rows);
        for (Cause cause : Cause.values()) {
            table.addFigure(
                    "by " + cause.key(),
                    line -> line.of(
                            axis,
                            effect -> NumberText.signed(
                                    effect.breakdown().orElseThrow().rounded().part(cause), 1)));
        }
        table.addFigure("in all", line -> line.of(axis, ScenarioTable::change));
        table.addFigure("handovers", line -> line.of(axis, ScenarioTable::handovers));
        return rows.isEmpty() ? Optional.empty() : Optional.of(table.toString());
    }

    /** Both are over the pairs, while the first table has the splits of all plans. */
    private static String handovers(Effect effect) {
        String handovers = NumberText.fixed(effect.meanHandovers(), 1);
        return handovers.isEmpty() ? "" : handovers + " of " + NumberText.fixed(effect.splits.value(), 1);
    }

    private Optional<String> advice() {
        List<Effect> splitting = effects(Axis.SPLITTING).toList();
        if (!splitting.isEmpty()
                && splitting.stream().allMatch(effect -> effect.certainty() == Certainty.NOTHING_TO_SPLIT)) {
            return Optional.of(Finding.nothingToSplit(splitting.get(0).contrast.levels()));
        }
        return compared.stream().flatMap(this::effects).anyMatch(effect -> effect.certainty() == Certainty.ONE_SEED)
                ? Optional.of(Uncertainty.ONE_SEED)
                : Optional.empty();
    }
}
