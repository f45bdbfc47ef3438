package caresweep.algorithm;

import caresweep.model.CostTerm;
import caresweep.solve.Improvement;
import caresweep.solve.Method;
import caresweep.solve.ortools.WholeRouting;
import java.util.Set;

/** The baseline: OR-Tools routing on the whole day. */
final class RoutingAlgorithm implements Algorithm {
    @Override
    public String name() {
        return "method " + Method.ROUTING;
    }

    @Override
    public Set<CostTerm> costTerms() {
        return WholeRouting.TERMS;
    }

    @Override
    public Conclusion solve(SolveRun run) {
        WholeRouting routing = new WholeRouting(run.problem());
        if (!routing.fits(run.budget())) {
            return Conclusion.unproven("OR-Tools routing was not run: the day is too large for it in this time");
        }
        routing.solve(run.bestIndexed(), run.budget())
                .ifPresent(routes -> run.offerRoutes(routes, Improvement.Source.ROUTING));
        return Conclusion.unproven("");
    }
}
