package caresweep.solve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** What a run has done so far: its counts, and the trace of its improvements. */
public final class Effort {
    private static final int MAX_POINTS = 40;

    private final Budget budget;
    private final Consumer<Improvement> listener;
    private final List<Improvement> trace = new ArrayList<>();
    /** For each point, the area by which the points dropped before the next one lie below its value. */
    private final List<Double> dropped = new ArrayList<>();

    private final Map<String, OperatorCounts> operators = new LinkedHashMap<>();
    private long iterations;
    private int subproblemCalls;
    private int subproblemImprovements;
    private int subproblemRejections;
    private double subproblemSeconds;
    private double helperSeconds;

    public Effort(Budget budget, Consumer<Improvement> listener) {
        this.budget = budget;
        this.listener = listener;
    }

    /** For a part of the run that may go on another thread, and whose improvements are none of the whole. */
    public Effort branch() {
        return new Effort(budget, improvement -> {});
    }

    /** Adds the counts of a {@link #branch}. */
    public void include(Effort branch) {
        iterations += branch.iterations;
        countOperators(branch.operators());
    }

    public void countHelpers(double cpuSeconds) {
        helperSeconds += cpuSeconds;
    }

    /** The processor time of threads that the run has started. */
    public double helperSeconds() {
        return helperSeconds;
    }

    public void countIteration() {
        iterations++;
    }

    /** Counts one call; it is {@code rejected} if OR-Tools would not take the plan as its start. */
    public void countSubproblem(double seconds, boolean improved, boolean rejected) {
        subproblemCalls++;
        subproblemSeconds += seconds;
        subproblemImprovements += improved ? 1 : 0;
        subproblemRejections += rejected ? 1 : 0;
    }

    public void countOperators(List<OperatorCounts> counts) {
        counts.forEach(added -> operators.merge(added.name(), added, OperatorCounts::plus));
    }

    /** Notes a complete plan, if it is the best so far. */
    public void found(double value, Improvement.Source source) {
        if (!trace.isEmpty() && value >= trace.get(trace.size() - 1).value() * (1 - 1e-12)) {
            return;
        }
        add(new Improvement(budget.elapsed(), iterations, value, source));
    }

    /** Notes a better plan that was timed elsewhere. */
    public void add(Improvement improvement) {
        trace.add(improvement);
        dropped.add(0.0);
        if (trace.size() > MAX_POINTS) {
            dropLeastTelling();
        }
        listener.accept(improvement);
    }

    /** Drops the point whose step in the curve, over the logarithm of time, has the least area. */
    private void dropLeastTelling() {
        int least = 1;
        double leastArea = Double.MAX_VALUE;
        for (int i = 1; i < trace.size() - 1; i++) {
            double lasts = Math.log(trace.get(i + 1).seconds() / trace.get(i).seconds());
            double area =
                    lasts * Math.sqrt(trace.get(i - 1).value() - trace.get(i).value());
            if (area < leastArea) {
                leastArea = area;
                least = i;
            }
        }
        double step = (trace.get(least - 1).value() - trace.get(least).value()) * secondsAfter(least);
        dropped.set(least - 1, dropped.get(least - 1) + dropped.remove(least) + step);
        trace.remove(least);
    }

    private double secondsAfter(int point) {
        return trace.get(point + 1).seconds() - trace.get(point).seconds();
    }

    /** The mean of the best value from a point of the trace to the next, as it was before the thinning. */
    public double meanValueAfter(int point) {
        return trace.get(point).value() - (dropped.get(point) == 0 ? 0 : dropped.get(point) / secondsAfter(point));
    }

    /** The improvements, thinned; the first and the last are always there. */
    public List<Improvement> trace() {
        return List.copyOf(trace);
    }

    /** Empty unless the local search has run to its end. */
    public List<OperatorCounts> operators() {
        return List.copyOf(operators.values());
    }

    public long iterations() {
        return iterations;
    }

    public int subproblemCalls() {
        return subproblemCalls;
    }

    public int subproblemImprovements() {
        return subproblemImprovements;
    }

    public int subproblemRejections() {
        return subproblemRejections;
    }

    public double subproblemSeconds() {
        return subproblemSeconds;
    }
}
