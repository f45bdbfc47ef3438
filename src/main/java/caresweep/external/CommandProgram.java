package caresweep.external;

import caresweep.format.Formats;
import caresweep.format.base.PlanFile;
import caresweep.format.text.Json;
import caresweep.model.Instance;
import caresweep.model.Labels;
import caresweep.model.Millionths;
import caresweep.run.SolverFile;
import caresweep.runtime.Executables;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** A program and its arguments, with placeholders in braces. No shell sees them. */
public record CommandProgram(List<String> words) implements Program {
    public static final List<String> PLACEHOLDERS = List.of("instance", "plan", "seed", "seconds", "objective");
    /** Unlike the others, it may be a parameter's name, as in job files from before there were streams. */
    public static final String STREAM = "plans";

    static final Pattern NAME = Pattern.compile("[A-Za-z_][\\w.-]*");

    /** After a dollar sign, braces belong to the script that they stand in. */
    private static final Pattern PLACEHOLDER = Pattern.compile("(?<!\\$)\\{(" + NAME + ")}");

    /** The names that stand in braces in a word. */
    public static List<String> placeholders(String word) {
        return PLACEHOLDER.matcher(word).results().map(found -> found.group(1)).toList();
    }

    @Override
    public String key() {
        return "command";
    }

    @Override
    public Object value() {
        return new ArrayList<>(words);
    }

    @Override
    public void review(List<SolverFile> files, Set<String> params, Consumer<String> warnings) {
        params.stream()
                .filter(param ->
                        words.stream().noneMatch(word -> placeholders(word).contains(param)))
                .forEach(param ->
                        warnings.accept("the command has no {%s}, so that parameter changes nothing".formatted(param)));
        if (!params.contains(STREAM) && naming(STREAM).findAny().isPresent() && !isGivenStream(params)) {
            warnings.accept(
                    "beside {plan}, a {plans} in an inline script is passed on unchanged; for a stream of plans, make it an argument of its own");
        }
    }

    private Stream<String> naming(String placeholder) {
        return words.stream().filter(word -> placeholders(word).contains(placeholder));
    }

    /** An inline script that writes a {plan} may have a variable called plans. */
    @Override
    public boolean isGivenStream(Set<String> params) {
        boolean writesPlan = naming("plan").findAny().isPresent();
        return !params.contains(STREAM)
                && naming(STREAM).anyMatch(word -> !writesPlan || !StringUtils.containsWhitespace(word));
    }

    @Override
    public Start start(Request request, RunFolder folder, ProcessExit exit) {
        return new Start(isGivenStream(request.params().keySet()), 0);
    }

    @Override
    public List<String> prepare(Request request, List<SolverFile> files, RunFolder folder) throws IOException {
        Map<String, String> values = new HashMap<>(request.params());
        // A run's id does not cover labels, and a solver for an earlier release may take every other column for
        // numbers.
        Instance day = request.instance().withLegend(request.instance().legend().with(Labels.NONE, List.of()));
        values.put("instance", Formats.of(day).write(day, folder.input()).toString());
        values.put("plan", folder.plan().toString());
        if (isGivenStream(request.params().keySet())) {
            values.put(STREAM, Files.createFile(folder.plans()).toString());
        }
        values.put("seed", Long.toString(request.seed()));
        values.put(
                "seconds",
                Millionths.tidy(BigDecimal.valueOf(request.timeLimit().toMillis(), 3))
                        .toPlainString());
        values.put("objective", request.instance().objective().toString());
        List<String> command = new ArrayList<>();
        for (String word : words) {
            command.add(PLACEHOLDER
                    .matcher(word)
                    .replaceAll(found -> Matcher.quoteReplacement(values.getOrDefault(found.group(1), found.group()))));
        }
        command.set(
                0,
                Executables.find(command.get(0), folder.work())
                        .orElseThrow(() -> missing(command.get(0)))
                        .toString());
        return command;
    }

    private static NotRunException missing(String program) {
        return new NotRunException(
                "the program '%s' is neither among the solver's files nor installed where the run is solved"
                        .formatted(program));
    }

    @Override
    public PlanFile readPlan(Json root, Instance instance) {
        return Formats.of(instance).readPlan(root, instance);
    }
}
