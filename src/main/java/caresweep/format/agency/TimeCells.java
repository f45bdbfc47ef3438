package caresweep.format.agency;

import caresweep.format.text.ClockTime;
import caresweep.format.text.Faults;
import caresweep.format.text.InputCell;
import caresweep.format.text.Numbers;
import caresweep.model.Legend;
import caresweep.model.Millionths;
import caresweep.model.Window;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.OptionalLong;

/** Reads the times of one table, in {@link Millionths} of a minute. A bad one is reported, and is {@link Numbers#BAD}. */
final class TimeCells {
    static final long HOUR = 60 * Millionths.ONE;
    static final long DAY = 24 * HOUR;
    private static final Legend CLOCK = Legend.NONE.withClock(true);
    /** A fraction of a day with four decimals is so far off its minute at most. */
    private static final double LOST_IN_ROUNDING = 0.08;
    /** Programs put a time without a date on their day 0, which is in this year at the latest. */
    private static final int LAST_EPOCH = 1970;

    private final DateColumn dates;
    private final Numbers numbers;
    private final Faults faults;

    TimeCells(DateColumn dates, Numbers numbers, Faults faults) {
        this.dates = dates;
        this.numbers = numbers;
        this.faults = faults;
    }

    static String text(long time) {
        return CLOCK.time(time);
    }

    /** From one cell to another, which is on the next day if it is earlier and that makes it no longer than {@code overnight}. */
    Optional<Window> period(InputCell from, InputCell to, LocalDate date, long overnight) {
        long start = timeOfDay(from, date, 1);
        long end = timeOfDay(to, date, Numbers.looksLikeOne(from.text()) ? 2 : 1);
        if (start == Numbers.BAD || end == Numbers.BAD) {
            return Optional.empty();
        }
        if (end >= start) {
            return Optional.of(new Window(start, end));
        }
        if (end + DAY - start > overnight) {
            faults.add(
                    to,
                    "is before %s %s; swap or correct them, or if it really is on the next day, write %s"
                            .formatted(from.column(), text(start), text(end + DAY)));
            return Optional.empty();
        }
        faults.warnOncePerColumn(
                to,
                "is before %s %s, and is read as a time on the next day, here and in rows like it"
                        .formatted(from.column(), text(start)));
        return Optional.of(new Window(start, end + DAY));
    }

    /** A number below {@code days} is a fraction of a day, as a spreadsheet stores a time. */
    private long timeOfDay(InputCell cell, LocalDate date, int days) {
        OptionalLong time = Numbers.parse(cell.text())
                .map(number -> ofNumber(number, date, days))
                .orElseGet(() -> ofText(cell.text(), date));
        if (time.isPresent() && time.getAsLong() <= 2 * DAY) {
            return time.getAsLong();
        }
        faults.add(cell, whyNoTime(cell.text(), date) + "; write hours and minutes with a colon, as in 08:30");
        return Numbers.BAD;
    }

    private String whyNoTime(String text, LocalDate date) {
        if (dates.parse(text).isPresent()) {
            return "is no time on %s or the day after".formatted(date);
        }
        return text.isEmpty()
                ? "is empty"
                : Numbers.looksLikeOne(text) ? "could be hours, minutes, or both" : "is no time of day";
    }

    private OptionalLong ofNumber(BigDecimal number, LocalDate date, int days) {
        Optional<LocalDate> own = dates.ofSerial(number);
        if (own.isPresent()) {
            return on(own.get(), OptionalLong.of(ofFraction(number.remainder(BigDecimal.ONE))), date);
        }
        return number.signum() >= 0 && number.doubleValue() < days
                ? OptionalLong.of(ofFraction(number))
                : OptionalLong.empty();
    }

    private static long ofFraction(BigDecimal days) {
        double minutes = days.doubleValue() * 24 * 60;
        return Math.abs(minutes - Math.rint(minutes)) <= LOST_IN_ROUNDING
                ? Math.round(minutes) * Millionths.ONE
                : Math.round(minutes * 60) * Millionths.ONE / 60;
    }

    private OptionalLong ofText(String text, LocalDate date) {
        OptionalLong clock = ClockTime.parse(text, RoundingMode.FLOOR);
        if (clock.isPresent()) {
            return clock;
        }
        return DateColumn.withTime(text)
                .flatMap(parts -> dates.parse(parts.group(1))
                        .map(own -> on(own, ClockTime.parse(parts.group(2), RoundingMode.FLOOR), date)))
                .orElse(OptionalLong.empty());
    }

    private static OptionalLong on(LocalDate own, OptionalLong time, LocalDate date) {
        long later = own.getYear() <= LAST_EPOCH ? 0 : ChronoUnit.DAYS.between(date, own);
        return later == 0 || later == 1
                ? time.stream().map(minutes -> minutes + later * DAY).findFirst()
                : OptionalLong.empty();
    }

    long minutes(InputCell cell) {
        return length(cell, 1, "minutes");
    }

    long hours(InputCell cell) {
        return length(cell, 60, "hours");
    }

    private long length(InputCell cell, int minutesEach, String unit) {
        OptionalLong clock = ClockTime.parse(cell.text(), RoundingMode.FLOOR);
        long number = clock.isPresent() ? 0 : numbers.amount(cell);
        if (number == Numbers.BAD) {
            return number;
        }
        long length = clock.orElse(minutesEach * number);
        if (number > 0 && number < Millionths.ONE) {
            faults.add(
                    cell,
                    "could be a fraction of a day or of an hour; write 1 or more %s, or hours and minutes, as in 0:45"
                            .formatted(unit));
        } else if (length > DAY) {
            faults.add(cell, "is more than a day; write the %s of this row alone".formatted(unit));
        } else {
            return length;
        }
        return Numbers.BAD;
    }
}
