package caresweep.run;

import caresweep.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * What any solver's run came to.
 *
 * @param outcome has no plan if the run is {@code REJECTED} or {@code FAILED}, but the verdict on a rejected one
 * @param cpuSeconds null where it cannot be told
 * @param output the end of what an external solver printed
 */
public record RunResult(
        RunStatus status, Outcome outcome, @Nullable Double cpuSeconds, String output, Claims claims) {
    public static RunResult of(Outcome outcome, @Nullable Double cpuSeconds) {
        return new RunResult(RunStatus.valueOf(outcome.status().name()), outcome, cpuSeconds, "", Claims.NONE);
    }
}
