package caresweep.job;

import caresweep.format.text.Faults;
import caresweep.format.text.InputFile;
import caresweep.format.text.Numbers;
import caresweep.model.BadInputException;
import caresweep.scenario.Axis;
import caresweep.solve.Method;
import caresweep.solve.Settings;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/** Reads a job file. */
final class JobFile {
    private static final List<String> KEYS = List.of("instances", "scenarios", "solvers", "seeds", "best_known");
    private static final List<String> SETTINGS =
            List.of("method", "time_limit", "iterations", "subproblem", "search_start");
    private static final Pattern RANGE = Pattern.compile("(\\d{1,18}) *\\.\\. *(\\d{1,18})");
    private static final int MAX_SEEDS = 1_000_000;

    private final InputFile file;
    private final Faults faults = new Faults(warning -> {});
    private final List<String> instances = new ArrayList<>();
    private final Map<Axis, List<String>> axes = new EnumMap<>(Axis.class);
    private final Map<String, Settings> solvers = new LinkedHashMap<>();
    private final Set<Long> seeds = new LinkedHashSet<>();
    private Optional<String> bestKnown = Optional.empty();

    JobFile(InputFile file) {
        this.file = file;
    }

    Job read() {
        Yaml.read(file).ifPresent(root -> eachKey(root, KEYS, this::readKey));
        faults.throwIfAny();
        Job job = new Job(
                instances,
                axes,
                solvers.isEmpty() ? Map.of("default", Settings.DEFAULT) : solvers,
                seeds.isEmpty() ? List.of(1L) : List.copyOf(seeds),
                bestKnown);
        job.requireWithinLimit(file.path(), 1);
        return job;
    }

    private void eachKey(Yaml mapping, List<String> known, BiConsumer<String, Yaml> reader) {
        Set<String> seen = new HashSet<>();
        faults.each(mapping.entries(), entry -> {
            String key = entry.key().oneOf("key", known);
            requireNew(seen.add(key), entry.key());
            if (!entry.value().isNull()) {
                reader.accept(key, entry.value());
            }
        });
    }

    private static void requireNew(boolean isNew, Yaml value) {
        if (!isNew) {
            throw value.fault(Faults.quote(value.text()) + " repeats an earlier entry; remove one");
        }
    }

    private void readKey(String key, Yaml value) {
        switch (key) {
            case "instances" -> faults.each(value.items(), item -> instances.add(item.glob()));
            case "scenarios" ->
                eachKey(value, Arrays.stream(Axis.values()).map(Axis::key).toList(), this::readAxis);
            case "solvers" ->
                faults.each(value.entries(), solver -> solvers.put(solver.key().text(), settings(solver.value())));
            case "seeds" -> faults.each(value.items(), this::readSeeds);
            default -> bestKnown = Optional.of(value.text());
        }
    }

    private void readAxis(String key, Yaml list) {
        Axis axis = Axis.valueOf(key.toUpperCase(Locale.ROOT));

        List<String> values = new ArrayList<>();
        faults.each(list.items(), item -> {
            String value = item.parse(axis::canonical);
            boolean repeatsAsIs = value.equals(Axis.AS_IS)
                    ? values.stream().anyMatch(axis::mayBeAsIs)
                    : axis.mayBeAsIs(value) && values.contains(Axis.AS_IS);
            requireNew(!values.contains(value) && !repeatsAsIs, item);
            values.add(value);
        });
        axes.put(axis, values);
    }

    private Settings settings(Yaml mapping) {
        Settings[] settings = {Settings.DEFAULT};
        eachKey(mapping, SETTINGS, (key, value) -> settings[0] = change(settings[0], key, value));
        try {
            return settings[0].validated();
        } catch (BadInputException e) {
            throw mapping.fault(e.getMessage());
        }
    }

    private static Settings change(Settings settings, String key, Yaml value) {
        return switch (key) {
            case "method" ->
                settings.withMethod(Method.valueOf(value.oneOf(
                                "method",
                                Arrays.stream(Method.values())
                                        .map(Method::toString)
                                        .toList())
                        .toUpperCase(Locale.ROOT)));
            case "time_limit" -> value.parse(settings::withTimeLimit);
            case "iterations" -> value.parse(text -> settings.withIterations(whole(text)));
            case "subproblem" -> settings.withSubproblem(flag(value));
            default -> settings.withSearchStart(flag(value));
        };
    }

    private static boolean flag(Yaml value) {
        return List.of("true", "yes", "on")
                .contains(value.oneOf("value", List.of("true", "false", "yes", "no", "on", "off")));
    }

    private static long whole(String text) {
        String digits = text.replace("_", "");
        try {
            if (Numbers.looksLikeOne(digits) && !digits.matches(".*\\.\\d{3}")) {
                return new BigDecimal(digits).longValueExact();
            }
        } catch (NumberFormatException | ArithmeticException e) {
            // Refused below, like any other text.
        }
        throw new BadInputException(Faults.quote(text) + " is not a whole number; write plain digits, as in 20000");
    }

    private void readSeeds(Yaml item) {
        Matcher range = RANGE.matcher(item.text());
        long first = range.matches() ? Long.parseLong(range.group(1)) : item.parse(JobFile::whole);
        long last = range.matches() ? Long.parseLong(range.group(2)) : first;
        if (last < first) {
            throw item.fault(Faults.quote(item.text()) + " ends before it starts; write it as 1..10");
        }
        if (last - first >= MAX_SEEDS - seeds.size()) {
            throw item.fault(Faults.quote(item.text()) + " is over the limit of " + MAX_SEEDS + " seeds");
        }
        LongStream.rangeClosed(first, last).forEach(seed -> requireNew(seeds.add(seed), item));
    }
}
