package caresweep.testing;

import caresweep.model.CostTerm;
import caresweep.model.Dependency;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.Plan;
import caresweep.model.StaffRow;
import caresweep.model.Visit;
import caresweep.solve.ortools.Natives;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The best value of given routes, by an LP solver and straight from the rules: the reference for start times. */
public final class LinearTiming {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final Instance day;
    private final MPSolver lp = MPSolver.createSolver("GLOP");
    private final Map<Integer, MPVariable> start = new HashMap<>();
    private final Map<Integer, Plan.Route> routeOf = new HashMap<>();
    private double fixed;

    private LinearTiming(Instance day) {
        this.day = day;
    }

    /** Infinite if the routes cannot be timed. The plan's own start times are not looked at. */
    public static double bestValue(Instance day, Plan plan) {
        Natives.load();
        LinearTiming timing = new LinearTiming(day);
        try {
            plan.routes().stream().filter(route -> !route.stops().isEmpty()).forEach(timing::addRoute);
            if (day.softWindows()) {
                timing.addLateness();
            }
            List<Dependency> binding = day.dependencies().stream()
                    .filter(dependency -> timing.start.containsKey(dependency.first())
                            && timing.start.containsKey(dependency.second()))
                    .toList();
            return timing.overOrders(binding) / day.costFunction().divisor();
        } finally {
            timing.lp.delete();
        }
    }

    private static double units(long millionths) {
        return (double) millionths / Millionths.ONE;
    }

    private void addRoute(Plan.Route route) {
        StaffRow staff = day.staff().get(route.staffRow() - 1);
        int last = day.visits().size();
        MPVariable leaves =
                lp.makeNumVar(units(Math.max(staff.shiftStart(), day.visit(1).earliest())), INFINITY, "");
        MPVariable returns = lp.makeNumVar(
                0, units(Math.min(staff.shiftEnd(), day.visit(last).latest())), "");
        MPVariable before = leaves;
        int from = 1;
        for (int to : IntStream.concat(route.stops().stream().mapToInt(Plan.Stop::visitId), IntStream.of(last))
                .toArray()) {
            Visit visit = day.visit(to);
            MPVariable time = to == last
                    ? returns
                    : lp.makeNumVar(units(visit.earliest()), day.softWindows() ? INFINITY : units(visit.latest()), "");
            difference(
                    before,
                    time,
                    units(day.visit(from).duration() + day.travel().between(from, to)),
                    INFINITY);
            fixed += weight(CostTerm.TRAVEL) * units(day.travel().between(from, to));
            if (to != last) {
                start.put(to, time);
                routeOf.put(to, route);
            }
            before = time;
            from = to;
        }
        lp.objective().setCoefficient(returns, weight(CostTerm.WAGES) * units(staff.wage()));
        lp.objective().setCoefficient(leaves, -weight(CostTerm.WAGES) * units(staff.wage()));
    }

    private double weight(CostTerm term) {
        return day.costFunction().weight(term).doubleValue();
    }

    private void addLateness() {
        MPVariable largest = lp.makeNumVar(0, INFINITY, "");
        lp.objective().setCoefficient(largest, weight(CostTerm.MAX_LATENESS));
        start.forEach((id, time) -> {
            MPVariable late = lp.makeNumVar(0, INFINITY, "");
            lp.objective().setCoefficient(late, weight(CostTerm.TOTAL_LATENESS));
            difference(late, time, -INFINITY, units(day.visit(id).latest()));
            difference(late, largest, 0, INFINITY);
        });
    }

    private MPConstraint difference(MPVariable earlier, MPVariable later, double min, double max) {
        MPConstraint constraint = lp.makeConstraint(min, max);
        constraint.setCoefficient(later, 1);
        constraint.setCoefficient(earlier, -1);
        return constraint;
    }

    /** Tries both lines of every dependency in turn. */
    private double overOrders(List<Dependency> dependencies) {
        if (lp.solve() != MPSolver.ResultStatus.OPTIMAL) {
            return INFINITY;
        }
        if (dependencies.isEmpty()) {
            return fixed + lp.objective().value();
        }
        Dependency dependency = dependencies.get(0);
        if (dependency.apart() && routeOf.get(dependency.first()) == routeOf.get(dependency.second())) {
            return INFINITY;
        }
        double best = INFINITY;
        for (boolean forward : new boolean[] {true, false}) {
            List<MPConstraint> lines = new ArrayList<>();
            if (forward || dependency.forward().fixed()) {
                lines.add(difference(
                        start.get(dependency.first()),
                        start.get(dependency.second()),
                        units(dependency.forward().min()),
                        units(dependency.forward().max())));
            }
            if (!forward || dependency.backward().fixed()) {
                lines.add(difference(
                        start.get(dependency.second()),
                        start.get(dependency.first()),
                        units(dependency.backward().min()),
                        units(dependency.backward().max())));
            }
            best = Math.min(best, overOrders(dependencies.subList(1, dependencies.size())));
            lines.forEach(line -> line.setBounds(-INFINITY, INFINITY));
        }
        return best;
    }
}
