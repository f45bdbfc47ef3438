package caresweep.plugin;

import caresweep.check.Checker;
import caresweep.check.Verdict;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.Plan;
import caresweep.model.StaffRow;
import caresweep.model.TravelMatrix;
import caresweep.model.Visit.Kind;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** One run of a {@link Plugin}: the day with its scenario applied, in the day's own ids and time unit, and the means. */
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
     */
    public record Visit(
            int id, double earliest, double latest, double duration, Set<Integer> types, List<Visit> parts) {}

    /** A staff row: {@code count} like caregivers, who leave and return within their shift. */
    public record Staff(int row, int type, int count, double shiftStart, double shiftEnd, double wage) {}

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

    /** What must be served, each whole or in its two parts. */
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
                row.kind() == Kind.WHOLE ? List.of(visit(row.firstPartId()), visit(row.secondPartId())) : List.of());
    }

    public List<Staff> staff() {
        List<Staff> staff = new ArrayList<>();
        for (StaffRow row : instance.staff()) {
            staff.add(new Staff(
                    staff.size() + 1,
                    row.type(),
                    row.count(),
                    time(instance.earliestDeparture(row)),
                    time(instance.latestReturn(row)),
                    time(row.wage())));
        }
        return List.copyOf(staff);
    }

    public List<Dependency> dependencies() {
        return instance.dependencies().stream().map(Task::dependency).toList();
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

    /** The id of the place where routes start. */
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
