package caresweep.sweep;

import caresweep.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * One run of a sweep, before it is solved.
 *
 * @param scenario has the objective and the splitting rule spelt out
 * @param scenarioText the same in words, which are slow to make
 * @param hash the run's id
 */
record RunSpec(
        InstanceInfo day,
        Scenario scenario,
        String scenarioText,
        Grid.NamedSolver solver,
        long seed,
        @Nullable Double bestKnown,
        long hash) {
    String id() {
        return Hashes.hex(hash);
    }

    @Override
    public String toString() {
        return day.name() + ", " + scenarioText + ", solver " + solver.name() + ", seed " + seed;
    }
}
