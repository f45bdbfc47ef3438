package caresweep.algorithm;

import caresweep.model.CostTerm;
import caresweep.model.Feature;
import caresweep.solve.Budget;
import caresweep.solve.Improvement;
import caresweep.solve.Method;
import caresweep.solve.SearchKind;
import caresweep.solve.Settings;
import caresweep.solve.data.IndexedPlan;
import caresweep.solve.data.ProblemData;
import caresweep.solve.data.Proof;
import caresweep.solve.exact.BranchAndPrice;
import caresweep.solve.ortools.Conflict;
import caresweep.solve.ortools.ExactModel;
import caresweep.solve.presolve.ReasonText;
import caresweep.solve.presolve.Relaxation;
import caresweep.solve.presolve.StaffBound;
import caresweep.solve.presolve.TrivialBound;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;

/**
 * A proof or a lower bound. A plan from the search goes to branch-price-and-cut, or to CP-SAT where that cannot take the
 * day or comes to no end. Neither knows breaks or several windows, so such a day gets the bound of its {@link Relaxation}.
 */
final class ExactAlgorithm implements Algorithm {
    /** The most of the time that goes to a search for a plan. */
    private static final double SEARCH_SHARE = 0.1;

    private static final long START_ITERATIONS_PER_VISIT = 5_000;

    /** A tree that outlasts this part of the time is worth a longer search, since a better plan prunes it. */
    private static final double PATIENCE = 0.1;

    private static final long LONGER_ITERATIONS_PER_VISIT = 30_000;

    /** The tree's part of the time on a day without a plan so far, on which CP-SAT may be the quicker. */
    private static final double SHARE_WITHOUT_PLAN = 0.5;

    /** The most of the time that may go to the number of caregivers, before their cost. */
    private static final double STAFF_SHARE = 0.8;

    /** The most of the time that goes to a relaxation. The search on the day itself gets the rest. */
    private static final double RELAXATION_SHARE = 0.7;

    private final Settings settings;

    ExactAlgorithm(Settings settings) {
        this.settings = settings;
    }

    @Override
    public String name() {
        return "method " + Method.EXACT;
    }

    @Override
    public Set<CostTerm> costTerms() {
        return SearchKind.NETWORK_TERMS;
    }

    @Override
    public Set<Feature> features() {
        return EnumSet.complementOf(
                EnumSet.of(Feature.SHORT_WINDOWS, Feature.HARD_TERMS, Feature.GUARANTEED_HOURS, Feature.SHIFT_COSTS));
    }

    @Override
    public boolean takesUhhcFeatures() {
        return false;
    }

    @Override
    public boolean countsCaregivers() {
        return true;
    }

    @Override
    public Conclusion solve(SolveRun run) {
        boolean staff = run.problem().costFunction.countsCaregivers();
        boolean relaxes = Relaxation.differsFrom(run.problem());
        Optional<String> obstacle = ExactModel.obstacle(
                run.problem(), relaxes ? run.budget().share(RELAXATION_SHARE - SEARCH_SHARE) : run.budget());
        if (obstacle.isPresent()) {
            String remark = "no proof was tried: " + obstacle.get();
            Conclusion bounded = staff
                    ? Conclusion.needing(StaffBound.of(run.problem()), remark)
                    : Conclusion.bounded(TrivialBound.of(run.problem()), remark);
            search(run, settings.iterations(), run.budget());
            return bounded;
        }
        searchForAWhile(run, settings.iterations().orElse(START_ITERATIONS_PER_VISIT * run.problem().originals.length));
        if (relaxes) {
            return boundByRelaxation(run);
        }
        return staff ? proveStaff(run) : proveCost(run);
    }

    private Conclusion boundByRelaxation(SolveRun run) {
        SolveRun relaxed = new SolveRun(
                Relaxation.of(run.instance()),
                run.seed(),
                run.threads(),
                run.budget().share(RELAXATION_SHARE),
                improvement -> {});
        Conclusion proven = relaxed.execute(
                this, Optional.of(run.best()).filter(CheckedPlan::isComplete).map(best -> Relaxation.of(best.plan())));
        run.effort().include(relaxed.effort());
        run.effort().countHelpers(relaxed.effort().helperSeconds());
        if (proven.infeasible()) {
            return proven;
        }
        if (relaxed.best().isComplete()) {
            run.offerRoutes(IndexedPlan.of(relaxed.best().plan(), run.problem()), Improvement.Source.EXACT);
        }
        if (settings.iterations().isEmpty() && !meets(run.best(), relaxed.best(), proven)) {
            search(run, OptionalLong.empty(), run.budget());
        }
        proven.lowerBound()
                .ifPresent(bound ->
                        run.note("the bound is from the relaxed day, which has no breaks and no gaps between windows"));
        boolean tiesOpen = run.problem().costFunction.countsCaregivers() && !meets(run.best(), relaxed.best(), proven);
        return new Conclusion(false, proven.lowerBound(), tiesOpen, proven.message());
    }

    /** Whether a plan has the value of the relaxation's bound, and where caregivers count, its proven cost too. */
    private static boolean meets(CheckedPlan plan, CheckedPlan relaxed, Conclusion proven) {
        return plan.isComplete()
                && proven.lowerBound()
                        .filter(bound -> bound.compareTo(plan.value()) == 0)
                        .isPresent()
                && !proven.tiesOpen()
                && plan.cost().compareTo(relaxed.cost()) <= 0;
    }

