package caresweep.external;

import caresweep.Outcome;
import caresweep.format.text.InputFile;
import caresweep.format.text.Json;
import caresweep.format.text.Text;
import caresweep.model.BadInputException;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.Words;
import caresweep.run.Claims;
import caresweep.run.Lateness;
import caresweep.run.RunResult;
import caresweep.run.RunStatus;
import caresweep.solve.Improvement;
import caresweep.solve.Status;
import caresweep.solve.data.ProblemData;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes the result of a solver's process that has ended. */
final class Judgement {
    private final Program.Request request;
    private final RunFolder folder;
    private final ProcessExit exit;
    private final Program.Start start;
    private final Deliveries got;
    private final String output;

    /** Why a script may have failed, to follow a sentence; or empty. */
    private final String scriptFault;

    Judgement(
            Program program,
            Program.Request request,
            ProblemData problem,
            RunFolder folder,
            ProcessExit exit,
            Optional<String> scriptFault) {
        this.request = request;
        this.folder = folder;
        this.exit = exit;
        this.scriptFault = scriptFault.map(fault -> "; note that " + fault).orElse("");
        output = folder.anonymous(exit.output());
        start = program.start(request, folder, exit);
        Instance instance = request.instance();
        got = new Deliveries(
                root -> Appraisal.of(program.readPlan(root, instance).rounded(), instance, problem));
    }

    RunResult result(BooleanSupplier cancelled) throws IOException {
        return start.streams() ? ofStream(cancelled) : ofFinalPlan();
    }

    private RunResult ofFinalPlan() {
        if (!exit.failure().isEmpty()) {
            return failed(exit.failure());
        }
        // A pipe or a device would never end.
        if (!Files.isRegularFile(folder.plan())) {
            return failed("wrote no plan");
        }
        if (folder.plan().toFile().length() > PlanWatch.MAX_PLAN_BYTES) {
            return failed("wrote a plan of over " + PlanWatch.MAX_PLAN_BYTES / Text.MEGABYTE + " MB");
        }
        readPlanFile(exit.seconds() - start.delay());
        return conclude("");
    }

    private void readPlanFile(double seconds) {
        try {
            got.add(Json.read(InputFile.of(folder.plan())), seconds);
        } catch (BadInputException e) {
            got.unreadable.add(String.valueOf(e.getMessage()));
        }
    }

    private RunResult ofStream(BooleanSupplier cancelled) throws IOException {
        double lastCame = 0;
        if (Files.isRegularFile(folder.received())) {
            try (DataInputStream in =
                    new DataInputStream(new BufferedInputStream(Files.newInputStream(folder.received())))) {
                for (Optional<ReceivedLine> line = ReceivedLine.read(in);
                        line.isPresent();
                        line = ReceivedLine.read(in)) {
                    if (cancelled.getAsBoolean()) {
                        throw new NotRunException("the run was cancelled");
                    }
                    ReceivedLine next = line.get();
                    lastCame = Math.min(next.seconds(), request.seconds() + start.delay());
                    ifInTime(next.seconds(), seconds -> got.add(next, seconds));
                }
            }
        }
        if (Files.isRegularFile(folder.plan()) && folder.plan().toFile().length() <= PlanWatch.MAX_PLAN_BYTES) {
            // The trace must stay in order, so the plan file counts as the last line.
            ifInTime(
                    Math.max(lastCame, exit.secondsUntilWritten(folder.plan()).orElse(exit.seconds())),
                    this::readPlanFile);
        }
        if (got.declined.isPresent() && got.best.isEmpty() && got.firstWrong.isEmpty()) {
            return result(
                    RunStatus.INVALID,
                    Appraisal.none(request.instance()),
                    "the solver declines the day: " + got.declined.get());
        }
        return conclude(exit.kind() == ProcessExit.Kind.OUT_OF_TIME ? "" : exit.failure());
    }

    private void ifInTime(double sinceProcessBegan, DoubleConsumer taker) {
        if (sinceProcessBegan <= request.seconds() + start.delay()) {
            taker.accept(Math.max(0, sinceProcessBegan - start.delay()));
        } else {
            got.late.add(String.format(Locale.ROOT, "%.3f s", sinceProcessBegan - start.delay()));
        }
    }

    /** {@code failure} is what the process did wrong, or empty. */
    private RunResult conclude(String failure) {
        if (got.best.isPresent()) {
            return result(RunStatus.FEASIBLE, got.best.get(), failure.isEmpty() ? "" : "the solver " + failure);
        }
        if (got.firstWrong.isPresent()) {
            return result(
                    RunStatus.REJECTED,
                    got.firstWrong.get(),
                    got.firstWrong.get().faults());
        }
        if (!failure.isEmpty()) {
            return failed(failure);
        }
        if (got.unreadable.count > 0) {
            return failed("wrote no readable plan: " + got.unreadable.first);
        }
        return result(
                RunStatus.UNKNOWN,
                Appraisal.none(request.instance()),
                got.claims.infeasible()
                        ? "the solver claims that the day has no plan"
                        : "the solver found no plan within its time limit");
    }

    private RunResult failed(String deed) {
        return result(RunStatus.FAILED, Appraisal.none(request.instance()), "the solver " + deed + scriptFault);
    }

    private RunResult result(RunStatus status, Appraisal plan, String reason) {
        String message = Stream.concat(Stream.of(reason), notes(status).stream())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
        Outcome outcome = new Outcome(
                status.hasPlan() ? Status.FEASIBLE : Status.UNKNOWN,
                plan.plan(),
                plan.verdict(),
                Optional.empty(),
                folder.anonymous(message) + (status == RunStatus.FAILED && !output.isEmpty() ? "\n" + output : ""),
                got.effort,
                exit.seconds());
        return new RunResult(status, outcome, exit.cpuSeconds(), output, got.claims);
    }

    /** All that the solver wrote and that does not count. */
    private List<String> notes(RunStatus status) {
        List<String> notes = new ArrayList<>();
        got.best.ifPresent(best -> noteOnPlan(best, notes));
        if (got.unreadable.count > 0 && status != RunStatus.FAILED) {
            notes.add(Words.count(got.unreadable.count, "line") + " could not be read, the first being "
                    + got.unreadable.first);
        }
        if (got.endsUnfinished) {
            notes.add("the last line of the plans is unfinished, and does not count");
        }
        if (got.late.count > 0) {
            notes.add(
                    Words.count(got.late.count, "line") + " came too late to count, the first after " + got.late.first);
        }
        if (got.slips.count > 0) {
            notes.add(got.slips.first);
        }
        return notes;
    }

    private void noteOnPlan(Appraisal best, List<String> notes) {
        Double bound = got.claims.lowerBound();
        if (got.claims.infeasible()) {
            notes.add("false claim: the solver says that the day has no plan, but gave one");
        } else if (bound != null && Claims.refutes(best.value(), bound)) {
            notes.add("false claim: the solver's lower bound of %s is above its own plan"
                    .formatted(Millionths.tidy(BigDecimal.valueOf(bound)).toPlainString()));
        }
        List<Improvement> trace = got.effort.trace();
        if (Lateness.isLate(trace.get(trace.size() - 1).seconds(), request.seconds())) {
            notes.add("late: the plan came " + Lateness.IN_WORDS);
        }
        got.firstWrong.ifPresent(wrong -> notes.add("%s did not pass the check, the first being %s: %s"
                .formatted(
                        Words.count(got.wrong.count, "plan"),
                        got.wrong.first,
                        wrong.faults().lines().findFirst().orElse(""))));
    }
}
