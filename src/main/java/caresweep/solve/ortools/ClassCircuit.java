package caresweep.solve.ortools;

import caresweep.model.CostTerm;
import caresweep.solve.data.CaregiverClass;
import caresweep.solve.data.FeasibleArcs;
import caresweep.solve.data.IndexedPlan;
import caresweep.solve.data.IntegerScaling;
import caresweep.solve.data.ProblemData;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.MultipleCircuitConstraint;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The routes of one class in the CP-SAT model: a multiple circuit through node 0, with its share of the objective. */
final class ClassCircuit {
    private static final int STRETCHES = 12;

    private final ProblemData problem;
    private final IntegerScaling scaling;
    private final CpModel model;
    private final IntVar[] start;
    private final int index;
    private final CaregiverClass caregiverClass;
    private final List<Arc> arcs = new ArrayList<>();
    private final Map<Integer, BoolVar> performs = new LinkedHashMap<>();
    private final Map<Integer, IntVar> waiting = new LinkedHashMap<>();

    /** {@code from} is 0 for a route's first arc, and {@code to} is the last row for its last. */
    record Arc(int from, int to, BoolVar used) {}

    ClassCircuit(ProblemData problem, IntegerScaling scaling, CpModel model, IntVar[] start, int index) {
        this.problem = problem;
        this.scaling = scaling;
        this.model = model;
        this.start = start;
        this.index = index;
        caregiverClass = problem.classes.get(index);
        IntStream.range(1, problem.home)
                .filter(visit -> problem.able[index][visit])
                .forEach(visit -> {
                    performs.put(visit, model.newBoolVar(""));
                    if (problem.costFunction.has(CostTerm.WAGES)) {
                        waiting.put(visit, model.newIntVar(0, scaling.horizon, ""));
                    }
                });
        for (int from = 0; from < problem.home; from++) {
            for (int to = 1; to <= problem.home; to++) {
                if (FeasibleArcs.exists(problem, index, from, to)) {
                    addArc(from, to);
                }
            }
        }
        addCircuit();
        addWorkloads();
    }

    private long gap(int from, int to) {
        return scaling.of(problem.gap(caregiverClass, from, to));
    }

    private void addArc(int from, int to) {
        BoolVar used = model.newBoolVar("");
        arcs.add(new Arc(from, to, used));
        long gap = gap(from, to);
        if (from == 0) {
            model.addGreaterOrEqual(start[to], scaling.of(caregiverClass.leaves()) + gap)
                    .onlyEnforceIf(used);
        } else if (to == problem.home) {
            model.addLessOrEqual(start[from], scaling.of(caregiverClass.returns()) - gap)
                    .onlyEnforceIf(used);
        } else {
            LinearExprBuilder between = LinearExpr.newBuilder().add(start[to]).addTerm(start[from], -1);
            model.addGreaterOrEqual(between, gap).onlyEnforceIf(used);
            IntVar waits = waiting.get(to);
            if (waits != null) {
                model.addLessOrEqual(between.addTerm(waits, -1), gap + minWait(from, to))
                        .onlyEnforceIf(used);
            }
        }
    }

    /** The waiting that the two windows force. It is charged on the arc, where the relaxation sees it. */
    private long minWait(int from, int to) {
        boolean inner = from != 0 && to != problem.home;
        return inner ? scaling.of(Math.max(0, problem.opens[to] - problem.closes[from] - problem.gap(from, to))) : 0;
    }

    private void addCircuit() {
        LinearExprBuilder departures = LinearExpr.newBuilder();
        arcs.stream().filter(arc -> arc.from == 0).forEach(arc -> departures.add(arc.used));
        model.addLessOrEqual(departures, caregiverClass.size());
        if (arcs.stream().noneMatch(arc -> arc.from == 0) || arcs.stream().noneMatch(arc -> arc.to == problem.home)) {
            performs.values().forEach(visit -> model.addEquality(visit, 0));
            arcs.forEach(arc -> model.addEquality(arc.used, 0));
            return;
        }
        // CP-SAT wants the nodes numbered without holes.
        int[] node = new int[problem.size];
        int count = 0;
        MultipleCircuitConstraint circuit = model.addMultipleCircuit();
        for (Map.Entry<Integer, BoolVar> visit : performs.entrySet()) {
            node[visit.getKey()] = ++count;
            circuit.addArc(count, count, visit.getValue().not());
        }
        arcs.forEach(arc -> circuit.addArc(node[arc.from], node[arc.to], arc.used));
    }

    /** Redundant, but not to the relaxation: the care that must fall into a stretch of the shift has to fit into it. */
    private void addWorkloads() {
        long length = caregiverClass.returns() - caregiverClass.leaves();
        long[] marks = IntStream.rangeClosed(0, STRETCHES)
                .mapToLong(i -> scaling.of(caregiverClass.leaves() + length * i / STRETCHES))
                .distinct()
                .toArray();
        for (int i = 0; i < marks.length; i++) {
            for (int k = i + 1; k < marks.length; k++) {
                addWorkload(marks[i], marks[k]);
            }
        }
    }

