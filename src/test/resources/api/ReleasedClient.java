import caresweep.Outcome;
import caresweep.Solver;
import caresweep.check.Metrics;
import caresweep.check.Verdict;
import caresweep.model.BadInputException;
import caresweep.model.Instance;
import caresweep.model.Plan;
import caresweep.scenario.Axis;
import caresweep.scenario.Scenario;
import caresweep.solve.Effort;
import caresweep.solve.Improvement;
import caresweep.solve.Method;
import caresweep.solve.Settings;
import caresweep.solve.Status;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Uses the whole API of version 0.1.0. released-client.jar is this file, compiled against commit b69cfdc. */
public class ReleasedClient {
    public static void main(String[] args) {
        Instance day = Solver.read(Path.of("jobs/days/day-1"));
        Scenario scenario = Scenario.AS_IS
                .with(Axis.OBJECTIVE, "cost")
                .with(Axis.SPLITTING, "optional")
                .with(Axis.VISIT_MIX, "50/25/25")
                .with(Axis.RELAXED_PARTS, "true")
                .with(Axis.STAFF_COUNT, "12")
                .with(Axis.STAFF_MIX, "25/25/50")
                .with(Axis.WAGES, "1/2/4")
                .with(Axis.TRAVEL_FACTOR, "2");
        System.out.println(scenario.get(Axis.WAGES) + " " + scenario.get(Axis.valueOf("STAFF_COUNT")));
        Instance changed = scenario.apply(day);

        List<Improvement> heard = new ArrayList<>();
        Settings brief = Settings.DEFAULT.withMethod(Method.SEARCH).withIterations(500).withSubproblem(false);
        Outcome outcome = new Solver(brief).seed(7).threads(1).onImprovement(heard::add).solve(changed);
        Improvement last = heard.get(heard.size() - 1);
        Optional<BigDecimal> value = outcome.value();
        Optional<BigDecimal> bound = outcome.lowerBound();
        System.out.println(describe(outcome.status()) + " '" + outcome.message() + "' " + bound.isPresent());
        System.out.println("heard the value: " + (last.value() == value.orElseThrow().doubleValue()));
        System.out.println("in time: " + (last.seconds() <= outcome.seconds() && last.iteration() <= 500));
        System.out.println("first from " + heard.get(0).source());
        effort(outcome.effort());
        figures(outcome.verdict(), value.orElseThrow());

        Plan copy = copy(outcome.plan());
        for (Settings settings : List.of(
                Settings.DEFAULT.withMethod(Method.ROUTING).withTimeLimit("1h"),
                Settings.DEFAULT.withMethod(Method.EXACT).withSearchStart(false).withTimeLimit(Duration.ofHours(1)))) {
            Outcome cancelled = new Solver(settings).warmStart(copy).cancelWhen(() -> true).solve(changed);
            System.out.println("kept the warm start: " + (cancelled.value().orElseThrow().compareTo(value.get()) <= 0));
        }
        try {
            Scenario.AS_IS.with(Axis.WAGES, "1/2").apply(day);
        } catch (BadInputException e) {
            System.out.println(e.getMessage().substring(0, "wages 1/2 cannot apply".length()));
        }
    }

    private static String describe(Status status) {
        return switch (status) {
            case OPTIMAL, FEASIBLE -> "a plan: " + status.hasPlan();
            case INFEASIBLE, UNKNOWN, INVALID, ERROR -> "no plan";
            default -> "a later status";
        };
    }

    private static void effort(Effort effort) {
        double calls = effort.subproblemCalls() + effort.subproblemImprovements() + effort.subproblemRejections();
        System.out.println(effort.iterations() + " " + (calls + effort.subproblemSeconds()) + " " + effort.trace().isEmpty());
    }

    private static void figures(Verdict verdict, BigDecimal value) {
        Metrics metrics = verdict.metrics();
        BigDecimal paid = metrics.careTime().add(metrics.travel()).add(metrics.waitingTime());
        Map<Integer, Integer> byType = metrics.staffUsed();
        System.out.println(verdict.feasible() + " " + verdict.violations() + " " + verdict.unserved());
        System.out.println("figures agree: "
                + (metrics.value().equals(value)
                        && metrics.cost().equals(value)
                        && paid.compareTo(metrics.paidTime()) == 0
                        && metrics.belowLevelTime().compareTo(metrics.careTime()) <= 0
                        && metrics.splits() > 0
                        && byType.values().stream().mapToInt(count -> count).sum() == metrics.caregiversUsed()));
        System.out.println("late by " + metrics.totalLateness() + " " + metrics.largestLateness());
    }

    private static Plan copy(Plan plan) {
        List<Plan.Route> routes = new ArrayList<>();
        for (Plan.Route route : plan.routes()) {
            List<Plan.Stop> stops = new ArrayList<>();
            route.stops().forEach(stop -> stops.add(new Plan.Stop(stop.visitId(), stop.start())));
            routes.add(new Plan.Route(route.staffRow(), stops));
        }
        return new Plan(routes);
    }
}
