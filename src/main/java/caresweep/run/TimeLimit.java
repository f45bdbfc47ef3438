package caresweep.run;

import caresweep.model.BadInputException;
import caresweep.model.Millionths;
import caresweep.solve.Settings;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.ObjectUtils;

/** A time limit that may grow with the day. Visits are counted before any is split, so all scenarios get the same. */
public record TimeLimit(Duration base, Duration perVisit) implements Serializable {
    private static final Duration LEAST = Duration.ofMillis(1);
    private static final Pattern PER_VISIT = Pattern.compile("(.*?) */ *visits?", Pattern.CASE_INSENSITIVE);
    private static final Pattern WORD = Pattern.compile(" time_limit=([\\d.+ms]+(?:/visit)?)(?= |$)");

    public static TimeLimit of(Duration fixed) {
        return new TimeLimit(fixed, Duration.ZERO);
    }

    /** As in 10s, 50ms/visit or 2s + 50ms/visit. */
    public static TimeLimit parse(String text) {
        Map<Boolean, Duration> terms = new HashMap<>();
        for (String term : text.split("\\+", -1)) {
            Matcher each = PER_VISIT.matcher(term.strip());
            boolean grows = each.matches();
            Optional<Duration> time = Settings.duration(grows ? each.group(1) : term);
            if (time.isEmpty() || terms.put(grows, time.get()) != null) {
                throw new BadInputException(
                        "'" + text + "' is no time limit; write it as 500ms, 10s, 2m, 1h or 2s + 50ms/visit");
            }
        }
        TimeLimit limit = new TimeLimit(
                Settings.toWholeMillis(terms.getOrDefault(false, Duration.ZERO)),
                terms.getOrDefault(true, Duration.ZERO));
        Duration forOneVisit = limit.base.plus(limit.perVisit);
        Settings.requireTimeLimit(limit.isFixed() ? forOneVisit : ObjectUtils.max(LEAST, forOneVisit));
        return limit;
    }

    /** The one in a solver's settings, as the column of that name has them. */
    public static Optional<TimeLimit> in(String settings) {
        return WORD.matcher(settings).results().reduce((first, last) -> last).map(word -> parse(word.group(1)));
    }

    public boolean isFixed() {
        return perVisit.isZero();
    }

    public Duration on(int visits) {
        Duration sum = Settings.toWholeMillis(base.plus(perVisit.multipliedBy(visits)));
        return ObjectUtils.median(LEAST, sum, Settings.MAX_TIME);
    }

    /** Run ids are made from this. It has no blanks, so that it is one word of a solver's settings. */
    @Override
    public String toString() {
        if (isFixed()) {
            return Settings.text(base);
        }
        String each = Millionths.tidy(BigDecimal.valueOf(perVisit.toNanos(), 6)).toPlainString() + "ms/visit";
        return base.isZero() ? each : Settings.text(base) + "+" + each;
    }
}
