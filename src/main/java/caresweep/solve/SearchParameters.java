package caresweep.solve;

import caresweep.model.BadInputException;
import caresweep.model.Legend;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/**
 * A value for every {@link Parameter}.
 *
 * @param given those that the user has set. One that equals its default stays, or a run's id would change with the defaults.
 */
public record SearchParameters(Map<Parameter, Double> given) implements Serializable {
    public static final SearchParameters DEFAULT = new SearchParameters(Map.of());

    public SearchParameters {
        given = Map.copyOf(given);
    }

    public SearchParameters with(Parameter parameter, double value) {
        if (!(value >= parameter.min && value <= parameter.max)) {
            throw new BadInputException("%s is no value for %s; use one from %s to %s"
                    .formatted(plain(value), parameter, plain(parameter.min), plain(parameter.max)));
        }
        Map<Parameter, Double> values = new HashMap<>(given);
        // Adding 0 turns -0.0, which equals no other zero, into 0.0.
        values.put(parameter, value + 0.0);
        return new SearchParameters(values);
    }

    /** With a value as a user wrote it. */
    public SearchParameters with(Parameter parameter, String value) {
        try {
            return with(parameter, new BigDecimal(value).doubleValue());
        } catch (NumberFormatException e) {
            throw new BadInputException("'%s' is not a number; write it as 0.5"
                    .formatted(Legend.printable(StringUtils.abbreviate(value, 40))));
        }
    }

    private static String plain(double number) {
        return Double.toString(number).replaceFirst("\\.0$", "");
    }

    public double get(Parameter parameter) {
        Double value = given.get(parameter);
        return value == null ? parameter.usual : value;
    }

    public int count(Parameter parameter) {
        return (int) get(parameter);
    }

    /** The values on a kind of day: its own defaults, and what older names set there. A run starts at a given start
     * temperature, unless it is also told to melt. */
    public SearchParameters on(SearchKind day) {
        Map<Parameter, Double> values = new HashMap<>();
        Arrays.stream(Parameter.values())
                .forEach(parameter -> values.put(parameter, given.getOrDefault(parameter, parameter.usualOn(day))));
        given.forEach((parameter, value) -> parameter
                .newName()
                .filter(name -> parameter.hasEffectOn(day))
                .ifPresent(name -> values.put(name, value)));
        if (given.containsKey(Parameter.START_TEMPERATURE) || isSetByOlderName(Parameter.START_TEMPERATURE, day)) {
            values.put(Parameter.MELT_HEAT, given.getOrDefault(Parameter.MELT_HEAT, 0.0));
        }
        return new SearchParameters(values);
    }

    private boolean isSetByOlderName(Parameter parameter, SearchKind day) {
        return given.keySet().stream()
                .anyMatch(older -> older.hasEffectOn(day) && older.newName().equals(Optional.of(parameter)));
    }

    /** Names the given ones that have no effect on a kind of day, if there are any. */
    public Optional<String> unusedBy(SearchKind search) {
        List<String> unused = given.keySet().stream()
                .filter(parameter -> !parameter.hasEffectOn(search) || isSetByOlderName(parameter, search))
                .map(Parameter::toString)
                .sorted()
                .toList();
        return unused.isEmpty()
                ? Optional.empty()
                : Optional.of("%s %s no effect on %s"
                        .formatted(
                                (unused.size() == 1 ? "the parameter " : "the parameters ") + String.join(", ", unused),
                                unused.size() == 1 ? "has" : "have",
                                search.day()));
    }

    /** The given ones, as a job file has them. */
    public Map<String, Double> byName() {
        Map<String, Double> named = new TreeMap<>();
        given.forEach((parameter, value) -> named.put(parameter.toString(), value));
        return named;
    }

    /** The given ones, in the order of their names. Run ids are made from this text. */
    @Override
    public String toString() {
        return given.entrySet().stream().map(Object::toString).sorted().collect(Collectors.joining(","));
    }
}
