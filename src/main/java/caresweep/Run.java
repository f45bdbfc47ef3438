package caresweep;

import caresweep.check.Checker;
import caresweep.check.Verdict;
import caresweep.model.BadInputException;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.Plan;
import caresweep.solve.Budget;
import caresweep.solve.Effort;
import caresweep.solve.Improvement;
import caresweep.solve.IndexedPlan;
import caresweep.solve.ProblemData;
import caresweep.solve.ReasonText;
import caresweep.solve.Settings;
import caresweep.solve.Status;
import caresweep.solve.Subproblem;
import caresweep.solve.TrivialBound;
import caresweep.solve.ortools.Conflict;
import caresweep.solve.ortools.ExactModel;
import caresweep.solve.ortools.RoutingSubproblem;
import caresweep.solve.ortools.WholeRouting;
import caresweep.solve.search.Search;
import caresweep.solve.search.StartTimeOptimiser;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** One run of a method, from the quick proofs to the checked outcome. */
final class Run {
    /** The part of an exact run's time that goes to the search for its starting plan. */
    private static final double START_SHARE = 0.1;

    private static final long START_ITERATIONS_PER_VISIT = 5_000;

    private final Instance instance;
    private final ProblemData problem;
    private final Settings settings;
    private final long seed;
    private final Budget budget;
    private final Effort effort;

    /** A plan that breaks no rule, except that it may leave visits out. */
    private record Checked(Optional<IndexedPlan> indexedPlan, Plan plan, Verdict verdict) {
        BigDecimal value() {
            return verdict.metrics().value();
        }

        Checked orBetter(Checked other) {
            int unserved = Integer.compare(
                    other.verdict.unserved().size(), verdict.unserved().size());
            return unserved < 0 || (unserved == 0 && other.value().compareTo(value()) < 0) ? other : this;
        }
    }

    Run(Instance instance, Settings settings, long seed, Budget budget, Consumer<Improvement> listener) {
        this.instance = instance;
        this.settings = settings;
        this.seed = seed;
        this.budget = budget;
        problem = new ProblemData(instance);
        effort = new Effort(budget, listener);
    }

    Outcome solve(Optional<Plan> warmStart, int threads) {
        Checked nothing = new Checked(Optional.empty(), Plan.EMPTY, Checker.check(instance, Plan.EMPTY));
        Checked start = warmStart
                .map(plan -> warm(IndexedPlan.of(plan, problem).withoutHalves(problem)))
                .orElse(nothing);
        if (problem.impossibility().isPresent()) {
            return infeasible(nothing, start, problem.impossibility().get());
        }
        if (problem.originals.length == 0) {
            return outcome(Status.OPTIMAL, nothing, Optional.of(BigDecimal.ZERO), "");
        }
        return switch (settings.method()) {
            case SEARCH -> unproven(search(start, settings.iterations(), budget), Optional.empty(), "");
            case ROUTING -> route(start);
            case EXACT -> exact(nothing, start, threads);
        };
    }

    private Checked warm(IndexedPlan indexedPlan) {
        IndexedPlan timed = StartTimeOptimiser.cheapest(problem, indexedPlan)
                .orElseThrow(() -> new BadInputException(
                        "the warm start cannot be used: it performs a visit in a way that no complete plan can"));
        return check(timed, Improvement.Source.WARM_START);
    }

    private Checked search(Checked start, OptionalLong iterations, Budget time) {
        Optional<Subproblem> subproblem =
                settings.subproblem() ? Optional.of(new RoutingSubproblem(problem)) : Optional.empty();
        IndexedPlan found = new Search(problem, seed, iterations, time, effort).run(start.indexedPlan, subproblem);
        return start.orBetter(timed(found.withoutHalves(problem), Improvement.Source.SEARCH));
    }

    private Outcome route(Checked start) {
        WholeRouting routing = new WholeRouting(problem);
        if (!routing.fits(budget)) {
            return unproven(
                    start, Optional.empty(), "OR-Tools routing was not run: the day is too large for it in this time");
        }
        Checked best = routing.solve(start.indexedPlan, budget)
                .flatMap(indexedPlan -> StartTimeOptimiser.cheapest(problem, indexedPlan.withoutHalves(problem)))
                .map(indexedPlan -> start.orBetter(check(indexedPlan, Improvement.Source.ROUTING)))
                .orElse(start);
        return unproven(best, Optional.empty(), "");
    }

