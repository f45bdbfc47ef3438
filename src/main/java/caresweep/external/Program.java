package caresweep.external;

import caresweep.format.base.PlanFile;
import caresweep.format.text.Json;
import caresweep.model.Instance;
import caresweep.run.MemoryLimit;
import caresweep.run.SolverFile;
import java.io.IOException;
import java.io.Serializable;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What an external solver is: a command, or a Java class. */
public sealed interface Program extends Serializable permits CommandProgram, ClassProgram {
    /** What one run is asked. */
    record Request(
            Instance instance,
            long seed,
            Duration timeLimit,
            @Nullable MemoryLimit memory,
            int threads,
            Map<String, String> params) {
        double seconds() {
            return timeLimit.toMillis() / 1e3;
        }
    }

    /**
     * How a solver has begun.
     *
     * @param streams whether it hands over its plans as it finds them
     * @param delay the seconds from the start of its process to that of its time limit
     */
    record Start(boolean streams, double delay) {}

    /** Its key in a job file. */
    String key();

    /** What stands under that key. */
    Object value();

    /** Refuses what is sure to fail, and warns of what looks like a slip. */
    void review(List<SolverFile> files, Set<String> params, Consumer<String> warnings);

    /** Writes its input beside the working folder, and gives the command line. */
    List<String> prepare(Request request, List<SolverFile> files, RunFolder folder) throws IOException;

    /** Whether it is known before a run that it streams its plans. */
    boolean isGivenStream(Set<String> params);

    /** For a run that has ended. */
    Start start(Request request, RunFolder folder, ProcessExit exit);

    PlanFile readPlan(Json root, Instance instance);
}
