package caresweep.external;

import caresweep.format.text.Json;
import caresweep.model.BadInputException;
import caresweep.run.JobSolver;
import caresweep.run.SolverEntry;
import caresweep.run.SolverFile;
import caresweep.run.SolverFiles;
import caresweep.solve.Settings;
import java.time.Duration;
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
        Program program, List<String> paths, Map<String, String> params, Duration timeLimit, String place)
        implements SolverEntry {
    public ExternalEntry withTimeLimit(Duration limit) {
        return new ExternalEntry(program, paths, params, limit, place);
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
        keys.put("time_limit", Settings.text(timeLimit));
        return keys;
    }

    @Override
    public JobSolver load(SolverFiles source, Consumer<String> warnings) {
        try {
            List<SolverFile> files =
                    paths.stream().flatMap(path -> source.read(path).stream()).toList();
            program.review(files, params.keySet(), warning -> warnings.accept(place + ": " + warning));
            return new ExternalSolver(program, files, params, timeLimit, text(files));
        } catch (BadInputException e) {
            throw new BadInputException(place + ": " + e.getMessage());
        }
    }

    /** In JSON, so that no two solvers read alike. */
    private String text(List<SolverFile> files) {
        return program.key() + "=" + Json.MAPPER.valueToTree(program.value())
                + (files.isEmpty() ? "" : " files=" + SolverFile.hash(files))
                + (params.isEmpty() ? "" : " params=" + Json.MAPPER.valueToTree(new TreeMap<>(params)))
                + " time_limit=" + Settings.text(timeLimit);
    }
}
