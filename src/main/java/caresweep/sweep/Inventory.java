package caresweep.sweep;

import caresweep.results.storage.Location;
import caresweep.results.table.Build;
import java.io.Serializable;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.function.Consumer;
import org.roaringbitmap.RoaringBitmap;

/** What some batches hold for a job. Its size follows the job's cells. */
final class Inventory implements Serializable {
    private static final long serialVersionUID = 1;

    /** The numbers of the job's runs that need not be solved. */
    final RoaringBitmap finished = new RoaringBitmap();
    /** The numbers of the batches that cannot stay as they are. */
    final RoaringBitmap stale = new RoaringBitmap();

    private final HashMap<Build, Long> ofOtherBuilds = new HashMap<>();
    private final EnumMap<Reason, Long> aside = new EnumMap<>(Reason.class);
    private long withoutPlans;
    private long notReplayable;

    /** The stored plans whose replay is not the job's, and about how long one core takes for them. */
    long toReplay;

    double replaySeconds;

    /** Why a stored run leaves the job's tables. */
    enum Reason {
        ROUNDED(
                "%s stored runs are from version 0.1.0, whose travel_factor rounded each leg up; they are kept apart in %s, and never reused"),
        CORRECTED(
                "%s stored runs are from a version that may have got their day wrong, by its overtime, its UHHC conventions, its length or the parts of one client's visits; they are kept apart in %s, and solved again"),
        OTHER_TEAM(
                "%s stored runs are from a version whose staff_count and staff_mix ignored the shifts, and so had another team; they are kept apart in %s, and solved again"),
        OTHER_JOB(
                "%s stored runs are not part of this job; they are kept apart in %s, and return when a job asks for them"),
        OTHER_BUILD("%s stored runs are from another build of caresweep; they are kept apart in %s, and solved again"),
        REFUSED(
                "%s stored runs were invalid in another build of caresweep; they are kept apart in %s, and tried again"),
        NO_PLAN("%s stored runs have no plan stored; they are kept apart in %s, and solved again");

        private final String message;

        Reason(String message) {
            this.message = message;
        }
    }

    void reuse(int number, Build build, boolean lacksPlan) {
        finished.add(number);
        withoutPlans += lacksPlan ? 1 : 0;
        if (!build.isRunning()) {
            ofOtherBuilds.merge(build, 1L, Long::sum);
        }
    }

    void replay(double seconds) {
        toReplay++;
        replaySeconds += seconds;
    }

    void cannotReplay() {
        notReplayable++;
    }

    void setAside(Reason reason) {
        aside.merge(reason, 1L, Long::sum);
    }

    void add(Inventory other) {
        finished.or(other.finished);
        finished.runOptimize();
        stale.or(other.stale);
        withoutPlans += other.withoutPlans;
        notReplayable += other.notReplayable;
        toReplay += other.toReplay;
        replaySeconds += other.replaySeconds;
        other.ofOtherBuilds.forEach((build, runs) -> ofOtherBuilds.merge(build, runs, Long::sum));
        other.aside.forEach((reason, runs) -> aside.merge(reason, runs, Long::sum));
    }

    /** The numbers of the runs that are to be solved. */
    RoaringBitmap missing(Grid grid) {
        return RoaringBitmap.flip(finished, 0L, grid.size());
    }

    /** Says which of the reused runs are not what this build would store for this job. */
    void explainReuse(Consumer<String> messages) {
        ofOtherBuilds.forEach((build, runs) -> messages.accept(
                "%s stored runs are reused from another build of caresweep (%s) than this one (%s); --fresh solves them again"
                        .formatted(runs, build, Build.running())));
        if (withoutPlans > 0) {
            messages.accept(
                    "%s stored runs are reused from a job with 'plans: false', and have no rows in visits; --fresh solves them again"
                            .formatted(withoutPlans));
        }
        if (notReplayable > 0) {
            messages.accept(
                    "warning: %s stored runs are from a job with 'plans: false', so they have no plan to replay, and keep what figures they have; --fresh solves them again"
                            .formatted(notReplayable));
        }
    }

    boolean setsAside() {
        return !aside.isEmpty();
    }

    void explainAside(Location earlier, Consumer<String> messages) {
        aside.forEach((reason, runs) -> messages.accept(reason.message.formatted(runs, earlier)));
    }
}
