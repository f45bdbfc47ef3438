package caresweep.format.text;

import caresweep.model.Millionths;
import caresweep.model.TravelMatrix;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What programs write where they mean "no limit" or "no route". */
public final class Markers {
    /** What the product writes for an open end. */
    public static final String OPEN = Long.toString(Long.MAX_VALUE);

    private static final Pattern INFINITE = Pattern.compile("(?i)\\+?(\\.?inf|infinity|∞)");
    private static final Pattern MISSING = Pattern.compile("(?i)na|n/a|#n/a|<na>|nan|null|none");
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#((?i:N/A)|[A-Z/0]+[!?])");
    private static final List<BigDecimal> LARGEST_INTS =
            List.of(BigDecimal.valueOf(Integer.MAX_VALUE), BigDecimal.valueOf(0xFFFF_FFFFL));

    /** From JavaScript's largest integer on: that takes in the largest long, float and double, however rounded. */
    private static final BigDecimal HUGE = BigDecimal.valueOf((1L << 53) - 1);

    private static final BigDecimal LONGEST_DAY = Millionths.decimal(Millionths.MAX);

    private Markers() {}

    /** For a point in time, where a large number may also be a timestamp. */
    static boolean isOpenEnd(String text) {
        return Numbers.parse(text)
                .map(number -> number.compareTo(HUGE) >= 0
                        || LARGEST_INTS.stream().anyMatch(largest -> largest.compareTo(number) == 0))
                .orElseGet(() -> isInfinite(text));
    }

    static boolean isOpenStart(String text) {
        return text.equals(Integer.toString(Integer.MIN_VALUE))
                || (text.startsWith("-") && isOpenEnd(text.substring(1)));
    }

    /** For a length of time: one that no day can hold. */
    static boolean isEndless(String text) {
        return Numbers.parse(text)
                .map(number -> number.compareTo(LONGEST_DAY) > 0)
                .orElseGet(() -> isInfinite(text));
    }

    public static boolean isInfinite(String text) {
        return INFINITE.matcher(text).matches();
    }

    public static boolean isMissing(String text) {
        return MISSING.matcher(text).matches();
    }

    /** The one word for a missing value that people also write for "no limit", "no price" and "nowhere". */
    public static boolean isNone(String text) {
        return text.equalsIgnoreCase("none");
    }

    /** Such as #REF!, which starts like a comment. */
    static boolean isSpreadsheetError(String text) {
        return SPREADSHEET_ERROR.matcher(text).matches();
    }

    static boolean isNoRoute(String text) {
        return isEndless(text) || isMissing(text);
    }

    /** One warning for all of a matrix: a marker may also stand for a time that could not be looked up. */
    public static void warnOfNoRoutes(InputFile file, Stream<long[]> rows, Faults faults) {
        long count = rows.flatMapToLong(Arrays::stream)
                .filter(leg -> leg == TravelMatrix.NO_ROUTE)
                .count();
        if (count > 0) {
            faults.warn("%s: %s no route, and cannot be driven"
                    .formatted(file.path(), count == 1 ? "1 leg has" : count + " legs have"));
        }
    }
}
