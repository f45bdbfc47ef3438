package caresweep.format.agency;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The order of day, month and year in a date of three numbers. */
public enum DateOrder {
    DMY,
    MDY,
    YMD;

    private static final int CENTURY = 2000;

    /** Empty if the numbers make no date in this order. */
    Optional<LocalDate> read(List<String> numbers) {
        String year = numbers.get(name().indexOf('Y'));
        String month = numbers.get(name().indexOf('M'));
        String day = numbers.get(name().indexOf('D'));
        if (year.length() % 2 == 1 || month.length() > 2 || day.length() > 2) {
            return Optional.empty();
        }
        try {
            return Optional.of(LocalDate.of(
                    Integer.parseInt(year) + (year.length() == 2 ? CENTURY : 0),
                    Integer.parseInt(month),
                    Integer.parseInt(day)));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
