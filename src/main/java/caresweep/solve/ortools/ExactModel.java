package caresweep.solve.ortools;

import caresweep.model.CostTerm;
import caresweep.solve.Budget;
import caresweep.solve.data.FeasibleArcs;
import caresweep.solve.data.IndexedPlan;
import caresweep.solve.data.IntegerScaling;
import caresweep.solve.data.ProblemData;
import caresweep.solve.data.Proof;
import caresweep.solve.data.TemporalDependency;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.google.ortools.util.Domain;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The compact model: the whole problem for CP-SAT, on a day without breaks or gaps between windows. */
public final class ExactModel {

    /** Beyond these, building and loading the model would use up the memory or the time limit. */
    private static final int MAX_ARCS = 250_000;

    private static final int ARCS_PER_SECOND = 4_000;

    private final ProblemData problem;
    private final IntegerScaling scaling;
    final CpModel model = new CpModel();
    private final IntVar[] start;
    private final BoolVar[] performed;

    /** By original visit: whether it is left out, which {@link #require} may forbid. */
    private final Map<Integer, BoolVar> leftOut = new HashMap<>();

    private final List<ClassCircuit> circuits;

    /** Why no exact method is worth trying on this day in this time, if so. */
    public static Optional<String> obstacle(ProblemData problem, Budget budget) {
        if (!new IntegerScaling(problem).costsAreExact()) {
            return Optional.of("times and wages have too many digits for an exact model");
        }
        double most = Math.min(MAX_ARCS, ARCS_PER_SECOND * Math.max(0.5, budget.remaining()));
        long arcs = 0;
        for (int caregiverClass = 0; caregiverClass < problem.classes.size(); caregiverClass++) {
            for (int from = 0; from < problem.home && arcs <= most; from++) {
                for (int to = 1; to <= problem.home; to++) {
                    arcs += FeasibleArcs.exists(problem, caregiverClass, from, to) ? 1 : 0;
                }
            }
        }
        return arcs > most ? Optional.of("the day is too large for an exact model in this time") : Optional.empty();
    }

    /** Minimises the number of caregivers alone, of whom {@code least} are known to be needed. */
    public static Proof fewestCaregivers(
            ProblemData problem, Optional<IndexedPlan> start, int least, int threads, long seed, Budget budget) {
        Natives.load();
        ExactModel exact = new ExactModel(problem, start);
        exact.model.addLinearConstraint(
                exact.caregivers(), least, start.map(plan -> plan.routes.size()).orElse(problem.size));
        exact.model.minimize(exact.caregivers());
        CpSolver solver = CpSat.solver(threads, seed);
        CpSolverStatus status = CpSat.solve(solver, exact.model, budget);
        return exact.proof(solver, status, BigDecimal.valueOf(Math.max(least, bound(solver, status))));
    }

    /** Solves from a complete plan, if there is one. Where caregivers count, it takes no more. */
    public static Proof solve(ProblemData problem, Optional<IndexedPlan> start, int threads, long seed, Budget budget) {
        Natives.load();
        ExactModel exact = new ExactModel(problem, start);
        if (problem.costFunction.countsCaregivers()) {
            start.ifPresent(plan -> exact.model.addLessOrEqual(exact.caregivers(), plan.routes.size()));
        }
        CpSolver solver = CpSat.solver(threads, seed);
        CpSolverStatus status = CpSat.solve(solver, exact.model, budget);
        return exact.proof(solver, status, exact.scaling.value(Math.max(0, bound(solver, status))));
    }

    private static long bound(CpSolver solver, CpSolverStatus status) {
        return status == CpSolverStatus.INFEASIBLE ? 0 : (long) Math.ceil(solver.bestObjectiveBound() - 1e-3);
    }

    private Proof proof(CpSolver solver, CpSolverStatus status, BigDecimal bound) {
        return new Proof(
                CpSat.hasSolution(status) ? Optional.of(indexedPlan(solver)) : Optional.empty(),
                bound,
                status == CpSolverStatus.INFEASIBLE);
    }

    private LinearExpr caregivers() {
        return LinearExpr.sum(circuits.stream()
                .flatMap(circuit -> circuit.arcs().stream())
                .filter(arc -> arc.from() == 0)
                .map(ClassCircuit.Arc::used)
                .toArray(BoolVar[]::new));
    }

    ExactModel(ProblemData problem, Optional<IndexedPlan> hint) {
        this.problem = problem;
        scaling = new IntegerScaling(problem);
        start = IntStream.range(0, problem.size)
                .mapToObj(row ->
                        model.newIntVar(scaling.capped(problem.opens[row]), scaling.capped(problem.closes[row]), ""))
                .toArray(IntVar[]::new);
        performed =
                Stream.generate(() -> model.newBoolVar("")).limit(problem.size).toArray(BoolVar[]::new);
        circuits = IntStream.range(0, problem.classes.size())
                .mapToObj(caregiverClass -> new ClassCircuit(problem, scaling, model, start, caregiverClass))
                .toList();
        addCover();
        problem.dependencies.forEach(this::addDependency);
        if (problem.dependencies.stream().anyMatch(TemporalDependency::apart)) {
            keepApart(hint);
        }
        LinearExprBuilder objective = LinearExpr.newBuilder();
        circuits.forEach(circuit -> circuit.addCost(objective));
        leftOut.forEach(
                (original, out) -> objective.addTerm(out, (long) scaling.price(problem.prices.ofSkipping(original))));
        if (problem.softWindows) {
            addLateness(objective, hint);
        }
        model.minimize(objective);
        hint.ifPresent(this::hint);
    }

