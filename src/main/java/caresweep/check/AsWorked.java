package caresweep.check;

import caresweep.model.BreakRule;
import caresweep.model.Continuity;
import caresweep.model.Dependency;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.Objective;
import caresweep.model.Plan;
import caresweep.model.Visit;
import caresweep.model.WorkedVisit;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The schedule that a day was really worked to, priced by the rules of a plan. Each visit takes the time that it really
 * took, and a break counts as taken if there was room for it.
 *
 * @param cost the value under the objective cost
 * @param caregiversPerClient NaN for a day without clients
 * @param broken how often it breaks each rule, for the rules that it breaks
 */
public record AsWorked(
        double cost,
        double paidTime,
        double careTime,
        double unusedPaidTime,
        int caregivers,
        double caregiversPerClient,
        WorkdaySpread workdays,
        Map<String, Integer> broken)
        implements Serializable {

    /** Empty if the day's files have no such schedule. */
    public static Optional<AsWorked> of(Instance day) {
        List<WorkedVisit> worked = day.legend().worked();
        if (worked.isEmpty()) {
            return Optional.empty();
        }
        Instance real = withRealDurations(day.withObjective(Objective.COST));
        Verdict verdict = Checker.check(real, plan(real));
        Map<String, Integer> broken = new LinkedHashMap<>();
        Arrays.stream(Rule.values())
                .filter(rule -> verdict.count(rule) > 0)
                .forEach(rule -> broken.put(rule.toString(), verdict.count(rule)));
        Metrics metrics = verdict.metrics();
        return Optional.of(new AsWorked(
                metrics.value().doubleValue(),
                metrics.paidTime().doubleValue(),
                metrics.careTime().doubleValue(),
                metrics.unusedPaidTime().doubleValue(),
                metrics.caregiversUsed(),
                continuity(day).caregiversPerClient(),
                WorkdaySpread.of(metrics),
                broken));
    }

    private static Instance withRealDurations(Instance day) {
        List<Visit> rows = new ArrayList<>(day.visits());
        day.legend()
                .worked()
                .forEach(done -> rows.set(
                        done.visitId() - 1, day.visit(done.visitId()).withDuration(done.end() - done.start())));
        Instance real = day.withVisits(rows);
        return real.withDependencies(day.dependencies().stream()
                .map(pair -> pair.isDisjointIn(day)
                        ? Dependency.disjoint(real.visit(pair.first()), real.visit(pair.second()))
                        : pair)
                .toList());
    }

    private static Plan plan(Instance day) {
        Map<Integer, List<Plan.Stop>> byRow = new TreeMap<>();
        day.legend().worked().stream()
                .sorted(Comparator.comparingLong(WorkedVisit::start))
                .forEach(done -> byRow.computeIfAbsent(done.staffRow(), row -> new ArrayList<>())
                        .add(new Plan.Stop(done.visitId(), Millionths.decimal(done.start()))));
        return new Plan(byRow.entrySet().stream()
                .map(route -> new Plan.Route(
                        route.getKey(), route.getValue(), breakBetween(route.getValue(), route.getKey(), day)))
                .toList());
    }

    /** The first break that fits between two visits, or none. */
    private static List<Plan.Break> breakBetween(List<Plan.Stop> stops, int staffRow, Instance day) {
        BreakRule rule = day.staff().get(staffRow - 1).terms().breakRule();
        for (int i = 1; rule != null && i < stops.size(); i++) {
            int from = stops.get(i - 1).visitId();
            int to = stops.get(i).visitId();
            long free =
                    Millionths.of(stops.get(i - 1).start()) + day.visit(from).duration();
            long leg = day.travel().between(from, to);
            for (int place : List.of(from, to)) {
                long start = Math.max(rule.earliest(), free + (place == to ? leg : 0));
                long arrives = start + rule.duration() + (place == to ? 0 : leg);
                if (start <= rule.latest()
                        && arrives <= Millionths.of(stops.get(i).start())) {
                    return List.of(new Plan.Break(place, Millionths.decimal(start)));
                }
            }
        }
        return List.of();
    }

    private static Continuity continuity(Instance day) {
        Continuity continuity = new Continuity();
        for (WorkedVisit done : day.legend().worked()) {
            String client = day.legend().labels().clients().get(done.visitId());
            if (client != null) {
                continuity.add(client, Objects.requireNonNullElse(day.caregiverOf(done.staffRow()), done.staffRow()));
            }
        }
        return continuity;
    }
}
