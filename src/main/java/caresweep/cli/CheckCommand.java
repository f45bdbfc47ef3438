package caresweep.cli;

import caresweep.check.AsWorked;
import caresweep.check.Metrics;
import caresweep.format.Formats;
import caresweep.format.base.PlanFile;
import caresweep.model.BadInputException;
import caresweep.model.Instance;
import caresweep.replay.Replay;
import caresweep.run.PlanAudit;
import caresweep.run.ScenarioDay;
import caresweep.scenario.Axis;
import caresweep.solve.Status;
import caresweep.solve.presolve.Presolve;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = "Validates an instance; with a plan, works out its value and names each broken rule.")
final class CheckCommand extends BaseCommand {

    @Mixin
    private InstanceArguments source = new InstanceArguments();

    @Mixin
    private ReplayFlag replayFlag = new ReplayFlag();

    @Parameters(index = "1", arity = "0..1", paramLabel = "PLAN", description = "A plan file.")
    private @Nullable Path planFile;

    @Override
    public Integer call() {
        if (planFile == null && replayFlag.isGiven()) {
            throw new BadInputException("--replay needs a plan; name a plan file after the instance");
        }
        ScenarioDay day = source.readDay(this::data, err());
        Instance instance = day.planned();
        if (planFile != null) {
            Optional<Replay> replay = replayFlag.on(day);
            PlanFile stated = Formats.readPlan(planFile, instance, warning -> err().println("warning: " + warning));
            boolean isRight = check(instance, stated);
            if (isRight) {
                replay.ifPresent(days -> ReplayFlag.print(days.of(stated.plan()), instance, out()));
            } else if (replay.isPresent()) {
                err().println("A plan that breaks a rule is not replayed.");
            }
            return isRight ? Main.DONE : Main.NOT_ALL_WELL;
        }
        out().println("The instance is valid: " + Describe.instance(instance));
        Presolve.of(instance).impossibility().ifPresent(reason -> out().println(Status.INFEASIBLE + ": " + reason));
        AsWorked.of(instance).map(Describe::asWorked).ifPresent(out()::println);
        return Main.DONE;
    }

    /** The value is shown under the objective that the plan names, unless a flag chooses one. */
    private boolean check(Instance instance, PlanFile stated) {
        Instance shown = source.has(Axis.OBJECTIVE) || stated.objective() == null
                ? instance
                : instance.withObjective(stated.objective());
        PlanAudit audit = PlanAudit.of(shown, stated);
        Metrics metrics = audit.verdict().metrics();
        audit.faults().forEach(out()::println);
        out().println((audit.keepsTheRules() ? "FEASIBLE: " : "REJECTED: ") + shown.objective() + " "
                + Describe.plain(metrics.value()));
        out().println(Describe.figures(shown, metrics));
        if (audit.keepsTheRules() && !audit.faults().isEmpty()) {
            out().println(
                            "The plan breaks conventions that the published solutions keep. Its value cannot be held against theirs, and a sweep would reject it.");
        }
        return audit.keepsTheRules();
    }
}
