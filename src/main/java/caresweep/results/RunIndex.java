package caresweep.results;

import caresweep.run.RunStatus;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Which copy counts, for each run in some files. A lost executor or a retried failure leaves more than one. */
final class RunIndex {
    static final List<String> COLUMNS = Stream.concat(
                    Stream.of("status", "seconds", "finished_at"), Build.COLUMNS.stream())
            .toList();

    /** Above every time in microseconds. */
    private static final long IN_JOURNAL = 1L << 60;

    private static final long FAILED = 1L << 62;

    /** The lowest bit of a failed run's rank: an external solver had its turn, so the run is tried again on request only. */
    private static final long HAD_ITS_TURN = 1;

    private final RunIds ids;
    private final long[] ranks;
    private final long[] places;
    private final Build[] builds;
    private final Set<Long> doubled = new HashSet<>();
    private final boolean repeats;

    /** The runs of one file. */
    static final class Copies {
        private final int file;
        private final boolean inJournal;
        private final LongStream.Builder ids = LongStream.builder();
        private final LongStream.Builder ranks = LongStream.builder();
        private final LongStream.Builder places = LongStream.builder();
        private final List<Build> builds = new ArrayList<>();
        private final Map<Build, Build> distinct = new HashMap<>();

        Copies(int file, boolean inJournal) {
            this.file = file;
            this.inJournal = inJournal;
        }

        void add(Row run, int number) {
            ids.add(run.runId());
            ranks.add(rank(run));
            places.add(place(file, number));
            builds.add(distinct.computeIfAbsent(Build.of(run), Function.identity()));
        }

        /** The lowest counts: a result in the tables, else the first in the journal, else the latest failure. */
        private long rank(Row run) {
            long time = run.get("finished_at") instanceof Instant at
                    ? Math.max(0, ChronoUnit.MICROS.between(Instant.EPOCH, at))
                    : 0;
            boolean solverFailed = RunStatus.FAILED.name().equals(run.get("status"));
            if (!solverFailed && !RunStatus.ERROR.name().equals(run.get("status"))) {
                return time + (inJournal ? IN_JOURNAL : 0);
            }
            // A FAILED run has no time if its solver could not be started or watched.
            return FAILED + IN_JOURNAL - 2 * time + (solverFailed && run.get("seconds") != null ? HAD_ITS_TURN : 0);
        }
    }

    RunIndex(List<Copies> files) {
        long[] all = joined(files, copies -> copies.ids);
        long[] allRanks = joined(files, copies -> copies.ranks);
        long[] allPlaces = joined(files, copies -> copies.places);
        Iterator<Build> allBuilds =
                files.stream().flatMap(copies -> copies.builds.stream()).iterator();
        ids = new RunIds(Arrays.stream(all));
        repeats = all.length > ids.size();
        ranks = new long[ids.size()];
        places = new long[ids.size()];
        builds = new Build[ids.size()];
        Arrays.fill(ranks, Long.MAX_VALUE);
        for (int copy = 0; copy < all.length; copy++) {
            offer(all[copy], allRanks[copy], allPlaces[copy], allBuilds.next());
        }
    }

    private static long[] joined(List<Copies> files, Function<Copies, LongStream.Builder> part) {
        return files.stream()
                .flatMapToLong(copies -> part.apply(copies).build())
                .toArray();
    }

    private void offer(long id, long rank, long place, Build build) {
        int slot = ids.slot(id);
        if (rank < IN_JOURNAL && ranks[slot] < IN_JOURNAL) {
            doubled.add(id);
        }
        if (rank < ranks[slot]) {
            ranks[slot] = rank;
            places[slot] = place;
            builds[slot] = build;
        }
    }

    private static long place(int fileNumber, int row) {
        return (long) fileNumber << Integer.SIZE | row;
    }

    RunIds ids() {
        return ids;
    }

    boolean hasRepeats() {
        return repeats;
    }

    boolean counts(long id, StoredFile file, int row) {
        int slot = ids.slot(id);
        return slot >= 0 && places[slot] == place(file.number(), row);
    }

    boolean isFinished(long id, boolean retryFailed) {
        int slot = ids.slot(id);
        return slot >= 0 && (ranks[slot] < FAILED || (!retryFailed && (ranks[slot] & HAD_ITS_TURN) != 0));
    }

    boolean isFinishedInJournal(long id) {
        int slot = ids.slot(id);
        return slot >= 0 && ranks[slot] >= IN_JOURNAL && ranks[slot] < FAILED;
    }

    Optional<Build> build(long id) {
        int slot = ids.slot(id);
        return slot < 0 ? Optional.empty() : Optional.of(builds[slot]);
    }

    Set<Build> builds() {
        return Arrays.stream(builds).collect(Collectors.toSet());
    }

    /** The runs that the tables themselves hold twice, as version 0.1.0 left them at the root of a file system. */
    Set<Long> doubled() {
        return doubled;
    }
}
