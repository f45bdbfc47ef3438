package caresweep.plugin;

import caresweep.check.Checker;
import caresweep.check.Verdict;
import caresweep.model.Api;
import caresweep.model.BreakRule;
import caresweep.model.Conventions;
import caresweep.model.CostFunction;
import caresweep.model.CostTerm;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.Plan;
import caresweep.model.StaffRow;
import caresweep.model.TravelMatrix;
import caresweep.model.Visit.Kind;
import caresweep.model.VisitTerms;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One run of a plugin: the day with its scenario applied, in the day's own ids and time unit, and the means. */
@Api
public final class Task implements Serializable {
    private static final long serialVersionUID = 1;

    private final Instance instance;
    private final long seed;
    private final double seconds;
    private final Map<String, String> params;

    /**
     * A visit or a part. It starts from {@code earliest} to {@code latest}, which may be infinite.
     *
     * @param types who may perform it; nobody, where the scenario forbids it
     * @param parts the two that may be performed in its place, or none
     * @param windows one at least, in order; {@code earliest} and {@code latest} span them
     * @param skipPrice for leaving it out; infinite if it must be served
     * @param preferredRows of staff; none if anyone will do
     * @param preferencePrice for another row; infinite if there may be no other
     */
    public record Visit(
            int id,
            double earliest,
            double latest,
            double duration,
            Set<Integer> types,
            List<Visit> parts,
            List<Window> windows,
            double skipPrice,
            Set<Integer> preferredRows,
            double preferencePrice,
            Set<Integer> excludedRows) {}

    /** When something may start. */
    public record Window(double earliest, double latest) {}

    /**
     * A staff row: {@code count} like caregivers, who leave and return within their shift and its overtime.
     *
     * @param start the id of the place where they start, as is {@code end}
     * @param breakWindow empty if they take no break
     */
    public record Staff(
            int row,
            int type,
            int count,
            double shiftStart,
            double shiftEnd,
            double wage,
            int start,
            int end,
            Optional<Window> breakWindow,
            double breakDuration,
            double maxOvertime,
            double overtimeFactor,
            double minPaid,
            double shiftCost) {
        /** Without guaranteed time or a shift cost. */
        public Staff(
                int row,
                int type,
                int count,
                double shiftStart,
                double shiftEnd,
                double wage,
                int start,
                int end,
                Optional<Window> breakWindow,
                double breakDuration,
                double maxOvertime,
                double overtimeFactor) {
            this(
                    row,
                    type,
                    count,
                    shiftStart,
                    shiftEnd,
                    wage,
                    start,
                    end,
                    breakWindow,
                    breakDuration,
                    maxOvertime,
                    overtimeFactor,
                    0,
                    0);
        }
    }

    /**
     * If both are performed, the start of {@code second} less that of {@code first} lies in one of the lags.
     *
     * @param apart whether the two need different caregivers
     */
    public record Dependency(int first, int second, List<Lag> lags, boolean apart) {}

    /** A closed range, whose ends may be negative or infinite. */
    public record Lag(double min, double max) {}

    Task(Instance instance, long seed, double seconds, Map<String, String> params) {
        this.instance = instance;
        this.seed = seed;
        this.seconds = seconds;
        this.params = Map.copyOf(params);
    }

    public long seed() {
        return seed;
    }

    /** The time limit. */
    public double seconds() {
        return seconds;
    }

    /** The solver's {@code params}, as the job file spells them. */
    public Map<String, String> params() {
        return params;
    }

    /** Its name, as in a job file. */
    public String objective() {
        return instance.objective().toString();
    }

    /** Whether a visit may start after its {@code latest}, at a price. */
    public boolean softWindows() {
        return instance.softWindows();
    }

    /** What is to be served, each whole or in its two parts. */
    public List<Visit> visits() {
        return instance.realVisits().stream()
                .filter(row -> row.part() == 0)
                .map(row -> visit(row.id()))
                .toList();
    }

