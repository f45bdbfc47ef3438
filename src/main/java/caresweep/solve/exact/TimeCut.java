package caresweep.solve.exact;

import caresweep.solve.data.TemporalDependency;
import java.util.Comparator;
import java.util.List;

/**
 * A dependency in time-indexed form: a visit starts in a span, or its partner at a time that fits no start in that
 * span, but not both.
 *
 * @param fitting the partner's starts that fit
 * @param whole the row that rules out both, if they are the parts of one visit; else 0
 */
record TimeCut(int visit, Span span, int partner, List<Span> fitting, int whole) implements MasterRow {
    static TimeCut of(RouteNetwork network, TemporalDependency dependency, int visit, Span span) {
        int partner = dependency.other(visit);
        int whole = network.areParts(visit, partner) ? network.problem.originalOf[visit] : 0;
        return new TimeCut(visit, span, partner, span.partnerStarts(dependency, visit), whole);
    }

    @Override
    public double upper() {
        return 1;
    }

    @Override
    public int coefficient(RouteColumn column) {
        int count = 0;
        for (int i = 0; i < column.visits.length; i++) {
            int row = column.visits[i];
            if (row == whole
                    || (row == visit && span.contains(column.starts[i]))
                    || (row == partner && !fits(column.starts[i]))) {
                count++;
            }
        }
        return count;
    }

    private boolean fits(long start) {
        for (Span starts : fitting) {
            if (starts.contains(start)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void charge(DualPrices prices, double price) {
        if (whole != 0) {
            prices.chargeVisit(whole, price);
        }
        prices.chargeStarts(visit, span, price);
        long from = -Span.NEVER;
        for (Span starts :
                fitting.stream().sorted(Comparator.comparingLong(Span::from)).toList()) {
            prices.chargeStarts(partner, new Span(from, starts.from() - 1), price);
            from = Math.max(from, starts.to() + 1);
        }
        prices.chargeStarts(partner, new Span(from, Span.NEVER), price);
    }

    /** A tight one stays, or the routes would slip back to where it was needed. */
    @Override
    public boolean isSpare(double room) {
        return room > Master.TOLERANCE;
    }
}
