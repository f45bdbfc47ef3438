package caresweep.algorithm;

import caresweep.check.Checker;
import caresweep.check.Rule;
import caresweep.check.Verdict;
import caresweep.model.BadInputException;
import caresweep.model.CostTerm;
import caresweep.model.Feature;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.Plan;
import caresweep.solve.Budget;
import caresweep.solve.Effort;
import caresweep.solve.Improvement;
import caresweep.solve.SearchKind;
import caresweep.solve.data.IndexedPlan;
import caresweep.solve.data.ProblemData;
import caresweep.solve.presolve.Presolve;
import caresweep.solve.search.network.StartTimeOptimiser;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** One run of an {@link Algorithm}: the day, the means that it has, and the best plan so far. */
public final class SolveRun {
    private final Instance instance;
    private final Presolve presolve;
    private final ProblemData problem;
    private final long seed;
    private final int threads;
    private final Budget budget;
    private final Effort effort;
    private final Set<String> notes = new LinkedHashSet<>();
    private CheckedPlan best;

    private Optional<IndexedPlan> bestIndexed = Optional.empty();

    public SolveRun(Instance instance, long seed, int threads, Budget budget, Consumer<Improvement> listener) {
        this.instance = instance;
        this.seed = seed;
        this.threads = threads;
        this.budget = budget;
        presolve = Presolve.of(instance);
        problem = presolve.problem();
        effort = new Effort(budget, listener);
        best = CheckedPlan.empty(instance);
    }

    /** Tries the quick proofs, and then the algorithm. A warm start may break no rule but cover and the conventions. */
    public Conclusion execute(Algorithm algorithm, Optional<Plan> warmStart) {
        requireSupport(algorithm, instance);
        warmStart.ifPresent(this::startFrom);
        if (presolve.impossibility().isPresent()) {
            return Conclusion.impossible(presolve.impossibility().get());
        }
        if (instance.realVisits().isEmpty() && best.isComplete()) {
            return Conclusion.bounded(best.value(), "");
        }
        return problem.horizon.isCutShort() ? solveWithoutClaims(algorithm) : algorithm.solve(this);
    }

    private Conclusion solveWithoutClaims(Algorithm algorithm) {
        String limit = Millionths.text(Millionths.MAX);
        String remark =
                "nothing is proven, and a better plan may be missed: a plan of this day could last longer than the limit of %s; end its shifts sooner, or use a larger unit of time"
                        .formatted(limit);
        Optional<String> obstacle = presolve.obstacle();
        if (obstacle.isPresent()) {
            return Conclusion.unproven("%s; within that limit, %s".formatted(remark, obstacle.get()));
        }
        algorithm.solve(this);
        return Conclusion.unproven(remark);
    }

    /** Something that a user should know of the run, though it is not the reason for its status. */
    void note(String text) {
        notes.add(text);
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** Throws a {@link BadInputException} if the algorithm declines the day. */
    public static void requireSupport(Algorithm algorithm, Instance instance) {
        Set<Feature> unsupported = Feature.of(instance);
        boolean takesSome = algorithm.takesUhhcFeatures() || SearchKind.of(instance) != SearchKind.WEIGHTED;
        if (takesSome) {
            unsupported.removeAll(algorithm.features());
        }
        if (!unsupported.isEmpty()) {
            throw new BadInputException("%s does not support %s%s; choose another solver"
                    .formatted(algorithm.name(), Feature.inWords(unsupported), takesSome ? "" : " on a UHHC day"));
        }
        instance.costFunction().termsBeyond(algorithm.costTerms()).ifPresent(terms -> {
            throw new BadInputException(
                    "%s cannot minimise %s; choose another solver".formatted(algorithm.name(), terms));
        });
        if (instance.costFunction().countsCaregivers() && !algorithm.countsCaregivers()) {
            throw new BadInputException(algorithm.name() + " cannot minimise staff; choose another solver");
        }
        if (instance.softWindows() && instance.costFunction().has(CostTerm.WAGES)) {
            throw new BadInputException("wages cannot be minimised on a day with soft windows");
        }
    }

    private void startFrom(Plan plan) {

        Verdict verdict = Checker.check(instance, plan);
        boolean conventional = verdict.count(Rule.CONVENTION) == 0;
        if (!conventional) {
            note("the warm start breaks conventions, so the visits and lunches that do were planned anew");
        }
        if (problem.kind == SearchKind.WEIGHTED) {
            if (conventional) {
                offer(plan, Improvement.Source.WARM_START);
            }
            bestIndexed = Optional.of(IndexedPlan.of(plan, problem));
        } else if (problem.horizon.isCutShort() && verdict.feasible()) {
            // The arrays may not hold it, so it stands as it is, and the algorithm starts afresh.
            best = new CheckedPlan(plan, verdict);
            effort.found(best.value().doubleValue(), Improvement.Source.WARM_START);
        } else if (!offerRoutes(
                IndexedPlan.of(plan, problem).withPartnersApart(problem), Improvement.Source.WARM_START)) {
            throw new BadInputException(
                    "the warm start cannot be used: it performs a visit in a way that no complete plan can");
        }
    }

    /**
     * Keeps a plan as it is, if it is the best so far.
     *
     * @throws IllegalStateException if it breaks any rule but that it leaves visits out
     */
    public void offer(Plan plan, Improvement.Source source) {
        offer(plan, () -> IndexedPlan.of(plan, problem), source);
    }

    /**
     * The same for routes, which get their cheapest start times and lose what is of no use alone. False if they cannot
     * be timed.
     */
    boolean offerRoutes(IndexedPlan routes, Improvement.Source source) {
        Optional<IndexedPlan> timed = StartTimeOptimiser.cheapest(problem, routes.withoutHalves(problem));
        timed.ifPresent(indexed -> offer(indexed.toPlan(problem), () -> indexed, source));
        return timed.isPresent();
    }

    /** For routes that come with feasible start times. */
    void offerFeasibleRoutes(IndexedPlan routes, Improvement.Source source) {
        if (!offerRoutes(routes, source)) {
            throw new IllegalStateException("the plan from " + source + " cannot be timed");
        }
    }

    private void offer(Plan plan, Supplier<IndexedPlan> indexed, Improvement.Source source) {
        CheckedPlan checked = new CheckedPlan(plan, Checker.check(instance, plan));
        if (!checked.verdict().onlyLeavesVisitsOut()) {
            throw new IllegalStateException("the plan from " + source + " failed the checker: "
                    + checked.verdict().violations());
        }
        if (checked.isComplete()) {
            effort.found(checked.value().doubleValue(), source);
        }
        if (checked.isBetterThan(best, instance.costFunction())) {
            best = checked;
            bestIndexed = Optional.of(indexed.get());
        }
    }

    /** The warm start at first, or the empty plan. */
    public CheckedPlan best() {
        return best;
    }

    /** The same to go on from, unless it is empty. */
    Optional<IndexedPlan> bestIndexed() {
        return bestIndexed;
    }

    public Instance instance() {
        return instance;
    }

    public ProblemData problem() {
        return problem;
    }

    public long seed() {
        return seed;
    }

    public int threads() {
        return threads;
    }

    public Budget budget() {
        return budget;
    }

    public Effort effort() {
        return effort;
    }
}
