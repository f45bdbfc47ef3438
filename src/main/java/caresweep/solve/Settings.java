package caresweep.solve;

import caresweep.model.Api;
import caresweep.model.BadInputException;
import java.io.Serializable;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A method and its budget. With both a time limit and iterations, the run ends at whichever comes first. */
@Api
public final class Settings implements Serializable {
    private static final long serialVersionUID = 1;
    /** The local search for ten seconds. */
    public static final Settings DEFAULT =
            new Settings(Method.SEARCH, null, null, true, true, SearchParameters.DEFAULT);

    /** The longest time limit. No part of the documented API. */
    public static final Duration MAX_TIME = Duration.ofDays(30);

    private static final Duration USUAL_TIME = Duration.ofSeconds(10);

    private static final Pattern TIME = Pattern.compile("(\\d{1,10}(?:\\.\\d{1,9})?) ?(ms|s|m|min|h|)");

    private final Method method;
    private final @Nullable Duration timeLimit;
    private final @Nullable Long iterations;
    private final boolean subproblem;
    private final boolean searchStart;
    private final SearchParameters parameters;

    private Settings(
            Method method,
            @Nullable Duration timeLimit,
            @Nullable Long iterations,
            boolean subproblem,
            boolean searchStart,
            SearchParameters parameters) {
        this.method = method;
        this.timeLimit = timeLimit;
        this.iterations = iterations;
        this.subproblem = subproblem;
        this.searchStart = searchStart;
        this.parameters = parameters;
    }

    public Settings withMethod(Method chosen) {
        return new Settings(chosen, timeLimit, iterations, subproblem, searchStart, parameters);
    }

    public Settings withTimeLimit(Duration limit) {
        requireTimeLimit(limit);
        return new Settings(method, limit, iterations, subproblem, searchStart, parameters);
    }

    /** A time limit as people write it: 500ms, 10s, 2m or 1.5h; a bare number is seconds. */
    public Settings withTimeLimit(String limit) {
        return withTimeLimit(toWholeMillis(duration(limit)
                .orElseThrow(() ->
                        new BadInputException("'" + limit + "' is no time limit; write it as 500ms, 10s, 2m or 1h"))));
    }

    /** No part of the documented API, like the next two. */
    public static void requireTimeLimit(Duration limit) {
        if (limit.compareTo(Duration.ofMillis(1)) < 0 || limit.compareTo(MAX_TIME) > 0) {
            throw new BadInputException("a time limit must be from 1ms to " + MAX_TIME.toHours() + "h");
        }
    }

    /** Empty if the text is no number with a unit of time. */
    public static Optional<Duration> duration(String text) {
        Matcher time = TIME.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!time.matches()) {
            return Optional.empty();
        }
        long unit =
                switch (time.group(2)) {
                    case "ms" -> 1;
                    case "m", "min" -> 60_000;
                    case "h" -> 3_600_000;
                    default -> 1_000;
                };
        return Optional.of(Duration.ofNanos(Math.round(Double.parseDouble(time.group(1)) * unit * 1e6)));
    }

    public static Duration toWholeMillis(Duration time) {
        return Duration.ofMillis(time.plusNanos(500_000).toMillis());
    }

    /** A budget of search iterations. Without a time limit it makes a search repeatable. */
    public Settings withIterations(long count) {
        if (count < 0) {
            throw new BadInputException("'" + count + "' is no number of iterations; use 0 or more");
        }
        return new Settings(method, timeLimit, count, subproblem, searchStart, parameters);
    }

    public Settings withSubproblem(boolean on) {
        return new Settings(method, timeLimit, iterations, on, searchStart, parameters);
    }

    /** Whether {@link Method#EXACT} starts from a plan of the search, as it does by default. */
    public Settings withSearchStart(boolean on) {
        return new Settings(method, timeLimit, iterations, subproblem, on, parameters);
    }

    /** No part of the documented API: the parameters change with the search. */
    public Settings withParameters(SearchParameters tuned) {
        return new Settings(method, timeLimit, iterations, subproblem, searchStart, tuned);
    }

    /** These settings, or a {@link BadInputException} if one of them means nothing to the method. */
    public Settings validated() {
        if (!searches() && (iterations != null || !subproblem || !parameters.equals(SearchParameters.DEFAULT))) {
            throw new BadInputException("iterations, subproblem and params belong to the local search, which method "
                    + method + " does not run here; give it a time limit alone");
        }
        if (method != Method.EXACT && !searchStart) {
            throw new BadInputException("search_start belongs to method exact; remove it");
        }
        return this;
    }

    public Method method() {
        return method;
    }

    /** Empty only for a search with an iteration budget alone. */
    public Optional<Duration> timeLimit() {
        boolean unlimited = timeLimit == null && iterations != null && method == Method.SEARCH;
        return unlimited ? Optional.empty() : Optional.of(Objects.requireNonNullElse(timeLimit, USUAL_TIME));
    }

    public OptionalLong iterations() {
        return iterations == null ? OptionalLong.empty() : OptionalLong.of(iterations);
    }

    public boolean subproblem() {
        return subproblem;
    }

    public boolean searchStart() {
        return searchStart;
    }

    public SearchParameters parameters() {
        return parameters;
    }

    /** Whether the local search runs, as the method or for its start. */
    public boolean searches() {
        return method == Method.SEARCH || (method == Method.EXACT && searchStart);
    }

    public boolean needsOrTools() {
        return method != Method.SEARCH || subproblem;
    }

    /** The settings as a job file has them. Run ids are made from these, so a new one may show only when it is used. */
    public Map<String, String> inEffect() {
        Map<String, String> keys = new LinkedHashMap<>();
        keys.put("method", method.toString());
        timeLimit().ifPresent(limit -> keys.put("time_limit", text(limit)));
        iterations().ifPresent(count -> keys.put("iterations", Long.toString(count)));
        if (!subproblem) {
            keys.put("subproblem", "false");
        }
        if (!searchStart) {
            keys.put("search_start", "false");
        }
        if (!parameters.equals(SearchParameters.DEFAULT)) {
            keys.put("params", parameters.toString());
        }
        return keys;
    }

    /** A time limit as a job file has it. */
    public static String text(Duration limit) {
        long ms = limit.toMillis();
        return ms % 1000 == 0 ? ms / 1000 + "s" : ms + "ms";
    }

    /** Keys in words, as the column of settings has them. */
    public static String text(Map<String, String> keys) {
        return keys.entrySet().stream()
                .map(key -> key.getKey() + "=" + key.getValue())
                .collect(Collectors.joining(" "));
    }

    @Override
    public String toString() {
        return text(inEffect());
    }
}
