package caresweep.external;

import caresweep.Outcome;
import caresweep.algorithm.CheckedPlan;
import caresweep.check.Checker;
import caresweep.check.Verdict;
import caresweep.format.base.PlanFile;
import caresweep.format.text.InputFile;
import caresweep.format.text.Json;
import caresweep.format.text.Text;
import caresweep.model.BadInputException;
import caresweep.model.Instance;
import caresweep.model.Plan;
import caresweep.run.JobSolver;
import caresweep.run.OwnSolver;
import caresweep.run.PlanAudit;
import caresweep.run.RunResult;
import caresweep.run.RunStatus;
import caresweep.run.SolverFile;
import caresweep.runtime.FullDisk;
import caresweep.runtime.TempFolder;
import caresweep.solve.Budget;
import caresweep.solve.Effort;
import caresweep.solve.Improvement;
import caresweep.solve.Settings;
import caresweep.solve.Status;
import caresweep.solve.data.IndexedPlan;
import caresweep.solve.data.ProblemData;
import caresweep.solve.presolve.Presolve;
import caresweep.solve.search.network.StartTimeOptimiser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;

/** Somebody's own solver. It runs in a process of its own, and only the checker says what its plan is worth. */
record ExternalSolver(Program program, List<SolverFile> files, Map<String, String> params, Duration limit, String text)
        implements JobSolver {
    /** For starting up, reading the day and writing the plan. */
    private static final double GRACE_SECONDS = 3;

    private static final double GRACE_SHARE = 0.05;
    private static final long MAX_PLAN_BYTES = 8 * Text.MEGABYTE;
    private static final int MAX_FAULTS = 10;

    @Override
    public String method() {
        return program.key();
    }

    @Override
    public Optional<Settings> own() {
        return Optional.empty();
    }

    @Override
    public Optional<Duration> timeLimit() {
        return Optional.of(limit);
    }

    @Override
    public RunResult solve(Instance instance, long seed, int threads, BooleanSupplier cancelled) {
        if (Presolve.of(instance).impossibility().isPresent()) {
            // As for any method, the quick proofs come first.
            return new OwnSolver(Settings.DEFAULT.withIterations(0).withSubproblem(false))
                    .solve(instance, seed, 1, cancelled);
        }
        try (TempFolder temp = TempFolder.create("run")) {
            RunFolder folder = RunFolder.in(temp);
            for (SolverFile file : files) {
                file.copyInto(folder.work());
            }
            List<String> command =
                    program.prepare(new Program.Request(instance, seed, limit, threads, params), files, folder);
            double allowed = limit.toMillis() / 1e3 * (1 + GRACE_SHARE) + GRACE_SECONDS;
            ProcessExit exit = MonitorProcess.run(command, folder, allowed, cancelled);
            return judge(instance, exit, folder, ScriptFault.behind(Path.of(command.get(0)), files, exit.started()));
        } catch (IOException e) {
            throw new NotRunException("the solver could not be started: "
                    + FullDisk.explain(FullDisk.temporaryFolder(), e).orElse(e.toString()));
        }
    }

    private RunResult judge(Instance instance, ProcessExit exit, RunFolder folder, Optional<String> scriptFault) {
        Judgement judgement = new Judgement(instance, exit, folder.anonymous(exit.output()), scriptFault);
        if (!exit.started()) {
            throw new NotRunException("the solver %s: %s\n%s"
                    .formatted(
                            exit.failure(),
                            scriptFault.orElse(
                                    "it needs a program that is missing here, such as the one that its first line names"),
                            judgement.output().replaceFirst("^setsid: ", ""))
                    .strip());
        }
        if (!exit.failure().isEmpty()) {
            return judgement.failed(exit.failure());
        }
        // A pipe or a device would never end.
        if (!Files.isRegularFile(folder.plan())) {
            return judgement.failed("wrote no plan");
        }
        if (folder.plan().toFile().length() > MAX_PLAN_BYTES) {
            return judgement.failed("wrote a plan of over " + MAX_PLAN_BYTES / Text.MEGABYTE + " MB");
        }
        try {
            PlanFile stated = program.readPlan(Json.read(InputFile.of(folder.plan())), instance);
            return judgement.of(stated.rounded());
        } catch (BadInputException e) {
            return judgement.failed("wrote no readable plan: " + folder.anonymous(e.getMessage()));
        }
    }

    /** Makes the result of a process that has ended. */
    private record Judgement(Instance instance, ProcessExit exit, String output, Optional<String> scriptFault) {
        RunResult failed(String deed) {
            String message = "the solver " + deed
                    + scriptFault.map(fault -> "; note that " + fault).orElse("")
                    + (output.isEmpty() ? "" : "\n" + output);
            return result(RunStatus.FAILED, Plan.EMPTY, Checker.check(instance, Plan.EMPTY), message);
        }

        RunResult of(PlanFile stated) {
            PlanAudit audit = PlanAudit.of(instance, stated);
            if (audit.faults().isEmpty()) {
                List<Plan.Route> used = stated.plan().routes().stream()
                        .filter(route -> !route.isEmpty())
                        .toList();
                return accepted(new CheckedPlan(new Plan(used), audit.verdict()));
            }
            int more = audit.faults().size() - MAX_FAULTS;
            String faults = audit.faults().stream().limit(MAX_FAULTS).collect(Collectors.joining("\n"));
            return result(
                    RunStatus.REJECTED,
                    Plan.EMPTY,
                    audit.verdict(),
                    faults + (more > 0 ? "\nand " + more + " more" : ""));
        }

        /** A format's tolerance forgives rounding, but must not lower a value: by that much, a solver would win every tie. */
        private RunResult accepted(CheckedPlan stated) {
            Verdict strict = Checker.check(instance, stated.plan());
            Optional<CheckedPlan> counted = strict.feasible()
                    ? Optional.of(stated)
                    : retimed(stated.plan())
                            .map(exact -> exact.value().compareTo(stated.value()) >= 0 ? exact : stated);
            return counted.map(plan -> result(RunStatus.FEASIBLE, plan.plan(), plan.verdict(), ""))
                    .orElseGet(() -> result(
                            RunStatus.REJECTED,
                            Plan.EMPTY,
                            strict,
                            "no exact start times fit these routes: "
                                    + strict.violations().get(0).message()));
        }

        private Optional<CheckedPlan> retimed(Plan plan) {
            ProblemData problem = Presolve.of(instance).problem();
            return StartTimeOptimiser.cheapest(problem, IndexedPlan.of(plan, problem))
                    .map(timed -> timed.toPlan(problem))
                    .map(timed -> new CheckedPlan(timed, Checker.check(instance, timed)))
                    .filter(CheckedPlan::isComplete);
        }

        private RunResult result(RunStatus status, Plan plan, Verdict verdict, String message) {
            Effort effort = new Effort(new Budget(0, () -> false), improvement -> {});
            if (status.hasPlan()) {
                effort.add(new Improvement(
                        exit.seconds(), 0, verdict.metrics().value().doubleValue(), Improvement.Source.EXTERNAL));
            }
            Outcome outcome = new Outcome(
                    status.hasPlan() ? Status.FEASIBLE : Status.UNKNOWN,
                    plan,
                    verdict,
                    Optional.empty(),
                    message,
                    effort,
                    exit.seconds());
            return new RunResult(status, outcome, exit.cpuSeconds(), output);
        }
    }

    @Override
    public String toString() {
        return text;
    }
}
