package caresweep.job;

import caresweep.external.ClassProgram;
import caresweep.external.CommandProgram;
import caresweep.external.ExternalEntry;
import caresweep.external.Limits;
import caresweep.external.Program;
import caresweep.format.text.Faults;
import caresweep.run.MemoryLimit;
import caresweep.run.SolverFiles;
import caresweep.run.TimeLimit;
import caresweep.solve.Settings;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Reads the keys of a solver that is a command or a class. */
record ExternalBlock(Yaml.KeyValue block, Map<String, Yaml> values) {
    ExternalEntry read(List<Yaml.KeyValue> chosen) {
        List<String> paths = paths();
        Map<String, String> params = new TreeMap<>();
        chosen.forEach(
                param -> params.put(parameterName(param.key()), param.value().verbatim()));
        Yaml command = values.get("command");
        Program program = command == null ? javaClass() : command(command, paths, params.keySet());
        Yaml memory = values.get("memory_limit");
        Limits limits = new Limits(
                TimeLimit.of(Settings.DEFAULT.timeLimit().orElseThrow()),
                memory == null ? null : memory.parse(MemoryLimit::parse));
        return new ExternalEntry(program, paths, params, limits, block.key().place());
    }

    private List<String> paths() {
        Set<String> names = new HashSet<>();
        List<String> paths = new ArrayList<>();
        for (Yaml file : Stream.concat(
                        Stream.ofNullable(values.get("jar")),
                        Stream.ofNullable(values.get("files")).flatMap(files -> files.items().stream()))
                .toList()) {
            String name = SolverFiles.nameOf(file.text());
            if (name.matches("\\.{0,2}")) {
                throw file.fault(
                        Faults.quote(file.text()) + " has no name to be copied under; list the files or folders in it");
            }
            if (!names.add(name)) {
                throw file.fault(
                        "two files would be copied to " + Faults.quote(name) + "; rename one, or list their folders");
            }
            paths.add(file.text());
        }
        return paths;
    }

    private String parameterName(Yaml key) {
        return key.parse(name -> ExternalEntry.requireParameterName(name, values.containsKey("command")));
    }

    private Program javaClass() {
        if (!values.containsKey("jar")) {
            throw block.value().fault("a class needs 'jar', the file that it is in");
        }
        return new ClassProgram(Objects.requireNonNull(values.get("class")).text());
    }

    private static Program command(Yaml command, List<String> paths, Set<String> params) {
        if (!command.isList() && command.text().contains(" ")) {
            throw command.fault(
                    "a command gets no shell to split it; write it as a list, as in [python3, mine.py, \"{instance}\", \"{plan}\"]");
        }
        List<String> known = Stream.of(CommandProgram.PLACEHOLDERS, List.of(CommandProgram.STREAM), params)
                .flatMap(Collection::stream)
                .distinct()
                .toList();
        List<String> words = new ArrayList<>();
        for (Yaml item : command.items()) {
            String word = words.isEmpty() ? item.text() : item.verbatim();
            requireKnown(item, known);
            words.add(isCopiedElsewhere(word, paths) ? SolverFiles.nameOf(word) : word);
        }
        return new CommandProgram(words);
    }

    /** Whether a word is the path of a listed file in some folder, which the working folder will not have. */
    private static boolean isCopiedElsewhere(String word, List<String> paths) {
        String bare = bare(word);
        return bare.contains("/") && paths.stream().map(ExternalBlock::bare).anyMatch(bare::equals);
    }

    private static String bare(String path) {
        return path.replaceAll("^\\./|/+$", "");
    }

    /** A word with blanks may be a script, which has its own use for braces. */
    private static void requireKnown(Yaml word, List<String> known) {
        for (String name : CommandProgram.placeholders(word.verbatim())) {
            if (!known.contains(name) && !StringUtils.containsWhitespace(word.verbatim())) {
                throw word.fault("unknown placeholder {%s}; add it to 'params', or use one of %s"
                        .formatted(name, String.join(", ", known)));
            }
        }
    }
}
