package caresweep.report;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Scales figures of dated days up to a year, weekday by weekday, so that a sample with two Sundays is not taken for a week. */
final class YearScale {
    private static final Pattern DATE = Pattern.compile("(?<!\\d)\\d{4}-\\d\\d-\\d\\d(?!\\d)");
    private static final double WEEKS = 365 / 7.0;

    private final Map<String, LocalDate> dates = new LinkedHashMap<>();
    private final Map<DayOfWeek, Set<LocalDate>> byWeekday = new EnumMap<>(DayOfWeek.class);

    private YearScale(List<String> days) {
        days.forEach(day -> dateOf(day).ifPresent(date -> {
            dates.put(day, date);
            byWeekday
                    .computeIfAbsent(date.getDayOfWeek(), weekday -> new HashSet<>())
                    .add(date);
        }));
    }

    /** Empty unless each day has a date in its name. Days of one date, such as those of two districts, add up. */
    static Optional<YearScale> of(List<String> days) {
        return Optional.of(new YearScale(days)).filter(year -> !days.isEmpty() && year.dates.size() == days.size());
    }

    /** NaN for days without dates. */
    static double perYear(List<String> days, ToDoubleFunction<String> figure) {
        return of(days).map(year -> year.dates.entrySet().stream()
                        .mapToDouble(day -> year.weight(day.getValue()) * figure.applyAsDouble(day.getKey()))
                        .sum())
                .orElse(Double.NaN);
    }

    private static Optional<LocalDate> dateOf(String day) {
        try {
            return DATE.matcher(day)
                    .results()
                    .map(MatchResult::group)
                    .reduce((first, last) -> last)
                    .map(LocalDate::parse);
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    private double weight(LocalDate date) {
        return WEEKS / byWeekday.getOrDefault(date.getDayOfWeek(), Set.of()).size();
    }

    /** The weekdays that are in no figure, as in "Saturdays". */
    List<String> missing() {
        return Arrays.stream(DayOfWeek.values())
                .filter(weekday -> !byWeekday.containsKey(weekday))
                .map(weekday -> weekday.getDisplayName(TextStyle.FULL, Locale.ENGLISH) + "s")
                .toList();
    }
}
