package caresweep.scenario;

import caresweep.model.BadInputException;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** One way in which a scenario can change an instance. */
public enum Axis {
    OBJECTIVE("cost or travel (lateness for a Udine instance)"),
    SPLITTING("optional, none or all"),
    VISIT_MIX("a weight per level, as in 50/25/25"),
    RELAXED_PARTS("true or false"),
    STAFF_COUNT("a whole number from 0 to " + Instance.MAX_CAREGIVERS),
    STAFF_MIX("a weight per type, as in 25/25/50"),
    WAGES("a wage per type, as in 1/2/3"),
    TRAVEL_FACTOR("a number of 0 or more, as in 1.5");

    /** The value of an axis that leaves the files as they are. */
    public static final String AS_IS = "as-is";

    private static final Pattern NUMBER = Pattern.compile("\\d{1,9}(\\.\\d{0,6}0*)?|\\.\\d{1,6}");

    private final String expected;

    Axis(String expected) {
        this.expected = expected;
    }

    /** Its name in job files and result columns. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String expected() {
        return expected;
    }

    /** The one spelling of a value, so that 1.50 and 1.5 are the same scenario. */
    public String canonical(String value) {
        String text = value.strip().toLowerCase(Locale.ROOT);
        if (text.equals(AS_IS)) {
            return text;
        }
        Optional<String> canonical =
                switch (this) {
                    case OBJECTIVE -> oneOf(text, "cost", "travel", "lateness");
                    case SPLITTING -> oneOf(text, "optional", "none", "all");
                    case RELAXED_PARTS -> oneOf(text, "true", "false");
                    case STAFF_COUNT ->
                        number(text).filter(n -> n.matches("\\d+") && Integer.parseInt(n) <= Instance.MAX_CAREGIVERS);
                    case TRAVEL_FACTOR -> number(text);
                    case WAGES -> numbers(text);
                    case VISIT_MIX, STAFF_MIX -> numbers(text).filter(weights -> !weights.matches("[0/]*"));
                };
        return canonical.orElseThrow(() -> new BadInputException(
                "'%s' is no value for %s; use %s, or %s".formatted(value, key(), expected, AS_IS)));
    }

    private static Optional<String> oneOf(String text, String... words) {
        return Optional.of(text).filter(List.of(words)::contains);
    }

    private static Optional<String> number(String text) {
        return Optional.of(text.strip())
                .filter(NUMBER.asMatchPredicate())
                .map(number -> Millionths.tidy(new BigDecimal(number)).toPlainString());
    }

    private static Optional<String> numbers(String text) {
        List<Optional<String>> parts =
                Arrays.stream(text.split("/", -1)).map(Axis::number).toList();
        return parts.stream().allMatch(Optional::isPresent)
                ? Optional.of(parts.stream().map(Optional::orElseThrow).collect(Collectors.joining("/")))
                : Optional.empty();
    }
}
