package caresweep.report;

import caresweep.scenario.Axis;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.descriptive.Variance;

/**
 * Cost against punctuality along the buffer, with and without splitting, where all else is equal. Every point is a mean
 * over the same days, or the curves would show which days have dropped out.
 */
final class TradeOff {
    /** A solver's plans with one buffer, on one side. */
    record Rung(Levels levels, Map<String, Cell> replayed) {
        String buffer() {
            return levels.get(Axis.BUFFER);
        }

        /** The wages on the random days, and the shift costs and prices, which do not vary. */
        double cost(String day) {
            Cell cell = Objects.requireNonNull(replayed.get(day));
            return cell.mean(Figure.REPLAY_COST) + cell.meanValue() - cell.mean(Figure.COST);
        }

        double on(String day, Figure figure) {
            return Objects.requireNonNull(replayed.get(day)).mean(figure);
        }
    }

    /** The scenario with the least buffer, and with splitting if that was run. */
    final Levels setting;

    /** By buffer, the side without splitting first. */
    final List<Rung> rungs = new ArrayList<>();

    /** Those whose plans are too few. */
    final List<String> buffersLeftOut = new ArrayList<>();

    /** Those that have plans with the least buffer, and those of them that have plans on all rungs. */
    final int daysAtFirst;

    final Set<String> days;

    private final Problems problems;
    private final String solver;

    TradeOff(Problems problems, String solver, Levels setting) {
        this.problems = problems;
        this.solver = solver;
        this.setting = setting;
        days = new LinkedHashSet<>(problems.days());
        int first = 0;
        for (String buffer : problems.levels(Axis.BUFFER).stream()
                .sorted(Comparator.comparingDouble(
                        level -> setting.with(Axis.BUFFER, level).position(Axis.BUFFER)))
                .toList()) {
            climb(buffer, first);
            first = first == 0 && !rungs.isEmpty() ? days.size() : first;
        }
        daysAtFirst = first;
    }

    /** Takes a buffer's plans, unless fewer than half of the first days would be left. */
    private void climb(String buffer, int first) {
        Levels own = setting.with(Axis.BUFFER, buffer);
        List<Rung> sides = Stream.of(problems.unsplit(own), own)
                .distinct()
                .filter(problems::has)
                .map(this::rung)
                .toList();
        List<String> left = days.stream()
                .filter(day -> sides.stream().allMatch(side -> side.replayed.containsKey(day)))
                .toList();
        if (!left.isEmpty() && 2 * left.size() >= first) {
            rungs.addAll(sides);
            days.retainAll(new HashSet<>(left));
        } else if (!sides.isEmpty()) {
            buffersLeftOut.add(buffer);
        }
    }

    private Rung rung(Levels levels) {
        Map<String, Cell> replayed = new HashMap<>();
        days.forEach(day -> problems.find(day, levels)
                .flatMap(problem -> problem.cell(solver))
                .filter(cell ->
                        cell.count(Figure.REPLAY_ON_TIME) == cell.feasible() && cell.mean(Figure.REPLAY_COST) > 0)
                .ifPresent(cell -> replayed.put(day, cell)));
        return new Rung(levels, replayed);
    }

    List<Rung> side(boolean splits) {
        return rungs.stream().filter(rung -> rung.levels.splits() == splits).toList();
    }

    boolean hasBothSides() {
        return !side(true).isEmpty() && !side(false).isEmpty();
    }

    double mean(Rung rung, Figure figure) {
        return days.stream().mapToDouble(day -> rung.on(day, figure)).sum() / days.size();
    }

    CostCurve.Spot spot(Rung rung) {
        CostCurve.Spot sum = sum(rung, days);
        return new CostCurve.Spot(sum.onTime() / days.size(), sum.cost() / days.size());
    }

    /** A day's cost counts in percent of its own on the first rung, so that large days do not outweigh small ones. */
    private CostCurve.Spot sum(Rung rung, Collection<String> some) {
        return new CostCurve.Spot(
                some.stream()
                        .mapToDouble(day -> 100 * rung.on(day, Figure.REPLAY_ON_TIME))
                        .sum(),
                some.stream()
                        .mapToDouble(day -> 100 * rung.cost(day) / rungs.get(0).cost(day))
                        .sum());
    }

    CostCurve curve(boolean splits) {
        return new CostCurve(side(splits).stream().map(this::spot).toList());
    }

    Optional<Overlap> overlap() {
        return hasBothSides() ? Overlap.of(curve(false), curve(true)) : Optional.empty();
    }

    /**
     * Half the width of the 95% interval of the mean saving, for other days like these: the jackknife over their sources.
     * NaN with a single source, or if the curves overlap only thanks to one.
     */
    double halfInterval() {
        List<List<String>> sources = problems.bySource().stream()
                .map(source -> source.stream().filter(days::contains).toList())
                .filter(source -> !source.isEmpty())
                .toList();
        if (sources.size() < 2) {
            return Double.NaN;
        }
        CostCurve whole = curve(false);
        CostCurve split = curve(true);
        double[] savings = sources.stream()
                .mapToDouble(source -> Overlap.of(without(source, whole, false), without(source, split, true))
                        .map(overlap -> overlap.savings().getAverage())
                        .orElse(Double.NaN))
                .toArray();
        double degrees = savings.length - 1.0;
        return Statistics.student(degrees)
                * degrees
                * Math.sqrt(Variance.of(savings).getAsDouble() / savings.length);
    }

    private CostCurve without(List<String> source, CostCurve all, boolean splits) {
        List<Rung> side = side(splits);
        int left = days.size() - source.size();
        return new CostCurve(IntStream.range(0, side.size())
                .mapToObj(i -> {
                    CostCurve.Spot mean = all.spots().get(i);
                    CostCurve.Spot gone = sum(side.get(i), source);
                    return new CostCurve.Spot(
                            (mean.onTime() * days.size() - gone.onTime()) / left,
                            (mean.cost() * days.size() - gone.cost()) / left);
                })
                .toList());
    }
}
