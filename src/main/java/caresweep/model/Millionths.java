package caresweep.model;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Times and wages are exact decimals, held as whole numbers of millionths of the user's unit. */
public final class Millionths {
    public static final int DECIMALS = 6;
    public static final long ONE = 1_000_000;

    /** The largest duration or wage, and the longest day: a billion units. Thousands add up within a {@code long}. */
    public static final long MAX = 1_000_000_000 * ONE;

    /** The latest point in time, which leaves room for Unix milliseconds. */
    public static final long LATEST = 4_000 * MAX;

    /** In place of the end of a window, a shift or a lag that has none. It is there to compare with, not to add to. */
    public static final long OPEN = 9_000 * MAX;

    /** The relative error of floating-point arithmetic, with a wide margin. */
    public static final BigDecimal NOISE = new BigDecimal("1e-12");

    private static final BigDecimal MAX_NOISE = new BigDecimal("1e-7");

    private Millionths() {}

    /** Rounds to the nearest millionth, which turns 62.999999999999986 into 63. */
    public static long of(BigDecimal number) {
        return number.setScale(DECIMALS, RoundingMode.HALF_UP).unscaledValue().longValueExact();
    }

    /** Drops floating-point noise, and rounds other digits as asked. */
    public static long of(BigDecimal number, RoundingMode rounding) {
        return of(canHold(number) ? number : number.setScale(DECIMALS, rounding));
    }

    /** Whether a number has nothing but floating-point noise beyond the sixth decimal. */
    public static boolean canHold(BigDecimal number) {
        if (number.scale() <= DECIMALS) {
            return true;
        }
        BigDecimal error = number.subtract(decimal(of(number))).abs();
        return error.compareTo(NOISE.multiply(number.max(BigDecimal.ONE)).min(MAX_NOISE)) <= 0;
    }

    public static BigDecimal decimal(long millionths) {
        return millionths % ONE == 0
                ? BigDecimal.valueOf(millionths / ONE)
                : tidy(BigDecimal.valueOf(millionths, DECIMALS));
    }

    public static String text(long millionths) {
        return millionths % ONE == 0
                ? Long.toString(millionths / ONE)
                : decimal(millionths).toPlainString();
    }

    /** The same number without trailing zeros or an exponent. */
    public static BigDecimal tidy(BigDecimal number) {
        if (number.scale() == 0) {
            return number;
        }
        BigDecimal stripped = number.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }
}
