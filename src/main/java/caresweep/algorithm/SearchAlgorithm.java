package caresweep.algorithm;

import caresweep.model.CostTerm;
import caresweep.solve.Budget;
import caresweep.solve.Improvement;
import caresweep.solve.Method;
import caresweep.solve.Settings;
import caresweep.solve.StaffBound;
import caresweep.solve.Subproblem;
import caresweep.solve.ortools.RoutingSubproblem;
import caresweep.solve.search.RouteElimination;
import caresweep.solve.search.Search;
import java.util.EnumSet;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;

/** The local search, with the OR-Tools routing subproblem. */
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
    public boolean countsCaregivers() {
        return true;
    }

    @Override
    public Conclusion solve(SolveRun run) {
        return search(run, settings.iterations(), run.budget());
    }

    Conclusion search(SolveRun run, OptionalLong iterations, Budget budget) {
        if (!run.problem().costFunction.countsCaregivers()) {
            return Conclusion.unproven(lowerCost(run, iterations, budget));
        }
        int bound = StaffBound.of(run.problem());
        long before = run.effort().iterations();
        RouteElimination elimination =
                new RouteElimination(run.problem(), settings.parameters(), run.seed(), budget, run.effort());
        run.offerFeasibleRoutes(elimination.run(run.bestIndexed(), bound, iterations), Improvement.Source.SEARCH);
        long used = run.effort().iterations() - before;
        return Conclusion.needing(
                bound, lowerCost(run, iterations.stream().map(all -> all - used).findFirst(), budget));
    }

    /** Gives a remark on the run, which may be empty. */
    private String lowerCost(SolveRun run, OptionalLong iterations, Budget budget) {
        Optional<String> beyond = settings.subproblem()
                ? run.instance().costFunction().termsBeyond(RoutingSubproblem.TERMS)
                : Optional.empty();
        Optional<Subproblem> subproblem = settings.subproblem() && beyond.isEmpty()
                ? Optional.of(new RoutingSubproblem(run.problem(), settings.parameters()))
                : Optional.empty();
        Search search = new Search(
                run.problem(), settings.parameters(), run.seed(), iterations, subproblem, budget, run.effort());
        run.offerFeasibleRoutes(search.run(run.bestIndexed(), run.threads()), Improvement.Source.SEARCH);
        return beyond.map(terms -> "the routing subproblem was not run: it cannot minimise " + terms)
                .orElse("");
    }
}
