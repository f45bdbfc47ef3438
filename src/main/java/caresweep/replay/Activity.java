package caresweep.replay;

import caresweep.model.Visit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A visit, a part or a break of the plan, and its delay on each day of a block. */
final class Activity {
    /** Null for a break. */
    final @Nullable Visit visit;

    /** As planned, in {@link Millionths}. */
    final long start;

    final long duration;
    final Overrun care;
    final List<Wait> waits = new ArrayList<>(2);

    /** The steps that start together share these two. */
    final double[] delays;

    final List<Activity> together;

    /** {@code partner} is an earlier step that it starts together with, if there is any. */
    Activity(@Nullable Visit visit, long start, long duration, Overrun care, @Nullable Activity partner) {
        this.visit = visit;
        this.start = start;
        this.duration = duration;
        this.care = care;
        delays = partner == null ? new double[Overrun.BLOCK] : partner.delays;
        together = partner == null ? new ArrayList<>(1) : partner.together;
        together.add(this);
    }

    /** 0 for a break. */
    int id() {
        return visit == null ? 0 : visit.id();
    }

    /** The id of the visit that has held it up the most on a day, or 0 if that was its own journey. */
    int cause(int day) {
        double longest = Double.NEGATIVE_INFINITY;
        int cause = 0;
        for (Activity step : together) {
            for (Wait wait : step.waits) {
                if (wait.on(day) > longest) {
                    longest = wait.on(day);
                    cause = step.id() == id() ? wait.cause(day) : step.id();
                }
            }
        }
        return cause;
    }
}