    private void addWorkload(long from, long to) {
        LinearExprBuilder care = LinearExpr.newBuilder();
        long total = 0;
        for (Map.Entry<Integer, BoolVar> visit : performs.entrySet()) {
            long duration = scaling.of(problem.duration[visit.getKey()]);
            long ifEarly = scaling.of(FeasibleArcs.earliest(problem, index, visit.getKey())) + duration - from;
            long ifLate = to - scaling.of(FeasibleArcs.latest(problem, index, visit.getKey()));
            long inside = Math.max(0, Math.min(Math.min(duration, to - from), Math.min(ifEarly, ifLate)));
            care.addTerm(visit.getValue(), inside);
            total += inside;
        }
        if (total / caregiverClass.size() > to - from) {
            model.addLessOrEqual(care, caregiverClass.size() * (to - from));
        }
    }

    List<Arc> arcs() {
        return arcs;
    }

    Optional<BoolVar> performs(int visit) {
        return Optional.ofNullable(performs.get(visit));
    }

    void addCost(LinearExprBuilder objective) {
        long wageRate = (long) scaling.wageRate(caregiverClass);
        long travelRate = (long) scaling.rate(CostTerm.TRAVEL);
        for (Arc arc : arcs) {
            long travel = scaling.of(problem.leg(caregiverClass, arc.from, arc.to));
            objective.addTerm(arc.used, travelRate * travel + wageRate * (travel + minWait(arc.from, arc.to)));
        }
        waiting.forEach((visit, waits) -> objective
                .addTerm(waits, wageRate)
                .addTerm(performs(visit).orElseThrow(), wageRate * scaling.of(problem.duration[visit])));
        performs.forEach((visit, done) ->
                objective.addTerm(done, (long) scaling.price(problem.prices.ofAssigning(visit, index))));
        long premiumRate = (long) scaling.premiumRate(caregiverClass);
        if (premiumRate > 0) {
            objective.addTerm(addOvertime(), premiumRate);
        }
    }

    /** How long after the shift the routes return, less how long after it they leave. */
    private IntVar addOvertime() {
        long shiftEnd = scaling.of(caregiverClass.overtimeFrom());
        LinearExprBuilder sum = LinearExpr.newBuilder();
        for (Arc arc : arcs) {
            boolean leaves = arc.from == 0;
            int visit = leaves ? arc.to : arc.from;
            long offset = (leaves ? -gap(0, visit) : gap(visit, arc.to)) - shiftEnd;
            long most = Math.min(scaling.of(FeasibleArcs.latest(problem, index, visit)) + offset, scaling.horizon);
            if ((leaves || arc.to == problem.home) && most > 0) {
                IntVar late = model.newIntVar(0, most, "");
                bindLateness(late, LinearExpr.affine(start[visit], 1, offset), arc);
                sum.addTerm(late, leaves ? -1 : 1);
            }
        }
        IntVar overtime = model.newIntVar(0, caregiverClass.size() * scaling.horizon, "");
        model.addGreaterOrEqual(overtime, sum);
        return overtime;
    }

    /** The objective presses a return's lateness down and a departure's up, so each needs a limit on one side only. */
    private void bindLateness(IntVar late, LinearExpr afterShift, Arc arc) {
        if (arc.from == 0) {
            BoolVar leavesLate = model.newBoolVar("");
            model.addImplication(leavesLate, arc.used);
            model.addLessOrEqual(late, afterShift).onlyEnforceIf(leavesLate);
            model.addEquality(late, 0).onlyEnforceIf(leavesLate.not());
        } else {
            model.addGreaterOrEqual(late, afterShift).onlyEnforceIf(arc.used);
        }
    }

    void hint(IndexedPlan plan) {
        Map<Integer, Integer> previous = new HashMap<>();
        Set<Integer> lasts = new HashSet<>();
        for (IndexedPlan.Route route : plan.routes) {
            if (route.caregiverClass == index) {
                IntStream.range(0, route.visits.length)
                        .forEach(i -> previous.put(route.visits[i], i == 0 ? 0 : route.visits[i - 1]));
                lasts.add(route.visits[route.visits.length - 1]);
            }
        }
        arcs.forEach(arc -> model.addHint(
                arc.used,
                arc.to == problem.home ? lasts.contains(arc.from) : previous.getOrDefault(arc.to, -1) == arc.from));
        performs.forEach((visit, done) -> model.addHint(done, previous.containsKey(visit)));
        waiting.forEach((visit, waits) -> {
            int from = previous.getOrDefault(visit, 0);
            long idle = plan.start[visit] - plan.start[from] - problem.gap(from, visit);
            model.addHint(waits, from == 0 ? 0 : scaling.of(idle) - minWait(from, visit));
        });
    }

    List<IndexedPlan.Route> routes(CpSolver solver) {
        List<Arc> used =
                arcs.stream().filter(arc -> solver.booleanValue(arc.used)).toList();
        int[] next = new int[problem.size];
        used.forEach(arc -> next[arc.from] = arc.to);
        return used.stream()
                .filter(arc -> arc.from == 0)
                .map(arc -> new IndexedPlan.Route(
                        index,
                        IntStream.iterate(arc.to, visit -> visit != problem.home, visit -> next[visit])
                                .toArray()))
                .toList();
    }
}
