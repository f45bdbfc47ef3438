package caresweep.cli;

import caresweep.check.Checker;
import caresweep.check.Metrics;
import caresweep.check.Verdict;
import caresweep.format.Formats;
import caresweep.format.base.PlanFile;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.Plan;
import caresweep.model.StaffRow;
import caresweep.scenario.Axis;
import caresweep.solve.ProblemData;
import caresweep.solve.Status;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = "Validates an instance; with a plan, works out its value and names each broken rule.")
final class CheckCommand extends BaseCommand {
    private static final BigDecimal TOLERANCE = new BigDecimal("0.000001");

    @Mixin
    private InstanceArguments source = new InstanceArguments();

    @Parameters(index = "1", arity = "0..1", paramLabel = "PLAN", description = "A plan file.")
    private @Nullable Path planFile;

    @Override
    public Integer call() {
        Instance instance = source.read(this::data, err());
        if (planFile != null) {
            return check(instance, Formats.readPlan(planFile, instance));
        }
        out().println("The instance is valid: " + Describe.instance(instance));
        new ProblemData(instance).impossibility().ifPresent(reason -> out().println(Status.INFEASIBLE + ": " + reason));
        return Main.DONE;
    }

    /** A stated value is held against the objective that the plan names, and a flag only chooses what is shown. */
    private int check(Instance instance, PlanFile stated) {
        Instance asStated =
                instance.withObjective(Objects.requireNonNullElse(stated.objective(), instance.objective()));
        Verdict verdict =
                Checker.check(asStated, stated.plan(), Formats.of(asStated).planTolerance());
        List<String> faults = new ArrayList<>();
        verdict.violations().forEach(violation -> faults.add(violation.rule() + ": " + violation.message()));
        BigDecimal value = verdict.metrics().value();
        if (stated.value() != null
                && stated.value().subtract(value).abs().compareTo(tolerance(instance, stated.plan())) > 0) {
            faults.add("value: the plan states %s, but its %s is %s"
                    .formatted(Describe.plain(stated.value()), asStated.objective(), Describe.plain(value)));
        }
        Instance shown = source.has(Axis.OBJECTIVE) ? instance : asStated;
        Metrics metrics = Checker.check(shown, stated.plan(), Formats.of(shown).planTolerance())
                .metrics();
        faults.forEach(out()::println);
        out().println((faults.isEmpty() ? "FEASIBLE: " : "REJECTED: ") + shown.objective() + " "
                + Describe.plain(metrics.value()));
        out().println(Describe.figures(shown, metrics));
        return faults.isEmpty() ? Main.DONE : Main.NOT_ALL_WELL;
    }

    /** Where reading has cut digits, another program may have rounded each leg and duration the other way. */
    private static BigDecimal tolerance(Instance instance, Plan plan) {
        if (instance.precision() > 1) {
            return TOLERANCE;
        }
        long terms = plan.routes().stream()
                .mapToLong(route -> route.stops().size() + 2L)
                .sum();
        long wage = instance.staff().stream().mapToLong(StaffRow::wage).reduce(Millionths.ONE, Math::max);
        return TOLERANCE.multiply(Millionths.decimal(wage)).multiply(BigDecimal.valueOf(1 + terms));
    }
}