    private void addCover() {
        for (int row = 0; row < problem.size; row++) {
            List<Literal> ways = new ArrayList<>(List.of(performed[row].not()));
            for (ClassCircuit circuit : circuits) {
                circuit.performs(row).ifPresent(ways::add);
            }
            model.addExactlyOne(ways);
        }
        for (int original : problem.originals) {
            BoolVar out = model.newBoolVar("");
            leftOut.put(original, out);
            if (problem.hasParts(original)) {
                model.addExactlyOne(List.of(out, performed[original], performed[problem.firstPart(original)]));
                model.addEquality(performed[problem.firstPart(original)], performed[problem.secondPart(original)]);
            } else {
                model.addExactlyOne(List.of(out, performed[original]));
            }
        }
        leftOut.forEach((original, out) -> Arrays.stream(problem.prices.groupOf(original))
                .filter(other -> other < original)
                .limit(1)
                .forEach(other -> model.addEquality(out, Objects.requireNonNull(leftOut.get(other)))));
        require(original -> !problem.prices.isOptional(original));
    }

    /** Says which original visits a plan must serve. It may serve the others too. */
    final void require(IntPredicate required) {
        leftOut.forEach((original, out) -> out.getBuilder().setDomain(1, required.test(original) ? 0 : 1));
    }

    private void addDependency(TemporalDependency dependency) {
        long[][] ranges = dependency.ranges().stream()
                .map(range -> new long[] {scaling.capped(range.min()), scaling.capped(range.max())})
                .toArray(long[][]::new);
        Literal[] both = {performed[dependency.first()], performed[dependency.second()]};
        if (ranges.length == 0) {
            model.addAtMostOne(both);
            return;
        }
        LinearExprBuilder difference =
                LinearExpr.newBuilder().add(start[dependency.second()]).addTerm(start[dependency.first()], -1);
        model.addLinearExpressionInDomain(difference, Domain.fromIntervals(ranges))
                .onlyEnforceIf(both);
    }

    /** Names each route after its first visit, so that two visits can be asked to differ in it. */
    private void keepApart(Optional<IndexedPlan> hint) {
        IntVar[] routeOf = Stream.generate(() -> model.newIntVar(0, problem.size, ""))
                .limit(problem.size)
                .toArray(IntVar[]::new);
        for (ClassCircuit circuit : circuits) {
            for (ClassCircuit.Arc arc : circuit.arcs()) {
                if (arc.to() != problem.home) {
                    model.addEquality(
                                    routeOf[arc.to()],
                                    arc.from() == 0 ? LinearExpr.constant(arc.to()) : routeOf[arc.from()])
                            .onlyEnforceIf(arc.used());
                }
            }
        }
        problem.dependencies.stream()
                .filter(TemporalDependency::apart)
                .forEach(dependency -> model.addDifferent(routeOf[dependency.first()], routeOf[dependency.second()]));
        hint.ifPresent(plan -> plan.routes.forEach(
                route -> Arrays.stream(route.visits).forEach(visit -> model.addHint(routeOf[visit], route.visits[0]))));
    }

    private void addLateness(LinearExprBuilder objective, Optional<IndexedPlan> hint) {
        IntVar largest = model.newIntVar(0, scaling.horizon, "");
        objective.addTerm(largest, (long) scaling.rate(CostTerm.MAX_LATENESS));
        long rate = (long) scaling.rate(CostTerm.TOTAL_LATENESS);
        long hintedLargest = 0;
        // A row that is not performed may start on time.
        for (int visit = 1; visit < problem.home; visit++) {
            IntVar late = model.newIntVar(0, scaling.horizon, "");
            model.addGreaterOrEqual(late, LinearExpr.affine(start[visit], 1, -scaling.capped(problem.due[visit])));
            model.addGreaterOrEqual(largest, late);
            objective.addTerm(late, rate);
            if (hint.isPresent()) {
                long hinted = scaling.of(Math.max(0, hint.get().start[visit] - problem.due[visit]));
                model.addHint(late, hinted);
                hintedLargest = Math.max(hintedLargest, hinted);
            }
        }
        if (hint.isPresent()) {
            model.addHint(largest, hintedLargest);
        }
    }

    private void hint(IndexedPlan plan) {
        boolean[] done = plan.performed();
        for (int row = 0; row < problem.size; row++) {
            model.addHint(performed[row], done[row]);
            model.addHint(start[row], scaling.capped(done[row] ? plan.start[row] : problem.opens[row]));
        }
        leftOut.forEach((original, out) -> model.addHint(out, !done[original] && !done[problem.lastRowOf(original)]));
        circuits.forEach(circuit -> circuit.hint(plan));
    }

    private IndexedPlan indexedPlan(CpSolver solver) {
        return new IndexedPlan(
                circuits.stream()
                        .flatMap(circuit -> circuit.routes(solver).stream())
                        .toList(),
                Arrays.stream(start)
                        .mapToLong(variable -> scaling.time(solver.value(variable)))
                        .toArray());
    }
}
