package caresweep.solve.ortools;

import caresweep.model.Millionths;
import caresweep.model.Objective;
import caresweep.solve.Budget;
import caresweep.solve.Draft;
import caresweep.solve.Problem;
import caresweep.solve.Tie;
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
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The whole problem for CP-SAT. */
public final class ExactModel {
    /** Beyond these, building and loading the model would use up the memory or the time limit. */
    private static final int MOST_ARCS = 250_000;

    private static final int ARCS_PER_SECOND = 4_000;

    /** The most of the time that may go to column generation, before CP-SAT. */
    private static final double BOUND_SHARE = 0.4;

    private final Problem problem;
    private final Ticks ticks;
    final CpModel model = new CpModel();
    private final IntVar[] start;
    private final BoolVar[] performed;

    /** By original visit: whether it is left out, which {@link #require} decides. */
    private final Map<Integer, BoolVar> leftOut = new HashMap<>();

    private final List<CrewCircuit> circuits;

    /**
     * What CP-SAT found and proved.
     *
     * @param infeasible whether there is proven to be no plan
     */
    public record Proof(Optional<Draft> plan, BigDecimal lowerBound, boolean infeasible) {}

    /** Why the model cannot be built for this day in this time, if so. */
    public static Optional<String> obstacle(Problem problem, Budget budget) {
        if (!new Ticks(problem).pricesAreExact()) {
            return Optional.of("times and wages have too many digits for an exact model");
        }
        double most = Math.min(MOST_ARCS, ARCS_PER_SECOND * Math.max(0.5, budget.remaining()));
        long arcs = 0;
        for (int crew = 0; crew < problem.crews.size(); crew++) {
            for (int from = 0; from < problem.home && arcs <= most; from++) {
                for (int to = 1; to <= problem.home; to++) {
                    arcs += Arcs.exists(problem, crew, from, to) ? 1 : 0;
                }
            }
        }
        return arcs > most ? Optional.of("the day is too large for an exact model in this time") : Optional.empty();
    }

    /** Solves from a complete plan of the given value, if there is one. */
    public static Proof solve(
            Problem problem, Optional<Draft> start, BigDecimal value, int threads, long seed, Budget budget) {
        Natives.load();
        ExactModel exact = new ExactModel(problem, start);
        long bound = 0;
        if (start.isPresent() && value.signum() > 0 && problem.objective != Objective.LATENESS) {
            Budget share = budget.share(BOUND_SHARE);
            RouteBound routes = RouteBound.of(problem, value.doubleValue() * Millionths.ONE, share);
            bound = exact.ticks.atLeast(routes.bound());
            exact.ruleOut(routes, share);
        }
        if (start.isPresent() && exact.ticks.value(bound).compareTo(value) >= 0) {
            return new Proof(Optional.empty(), exact.ticks.value(bound), false);
        }
        CpSolver solver = Sat.solver(threads, seed);
        CpSolverStatus status = Sat.solve(solver, exact.model, budget);
        if (status != CpSolverStatus.INFEASIBLE) {
            bound = Math.max(bound, (long) Math.ceil(solver.bestObjectiveBound() - 1e-3));
        }
        return new Proof(
                Sat.hasSolution(status) ? Optional.of(exact.draft(solver)) : Optional.empty(),
                exact.ticks.value(bound),
                status == CpSolverStatus.INFEASIBLE);
    }

    ExactModel(Problem problem, Optional<Draft> hint) {
        this.problem = problem;
        ticks = new Ticks(problem);
        start = IntStream.range(0, problem.size)
                .mapToObj(
                        row -> model.newIntVar(ticks.capped(problem.opens[row]), ticks.capped(problem.closes[row]), ""))
                .toArray(IntVar[]::new);
        performed =
                Stream.generate(() -> model.newBoolVar("")).limit(problem.size).toArray(BoolVar[]::new);
        circuits = IntStream.range(0, problem.crews.size())
                .mapToObj(crew -> new CrewCircuit(problem, ticks, model, start, crew))
                .toList();
        addCover();
        problem.ties.forEach(this::addTie);
        if (problem.ties.stream().anyMatch(Tie::apart)) {
            keepApart(hint);
        }
        LinearExprBuilder objective = LinearExpr.newBuilder();
        circuits.forEach(circuit -> circuit.addPrice(objective));
        if (problem.objective == Objective.LATENESS) {
            addLateness(objective, hint);
        }
        model.minimize(objective);
        hint.ifPresent(this::hint);
    }

