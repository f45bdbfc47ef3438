package caresweep.format.roster;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One line of a roster. Times are in the day's unit, and null where the activity has none.
 *
 * @param inMinutes whether the times are minutes from midnight
 * @param alongWith the other caregivers of the same visit
 */
public record RosterLine(
        String day,
        String caregiver,
        String activity,
        boolean inMinutes,
        @Nullable BigDecimal start,
        @Nullable BigDecimal end,
        String client,
        String care,
        String visit,
        String part,
        String alongWith,
        @Nullable BigDecimal earliest,
        @Nullable BigDecimal latest,
        @Nullable BigDecimal travel) {

    static final List<String> COLUMNS = List.of(
            "day",
            "caregiver",
            "activity",
            "start",
            "end",
            "client",
            "care",
            "visit",
            "part",
            "with",
            "earliest",
            "latest",
            "travel");

    /** A point in time, as opposed to a length of time. */
    record Moment(BigDecimal time) {}

    /** A text, a number or a {@link Moment} for each of the {@link #COLUMNS}. */
    List<Object> cells() {
        return List.of(
                day,
                caregiver,
                activity,
                moment(start),
                moment(end),
                client,
                care,
                visit,
                part,
                alongWith,
                moment(earliest),
                moment(latest),
                travel == null ? "" : travel);
    }

    private Object moment(@Nullable BigDecimal time) {
        return time == null ? "" : inMinutes ? new Moment(time) : time;
    }
}
