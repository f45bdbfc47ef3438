package caresweep.solve.exact;

import caresweep.solve.data.IndexedPlan;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The optimum of a node's relaxation, and what keeps it from being a plan.
 *
 * @param fractional the ways to branch on its routes
 * @param broken cuts for the dependencies that it breaks, the most violated first
 */
record MasterSolution(
        List<ColumnValue> support,
        List<Candidates.Candidate> fractional,
        Starts starts,
        List<TimeSeparation.Violated> broken) {
    /** A clash that a route's own slack can mend is left alone, until nothing else is wrong. */
    static MasterSolution of(RouteNetwork network, ColumnGeneration relaxation) {
        List<ColumnValue> support = relaxation.master().support();
        List<Candidates.Candidate> fractional = new Candidates(network).onRoutes(support);
        Starts starts = Starts.movable(network, support, relaxation.domain, relaxation.prices());
        List<TimeSeparation.Violated> broken = new TimeSeparation(network, relaxation.domain, starts).cuts();
        if (fractional.isEmpty() && broken.isEmpty()) {
            starts = Starts.fixed(network, support);
            broken = new TimeSeparation(network, relaxation.domain, starts).cuts();
        }
        return new MasterSolution(support, fractional, starts, broken);
    }

    /** Whether it is one set of routes, whatever their times. */
    boolean isWhole() {
        return fractional.isEmpty();
    }

    /** Of a whole one. */
    List<IndexedPlan.Route> routes() {
        Map<IndexedPlan.Route, Double> values = new LinkedHashMap<>();
        support.forEach(chosen -> values.merge(
                new IndexedPlan.Route(chosen.column().caregiverClass, chosen.column().visits),
                chosen.value(),
                Double::sum));
        values.values().removeIf(value -> value < 0.5);
        return List.copyOf(values.keySet());
    }
}