    /** The plan at hand and all better ones remain, so the optimum and every bound still hold for the whole problem. */
    private void ruleOut(RouteBound routes, Budget budget) {
        for (int crew = 0; crew < circuits.size(); crew++) {
            for (int visit = 1; visit < problem.home && !budget.isOver(); visit++) {
                if (problem.able[crew][visit] && routes.rulesOut(crew, visit, budget)) {
                    model.addEquality(circuits.get(crew).performs(visit).orElseThrow(), 0);
                }
            }
        }
    }

    private void addCover() {
        for (int row = 0; row < problem.size; row++) {
            List<Literal> ways = new ArrayList<>(List.of(performed[row].not()));
            for (CrewCircuit circuit : circuits) {
                circuit.performs(row).ifPresent(ways::add);
            }
            model.addExactlyOne(ways);
        }
        for (int original : problem.originals) {
            BoolVar out = model.newBoolVar("");
            leftOut.put(original, out);
            if (problem.hasParts(original)) {
                model.addExactlyOne(List.of(out, performed[original], performed[original + 1]));
                model.addEquality(performed[original + 1], performed[original + 2]);
            } else {
                model.addExactlyOne(List.of(out, performed[original]));
            }
        }
        require(original -> true);
    }

    /** Says which original visits a plan must serve. It may serve the others too. */
    final void require(IntPredicate required) {
        leftOut.forEach((original, out) -> out.getBuilder().setDomain(1, required.test(original) ? 0 : 1));
    }

    private void addTie(Tie tie) {
        long[][] ranges = tie.ranges().stream()
                .map(range -> new long[] {ticks.capped(range.min()), ticks.capped(range.max())})
                .toArray(long[][]::new);
        Literal[] both = {performed[tie.first()], performed[tie.second()]};
        if (ranges.length == 0) {
            model.addAtMostOne(both);
            return;
        }
        LinearExprBuilder difference =
                LinearExpr.newBuilder().add(start[tie.second()]).addTerm(start[tie.first()], -1);
        model.addLinearExpressionInDomain(difference, Domain.fromIntervals(ranges))
                .onlyEnforceIf(both);
    }

    /** Names each route after its first visit, so that two visits can be asked to differ in it. */
    private void keepApart(Optional<Draft> hint) {
        IntVar[] route = Stream.generate(() -> model.newIntVar(0, problem.size, ""))
                .limit(problem.size)
                .toArray(IntVar[]::new);
        for (CrewCircuit circuit : circuits) {
            for (CrewCircuit.Arc arc : circuit.arcs()) {
                if (arc.to() != problem.home) {
                    model.addEquality(
                                    route[arc.to()],
                                    arc.from() == 0 ? LinearExpr.constant(arc.to()) : route[arc.from()])
                            .onlyEnforceIf(arc.used());
                }
            }
        }
        problem.ties.stream()
                .filter(Tie::apart)
                .forEach(tie -> model.addDifferent(route[tie.first()], route[tie.second()]));
        hint.ifPresent(draft -> draft.tours.forEach(
                tour -> Arrays.stream(tour.visits).forEach(visit -> model.addHint(route[visit], tour.visits[0]))));
    }

    private void addLateness(LinearExprBuilder objective, Optional<Draft> hint) {
        IntVar largest = model.newIntVar(0, ticks.horizon, "");
        objective.add(largest);
        long hintedLargest = 0;
        for (int visit : problem.originals) {
            IntVar late = model.newIntVar(0, ticks.horizon, "");
            model.addGreaterOrEqual(late, LinearExpr.affine(start[visit], 1, -ticks.capped(problem.due[visit])));
            model.addGreaterOrEqual(largest, late);
            objective.add(late);
            if (hint.isPresent()) {
                long hinted = ticks.of(Math.max(0, hint.get().start[visit] - problem.due[visit]));
                model.addHint(late, hinted);
                hintedLargest = Math.max(hintedLargest, hinted);
            }
        }
        if (hint.isPresent()) {
            model.addHint(largest, hintedLargest);
        }
    }

    private void hint(Draft draft) {
        boolean[] done = draft.performed();
        for (int row = 0; row < problem.size; row++) {
            model.addHint(performed[row], done[row]);
            model.addHint(start[row], ticks.capped(done[row] ? draft.start[row] : problem.opens[row]));
        }
        leftOut.values().forEach(out -> model.addHint(out, false));
        circuits.forEach(circuit -> circuit.hint(draft));
    }

    private Draft draft(CpSolver solver) {
        return new Draft(
                circuits.stream()
                        .flatMap(circuit -> circuit.tours(solver).stream())
                        .toList(),
                Arrays.stream(start)
                        .mapToLong(variable -> ticks.time(solver.value(variable)))
                        .toArray());
    }
}
