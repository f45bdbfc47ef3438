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
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** An instance and the scenario flags. */
final class InstanceArguments {
    @Parameters(
            index = "0",
            paramLabel = "INSTANCE",
            description = "A folder with the four files, or a Udine JSON file.")
    Path path = Path.of("");

    private final Map<Axis, String> flags = new EnumMap<>(Axis.class);

    @Option(
            names = "--objective",
            paramLabel = "NAME",
            description = "cost (default) or travel; lateness for a Udine file.")
    void objective(String value) {
        flags.put(Axis.OBJECTIVE, value);
    }

    @Option(names = "--splitting", paramLabel = "RULE", description = "optional (default), none or all.")
    void splitting(String value) {
        flags.put(Axis.SPLITTING, value);
    }

    @Option(names = "--visit-mix", paramLabel = "WEIGHTS", description = "Shares of the visits by level, as 50/25/25.")
    void visitMix(String value) {
        flags.put(Axis.VISIT_MIX, value);
    }

    @Option(
            names = "--relaxed-parts",
            paramLabel = "BOOL",
            description = "false: parts need what their whole visit needs.")
    void relaxedParts(String value) {
        flags.put(Axis.RELAXED_PARTS, value);
    }

    @Option(names = "--staff-count", paramLabel = "N", description = "The size of the team.")
    void staffCount(String value) {
        flags.put(Axis.STAFF_COUNT, value);
    }

    @Option(names = "--staff-mix", paramLabel = "WEIGHTS", description = "Shares of the team by type, as 25/25/50.")
    void staffMix(String value) {
        flags.put(Axis.STAFF_MIX, value);
    }

    @Option(names = "--wages", paramLabel = "WAGES", description = "A wage per type, as 1/2/3.")
    void wages(String value) {
        flags.put(Axis.WAGES, value);
    }

    @Option(names = "--travel-factor", paramLabel = "X", description = "Scales all travel times.")
    void travelFactor(String value) {
        flags.put(Axis.TRAVEL_FACTOR, value);
    }

    boolean has(Axis axis) {
        return flags.containsKey(axis);
    }

    /** The instance, with the scenario applied. */
    Instance read(PrintWriter messages) {
        Scenario scenario = Scenario.AS_IS;
        for (Map.Entry<Axis, String> flag : flags.entrySet()) {
            scenario = scenario.with(flag.getKey(), flag.getValue());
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
