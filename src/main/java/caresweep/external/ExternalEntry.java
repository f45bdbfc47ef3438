package caresweep.external;

import caresweep.format.text.Faults;
import caresweep.format.text.Json;
import caresweep.model.BadInputException;
import caresweep.run.JobSolver;
import caresweep.run.SolverEntry;
import caresweep.run.SolverFile;
import caresweep.run.SolverFiles;
import caresweep.run.TimeLimit;
import caresweep.solve.Settings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * An external solver as a job file describes it.
 *
 * @param paths of its files, as written; a class has its jar first
 * @param place where the job file has it, for messages
 */
public record ExternalEntry(
        Program program, List<String> paths, Map<String, String> params, Limits limits, String place)
        implements SolverEntry {
    /** Gives the name back, or throws a {@link BadInputException}. */
    public static String requireParameterName(String name, boolean ofCommand) {
        if (!CommandProgram.NAME.matcher(name).matches()) {
            throw new BadInputException(Faults.quote(name) + " is no name for a parameter; use letters, digits and _");
        }
        if (ofCommand && CommandProgram.PLACEHOLDERS.contains(name)) {
            throw new BadInputException("{" + name + "} is filled in for each run; give the parameter another name");
        }
        return name;
    }

    public ExternalEntry withParameter(String name, String value) {
        Map<String, String> changed = new TreeMap<>(params);
        changed.put(requireParameterName(name, program instanceof CommandProgram), value);
        return new ExternalEntry(program, paths, changed, limits, place);
    }

    @Override
    public ExternalEntry withTimeLimit(TimeLimit limit) {
        return new ExternalEntry(program, paths, params, new Limits(limit, limits.memory()), place);
    }

    @Override
    public Map<String, Object> keys(UnaryOperator<String> resolve) {
        Map<String, Object> keys = new LinkedHashMap<>(Map.of(program.key(), program.value()));
        List<String> files = new ArrayList<>(paths.stream().map(resolve).toList());
        if (program instanceof ClassProgram) {
            keys.put("jar", files.remove(0));
        }
        if (!files.isEmpty()) {
            keys.put("files", files);
        }
        if (!params.isEmpty()) {
            keys.put("params", new TreeMap<>(params));
        }
        keys.putAll(limits.keys());
        return keys;
    }

    @Override
    public JobSolver load(SolverFiles source, Consumer<String> warnings) {
        try {
            List<SolverFile> files =
                    paths.stream().flatMap(path -> source.read(path).stream()).toList();
            program.review(files, params.keySet(), warning -> warnings.accept(place + ": " + warning));
            return new ExternalSolver(program, files, params, limits, text(files));
        } catch (BadInputException e) {
            throw new BadInputException(place + ": " + e.getMessage());
        }
    }

    /** In JSON, so that no two solvers read alike. */
    private String text(List<SolverFile> files) {
        return program.key() + "=" + Json.MAPPER.valueToTree(program.value())
                + (files.isEmpty() ? "" : " files=" + SolverFile.hash(files))
                + (params.isEmpty() ? "" : " params=" + Json.MAPPER.valueToTree(new TreeMap<>(params)))
                + " " + Settings.text(limits.keys());
    }
}