    private Visit visit(int id) {
        caresweep.model.Visit row = instance.visit(id);
        return new Visit(
                id,
                time(row.earliest()),
                time(row.latest()),
                time(row.duration()),
                instance.splitting().allows(row.kind()) ? row.qualified() : Set.of(),
                row.kind() == Kind.WHOLE ? List.of(visit(row.firstPartId()), visit(row.secondPartId())) : List.of(),
                row.windows().stream()
                        .map(window -> new Window(time(window.opens()), time(window.closes())))
                        .toList(),
                price(row.terms().skipPrice(), CostTerm.LEFT_OUT),
                row.terms().preferred(),
                price(row.terms().preferencePrice(), CostTerm.UNPREFERRED),
                row.terms().excluded());
    }

    private double price(long millionths, CostTerm term) {
        return millionths == VisitTerms.BINDING
                ? Double.POSITIVE_INFINITY
                : time(millionths) * instance.costFunction().weight(term).doubleValue();
    }

    /** The weights of the day's cost terms, by their names. */
    public Map<String, Double> weights() {
        CostFunction function = instance.costFunction();
        return function.terms().stream()
                .collect(Collectors.toUnmodifiableMap(
                        CostTerm::toString, term -> function.weight(term).doubleValue()));
    }

    public List<Staff> staff() {
        List<Staff> staff = new ArrayList<>();
        for (StaffRow row : instance.staff()) {
            Optional<BreakRule> rule = Optional.ofNullable(row.terms().breakRule());
            long shiftEnd = Math.min(row.shiftEnd(), instance.latestReturn(row));
            staff.add(new Staff(
                    staff.size() + 1,
                    row.type(),
                    row.count(),
                    time(instance.earliestDeparture(row)),
                    time(shiftEnd),
                    time(row.wage()),
                    instance.startOf(row),
                    instance.endOf(row),
                    rule.map(given -> new Window(time(given.earliest()), time(given.latest()))),
                    time(rule.map(BreakRule::duration).orElse(0L)),
                    shiftEnd == Millionths.OPEN ? 0 : time(instance.latestReturn(row)) - time(shiftEnd),
                    time(row.terms().overtimeFactor()),
                    time(row.terms().minPaid()),
                    time(row.terms().shiftCost())));
        }
        return List.copyOf(staff);
    }

    public List<Dependency> dependencies() {
        return Conventions.dependenciesOf(instance).stream()
                .map(Task::dependency)
                .toList();
    }

    private static Dependency dependency(caresweep.model.Dependency pair) {
        Lag forward = new Lag(time(pair.forward().min()), time(pair.forward().max()));
        Lag backward = new Lag(
                0 - time(pair.backward().max()), 0 - time(pair.backward().min()));
        Stream<Lag> lags = Stream.of(forward, backward)
                .map(lag -> pair.forward().fixed() ? common(lag, forward) : lag)
                .map(lag -> pair.backward().fixed() ? common(lag, backward) : lag);
        return new Dependency(
                pair.first(),
                pair.second(),
                lags.filter(lag -> lag.min <= lag.max).distinct().toList(),
                pair.apart());
    }

    private static Lag common(Lag one, Lag other) {
        return new Lag(/* min= */ Math.max(one.min, other.min), /* max= */ Math.min(one.max, other.max));
    }

    /** The id of the place where routes start, unless their staff row has its own. */
    public int start() {
        return 1;
    }

    /** The id of the place where they end. */
    public int end() {
        return instance.visits().size();
    }

    /** The travel time between two ids; infinite where there is no route. */
    public double travel(int from, int to) {
        long leg = instance.travel().between(from, to);
        return leg == TravelMatrix.NO_ROUTE ? Double.POSITIVE_INFINITY : time(leg);
    }

    /** What the checker makes of a plan: its value, or infinity if it breaks a rule. It is slow for an inner loop. */
    public double value(Plan plan) {
        Verdict verdict = Checker.check(instance, plan.rounded());
        return verdict.feasible() ? verdict.metrics().value().doubleValue() : Double.POSITIVE_INFINITY;
    }

    /** The day, to pass to a {@code Solver}. */
    public Instance instance() {
        return instance;
    }

    private static double time(long millionths) {
        return millionths == Millionths.OPEN ? Double.POSITIVE_INFINITY : (double) millionths / Millionths.ONE;
    }
}
