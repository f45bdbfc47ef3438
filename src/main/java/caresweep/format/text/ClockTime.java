package caresweep.format.text;

import caresweep.model.Millionths;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times such as 08:30, 08:30:15 and 8:30 PM, which are minutes. Hours count on past midnight. */
public final class ClockTime {
    private static final Pattern CLOCK =
            Pattern.compile("(?i)(\\d{1,3}):([0-5]\\d)(?::([0-5]\\d(?:[.,]\\d{1,9})?))?(?:\\h?([ap])\\.?m\\.?)?");
    private static final BigDecimal SIXTY = BigDecimal.valueOf(60);

    private ClockTime() {}

    /** In {@link Millionths} of a minute, if the text is such a time. */
    public static OptionalLong parse(String text, RoundingMode rounding) {
        Matcher clock = text.indexOf(':') < 0 ? null : CLOCK.matcher(text);
        if (clock == null || !clock.matches()) {
            return OptionalLong.empty();
        }
        long hours = Long.parseLong(clock.group(1));
        if (clock.group(4) != null) {
            if (hours > 12) {
                return OptionalLong.empty();
            }
            hours = hours % 12 + (clock.group(4).equalsIgnoreCase("p") ? 12 : 0);
        }
        BigDecimal seconds =
                Numbers.parse(Objects.requireNonNullElse(clock.group(3), "0")).orElseThrow();
        return OptionalLong.of((60 * hours + Long.parseLong(clock.group(2))) * Millionths.ONE
                + Millionths.of(seconds.divide(SIXTY, Millionths.DECIMALS, rounding)));
    }

    public static boolean looksLikeOne(String text) {
        return parse(text, RoundingMode.FLOOR).isPresent();
    }
}
