package caresweep.cli;

import caresweep.check.AsWorked;
import caresweep.check.Metrics;
import caresweep.format.Formats;
import caresweep.format.base.PlanFile;
import caresweep.model.Instance;
import caresweep.run.PlanAudit;
import caresweep.scenario.Axis;
import caresweep.solve.Status;
import caresweep.solve.presolve.Presolve;
import java.nio.file.Path;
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

    @Parameters(index = "1", arity = "0..1", paramLabel = "PLAN", description = "A plan file.")
    private @Nullable Path planFile;

    @Override
    public Integer call() {
        Instance instance = source.read(this::data, err());
        if (planFile != null) {
            return check(
                    instance, Formats.readPlan(planFile, instance, warning -> err().println("warning: " + warning)));
        }
        out().println("The instance is valid: " + Describe.instance(instance));
        Presolve.of(instance).impossibility().ifPresent(reason -> out().println(Status.INFEASIBLE + ": " + reason));
        AsWorked.of(instance).map(Describe::asWorked).ifPresent(out()::println);
        return Main.DONE;
    }

    /** The value is shown under the objective that the plan names, unless a flag chooses one. */
    private int check(Instance instance, PlanFile stated) {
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
        return audit.keepsTheRules() ? Main.DONE : Main.NOT_ALL_WELL;
    }
}
