package caresweep.cli;

import caresweep.Outcome;
import caresweep.Solver;
import caresweep.external.ExternalEntry;
import caresweep.external.NotRunException;
import caresweep.format.Formats;
import caresweep.format.base.PlanFile;
import caresweep.format.roster.Roster;
import caresweep.format.roster.RosterFormat;
import caresweep.model.BadInputException;
import caresweep.model.Instance;
import caresweep.model.Plan;
import caresweep.replay.Replay;
import caresweep.replay.Replayed;
import caresweep.report.Page;
import caresweep.run.JobSolver;
import caresweep.run.OwnSolver;
import caresweep.run.RunResult;
import caresweep.run.RunStatus;
import caresweep.run.ScenarioDay;
import caresweep.run.SolverEntry;
import caresweep.run.TimeLimit;
import caresweep.solve.Effort;
import caresweep.solve.Method;
import caresweep.solve.Settings;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "solve", description = "Solves one instance without Spark, and prints the timetable.")
final class SolveCommand extends BaseCommand {
    private static final long SECONDS_TO_WRAP_UP = 5;

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            description = "As 500ms, 10s, 2m or 2s+50ms/visit. Default: 10s, unless --iterations is given.")
    private @Nullable String timeLimit;

    @Option(
            names = "--iterations",
            paramLabel = "N",
            description = "A repeatable budget: the same seed gives the same plan.")
    private @Nullable Long iterations;

    @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
    private long seed = 1;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "For the search on a large day, and for exact. Default: 1.")
    private int threads = 1;

    @Option(names = "--method", paramLabel = "M", description = "search (default), exact or routing.")
    private @Nullable Method method;

    @Option(
            names = "--solver",
            paramLabel = "JOB.yaml:NAME",
            description =
                    "Takes the solver of a job file, which may be a program to run. Other flags change its settings.")
    private @Nullable String named;

    @Option(
            names = "--param",
            paramLabel = "NAME=VALUE",
            description = "Sets a parameter of the search, or of the job's solver. May be repeated.")
    private List<String> params = new ArrayList<>();

    @Option(names = "--no-subproblem", description = "Searches without the OR-Tools subproblems.")
    private boolean noSubproblem;

    @Option(names = "--warm-start", paramLabel = "PLAN", description = "A plan file to start from.")
    private @Nullable Path warmStart;

    @Option(names = "--plan", paramLabel = "FILE", description = "Writes the plan as JSON.")
    private @Nullable Path planFile;

    @Option(names = "--html", paramLabel = "FILE", description = "Writes the plan's timeline as a page.")
    private @Nullable Path htmlFile;

    @Option(
            names = "--roster",
            paramLabel = "FILE",
            description = "Writes the plan for a planner: as a workbook if the name ends in .xlsx, and else as CSV.")
    private @Nullable Path rosterFile;

    @Mixin
    private ReplayFlag replayFlag = new ReplayFlag();

    @Mixin
    private InstanceArguments source = new InstanceArguments();

    @Override
    public Integer call() {
        if (threads < 1) {
            throw new BadInputException("--threads " + threads + " is too few; use 1 or more");
        }
        SolverChoice choice = named == null ? SolverChoice.DEFAULT : SolverChoice.of(named);
        JobSolver solver = choice.with(adjusted(choice.entry())).load(err());
        ScenarioDay day = source.readDay(this::data, err());
        Instance instance = day.planned();
        Optional<Replay> replay = replayFlag.on(day);
        Optional<Plan> start = Optional.ofNullable(warmStart)
                .map(file -> Formats.readPlan(file, instance).plan());
        requireFreeOutputs();
        // Ctrl-C ends the search, and still gives its best plan.
        AtomicBoolean interrupted = new AtomicBoolean();
        CountDownLatch done = new CountDownLatch(1);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            interrupted.set(true);
            awaitBriefly(done);
        }));
        try {
            RunResult result = solve(solver, instance, start, interrupted::get);
            print(instance, result);
            printEffort(solver, result);
            save(instance, result);
            Optional<Replayed> replayed = replay.filter(one -> result.status().hasPlan())
                    .map(one -> one.of(result.outcome().plan()));
            replayed.ifPresent(figures -> ReplayFlag.print(figures, instance, out()));
            if (htmlFile != null) {
                String page = Page.ofRun(
                        source.name(),
                        instance,
                        result,
                        choice.name().orElse(solver.method()),
                        seed,
                        replayed.orElse(null));
                write(htmlFile, Outputs.whole(file -> Files.writeString(file, page)));
            }
            return result.status().hasPlan() ? Main.DONE : Main.NOT_ALL_WELL;
        } catch (NotRunException e) {
            out().println(RunStatus.FAILED + ": " + e.getMessage());
            return Main.NOT_ALL_WELL;
        } finally {
            done.countDown();
        }
    }

    private RunResult solve(JobSolver chosen, Instance instance, Optional<Plan> start, BooleanSupplier cancelled) {
        if (!(chosen instanceof OwnSolver own)) {
            return chosen.solve(instance, seed, threads, cancelled);
        }
        Solver solver =
                new Solver(own.settingsOn(instance)).seed(seed).threads(threads).cancelWhen(cancelled);
        start.ifPresent(solver::warmStart);
        return RunResult.of(solver.solve(instance), null);
    }

    private static boolean awaitBriefly(CountDownLatch done) {
        try {
            return done.await(SECONDS_TO_WRAP_UP, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            return false;
        }
    }

    /** Before the solving, and not after it. */
    private void requireFreeOutputs() {
        if (planFile != null) {
            write(planFile, file -> Outputs.requireFree(file, source.path()));
        }
        if (htmlFile != null) {
            write(
                    htmlFile,
                    page -> requireFree(
                            page, "the page would overwrite the plan; give --html another file", planFile, warmStart));
        }
        if (rosterFile != null) {
            RosterFormat.of(rosterFile);
            write(
                    rosterFile,
                    roster -> requireFree(
                            roster,
                            "the roster would overwrite the plan or the page; give --roster another file",
                            planFile,
                            warmStart,
                            htmlFile));
        }
    }

    private void requireFree(Path file, String clash, @Nullable Path... others) throws IOException {
        Outputs.requireFree(file, source.path());
        for (Path other : others) {
            if (other != null && Outputs.areOneFile(file, other)) {
                throw new BadInputException(file + ": " + clash);
            }
        }
    }

    private SolverEntry adjusted(SolverEntry given) {
        SolverEntry entry = timeLimit == null ? given : given.withTimeLimit(TimeLimit.parse(timeLimit));
        ParameterFlags parameters = ParameterFlags.of(params);
        if (entry instanceof ExternalEntry external) {
            if (method != null || iterations != null || noSubproblem || warmStart != null) {
                throw new BadInputException(
                        "--method, --iterations, --no-subproblem and --warm-start mean nothing to an external solver; remove them");
            }
            return parameters.applyTo(external);
        }
        OwnSolver own = (OwnSolver) entry;
        Settings settings = parameters.applyTo(own.settings());
        settings = method == null ? settings : settings.withMethod(method);
        settings = noSubproblem ? settings.withSubproblem(false) : settings;
        return own.withSettings(iterations == null ? settings : settings.withIterations(iterations));
    }

    private void print(Instance instance, RunResult run) {
        Outcome outcome = run.outcome();
        TimetableText.print(instance, outcome.timetable(instance), out());
        String result = outcome.value()
                .map(value -> instance.objective() + " " + Describe.plain(value))
                .orElse(outcome.message());
        out().println(run.status() + ": " + result
                + outcome.lowerBound()
                        .map(bound -> ", lower bound " + Describe.plain(bound))
                        .orElse("")
                + Optional.ofNullable(run.claims().lowerBound())
                        .map(bound -> ", claimed lower bound " + Describe.plain(BigDecimal.valueOf(bound)))
                        .orElse(""));
        if (outcome.status().hasPlan()) {
            out().println(Describe.figures(instance, outcome.verdict().metrics()));
            outcome.message().lines().forEach(err()::println);
            source.published(instance)
                    .ifPresent(value -> err().println("published value: " + Describe.plain(BigDecimal.valueOf(value))));
        }
    }

    private void printEffort(JobSolver solver, RunResult result) {
        Outcome outcome = result.outcome();
        Effort effort = outcome.effort();
        String first = effort.trace().stream()
                .findFirst()
                .map(plan -> String.format(Locale.ROOT, ", first plan after %.2f s", plan.seconds()))
                .orElse("");
        if (solver.own().isEmpty()) {
            if (result.status() != RunStatus.FAILED) {
                result.output().lines().forEach(err()::println);
            }
            err().println(String.format(
                    Locale.ROOT,
                    "%.2f s, and %.2f s of processor time%s%s",
                    outcome.seconds(),
                    result.cpuSeconds(),
                    first,
                    Optional.ofNullable(result.claims().iterations())
                            .map(count -> "; " + count + " iterations")
                            .orElse("")));
            return;
        }
        err().println(String.format(
                Locale.ROOT,
                "%.2f s%s; %d iterations; subproblems: %d calls, %d improvements, %.2f s",
                outcome.seconds(),
                first,
                effort.iterations(),
                effort.subproblemCalls(),
                effort.subproblemImprovements(),
                effort.subproblemSeconds()));
        effort.operators().stream()
                .filter(operator -> operator.calls() > 0)
                .forEach(operator -> err().println("%s: %s calls, %s accepted, %s improvements"
                        .formatted(operator.name(), operator.calls(), operator.accepted(), operator.improvements())));
    }

    private void save(Instance instance, RunResult result) {
        Outcome outcome = result.outcome();
        boolean hasPlan =
                result.status() != RunStatus.INFEASIBLE && !result.status().isFault();
        if (rosterFile != null && hasPlan) {
            RosterFormat format = RosterFormat.of(rosterFile);
            write(rosterFile, Outputs.whole(file -> {
                try (OutputStream out = Files.newOutputStream(file)) {
                    format.write(Roster.of(source.name(), instance, outcome.plan()), out);
                }
            }));
        }
        if (planFile != null && hasPlan) {
            PlanFile plan = new PlanFile(
                    outcome.plan(),
                    instance.objective(),
                    outcome.value().orElse(null),
                    outcome.verdict().metrics().amounts(),
                    List.of());
            write(planFile, Outputs.whole(file -> Formats.writePlan(plan, instance, file)));
        }
    }
}
