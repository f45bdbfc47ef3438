package caresweep.replay;

import caresweep.model.BadInputException;
import caresweep.model.Millionths;
import caresweep.model.Words;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * How the random days of a replay are drawn and judged.
 *
 * @param travel the coefficient of variation of a leg's time
 * @param care that of a visit's duration
 * @param grace how long after its window a visit still counts as on time
 */
public record ReplaySettings(BigDecimal travel, BigDecimal care, int days, BigDecimal grace) implements Serializable {
    public static final List<String> KEYS = List.of("travel", "care", "days", "grace");

    /** No noise, and the defaults of the rest. */
    public static final ReplaySettings CALM =
            new ReplaySettings(BigDecimal.ZERO, BigDecimal.ZERO, 1_000, BigDecimal.ZERO);

    public static final String NO_NOISE =
            "a replay needs travel or care, which say how much the times vary; 0.25 is a standard deviation of 25%";

    private static final Pattern NUMBER = Pattern.compile("\\d{1,10}(\\.\\d{0,6}0*)?([eE]\\d)?|\\.\\d{1,6}");
    private static final int MAX_VARIATION = 2;
    private static final int MAX_DAYS = 1_000_000;

    /** Reads what {@link #toString} writes. Keys may be absent, and in any order. */
    public static ReplaySettings parse(String text) {
        ReplaySettings settings = CALM;
        Set<String> given = new HashSet<>();
        for (String item : text.split(",", -1)) {
            String[] pair = item.split("=", 2);
            if (pair.length < 2) {
                throw new BadInputException(
                        "'%s' is no setting; write them as in travel=0.25,care=0.1".formatted(item));
            }
            if (!given.add(pair[0].strip())) {
                throw new BadInputException(pair[0].strip() + " is given twice; remove one");
            }
            settings = settings.with(pair[0].strip(), pair[1]);
        }
        if (!namesNoise(given)) {
            throw new BadInputException(NO_NOISE);
        }
        return settings;
    }

    /** A replay that is silent on both would report that every plan is always on time. */
    public static boolean namesNoise(Set<String> keys) {
        return keys.contains("travel") || keys.contains("care");
    }

    public ReplaySettings with(String key, String value) {
        return switch (key) {
            case "travel" -> new ReplaySettings(variation(key, value), care, days, grace);
            case "care" -> new ReplaySettings(travel, variation(key, value), days, grace);
            case "days" -> new ReplaySettings(travel, care, count(value), grace);
            case "grace" -> new ReplaySettings(travel, care, days, time(value));
            default ->
                throw new BadInputException(
                        "'%s' is no setting of a replay; those are %s".formatted(key, Words.and(KEYS)));
        };
    }

    private static BigDecimal variation(String key, String value) {
        return number(value, MAX_VARIATION)
                .orElseThrow(() -> refusal(
                        key, value, "a coefficient of variation from 0 to " + MAX_VARIATION + ", as in 0.25 for 25%"));
    }

    private static int count(String value) {
        return number(value, MAX_DAYS)
                .filter(number -> number.scale() == 0 && number.signum() > 0)
                .orElseThrow(() -> refusal("days", value, "a whole number from 1 to " + MAX_DAYS))
                .intValueExact();
    }

    private static BigDecimal time(String value) {
        return number(value, Millionths.MAX / Millionths.ONE)
                .orElseThrow(() -> refusal("grace", value, "a time of 0 or more in the days' unit, as in 5"));
    }

    private static Optional<BigDecimal> number(String text, long most) {
        return Optional.of(text.strip())
                .filter(NUMBER.asMatchPredicate())
                .map(digits -> Millionths.tidy(new BigDecimal(digits)))
                .filter(number -> number.compareTo(BigDecimal.valueOf(most)) <= 0);
    }

    private static BadInputException refusal(String key, String value, String expected) {
        return new BadInputException("'%s' is no value for %s; use %s".formatted(value, key, expected));
    }

    /** By their keys, in the order of {@link #KEYS}. */
    public Map<String, String> values() {
        Map<String, String> values = new LinkedHashMap<>();
        values.put("travel", travel.toPlainString());
        values.put("care", care.toPlainString());
        values.put("days", Integer.toString(days));
        values.put("grace", grace.toPlainString());
        return values;
    }

    /** Stored rows are known by this text, so it must not change. */
    @Override
    public String toString() {
        return values().entrySet().stream()
                .map(value -> value.getKey() + "=" + value.getValue())
                .collect(Collectors.joining(","));
    }
}
