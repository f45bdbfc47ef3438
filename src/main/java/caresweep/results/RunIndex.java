package caresweep.results;

import caresweep.results.table.ResultRow;
import caresweep.run.RunStatus;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.LongStream;

/**
 * Which copy counts, for each run of a batch. A lost executor, a retried failure or a second folder leaves more than
 * one. A result counts before a failure; of results the first counts, and of failures the latest.
 */
final class RunIndex {
    static final List<String> COLUMNS = List.of("status", "finished_at");
    /** Above every time in microseconds. */
    private static final long FAILED = 1L << 61;

    private static final long LOST = -1;

    private final RunIds ids;
    private final long[] ranks;
    private final long[] places;
    private final BitSet doubled = new BitSet();

    /** Gathers the batch's own copies. */
    static final class Copies {
        private final LongStream.Builder ids = LongStream.builder();
        private final LongStream.Builder ranks = LongStream.builder();
        private final LongStream.Builder places = LongStream.builder();

        void add(ResultRow run, long place) {
            ids.add(run.runId());
            ranks.add(rank(run));
            places.add(place);
        }
    }

    RunIndex(Copies copies) {
        long[] all = copies.ids.build().toArray();
        long[] allRanks = copies.ranks.build().toArray();
        long[] allPlaces = copies.places.build().toArray();
        ids = new RunIds(Arrays.stream(all));
        ranks = new long[ids.size()];
        places = new long[ids.size()];
        Arrays.fill(ranks, Long.MAX_VALUE);
        for (int copy = 0; copy < all.length; copy++) {
            int slot = ids.slot(all[copy]);
            if (allRanks[copy] < FAILED && ranks[slot] < FAILED) {
                doubled.set(slot);
            }
            if (allRanks[copy] < ranks[slot]) {
                ranks[slot] = allRanks[copy];
                places[slot] = allPlaces[copy];
            }
        }
    }

    /** The lowest counts. */
    private static long rank(ResultRow run) {
        long time = run.get("finished_at") instanceof Instant at
                ? Math.max(0, ChronoUnit.MICROS.between(Instant.EPOCH, at))
                : 0;
        return run.status() == RunStatus.FAILED || run.status() == RunStatus.ERROR ? 2 * FAILED - time : time;
    }

    /** Weighs a copy in another batch, and says whether that has just taken the place of this batch's. */
    boolean yieldTo(ResultRow run, boolean comesFirst) {
        int slot = ids.slot(run.runId());
        if (slot < 0 || places[slot] == LOST) {
            return false;
        }
        long rank = rank(run);
        boolean tie = rank == ranks[slot] || (rank < FAILED && ranks[slot] < FAILED);
        boolean yields = tie ? comesFirst : rank < ranks[slot];
        if (yields) {
            places[slot] = LOST;
        }
        return yields;
    }

    boolean counts(long id, long place) {
        int slot = ids.slot(id);
        return slot >= 0 && places[slot] == place;
    }

    boolean holds(long id) {
        int slot = ids.slot(id);
        return slot >= 0 && places[slot] != LOST;
    }

    /** Whether the batch has more than one result of the run, and so its plan twice. */
    boolean isDoubled(long id) {
        return doubled.get(ids.slot(id));
    }
}
