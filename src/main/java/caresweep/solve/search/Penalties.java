package caresweep.solve.search;

import caresweep.solve.Parameter;
import caresweep.solve.SearchParameters;
import caresweep.solve.data.Excerpt;
import caresweep.solve.data.ProblemData;
import caresweep.solve.search.move.CostScale;
import caresweep.solve.search.move.IntSet;
import caresweep.solve.search.move.SearchContext;
import caresweep.solve.search.move.Surcharges;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What the search adds to the cost: a penalty for each unserved visit, and the solution's surcharges.
 */
final class Penalties {
    /** By original visit. That of an optional one is its price, and never changes. */
    final double[] ofVisit;

    private final SearchContext context;
    private final SearchParameters parameters;
    private final Surcharges surcharges;
    private final double unit;
    private final double[] usual;
    private final double[] inherited;
    private final Urgency urgency;
    private final int[] required;
    private final double dearestUsual;

    Penalties(SearchContext context, CostScale scale) {
        this.context = context;
        parameters = context.parameters();
        surcharges = context.solution().surcharges;
        unit = scale.unit();
        usual = IntStream.range(0, context.solution().problem.size)
                .mapToDouble(visit -> Math.max(unit, scale.ofServing(visit)))
                .toArray();
        ofVisit = usual.clone();
        required = context.solution().problem.required();
        dearestUsual = Arrays.stream(usual).max().orElseThrow();
        fixPrices();
        urgency = new Urgency(1, scale.ofLongestRoute() / unit);
        inherited = new double[surcharges.perRoute.length];
    }

    private void fixPrices() {
        ProblemData problem = context.solution().problem;
        for (int visit : problem.originals) {
            if (problem.prices.isOptional(visit)) {
                ofVisit[visit] = problem.prices.ofSkipping(visit);
            }
        }
    }

    /** The most that a penalty can be. */
    double dearest() {
        return parameters.get(Parameter.MAX_PENALTY) * urgency.factor() * dearestUsual;
    }

    /** What a region's search has come to charge, by its own rows and classes; for routes, the change. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Learnt(double[] ofVisit, double[] addedPerRoute) {}

    /** Starts a region off with the day's penalties. */
    void inherit(Penalties day, Excerpt excerpt) {
        ProblemData problem = day.context.solution().problem;
        for (int visit : required) {
            int original = problem.originalOf[excerpt.rows()[visit]];
            ofVisit[visit] = problem.prices.isOptional(original) ? usual[visit] : day.ofVisit[original];
        }
        int[] classes = excerpt.classes();
        Arrays.setAll(inherited, caregiverClass -> day.surcharges.perRoute[classes[caregiverClass]]);
        System.arraycopy(inherited, 0, surcharges.perRoute, 0, inherited.length);
        surcharges.resum();
    }

    Learnt learnt() {
        return new Learnt(
                ofVisit,
                IntStream.range(0, inherited.length)
                        .mapToDouble(i -> surcharges.perRoute[i] - inherited[i])
                        .toArray());
    }

    /** Takes over from a region that is this share of the day. */
    void learn(Learnt region, Excerpt excerpt, double share) {
        for (int row = 0; row < region.ofVisit.length; row++) {
            ofVisit[excerpt.rows()[row]] = region.ofVisit[row];
        }
        fixPrices();
        int[] classes = excerpt.classes();
        for (int i = 0; i < classes.length; i++) {
            surcharges.perRoute[classes[i]] += share * region.addedPerRoute[i];
        }
        surcharges.resum();
    }

    /** For the routes as they stand, and these visits left out. */
    double total(IntSet unserved) {
        return of(unserved) + context.solution().surcharge();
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
        double change = urgency.adjust(unserved.size() == 0);
        if (change != 1) {
            for (int visit : required) {
                ofVisit[visit] *= change;
                usual[visit] *= change;
            }
        }
        for (int i = 0; i < unserved.size(); i++) {
            int visit = unserved.get(i);
            ofVisit[visit] = Math.min(
                    ofVisit[visit] * parameters.get(Parameter.PENALTY_GROWTH),
                    parameters.get(Parameter.MAX_PENALTY) * usual[visit]);
        }
        if (isAnyAtItsMost(unserved)) {
            easeAllBut(unserved);
        }
        if (unserved.size() == 0 && required.length > 0) {
            int visit = required[context.rng().below(required.length)];
            ofVisit[visit] = Math.max(
                    ofVisit[visit] * parameters.get(Parameter.PENALTY_DECAY),
                    parameters.get(Parameter.MIN_PENALTY) * usual[visit]);
        }
    }

    private boolean isAnyAtItsMost(IntSet visits) {
        for (int i = 0; i < visits.size(); i++) {
            if (ofVisit[visits.get(i)] >= parameters.get(Parameter.MAX_PENALTY) * usual[visits.get(i)]) {
                return true;
            }
        }
        return false;
    }

    /** Or all would end up at their most, where none is dearer than another. */
    private void easeAllBut(IntSet unserved) {
        for (int visit : required) {
            if (!unserved.contains(visit) && ofVisit[visit] > usual[visit]) {
                ofVisit[visit] /= parameters.get(Parameter.PENALTY_GROWTH);
            }
        }
    }

    /** While a route is being eliminated, the penalties count absences: those that are hard to place come to be dearest. */
    void age(IntSet unserved) {
        double keep = 1 - parameters.get(Parameter.ABSENCE_DECAY);
        for (int visit : required) {
            ofVisit[visit] = usual[visit] + keep * (ofVisit[visit] - usual[visit]);
        }
        for (int i = 0; i < unserved.size(); i++) {
            ofVisit[unserved.get(i)] += parameters.get(Parameter.ABSENCE_STEP) * unit;
        }
    }
}
