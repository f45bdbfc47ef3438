package caresweep.results;

import java.io.Serializable;
import java.util.function.Consumer;

/** Shares out the work on many files or instances, to a cluster's executors or this machine's threads. */
public interface TaskPool {
    /** One piece of the work, by its number. It may be done on any machine, and more than once. */
    interface NumberedTask<R extends Serializable> extends Serializable {
        R run(int number);
    }

    /**
     * Shows the result of each task to {@code results}, one at a time and in the order of their numbers.
     *
     * @param seconds a guess at how long one core would take for them all
     */
    <R extends Serializable> void runAll(
            String doing, int tasks, double seconds, NumberedTask<R> task, Consumer<R> results);
}
