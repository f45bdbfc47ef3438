package caresweep.algorithm;

import caresweep.model.CostTerm;
import caresweep.solve.Budget;
import caresweep.solve.Improvement;
import caresweep.solve.Method;
import caresweep.solve.Settings;
import caresweep.solve.Subproblem;
import caresweep.solve.ortools.RoutingSubproblem;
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
    public Conclusion solve(SolveRun run) {
        return search(run, settings.iterations(), run.budget());
    }

    Conclusion search(SolveRun run, OptionalLong iterations, Budget budget) {
        Optional<String> beyond = settings.subproblem()
                ? run.instance().costFunction().termsBeyond(RoutingSubproblem.TERMS)
                : Optional.empty();
        Optional<Subproblem> subproblem = settings.subproblem() && beyond.isEmpty()
                ? Optional.of(new RoutingSubproblem(run.problem(), settings.parameters()))
                : Optional.empty();
        Search search = new Search(run.problem(), settings.parameters(), run.seed(), iterations, budget, run.effort());
        run.offerFeasibleRoutes(search.run(run.bestIndexed(), subproblem), Improvement.Source.SEARCH);
        return Conclusion.unproven(
                beyond.map(terms -> "the routing subproblem was not run: it cannot minimise " + terms)
                        .orElse(""));
    }
}
