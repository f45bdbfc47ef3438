package caresweep.cli;

import caresweep.format.Formats;
import caresweep.format.base.InstanceSource;
import caresweep.model.BadInputException;
import caresweep.model.Instance;
import caresweep.scenario.Axis;
import caresweep.scenario.Scenario;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** An instance and the scenario flags. */
final class InstanceArguments {
    @Parameters(
            index = "0",
            paramLabel = "INSTANCE",
            description = "A folder with the four files, or a Udine JSON file.")
    Path path = Path.of("");

    private final Map<Axis, OptionSpec> flags = new EnumMap<>(Axis.class);

    @Spec
    void addFlags(CommandSpec spec) {
        for (Axis axis : Axis.values()) {
            OptionSpec flag = OptionSpec.builder("--" + axis.key().replace('_', '-'))
                    .type(String.class)
                    .paramLabel(axis.label())
                    .description(axis.meaning() + ": " + axis.expected() + ".")
                    .build();
            flags.put(axis, flag);
            spec.addOption(flag);
        }
    }

    private Optional<String> value(Axis axis) {
        return Optional.ofNullable(flags.get(axis)).map(OptionSpec::<String>getValue);
    }

    boolean has(Axis axis) {
        return value(axis).isPresent();
    }

    /** The instance, with the scenario applied. */
    Instance read(PrintWriter messages) {
        Scenario scenario = Scenario.AS_IS;
        for (Axis axis : Axis.values()) {
            scenario = scenario.with(axis, value(axis).orElse(Axis.AS_IS));
        }
        Instance instance = Formats.read(InstanceSource.at(path), warning -> messages.println("warning: " + warning));
        try {
            return scenario.apply(instance);
        } catch (BadInputException e) {
            throw new BadInputException(path + ": " + e.getMessage());
        }
    }

    String name() {
        return String.valueOf(path.toAbsolutePath().normalize().getFileName());
    }
}
