package caresweep.format.text;

import caresweep.model.Millionths;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of one file. A bad value is reported and comes back as {@link #BAD}. */
public final class Numbers {
    public static final long BAD = -1;

    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d{1,3})?");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("\\+?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final int MAX_LENGTH = 100;

    private static final Set<String> YES = Set.of("true", "t", "yes", "y", "wahr", "waar", "vrai", "vero", "verdadero");
    private static final Set<String> NO = Set.of("false", "f", "no", "n", "falsch", "onwaar", "faux", "falso");

    private final Faults faults;
    private final Mark point = new Mark();
    private final Mark comma = new Mark();
    private boolean warnedOfRounding;

    /** What a file shows of its use of a point or a comma inside numbers. */
    private static final class Mark {
        boolean surelyDecimal;

        @Nullable
        InputCell doubtful;
    }

    public Numbers(Faults faults) {
        this.faults = faults;
    }

    public static boolean looksLikeOne(String text) {
        return text.length() <= MAX_LENGTH && NUMBER.matcher(text).matches();
    }

    /** The number that a text is, with either decimal mark. */
    public static Optional<BigDecimal> parse(String text) {
        return looksLikeOne(text) ? Optional.of(new BigDecimal(text.replace(',', '.'))) : Optional.empty();
    }

    static boolean isNegative(BigDecimal number) {
        return number.signum() < 0 && number.negate().compareTo(Millionths.NOISE) > 0;
    }

    /** A number of zero or more, as it is written. */
    public @Nullable BigDecimal exact(InputCell cell) {
        BigDecimal number = parse(cell.text()).orElse(null);
        if (number == null) {
            faults.add(
                    cell,
                    cell.text().isEmpty()
                            ? "is empty; fill in a number"
                            : "is not a number; write digits, as in 12 or 1250.5, without units or thousands marks");
            return null;
        }
        noteMark(cell);
        if (isNegative(number)) {
            faults.add(cell, "is negative; use 0 or more");
            return null;
        }
        return number;
    }

    /** A wage or a count, in {@link Millionths}. */
    public long amount(InputCell cell) {
        return amount(cell, Millionths.MAX, RoundingMode.HALF_UP);
    }

    /** In {@link Millionths}, up to a limit. Floating-point noise is dropped, and other digits are rounded as asked. */
    public long amount(InputCell cell, long limit, RoundingMode rounding) {
        BigDecimal number = exact(cell);
        if (number == null) {
            return BAD;
        }
        if (number.compareTo(BigDecimal.valueOf(limit / Millionths.ONE)) > 0) {
            faults.add(
                    cell, "is over the limit of " + Millionths.text(limit) + "; use a smaller number or a larger unit");
            return BAD;
        }
        long rounded = Millionths.of(number, rounding);
        if (!warnedOfRounding && !Millionths.canHold(number)) {
            warnedOfRounding = true;
            faults.warn("%s: %s is read as %s; numbers are rounded to %s decimals%s"
                    .formatted(
                            cell.place(),
                            cell.text(),
                            Millionths.text(rounded),
                            Millionths.DECIMALS,
                            rounding == RoundingMode.HALF_UP ? "" : ", so that no rule gets tighter"));
        }
        return rounded;
    }

    public int whole(InputCell cell) {
        long amount = amount(cell);
        if (amount != BAD && amount % Millionths.ONE != 0) {
            faults.add(cell, "is not a whole number; remove the fraction");
            return (int) BAD;
        }
        return (int) (amount == BAD ? BAD : amount / Millionths.ONE);
    }

    static boolean isFlagWord(String text) {
        String word = text.toLowerCase(Locale.ROOT);
        return YES.contains(word) || NO.contains(word);
    }

    public boolean flag(InputCell cell) {
        String word = cell.text().toLowerCase(Locale.ROOT);
        if (isFlagWord(word)) {
            return YES.contains(word);
        }
        long amount = looksLikeOne(word) ? amount(cell) : Long.MAX_VALUE;
        if (amount != 0 && amount != Millionths.ONE && amount != BAD) {
            faults.add(cell, (word.isEmpty() ? "is empty" : "is neither true nor false") + "; write 1 or 0");
        }
        return amount == Millionths.ONE;
    }

    private void noteMark(InputCell cell) {
        String text = cell.text();
        if (text.indexOf('.') < 0 && text.indexOf(',') < 0) {
            return;
        }
        Mark mark = text.indexOf('.') >= 0 ? point : comma;
        if (!MAYBE_THOUSANDS.matcher(text).matches()) {
            mark.surelyDecimal = true;
        } else if (mark.doubtful == null) {
            mark.doubtful = cell;
        }
    }

    /**
     * Refuses a value like 1.234 or 1,234 where the file does not show whether it is about one or about a thousand.
     * A semicolon between values speaks for the decimal comma, any other separator for the point.
     */
    public void settleMarks(char separator) {
        settle(point, comma, separator != ';');
        settle(comma, point, separator == ';');
    }

    private void settle(Mark mark, Mark other, boolean usual) {
        if (mark.doubtful != null && (other.surelyDecimal || !(usual || mark.surelyDecimal))) {
            faults.add(
                    mark.doubtful,
                    "may be a decimal or have a thousands mark; save the file without thousands marks, "
                            + "with decimal commas if it uses semicolons and decimal points if not");
        }
    }
}
