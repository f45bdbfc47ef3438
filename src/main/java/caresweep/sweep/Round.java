package caresweep.sweep;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.ToDoubleFunction;

/** One pass over the missing runs: their bundles, in batches that are collected as soon as their last task has ended. */
final class Round {
    private static final double SECONDS_PER_ROW = 3e-6;
    private static final double SECONDS_PER_FILE = 0.01;
    /** In seconds that one core takes to collect a batch. The largest gives about 100 MB of Parquet. */
    private static final double SMALLEST = 2;

    private static final double LARGEST = 60;
    private static final int USUAL_BATCHES = 20;

    /** What one Spark task is given. */
    record Assignment(Bundle bundle, String batch) implements Serializable {}

    /** A batch whose runs are all in the journal. */
    record SolvedBatch(String batch, long runs) {}

    private static final class Open {
        private int tasks;
        private long runs;
    }

    private final List<Assignment> orders = new ArrayList<>();
    private final Map<String, Open> batches = new LinkedHashMap<>();

    /** {@code secondsPerFile} is how long a task writes to one file of the journal. */
    Round(List<Bundle> bundles, double secondsPerFile) {
        String name = UUID.randomUUID().toString().substring(0, 13);
        ToDoubleFunction<Bundle> work = bundle -> SECONDS_PER_ROW * bundle.rows()
                + SECONDS_PER_FILE * (1 + Math.floor(bundle.seconds() / secondsPerFile));
        double left = bundles.stream().mapToDouble(work).sum();
        double usual = Math.min(LARGEST, left / USUAL_BATCHES);
        double room = 0;
        String batch = "";
        for (Bundle bundle : bundles) {
            if (room <= 0) {
                // The last batches are small, since the report waits for them.
                room = Math.max(SMALLEST, Math.min(usual, left / 3));
                batch = String.format(Locale.ROOT, "%s-%05d", name, batches.size());
            }
            Open open = batches.computeIfAbsent(batch, key -> new Open());
            open.tasks++;
            open.runs += bundle.runs().getCardinality();
            orders.add(new Assignment(bundle, batch));
            room -= work.applyAsDouble(bundle);
            left -= work.applyAsDouble(bundle);
        }
    }

    List<Assignment> orders() {
        return orders;
    }

    Set<String> batches() {
        return batches.keySet();
    }

    /** To be called once for each task that has ended well. */
    synchronized Optional<SolvedBatch> finish(int task) {
        String batch = orders.get(task).batch;
        Open open = Objects.requireNonNull(batches.get(batch));
        open.tasks--;
        return open.tasks == 0 ? Optional.of(new SolvedBatch(batch, open.runs)) : Optional.empty();
    }
}
