package caresweep.report;

import caresweep.model.Objective;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/**
 * A change in cost as one part per {@link Cause}, in percent of the baseline's cost. The wage bill is the mean wage
 * times the paid time. Each change of time is weighted by the mean of the two mean wages, and the change of the mean
 * wage by the mean of the two paid times, so the parts add up exactly.
 */
record Breakdown(Map<Cause, Double> parts) {
    /** Less than this, in percent, is the arithmetic's own error. */
    private static final double NOTHING = 1e-9;

    /** Empty unless both sides minimise cost, have a plan and have wages. */
    static Optional<Breakdown> of(Pair pair) {
        Cell cell = pair.cell();
        Cell base = pair.base();
        double wage = meanWage(cell, base);
        double baseWage = meanWage(base, cell);
        if (!pair.minimises(Objective.COST) || Double.isNaN(pair.change() + wage + baseWage)) {
            return Optional.empty();
        }
        double percent = 100 / base.meanValue();
        double perTime = percent * (wage + baseWage) / 2;
        Map<Cause, Double> parts = new EnumMap<>(Cause.class);
        parts.put(Cause.CARE, perTime * pair.difference(Figure.CARE_TIME));
        parts.put(
                Cause.WAGE,
                percent * (wage - baseWage) * (cell.mean(Figure.PAID_TIME) + base.mean(Figure.PAID_TIME)) / 2);
        parts.put(Cause.TRAVEL, perTime * pair.difference(Figure.TRAVEL));
        parts.put(Cause.WAITING, perTime * pair.difference(Figure.WAITING_TIME));
        parts.put(Cause.OTHER, pair.change() - new Breakdown(parts).total());
        parts.replaceAll((cause, part) -> Math.abs(part) < NOTHING ? 0 : part);
        return Optional.of(new Breakdown(parts));
    }

    /** A plan in which nobody works has no wage of its own, and takes the other's. */
    private static double meanWage(Cell cell, Cell other) {
        Cell paid = cell.mean(Figure.PAID_TIME) == 0 ? other : cell;
        return paid.mean(Figure.PAID_TIME) == 0 ? 0 : paid.mean(Figure.COST) / paid.mean(Figure.PAID_TIME);
    }

    double part(Cause cause) {
        return parts.getOrDefault(cause, 0.0);
    }

    double total() {
        return parts.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    /** The cause that does most in the direction of the total. */
    Cause main() {
        double direction = Math.signum(total());
        return Collections.max(parts.keySet(), Comparator.comparingDouble(cause -> direction * part(cause)));
    }

    /** To one decimal, by largest remainder, so that the parts as they are printed add up to the printed total. */
    Breakdown rounded() {
        Map<Cause, Double> tenths = new EnumMap<>(Cause.class);
        parts.forEach((cause, part) -> tenths.put(cause, Math.floor(10 * part)));
        long missing = Math.round(10 * NumberText.rounded(total(), 1) - new Breakdown(tenths).total());
        parts.keySet().stream()
                .sorted(Comparator.comparingDouble(cause -> Math.floor(10 * part(cause)) - 10 * part(cause)))
                .limit(Math.max(0, missing))
                .forEach(cause -> tenths.merge(cause, 1.0, Double::sum));
        tenths.replaceAll((cause, part) -> part / 10 + 0.0);
        return new Breakdown(tenths);
    }

    /** The mean of each part, which adds up to the mean change. */
    static final class MeanParts {
        private final Map<Cause, Double> sums = new EnumMap<>(Cause.class);
        private int count;

        void add(Breakdown breakdown) {
            breakdown.parts.forEach((cause, part) -> sums.merge(cause, part, Double::sum));
            count++;
        }

        /** Empty unless it holds all of so many pairs. */
        Optional<Breakdown> over(int pairs) {
            Map<Cause, Double> means = new EnumMap<>(Cause.class);
            sums.forEach((cause, sum) -> means.put(cause, sum / count));
            return count == pairs && count > 0 ? Optional.of(new Breakdown(means)) : Optional.empty();
        }
    }
}
