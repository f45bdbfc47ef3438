package caresweep.solve.search;

import caresweep.solve.Parameter;
import caresweep.solve.SearchParameters;
import java.util.stream.IntStream;

/**
 * What the search adds to the cost: a penalty for each unserved visit, and the route penalties of the {@link Fleet}.
 */
final class Penalties {
    /** By original visit. */
    final double[] ofVisit;

    private final SearchContext context;
    private final SearchParameters parameters;
    private final Fleet fleet;
    private final double unit;
    private final double[] usual;

    Penalties(SearchContext context, CostScale scale) {
        this.context = context;
        parameters = context.parameters();
        fleet = context.solution().fleet;
        unit = scale.unit();
        usual = IntStream.range(0, context.solution().problem.size)
                .mapToDouble(visit -> Math.max(unit, scale.ofServing(visit)))
                .toArray();
        ofVisit = usual.clone();
    }

    /** For the routes as they stand, and these visits left out. */
    double total(IntSet unserved) {
        return of(unserved) + fleet.routePenalties();
    }

    double of(IntSet visits) {
        double sum = 0;
        for (int i = 0; i < visits.size(); i++) {
            sum += ofVisit[visits.get(i)];
        }
        return sum;
    }

    /**
     * Visits that stay out grow dearer, until the search makes room for them. While all are served the penalties
     * sink, until leaving one out for a while is a way to get from one plan to another.
     */
    void adjust(IntSet unserved) {
        for (int i = 0; i < unserved.size(); i++) {
            int visit = unserved.get(i);
            ofVisit[visit] = Math.min(
                    ofVisit[visit] * parameters.get(Parameter.PENALTY_GROWTH),
                    parameters.get(Parameter.MAX_PENALTY) * usual[visit]);
        }
        if (unserved.size() == 0) {
            int visit = context.randomOriginal();
            ofVisit[visit] = Math.max(
                    ofVisit[visit] * parameters.get(Parameter.PENALTY_DECAY),
                    parameters.get(Parameter.MIN_PENALTY) * usual[visit]);
        }
        fleet.adjustRoutePenalties(
                unit / context.solution().problem.originals.length, parameters.get(Parameter.MAX_ROUTE_PENALTY) * unit);
    }

    /** While a route is being eliminated, the penalties count absences: those that are hard to place come to be dearest. */
    void age(IntSet unserved) {
        double keep = 1 - parameters.get(Parameter.ABSENCE_DECAY);
        for (int visit : context.solution().problem.originals) {
            ofVisit[visit] = usual[visit] + keep * (ofVisit[visit] - usual[visit]);
        }
        for (int i = 0; i < unserved.size(); i++) {
            ofVisit[unserved.get(i)] += parameters.get(Parameter.ABSENCE_STEP) * unit;
        }
    }
}
