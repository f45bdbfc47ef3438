import caresweep.model.Plan;
import caresweep.plugin.StreamingPlugin;
import caresweep.plugin.Task;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** A small solver for days of any format: random greedy plans until the time is up. */
public final class Greedy implements StreamingPlugin {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private record Stop(Task.Visit visit, double start, List<Stop> route) {}

    private record Caregiver(Task.Staff staff, List<Stop> route) {}

    private final Map<Integer, Double> urgency = new HashMap<>();
    private final Map<Integer, List<Task.Dependency>> ties = new HashMap<>();
    private final Map<Integer, Stop> placed = new HashMap<>();
    private Task task;
    private Random random;
    private double noise;

    @Override
    public void solve(Task given, Listener listener) {
        // The last count, too, must come within the limit.
        long deadline = System.nanoTime() + (long) ((given.seconds() - 0.02) * 1e9);
        task = given;
        random = new Random(task.seed());
        noise = Double.parseDouble(task.params().getOrDefault("noise", "20"));
        task.dependencies()
                .forEach(tie -> Stream.of(tie.first(), tie.second())
                        .forEach(id -> ties.computeIfAbsent(id, key -> new ArrayList<>())
                                .add(tie)));
        List<Task.Visit> visits =
                task.visits().stream().flatMap(this::wholeOrParts).toList();
        double least = NEVER;
        long tries = 0;
        do {
            tries++;
            Plan plan = build(visits);
            double value = placed.size() == visits.size() ? task.value(plan) : NEVER;
            if (value < least) {
                listener.plan(plan);
                least = value;
            }
        } while (System.nanoTime() < deadline);
        listener.iterations(tries);
    }

    /** Visits stay whole, unless nobody may perform them so. */
    private Stream<Task.Visit> wholeOrParts(Task.Visit visit) {
        boolean whole = task.staff().stream()
                .anyMatch(row -> row.count() > 0 && visit.types().contains(row.type()));
        return whole ? Stream.of(visit) : visit.parts().stream();
    }

    /** Appends the visits by closing time. One that finds no place comes sooner next time. */
    private Plan build(List<Task.Visit> visits) {
        placed.clear();
        List<Caregiver> team = task.staff().stream()
                .flatMap(row -> Collections.nCopies(row.count(), row).stream())
                .map(row -> new Caregiver(row, new ArrayList<>()))
                .toList();
        Map<Integer, Double> turn = new HashMap<>();
        visits.forEach(visit -> turn.put(
                visit.id(), visit.latest() - urgency.getOrDefault(visit.id(), 0.0) + random.nextGaussian() * noise));
        for (Task.Visit visit : visits.stream()
                .sorted(Comparator.comparing(one -> turn.get(one.id())))
                .toList()) {
            if (!append(visit, team)) {
                urgency.put(visit.id(), random.nextDouble() * 5 * noise);
                return Plan.EMPTY;
            }
        }
        return new Plan(team.stream()
                .map(one -> new Plan.Route(
                        one.staff.row(),
                        one.route.stream()
                                .map(stop -> new Plan.Stop(stop.visit.id(), BigDecimal.valueOf(stop.start)))
                                .toList()))
                .toList());
    }

    private boolean append(Task.Visit visit, List<Caregiver> team) {
        Stop best = null;
        double bestScore = NEVER;
        for (Caregiver one : team) {
            Stop last = one.route.isEmpty() ? null : one.route.get(one.route.size() - 1);
            double leg = task.travel(last == null ? task.start() : last.visit.id(), visit.id());
            double free = last == null ? one.staff.shiftStart() : last.start + last.visit.duration();
            double start = withPartners(visit.id(), Math.max(visit.earliest(), free + leg), one.route);
            double score = start + leg + random.nextDouble() * noise;
            if (visit.types().contains(one.staff.type())
                    && (start <= visit.latest() || task.softWindows())
                    && start + visit.duration() + task.travel(visit.id(), task.end()) <= one.staff.shiftEnd()
                    && score < bestScore) {
                best = new Stop(visit, start, one.route);
                bestScore = score;
            }
        }
        if (best != null) {
            best.route.add(best);
            placed.put(visit.id(), best);
        }
        return best != null;
    }

    /** The first start from {@code soonest} on that suits each placed partner. Without one, it waits a little for it. */
    private double withPartners(int id, double soonest, List<Stop> route) {
        double start = soonest;
        for (Task.Dependency tie : ties.getOrDefault(id, List.of())) {
            Stop partner = placed.get(tie.first() == id ? tie.second() : tie.first());
            if (partner == null) {
                start += Math.floor(random.nextExponential() * noise * random.nextInt(2));
            } else if (tie.apart() && partner.route == route) {
                return NEVER;
            } else {
                double from = start;
                start = tie.lags().stream()
                        .map(lag -> tie.second() == id ? lag : new Task.Lag(-lag.max(), -lag.min()))
                        .filter(lag -> from <= partner.start + lag.max())
                        .mapToDouble(lag -> Math.max(from, partner.start + lag.min()))
                        .min()
                        .orElse(NEVER);
            }
        }
        return start;
    }
}
