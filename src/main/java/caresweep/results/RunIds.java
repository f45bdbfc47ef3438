package caresweep.results;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** A set of run ids that numbers them from 0, in eight bytes each. */
public final class RunIds {
    private final long[] sorted;

    public RunIds(LongStream ids) {
        long[] all = ids.sorted().toArray();
        sorted = IntStream.range(0, all.length)
                .filter(i -> i == 0 || all[i] != all[i - 1])
                .mapToLong(i -> all[i])
                .toArray();
    }

    public int size() {
        return sorted.length;
    }

    /** Negative for an id that is not in the set. */
    public int slot(long id) {
        return Arrays.binarySearch(sorted, id);
    }
}
