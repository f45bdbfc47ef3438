package caresweep.job;

import caresweep.model.BadInputException;
import caresweep.scenario.Axis;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * How large a job is, counted before any of it is made: a few lines of lists can stand for more than any heap holds.
 *
 * @param settings the parameters, files and words of commands, summed over the solvers
 */
record JobSize(long solvers, long settings, double scenarios, int seeds) {
    private static final long BYTES_PER_SETTING = 150;

    /** What a job is read for, and the heap that this takes. */
    enum Use {
        LOOKUP(500, 0),
        SWEEP(2_450, 200);

        private final long bytesPerSolver;
        private final long bytesPerScenario;

        Use(long bytesPerSolver, long bytesPerScenario) {
            this.bytesPerSolver = bytesPerSolver;
            this.bytesPerScenario = bytesPerScenario;
        }
    }

    static double scenarios(List<Map<Axis, List<String>>> blocks) {
        return blocks.stream()
                .mapToDouble(
                        axes -> axes.values().stream().mapToDouble(List::size).reduce(1, (all, more) -> all * more))
                .sum();
    }

    void requireRunsWithinLimit(String path, int instances) {
        double runs = scenarios * instances * solvers * seeds;
        if (runs > Job.MAX_RUNS) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "%s: at least %.0f runs, over the limit of %d; split it into several jobs, and name all their folders to report",
                    path,
                    runs,
                    Job.MAX_RUNS));
        }
    }

    void requireRoom(String path, Use use, long heap) {
        long need =
                solvers * use.bytesPerSolver + settings * BYTES_PER_SETTING + (long) (scenarios * use.bytesPerScenario);
        if (need > heap) {
            throw new BadInputException(
                    "%s: %s solvers x %s scenarios are over the limit for a heap of %s MB; split the job, or give Java more, as in JAVA_OPTS=-Xmx%sg or with --driver-memory"
                            .formatted(path, solvers, (long) scenarios, heap >> 20, 1 + ((need + need / 4) >> 30)));
        }
    }
}
