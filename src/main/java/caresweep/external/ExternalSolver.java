package caresweep.external;

import caresweep.model.Instance;
import caresweep.run.JobSolver;
import caresweep.run.OwnSolver;
import caresweep.run.RunResult;
import caresweep.run.SolverFile;
import caresweep.run.TimeLimit;
import caresweep.runtime.FullDisk;
import caresweep.runtime.TempFolder;
import caresweep.solve.Settings;
import caresweep.solve.presolve.Presolve;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Somebody's own solver. It runs in a process of its own, and only the checker says what its plan is worth. */
record ExternalSolver(Program program, List<SolverFile> files, Map<String, String> params, Limits limits, String text)
        implements JobSolver {
    /** For starting up, reading the day and writing the plan. */
    private static final double GRACE_SECONDS = 3;

    private static final double GRACE_SHARE = 0.05;

    /** A stream is over at the limit. So much later, a solver that keeps its own time has ended by itself. */
    private static final double STREAM_GRACE_SECONDS = 0.25;

    @Override
    public String method() {
        return program.key();
    }

    @Override
    public Optional<Settings> own() {
        return Optional.empty();
    }

    @Override
    public Optional<TimeLimit> timeLimit() {
        return Optional.of(limits.time());
    }

    @Override
    public RunResult solve(Instance instance, long seed, int threads, BooleanSupplier cancelled) {
        Presolve presolve = Presolve.of(instance);
        if (presolve.impossibility().isPresent()) {
            // As for any method, the quick proofs come first.
            return new OwnSolver(Settings.DEFAULT.withIterations(0).withSubproblem(false))
                    .solve(instance, seed, 1, cancelled);
        }
        Program.Request request = new Program.Request(
                instance, seed, limits.time().on(instance.originalCount()), limits.memory(), threads, params);
        try (TempFolder temp = TempFolder.create("run")) {
            RunFolder folder = RunFolder.in(temp);
            for (SolverFile file : files) {
                file.copyInto(folder.work());
            }
            List<String> command = program.prepare(request, files, folder);
            ProcessExit exit = MonitorProcess.run(
                    new MonitorOrder(folder, allowedSeconds(request), limits.memory(), command), cancelled);
            // A script may miss a program after it has written plans.
            boolean started = exit.kind() != ProcessExit.Kind.NOT_STARTED
                    || folder.received().toFile().length() > 0;
            Optional<String> scriptFault = ScriptFault.behind(Path.of(command.get(0)), files, started);
            if (!started) {
                throw notStarted(exit.failure(), scriptFault, folder.anonymous(exit.output()));
            }
            return new Judgement(program, request, presolve.problem(), folder, exit, scriptFault).result(cancelled);
        } catch (IOException e) {
            throw new NotRunException("the solver could not be started: "
                    + FullDisk.explain(FullDisk.temporaryFolder(), e).orElse(e.toString()));
        }
    }

    private double allowedSeconds(Program.Request request) {
        return program.isGivenStream(params.keySet())
                ? request.seconds() + STREAM_GRACE_SECONDS
                : request.seconds() * (1 + GRACE_SHARE) + GRACE_SECONDS;
    }

    private static NotRunException notStarted(String failure, Optional<String> scriptFault, String output) {
        return new NotRunException("the solver %s: %s\n%s"
                .formatted(
                        failure,
                        scriptFault.orElse(
                                "it needs a program that is missing here, such as the one that its first line names"),
                        output.replaceFirst("^setsid: ", ""))
                .strip());
    }

    @Override
    public String toString() {
        return text;
    }
}
