package caresweep.format.agency;

import caresweep.format.text.Faults;
import caresweep.format.text.InputCell;
import caresweep.format.text.Numbers;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the dates of one table. They share an order of day, month and year, which the table or the user must settle. */
final class DateColumn {
    private static final Pattern WITH_TIME = Pattern.compile("(.*?\\d),?[T\\h]+(\\d{1,2}:\\d\\d.*)");
    private static final Pattern MIDNIGHT =
            Pattern.compile("(?i)(0?0:00(:00([.,]0+)?)?(\\h?(z|utc|[+-][\\d:]+))?)|12:00(:00)?\\h?am");
    private static final Pattern WEEKDAY = Pattern.compile("(?i)^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,?\\h+");
    private static final Pattern THREE_NUMBERS =
            Pattern.compile("(\\d{1,4})([-/.])\\h?(\\d{1,2})\\2\\h?(\\d{1,4})\\.?");
    private static final Pattern EIGHT_DIGITS = Pattern.compile("(20\\d\\d)(\\d\\d)(\\d\\d)");
    private static final DateTimeFormatter IN_WORDS = new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .appendPattern("[d [MMMM][MMM] [uuuu][uu]][[MMMM][MMM] d uuuu]")
            .toFormatter(Locale.ENGLISH)
            .withResolverStyle(ResolverStyle.STRICT);
    /** The day numbers of a spreadsheet, from about 1980 to 2120. */
    private static final int FIRST_SERIAL = 29_000;

    private static final int LAST_SERIAL = 80_000;

    private final LocalDate epoch;
    private final Faults faults;
    private final Set<DateOrder> orders;
    private final Map<String, Optional<LocalDate>> known = new HashMap<>();

    /** {@code epoch} is day 0 of a spreadsheet's numbers. */
    DateColumn(List<InputCell> cells, @Nullable DateOrder given, LocalDate epoch, Faults faults) {
        this.epoch = epoch;
        this.faults = faults;
        orders = given == null ? EnumSet.allOf(DateOrder.class) : EnumSet.of(given);
        Map<String, InputCell> open = new LinkedHashMap<>();
        cells.forEach(cell -> open.putIfAbsent(cell.text(), cell));
        open.keySet().removeIf(text -> inNeedOfAnOrder(dayPart(text)).isEmpty());
        open.keySet().forEach(this::narrow);
        open.values().stream()
                .filter(cell -> readings(dayPart(cell.text())).size() > 1)
                .findFirst()
                .ifPresent(this::refuseAsAmbiguous);
    }

    /** Its three numbers, unless it has none or starts with a full year. */
    private static Optional<List<String>> inNeedOfAnOrder(String text) {
        return threeNumbers(text).filter(numbers -> numbers.get(0).length() < 4);
    }

    private static Optional<List<String>> threeNumbers(String text) {
        Matcher parts = THREE_NUMBERS.matcher(text);
        Matcher digits = EIGHT_DIGITS.matcher(text);
        if (digits.matches()) {
            return Optional.of(List.of(digits.group(1), digits.group(2), digits.group(3)));
        }
        return parts.matches()
                ? Optional.of(List.of(parts.group(1), parts.group(3), parts.group(4)))
                : Optional.empty();
    }

    /** A date that fits none of the orders so far is at fault itself. */
    private void narrow(String text) {
        List<String> numbers = inNeedOfAnOrder(dayPart(text)).orElseThrow();
        if (!readings(dayPart(text)).isEmpty()) {
            orders.removeIf(order -> order.read(numbers).isEmpty());
        }
    }

    private List<LocalDate> readings(String text) {
        return threeNumbers(text).stream()
                .flatMap(numbers -> (numbers.get(0).length() == 4 ? Set.of(DateOrder.YMD) : orders)
                        .stream().flatMap(order -> order.read(numbers).stream()))
                .distinct()
                .toList();
    }

    private void refuseAsAmbiguous(InputCell cell) {
        faults.add(
                cell,
                "could be %s; say which with %s, or write it as one of those"
                        .formatted(
                                readings(dayPart(cell.text())).stream()
                                        .map(String::valueOf)
                                        .collect(Collectors.joining(" or ")),
                                orders.stream().map(order -> "--dates " + order).collect(Collectors.joining(" or "))));
    }

    private static String dayPart(String text) {
        return WEEKDAY.matcher(withTime(text).map(parts -> parts.group(1)).orElse(text))
                .replaceFirst("");
    }

    /** A date and a time of day, as its two groups. */
    static Optional<Matcher> withTime(String text) {
        return text.indexOf(':') < 0
                ? Optional.empty()
                : Optional.of(WITH_TIME.matcher(text)).filter(Matcher::matches);
    }

    /** Empty for a fault, which is reported. */
    Optional<LocalDate> read(InputCell cell) {
        boolean isNew = !known.containsKey(cell.text());
        Optional<LocalDate> date = parse(cell.text());
        if (date.isEmpty()) {
            boolean otherOrder = inNeedOfAnOrder(dayPart(cell.text())).isPresent() && orders.size() == 1;
            faults.add(
                    cell,
                    (cell.text().isEmpty() ? "is empty" : "is no date")
                            + (otherOrder ? " in the order " + orders.iterator().next() + " of the others" : "")
                            + "; write a date in every row, as in 2026-03-02");
        } else if (isNew
                && withTime(cell.text())
                        .filter(parts -> !MIDNIGHT.matcher(parts.group(2)).matches())
                        .isPresent()) {
            faults.warnOncePerColumn(cell, "is read as %s; the time in this column is ignored".formatted(date.get()));
        }
        return date;
    }

    /** Without any time that it has. */
    Optional<LocalDate> parse(String text) {
        return known.computeIfAbsent(text, whole -> {
            String day = dayPart(whole);
            return readings(day).stream()
                    .findFirst()
                    .or(() -> Numbers.parse(day).flatMap(this::ofSerial))
                    .or(() -> inWords(day));
        });
    }

    Optional<LocalDate> ofSerial(BigDecimal number) {
        return Optional.of(number.doubleValue())
                .filter(days -> days >= FIRST_SERIAL && days <= LAST_SERIAL)
                .map(days -> epoch.plusDays(days.longValue()));
    }

    private static Optional<LocalDate> inWords(String text) {
        try {
            return Optional.of(LocalDate.parse(text.replaceAll("[-/.,\\h]+", " "), IN_WORDS));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }
}
