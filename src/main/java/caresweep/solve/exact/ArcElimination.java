package caresweep.solve.exact;

import java.util.BitSet;
import java.util.Optional;

/** Takes from a class the arcs and start times that only routes of too high a reduced cost have. */
final class ArcElimination {
    private ArcElimination() {}

    /** Does nothing if time or memory runs out. */
    static void apply(Pricing pricing, Pricing.Problem problem, double limit) {
        Optional<Pricing.Halves> halves = pricing.label(problem, Pricing.Depth.EXACT);
        if (halves.isEmpty()) {
            return;
        }
        Labelling forward = halves.get().forward();
        Labelling backward = halves.get().backward();
        if (!pricing.finish(forward, backward, limit) || !pricing.finish(backward, forward, limit)) {
            return;
        }
        BitSet useful = new BitSet();
        for (int row = 0; row < problem.network().home; row++) {
            long earliest = firstUse(forward, backward, row, limit, useful);
            if (row > 0) {
                long latest = -firstUse(backward, forward, row, limit, useful);
                problem.domain().narrow(problem.caregiverClass(), row, new Span(earliest, latest));
            }
        }
        problem.domain().retain(problem.caregiverClass(), useful);
    }

    /** The earliest time of a row on a route below the limit. Marks the arcs by which such routes go on. */
    private static long firstUse(Labelling labelling, Labelling opposite, int row, double limit, BitSet useful) {
        LabelBucket bucket = labelling.settled[row];
        long first = Span.NEVER;
        for (int i = 0; i < bucket.count; i++) {
            for (int arc = 0; arc < labelling.graph.head[row].length; arc++) {
                int place = labelling.graph.arc(row, arc);
                boolean news = bucket.time[i] < first || (labelling.graph.forward && !useful.get(place));
                if (news && labelling.join(bucket.label[i], arc, opposite, limit, true) < limit) {
                    first = Math.min(first, bucket.time[i]);
                    useful.set(place);
                }
            }
        }
        return first;
    }
}
