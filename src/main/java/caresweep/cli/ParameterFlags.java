package caresweep.cli;

import caresweep.external.ExternalEntry;
import caresweep.format.text.Faults;
import caresweep.format.text.Spelling;
import caresweep.model.BadInputException;
import caresweep.solve.Parameter;
import caresweep.solve.SearchParameters;
import caresweep.solve.Settings;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The values that {@code --param} gives, by name. */
record ParameterFlags(Map<String, String> values) {
    static ParameterFlags of(List<String> flags) {
        Map<String, String> values = new LinkedHashMap<>();
        for (String flag : flags) {
            int equals = flag.indexOf('=');
            if (equals < 1) {
                throw new BadInputException("--param " + Faults.quote(flag) + ": write it as NAME=VALUE");
            }
            if (values.put(flag.substring(0, equals), flag.substring(equals + 1)) != null) {
                throw twice(flag.substring(0, equals));
            }
        }
        return new ParameterFlags(values);
    }

    private static BadInputException twice(String name) {
        return new BadInputException("--param " + Faults.quote(name) + " is given twice; remove one");
    }

    ExternalEntry applyTo(ExternalEntry solver) {
        ExternalEntry changed = solver;
        for (Map.Entry<String, String> param : values.entrySet()) {
            changed = changed.withParameter(param.getKey(), param.getValue());
        }
        return changed;
    }

    Settings applyTo(Settings settings) {

        SearchParameters tuned = settings.parameters();
        Set<Parameter> seen = EnumSet.noneOf(Parameter.class);
        for (Map.Entry<String, String> param : values.entrySet()) {
            Parameter parameter;
            try {
                parameter = Spelling.constant(param.getKey(), "parameter", Parameter.values());
                tuned = tuned.with(parameter, param.getValue().strip());
            } catch (BadInputException e) {
                throw new BadInputException("--param " + Faults.quote(param.getKey()) + ": " + e.getMessage());
            }
            if (!seen.add(parameter)) {
                throw twice(param.getKey());
            }
        }
        return settings.withParameters(tuned);
    }
}
