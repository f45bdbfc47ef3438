package caresweep.algorithm;

import caresweep.model.BadInputException;
import caresweep.model.CostTerm;
import caresweep.model.Feature;
import caresweep.model.Instance;
import caresweep.solve.Budget;
import caresweep.solve.Improvement;
import caresweep.solve.Method;
import caresweep.solve.SearchKind;
import caresweep.solve.SearchParameters;
import caresweep.solve.Settings;
import caresweep.solve.data.IndexedPlan;
import caresweep.solve.ortools.RoutingSubproblem;
import caresweep.solve.ortools.SetPartitioning;
import caresweep.solve.presolve.StaffBound;
import caresweep.solve.search.RouteElimination;
import caresweep.solve.search.Search;
import java.util.EnumSet;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;

/** The local search, with its OR-Tools subproblems. */
final class SearchAlgorithm implements Algorithm {
    private final Settings settings;

    SearchAlgorithm(Settings settings) {
        this.settings = settings;
    }

    @Override
    public String name() {
        return "method " + Method.SEARCH;
    }

    @Override
    public Set<CostTerm> costTerms() {
        return EnumSet.allOf(CostTerm.class);
    }

    @Override
    public Set<Feature> features() {
        return EnumSet.allOf(Feature.class);
    }

    @Override
    public boolean countsCaregivers() {
        return true;
    }

    @Override
    public Conclusion solve(SolveRun run) {
        Conclusion conclusion = search(run, settings.iterations(), run.budget());
        assert agreesWithTheChecker(run)
                : "the search has reported " + run.effort().trace() + " for " + run.best();
        return conclusion;
    }

    private static boolean agreesWithTheChecker(SolveRun run) {
        double checked = run.best().value().doubleValue();
        return run.effort().trace().stream()
                .allMatch(found -> run.best().isComplete() && found.value() >= checked - 1e-9 * checked - 1e-5);
    }

    Conclusion search(SolveRun run, OptionalLong iterations, Budget budget) {
        SearchKind kind = run.problem().kind;
        settings.parameters().unusedBy(kind).ifPresent(run::note);
        SearchParameters parameters = settings.parameters().on(kind);
        if (kind == SearchKind.WEIGHTED) {
            return searchWeighted(run, parameters, iterations, budget);
        }
        if (!run.problem().costFunction.countsCaregivers()) {
            lowerCost(run, parameters, iterations, budget);
            return Conclusion.unproven("");
        }
        int bound = StaffBound.of(run.problem());
        long before = run.effort().iterations();
        RouteElimination elimination =
                new RouteElimination(run.problem(), parameters, run.seed(), budget, run.effort());
        run.offerFeasibleRoutes(elimination.run(run.bestIndexed(), bound, iterations), Improvement.Source.SEARCH);
        long used = run.effort().iterations() - before;
        lowerCost(run, parameters, iterations.stream().map(all -> all - used).findFirst(), budget);
        return Conclusion.needing(bound, "");
    }

    private void lowerCost(SolveRun run, SearchParameters parameters, OptionalLong iterations, Budget budget) {
        Optional<Search.Subproblems> subproblems = settings.subproblem()
                ? Optional.of(
                        new Search.Subproblems(new RoutingSubproblem(run.problem(), parameters), new SetPartitioning()))
                : Optional.empty();
        new Search(run.problem(), parameters, run.seed(), iterations, subproblems, budget, run.effort())
                .run(run.bestIndexed(), run.threads())
                .ifPresent(routes -> run.offerFeasibleRoutes(routes, Improvement.Source.SEARCH));
    }

    private Conclusion searchWeighted(
            SolveRun run, SearchParameters parameters, OptionalLong iterations, Budget budget) {
        Instance day = run.instance();
        String beyond = day.costFunction()
                .termsBeyond(SearchKind.NETWORK_TERMS)
                .map(terms -> "cannot minimise " + terms)
                .orElse("does not support " + Feature.inWords(Feature.of(day)));
        if (!day.variant().duty().isRostered()) {
            throw new BadInputException("%s %s on this day, which is not in the UHHC format".formatted(name(), beyond));
        }
        if (settings.subproblem()) {
            run.note("the routing subproblem was not run: on a UHHC day it " + beyond);
        }
        Optional<IndexedPlan> best = new Search(
                        run.problem(), parameters, run.seed(), iterations, Optional.empty(), budget, run.effort())
                .run(run.bestIndexed(), run.threads());
        best.ifPresent(plan -> run.offer(plan.toPlan(run.problem()), Improvement.Source.SEARCH));
        return Conclusion.unproven(
                best.isEmpty()
                        ? "every plan that was tried lacks a break, ends too late or has a hard term above 0"
                        : "");
    }
}
