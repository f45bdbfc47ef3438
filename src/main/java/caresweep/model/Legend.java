package caresweep.model;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * How a planner's files spell a day. No solver reads it, and so it is no part of the instance's hash.
 *
 * @param format the name of the files' format
 * @param orgIds by visit id, each {@code org_id} that is not just the digits of {@link Visit#originalId}
 * @param names by visit id, for the rows that have one
 * @param coordinates by id, for the rows and points that have them
 * @param clock whether windows or shifts were written as clock times, which makes the unit minutes
 * @param document what a format needs to write the day again, beyond the model; may be empty
 * @param worked the schedule as it was really worked; may be empty
 */
public record Legend(
        String format,
        Map<Integer, String> orgIds,
        Map<Integer, String> names,
        Map<Integer, Coordinates> coordinates,
        boolean clock,
        String document,
        Labels labels,
        List<WorkedVisit> worked)
        implements Serializable {
    /** For a day that was not read from files. It is written as four. */
    public static final Legend NONE = new Legend("four-file", Map.of(), Map.of(), Map.of(), false, "");

    private static final BigDecimal SIXTY = BigDecimal.valueOf(60);

    public Legend {
        orgIds = IdMap.copyOf(orgIds);
        names = IdMap.copyOf(names);
        coordinates = IdMap.copyOf(coordinates);
        worked = List.copyOf(worked);
    }

    public Legend(
            String format,
            Map<Integer, String> orgIds,
            Map<Integer, String> names,
            Map<Integer, Coordinates> coordinates,
            boolean clock,
            String document) {
        this(format, orgIds, names, coordinates, clock, document, Labels.NONE, List.of());
    }

    public Legend withCoordinates(Map<Integer, Coordinates> byId) {
        return new Legend(format, orgIds, names, byId, clock, document, labels, worked);
    }

    public Legend with(Labels other, List<WorkedVisit> asWorked) {
        return new Legend(format, orgIds, names, coordinates, clock, document, other, asWorked);
    }

    public Legend withClock(boolean clockTimes) {
        return new Legend(format, orgIds, names, coordinates, clockTimes, document, labels, worked);
    }

    /** A point in time as the files would write it. Hours count on past midnight, as in 25:30. */
    public String time(BigDecimal time) {
        if (!clock || time.signum() < 0 || time.compareTo(Millionths.decimal(Millionths.LATEST)) > 0) {
            return Millionths.tidy(time).toPlainString();
        }
        long seconds = time.multiply(SIXTY).setScale(0, RoundingMode.HALF_UP).longValue();
        String minute = String.format(Locale.ROOT, "%02d:%02d", seconds / 3600, seconds / 60 % 60);
        return seconds % 60 == 0 ? minute : String.format(Locale.ROOT, "%s:%02d", minute, seconds % 60);
    }

    /** The same for {@link Millionths}. */
    public String time(long millionths) {
        return millionths == Millionths.OPEN ? "open" : time(Millionths.decimal(millionths));
    }

    /** A user's text on one line and without control characters, fit for a terminal. */
    public static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ");
    }
}
