package caresweep.report;

import java.io.Serializable;

/** The runs whose plans and traces are read: all of a small sweep, and some of a large one, by their ids, which are hashes. */
record Sample(long stride) implements Serializable {
    private static final int MAX_RUNS = 200_000;

    static Sample of(long runs) {
        return new Sample(1 + (runs - 1) / MAX_RUNS);
    }

    boolean has(long runId) {
        return runId % stride == 0;
    }

    boolean isWhole() {
        return stride == 1;
    }
}