    /** Without a search it is the plain compact model, which users compare with. */
    private boolean branches(SolveRun run) {
        return settings.searchStart() && BranchAndPrice.takes(run.problem());
    }

    private Conclusion proveCost(SolveRun run) {
        Proof proof = new Proof(Optional.empty(), TrivialBound.of(run.problem()), false);
        if (branches(run)) {
            proof = add(run, proof, branch(run));
        }
        BigDecimal cost = run.problem().costFunction.countsCaregivers()
                ? run.best().cost()
                : run.best().value();
        if (isOpen(run, proof, cost, run.budget())) {
            proof = add(
                    run, proof, ExactModel.solve(run.problem(), start(run), run.threads(), run.seed(), run.budget()));
        }
        return proof.infeasible() ? Conclusion.impossible(conflict(run)) : Conclusion.bounded(proof.lowerBound(), "");
    }

    private Proof branch(SolveRun run) {
        Budget budget = treeBudget(run, run.budget());
        BranchAndPrice tree = BranchAndPrice.leastCost(run.problem(), start(run), budget);
        if (settings.iterations().isEmpty() && !run.problem().costFunction.countsCaregivers()) {
            tree.search(run.threads(), run.budget().share(PATIENCE));
            if (tree.isUnfinished()) {
                searchForAWhile(run, LONGER_ITERATIONS_PER_VISIT * run.problem().originals.length);
                start(run).ifPresent(tree::offer);
            }
        }
        return tree.search(run.threads(), budget);
    }

    /** First the number of caregivers, and then the least cost with no more than the best plan has. */
    private Conclusion proveStaff(SolveRun run) {
        Proof proof = proveCaregivers(run, run.budget().share(STAFF_SHARE));
        if (proof.infeasible()) {
            return Conclusion.impossible(conflict(run));
        }
        int least = proof.lowerBound().intValueExact();
        if (!run.best().isComplete()) {
            return Conclusion.needing(least, "");
        }
        Conclusion cost = proveCost(run);
        if (cost.infeasible()) {
            return cost;
        }
        int side = cost.lowerBound().orElseThrow().compareTo(run.best().cost());
        if (side > 0) {
            throw new IllegalStateException("a bound on the cost contradicts a checked plan of "
                    + run.best().cost());
        }
        return side == 0 ? Conclusion.bounded(BigDecimal.valueOf(least), "") : Conclusion.needing(least, "");
    }

    private Proof proveCaregivers(SolveRun run, Budget budget) {
        ProblemData problem = run.problem();
        int least = StaffBound.of(problem);
        Proof proof = new Proof(Optional.empty(), BigDecimal.valueOf(least), false);
        if (branches(run)) {
            Budget share = treeBudget(run, budget);
            proof = add(
                    run,
                    proof,
                    BranchAndPrice.fewestCaregivers(problem, start(run), least, share)
                            .search(run.threads(), share));
        }
        if (isOpen(run, proof, run.best().value(), budget)) {
            int needed = proof.lowerBound().intValueExact();
            proof = add(
                    run,
                    proof,
                    ExactModel.fewestCaregivers(problem, start(run), needed, run.threads(), run.seed(), budget));
        }
        return proof;
    }

    private static Budget treeBudget(SolveRun run, Budget budget) {
        return run.best().isComplete() ? budget : budget.share(SHARE_WITHOUT_PLAN);
    }

    private static boolean isOpen(SolveRun run, Proof proof, BigDecimal best, Budget budget) {
        return !proof.infeasible()
                && !budget.isOver()
                && (!run.best().isComplete() || proof.lowerBound().compareTo(best) < 0);
    }

    /** Offers the later proof's plan to the run, and keeps the better bound. */
    private static Proof add(SolveRun run, Proof earlier, Proof later) {
        later.plan().ifPresent(plan -> run.offerFeasibleRoutes(plan, Improvement.Source.EXACT));
        return new Proof(later.plan(), earlier.lowerBound().max(later.lowerBound()), later.infeasible());
    }

    /** The best complete plan, which is the empty one on a day of optional visits until another beats it. */
    private static Optional<IndexedPlan> start(SolveRun run) {
        IndexedPlan empty = new IndexedPlan(List.of(), new long[run.problem().size]);
        return run.bestIndexed()
                .or(() -> Optional.of(empty).filter(plan -> run.problem().required().length == 0))
                .filter(plan -> run.best().isComplete());
    }

    private void searchForAWhile(SolveRun run, long iterations) {
        search(run, OptionalLong.of(iterations), run.budget().share(SEARCH_SHARE));
    }

    private void search(SolveRun run, OptionalLong iterations, Budget budget) {
        if (settings.searchStart()) {
            new SearchAlgorithm(settings).search(run, iterations, budget);
        }
    }

    private static String conflict(SolveRun run) {
        List<Integer> visits = Conflict.of(run.instance(), run.seed(), run.budget());
        return "no plan can serve %s%s"
                .formatted(visits.size() > 1 ? "all of " : "", new ReasonText(run.problem()).names(visits));
    }
}
