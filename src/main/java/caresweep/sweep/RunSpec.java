package caresweep.sweep;

import caresweep.model.Legend;
import caresweep.results.table.FinishedRun;
import caresweep.run.RunStatus;
import caresweep.scenario.Scenario;
import java.util.Objects;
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
        Legend legend,
        Scenario scenario,
        String scenarioText,
        String idSuffix,
        Grid.NamedSolver solver,
        long seed,
        @Nullable Double bestKnown,
        boolean storesPlan,
        long hash) {
    RunSpec withSeed(long newSeed, long newHash) {
        return new RunSpec(
                day, legend, scenario, scenarioText, idSuffix, solver, newSeed, bestKnown, storesPlan, newHash);
    }

    String id() {
        return Hashes.hex(hash);
    }

    FinishedRun finished(
            RunStatus status, String message, FinishedRun.@Nullable Solved solved, FinishedRun.Origin origin) {
        return new FinishedRun(
                id(),
                day.name(),
                Objects.toString(day.dataSet(), null),
                day.hash(),
                legend,
                day.worked(),
                scenario,
                solver.name(),
                solver.solver(),
                solver.settings(),
                seed,
                bestKnown,
                status,
                message,
                solved,
                storesPlan,
                origin);
    }

    @Override
    public String toString() {
        return day.name() + ", " + scenarioText + ", solver " + solver.name() + ", seed " + seed;
    }
}
