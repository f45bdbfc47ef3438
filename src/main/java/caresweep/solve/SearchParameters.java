package caresweep.solve;

import caresweep.model.BadInputException;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A value for every {@link Parameter}.
 *
 * @param changed those that differ from their default
 */
public record SearchParameters(Map<Parameter, Double> changed) implements Serializable {
    public static final SearchParameters DEFAULT = new SearchParameters(Map.of());

    public SearchParameters {
        changed = Map.copyOf(changed);
    }

    public SearchParameters with(Parameter parameter, double value) {
        if (!(value >= parameter.min && value <= parameter.max)) {
            throw new BadInputException("%s is no value for %s; use one from %s to %s"
                    .formatted(plain(value), parameter, plain(parameter.min), plain(parameter.max)));
        }
        Map<Parameter, Double> values = new HashMap<>(changed);
        // Adding 0 turns -0.0, which equals no other zero, into 0.0.
        values.put(parameter, value + 0.0);
        values.remove(parameter, parameter.usual);
        return new SearchParameters(values);
    }

    private static String plain(double number) {
        return Double.toString(number).replaceFirst("\\.0$", "");
    }

    public double get(Parameter parameter) {
        Double value = changed.get(parameter);
        return value == null ? parameter.usual : value;
    }

    public int count(Parameter parameter) {
        return (int) get(parameter);
    }

    /** The changed ones, as a job file has them. */
    public Map<String, Double> byName() {
        Map<String, Double> named = new TreeMap<>();
        changed.forEach((parameter, value) -> named.put(parameter.toString(), value));
        return named;
    }

    /** The changed ones, in the order of their names. Run ids are made from this text. */
    @Override
    public String toString() {
        return changed.entrySet().stream().map(Object::toString).sorted().collect(Collectors.joining(","));
    }
}
