package caresweep.sweep;

import caresweep.results.Build;
import caresweep.results.StoredRuns;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * What a result folder holds for a job, before anything is solved.
 *
 * @param earlier what earlier jobs have left, if the folder is to be sorted for this one
 * @param fresh whether runs that another build has made are solved again
 */
record StoredWork(StoredRuns current, Optional<StoredRuns> earlier, boolean fresh) {
    boolean isEmpty() {
        return current.ids().size() + earlier.map(runs -> runs.ids().size()).orElse(0) == 0;
    }

    /** Whether this copy of a run may stand in the job's tables. */
    boolean admits(long id, StoredRuns holder) {
        return holder.build(id).filter(build -> !fresh || build.isRunning()).isPresent();
    }

    /** The numbers of the runs that are to be solved. Says so if some of the others are from another build. */
    int[] missing(Grid grid, boolean retryFailed, Consumer<String> messages) {
        if (isEmpty()) {
            return IntStream.range(0, grid.size()).toArray();
        }
        IntStream.Builder missing = IntStream.builder();
        Map<Build, Integer> others = new HashMap<>();
        for (int run = 0; run < grid.size(); run++) {
            long id = grid.run(run).hash();
            StoredRuns holder = current.ids().slot(id) >= 0 ? current : earlier.orElse(current);
            if (holder.isFinished(id, retryFailed) && admits(id, holder)) {
                holder.build(id)
                        .filter(build -> !build.isRunning())
                        .ifPresent(build -> others.merge(build, 1, Integer::sum));
            } else {
                missing.add(run);
            }
        }
        others.forEach((build, runs) -> messages.accept(
                "%s stored runs are reused from another build of caresweep (%s) than this one (%s); --fresh solves them again"
                        .formatted(runs, build, Build.running())));
        return missing.build().toArray();
    }
}
