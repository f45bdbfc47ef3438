package caresweep.cli;

import caresweep.data.Catalogue;
import caresweep.data.DataStore;
import caresweep.data.PublicDay;
import caresweep.format.Formats;
import caresweep.format.base.InstanceSource;
import caresweep.format.text.Faults;
import caresweep.format.text.Spelling;
import caresweep.model.BadInputException;
import caresweep.model.Instance;
import caresweep.run.ScenarioDay;
import caresweep.scenario.Axis;
import caresweep.scenario.CareKinds;
import caresweep.scenario.Scenario;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** An instance and the scenario flags. */
final class InstanceArguments {
    @Parameters(
            index = "0",
            paramLabel = "INSTANCE",
            description = "A folder with the four files, a Udine JSON file, or a public day as dataset:NAME/DAY.")
    private String named = "";

    private @Nullable PublicDay fetched;
    private Path path = Path.of("");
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
    Instance read(Supplier<DataStore> data, PrintWriter messages) {
        return readDay(data, messages).planned();
    }

    ScenarioDay readDay(Supplier<DataStore> data, PrintWriter messages) {
        Scenario scenario = scenario();
        Consumer<String> warnings = warning -> messages.println("warning: " + warning);
        path = Catalogue.isName(named) ? fetch(data.get(), messages) : Path.of(named);
        Instance instance =
                fetched == null ? Formats.read(InstanceSource.at(path), warnings) : fetched.read(path, warnings);
        Collection<String> care = instance.legend().labels().care().values();
        CareKinds.of(scenario.get(Axis.SPLIT_CARE)).notAmong(care).stream()
                .filter(kind -> !care.isEmpty())
                .forEach(kind -> warnings.accept("split_care names %s, which this day does not have as a kind of care%s"
                        .formatted(Faults.quote(kind), Spelling.hint(kind, care))));
        try {
            return new ScenarioDay(instance, scenario);
        } catch (BadInputException e) {
            throw new BadInputException(named + ": " + e.getMessage());
        }
    }

    private Scenario scenario() {
        Scenario scenario = Scenario.AS_IS;
        for (Axis axis : Axis.values()) {
            scenario = scenario.with(axis, value(axis).orElse(Axis.AS_IS));
        }
        return scenario;
    }

    private Path fetch(DataStore data, PrintWriter messages) {
        List<PublicDay> days = data.catalogue().find(named);
        if (days.size() > 1) {
            throw new BadInputException("%s: these are %s days; name one, as in %s, or sweep them"
                    .formatted(named, days.size(), days.get(0)));
        }
        fetched = data.get(named, messages::println, lack -> {}).get(0);
        return data.file(fetched);
    }

    /** Where the instance that has been read lies. */
    Path path() {
        return path;
    }

    /** The published value of the instance that has been read, if it has one in this scenario. */
    OptionalDouble published(Instance instance) {
        return fetched == null ? OptionalDouble.empty() : fetched.publishedFor(scenario(), instance.objective());
    }

    String name() {
        return fetched == null
                ? String.valueOf(path().toAbsolutePath().normalize().getFileName())
                : fetched.name();
    }
}
