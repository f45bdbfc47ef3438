package caresweep.cli;

import caresweep.format.base.InstanceSource;
import caresweep.format.text.Faults;
import caresweep.format.text.InputFile;
import caresweep.job.Job;
import caresweep.model.BadInputException;
import caresweep.run.JobSolver;
import caresweep.run.OwnSolver;
import caresweep.run.SolverEntry;
import caresweep.run.SolverFiles;
import caresweep.solve.Settings;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/**
 * The solver of a single run.
 *
 * @param name in its job file, if it is from one
 * @param folder what its paths are relative to
 */
record SolverChoice(Optional<String> name, SolverEntry entry, Path folder) {
    static final SolverChoice DEFAULT =
            new SolverChoice(Optional.empty(), new OwnSolver(Settings.DEFAULT), Path.of(""));

    /** From JOB.yaml:NAME, where either half may have colons of its own. A job's only solver needs no name. */
    static SolverChoice of(String named) {
        int end = IntStream.rangeClosed(1, named.length())
                .filter(at -> at == named.length() || named.charAt(at) == ':')
                .filter(at -> Files.isRegularFile(Path.of(named.substring(0, at))))
                .findFirst()
                .orElseThrow(() ->
                        new BadInputException("--solver " + named + ": no such job file; write it as JOB.yaml:NAME"));
        Path file = Path.of(named.substring(0, end));
        Map<String, SolverEntry> solvers = Job.read(InputFile.of(file)).solvers();
        String name = end == named.length() && solvers.size() == 1
                ? solvers.keySet().iterator().next()
                : StringUtils.substring(named, end + 1);
        SolverEntry entry = solvers.get(name);
        if (entry == null) {
            throw new BadInputException("%s has no solver %s; put one of these after the colon: %s"
                    .formatted(
                            file,
                            Faults.quote(name),
                            StringUtils.abbreviate(String.join(", ", solvers.keySet()), 1_000)));
        }
        return new SolverChoice(Optional.of(name), entry, file.resolveSibling(""));
    }

    SolverChoice with(SolverEntry adjusted) {
        return new SolverChoice(name, adjusted, folder);
    }

    JobSolver load(PrintWriter messages) {
        return entry.load(
                new SolverFiles(path -> InstanceSource.at(folder.resolve(path))),
                warning -> messages.println("warning: " + warning));
    }
}
