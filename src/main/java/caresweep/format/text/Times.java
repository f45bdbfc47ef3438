package caresweep.format.text;

import caresweep.model.Legend;
import caresweep.model.Millionths;
import caresweep.model.TravelMatrix;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads the times of one file, in {@link Millionths}: numbers, clock times and {@link Markers}. Digits beyond the
 * sixth are cut in the direction that loosens the rule, so that reading never takes a plan away.
 */
public final class Times {
    private static final Pattern DATE = Pattern.compile("\\d{1,4}[-/.]\\d{1,2}[-/.]\\d{1,4}([T\\h].*)?");

    /** The length of a day in hours, minutes and seconds. */
    private static final List<Long> DAYS =
            Stream.of(24, 1_440, 86_400).map(units -> units * Millionths.ONE).toList();

    private final Numbers numbers;
    private final Faults faults;
    private boolean clock;

    public Times(Numbers numbers, Faults faults) {
        this.numbers = numbers;
        this.faults = faults;
    }

    public static boolean looksLikeLeg(String text) {
        return Numbers.looksLikeOne(text) || Markers.isNoRoute(text) || ClockTime.looksLikeOne(text);
    }

    /** Whether a window or shift was written in clock times. */
    public boolean sawClock() {
        return clock;
    }

    /** The start of a window or shift. */
    public long opening(InputCell cell) {
        return Markers.isOpenStart(cell.text()) ? 0 : point(cell, RoundingMode.FLOOR);
    }

    /** The end of a window or shift. */
    public long closing(InputCell cell) {
        if (Markers.isOpenEnd(cell.text())) {
            return Millionths.OPEN;
        }
        return lacksLimit(cell) ? Numbers.BAD : point(cell, RoundingMode.CEILING);
    }

    public long duration(InputCell cell) {
        return read(cell, Millionths.MAX, RoundingMode.FLOOR);
    }

    public long leg(InputCell cell) {
        if (Markers.isNoRoute(cell.text())) {
            return TravelMatrix.NO_ROUTE;
        }
        if (cell.text().isEmpty() || isNegative(cell)) {
            faults.add(
                    cell,
                    (cell.text().isEmpty() ? "is empty" : "is negative")
                            + "; write a time of 0 or more, or NA if the leg cannot be driven");
            return Numbers.BAD;
        }
        return duration(cell);
    }

    /** An endless one forbids its starting order. */
    public long minLag(InputCell cell) {
        if (isNegative(cell)) {
            faults.add(
                    cell,
                    ("is negative; each line is one starting order, so for two visits within %1$s of each other, "
                                    + "give both of their lines min_diff 0, max_diff %1$s and fixed_order 0")
                            .formatted(cell.text().substring(1)));
            return Numbers.BAD;
        }
        return Markers.isEndless(cell.text()) ? Millionths.OPEN : duration(cell);
    }

    public long maxLag(InputCell cell) {
        if (Markers.isEndless(cell.text())) {
            return Millionths.OPEN;
        }
        return lacksLimit(cell) ? Numbers.BAD : read(cell, Millionths.MAX, RoundingMode.CEILING);
    }

    private static boolean isNegative(InputCell cell) {
        String text = cell.text();
        return text.startsWith("-")
                && Numbers.parse(text)
                        .map(Numbers::isNegative)
                        .orElseGet(() -> ClockTime.looksLikeOne(text.substring(1)));
    }

    /** A blank may mean that there is no limit, or that it was lost. */
    private boolean lacksLimit(InputCell cell) {
        boolean lacks = cell.text().isEmpty() || Markers.isMissing(cell.text());
        if (lacks) {
            faults.add(
                    cell,
                    (cell.text().isEmpty() ? "is empty" : "is not a number")
                            + "; write the limit, or Inf if there is none");
        }
        return lacks;
    }

    private long point(InputCell cell, RoundingMode rounding) {
        clock |= ClockTime.looksLikeOne(cell.text());
        return read(cell, Millionths.LATEST, rounding);
    }

    private long read(InputCell cell, long limit, RoundingMode rounding) {
        String text = cell.text();
        OptionalLong minutes = ClockTime.parse(text, rounding);
        if (minutes.isPresent()) {
            return minutes.getAsLong();
        }
        if (!Numbers.looksLikeOne(text) && DATE.matcher(text).matches() && text.length() >= "2026-1-1 0".length()) {
            faults.add(
                    cell, "has a date; write the time of day alone, as in 08:30, and 25:30 for 01:30 on the next day");
            return Numbers.BAD;
        }
        if (text.indexOf(':') >= 0) {
            faults.add(cell, "is no clock time; write hours and minutes, as in 08:30 or 08:30:00");
            return Numbers.BAD;
        }
        return numbers.amount(cell, limit, rounding);
    }

    /** Reports a window or shift that ends before it starts. */
    public void reportReversed(InputCell end, String what, String startColumn, long from, long to) {
        Legend legend = Legend.NONE.withClock(ClockTime.looksLikeOne(end.text()));
        faults.add(
                end,
                "ends the %s before it starts, at %s %s; %s"
                        .formatted(
                                what,
                                startColumn,
                                legend.time(from),
                                cureForReversed(from, to, legend, ", and extend the last row of visits.csv as far")));
    }

    /**
     * Swapping the ends of a night shift would make it a day shift, so that is advised only if it is no likely night.
     */
    static String cureForReversed(long from, long to, Legend legend, String alsoForNights) {
        Optional<Long> day = DAYS.stream()
                .skip(legend.clock() ? 1 : 0)
                .filter(length -> from <= length)
                .findFirst();
        if (day.isEmpty()) {
            return "swap or correct them";
        }
        boolean likelyNight = 3 * (to + day.get() - from) <= 2 * day.get();
        return "%sif it runs past midnight, add a day (%s for %s)%s"
                .formatted(
                        likelyNight ? "" : "swap or correct them, or ",
                        legend.time(to + day.get()),
                        legend.time(to),
                        alsoForNights);
    }
}
