package caresweep.sweep;

import caresweep.model.BadInputException;
import caresweep.model.Instance;
import caresweep.model.Legend;
import caresweep.scenario.Axis;
import caresweep.scenario.Scenario;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** Applies a stretch of a job's scenarios to one instance, before anything is solved. It may run on any machine. */
record ScenarioCheck(String name, Instance instance, int from, int to) implements Serializable {
    /**
     * What the scenarios make of the instance, by their numbers.
     *
     * @param renumbered the legend, where a scenario numbers the visits anew
     */
    record Checked(InvalidRuns invalid, Map<Integer, Legend> renumbered, Map<Integer, String> idSuffixes)
            implements Serializable {}

    /** {@code none} is the job's, with no runs in it yet. */
    Checked run(List<Scenario> scenarios, InvalidRuns none) {
        InvalidRuns invalid = none.emptyCopy();
        Map<Legend, Legend> distinct = new HashMap<>();
        Map<Integer, Legend> legends = new TreeMap<>();
        IdSuffix suffix = new IdSuffix(instance);
        Map<Integer, String> suffixes = new TreeMap<>();
        for (int i = from; i < to; i++) {
            suffixes.put(i, suffix.of(scenarios.get(i)));
            suffixes.remove(i, "");
            try {
                // Scaling the matrix takes time, and applies to any day.
                Instance changed =
                        scenarios.get(i).with(Axis.TRAVEL_FACTOR, Axis.AS_IS).apply(instance);
                invalid.trySolvers(name, changed);
                Legend legend = changed.legend();
                if (!legend.equals(instance.legend())) {
                    legends.put(i, distinct.computeIfAbsent(legend, Function.identity()));
                }
            } catch (BadInputException e) {
                invalid.addScenario(name, e.getMessage());
            }
        }
        return new Checked(invalid, legends, suffixes);
    }
}