    private Outcome exact(Checked nothing, Checked start, int threads) {
        BigDecimal floor = TrivialBound.of(problem);
        Optional<String> obstacle = ExactModel.obstacle(problem, budget);
        Checked best = start;
        if (settings.searchStart() && obstacle.isPresent()) {
            best = search(start, settings.iterations(), budget);
        } else if (settings.searchStart()) {
            long iterations = settings.iterations().orElse(START_ITERATIONS_PER_VISIT * problem.originals.length);
            best = search(start, OptionalLong.of(iterations), budget.share(START_SHARE));
        }
        if (obstacle.isPresent()) {
            return bounded(best, floor, "CP-SAT was not run: " + obstacle.get());
        }
        ExactModel.Proof proof = ExactModel.solve(
                problem,
                best.verdict.feasible() ? best.indexedPlan : Optional.empty(),
                best.value(),
                threads,
                seed,
                budget);
        if (proof.infeasible()) {
            return infeasible(nothing, best, conflict());
        }
        if (proof.plan().isPresent()) {
            best = best.orBetter(timed(proof.plan().get(), Improvement.Source.EXACT));
        }
        return bounded(best, floor.max(proof.lowerBound()), "");
    }

    private String conflict() {
        List<Integer> visits = Conflict.of(instance, seed, budget);
        return "CP-SAT proved that no plan serves %s%s"
                .formatted(visits.size() > 1 ? "all of " : "", new ReasonText(problem).names(visits));
    }

    private Outcome bounded(Checked best, BigDecimal bound, String remark) {
        int side = best.verdict.feasible() ? bound.compareTo(best.value()) : -1;
        if (side > 0) {
            throw new IllegalStateException(
                    "the bound of %s contradicts a checked plan of %s".formatted(bound, best.value()));
        }
        return side == 0
                ? outcome(Status.OPTIMAL, best, Optional.of(best.value()), "")
                : unproven(best, Optional.of(Millionths.tidy(bound)), remark);
    }

    private Checked timed(IndexedPlan indexedPlan, Improvement.Source source) {
        return check(
                StartTimeOptimiser.cheapest(problem, indexedPlan)
                        .orElseThrow(() -> new IllegalStateException("the plan from " + source + " cannot be timed")),
                source);
    }

    private Checked check(IndexedPlan indexedPlan, Improvement.Source source) {
        Plan plan = indexedPlan.toPlan(problem);
        Verdict verdict = Checker.check(instance, plan);
        if (!verdict.onlyLeavesVisitsOut()) {
            throw new IllegalStateException("the plan from " + source + " failed the checker: " + verdict.violations());
        }
        if (verdict.feasible()) {
            effort.found(verdict.metrics().value().doubleValue(), source);
        }
        return new Checked(Optional.of(indexedPlan), plan, verdict);
    }

    private Outcome infeasible(Checked nothing, Checked best, String reason) {
        if (best.verdict.feasible()) {
            throw new IllegalStateException("a checked plan contradicts the proof that " + reason);
        }
        return outcome(Status.INFEASIBLE, nothing, Optional.empty(), reason);
    }

    private Outcome unproven(Checked best, Optional<BigDecimal> bound, String remark) {
        if (best.verdict.feasible()) {
            return outcome(Status.FEASIBLE, best, bound, remark);
        }
        List<Integer> unserved = best.verdict.unserved();
        String names = unserved.stream().limit(20).map(instance::nameOf).collect(Collectors.joining(", "));
        String message = "no complete plan was found; the best partial plan leaves out %s of %s visits: %s%s"
                .formatted(unserved.size(), problem.originals.length, names, unserved.size() > 20 ? " and more" : "");
        return outcome(Status.UNKNOWN, best, bound, remark.isEmpty() ? message : remark + "; " + message);
    }

    private Outcome outcome(Status status, Checked best, Optional<BigDecimal> bound, String message) {
        return new Outcome(status, best.plan, best.verdict, bound, message, effort, budget.elapsed());
    }
}
