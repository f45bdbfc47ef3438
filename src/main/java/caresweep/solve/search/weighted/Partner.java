package caresweep.solve.search.weighted;

import caresweep.solve.data.TemporalDependency;
import java.util.Arrays;
import org.apache.commons.lang3.ArrayUtils;

/** A dependency as one of its two visits sees it: the partner starts so much later. A UHHC day gives no choice of order. */
final class Partner {
    private static final Partner[] NO_PARTNERS = {};

    final int visit;
    final boolean apart;
    final long minLag;
    final long maxLag;

    /** When their windows open, if the two must start in the same one; else empty. */
    private final long[] openings;

    private Partner(TemporalDependency rule, boolean isFirst, Nodes nodes) {

        visit = isFirst ? rule.second() : rule.first();
        apart = rule.needsTwo(nodes.duration);
        openings = rule.bindsNoTimes() && nodes.opens[visit].length > 1 ? nodes.opens[visit] : new long[0];
        TemporalDependency.Range range = rule.asked().get(0);
        minLag = isFirst ? range.min() : -range.max();
        maxLag = isFirst ? range.max() : -range.min();
    }

    /** For nodes whose durations and windows are set. */
    static Partner[][] byNode(Nodes nodes) {

        Partner[][] partners = new Partner[nodes.count][];
        Arrays.fill(partners, NO_PARTNERS);
        for (TemporalDependency rule : nodes.problem.dependencies) {
            partners[rule.first()] = ArrayUtils.add(partners[rule.first()], new Partner(rule, true, nodes));
            partners[rule.second()] = ArrayUtils.add(partners[rule.second()], new Partner(rule, false, nodes));
        }
        return partners;
    }

    boolean sharesWindow() {
        return openings.length > 0;
    }

    /** The partner's earliest start, if this visit starts then. */
    long partnerFrom(long start) {
        return sharesWindow() ? openingBy(start) : start + minLag;
    }

    /** This visit's earliest start, if the partner starts then. */
    long ownFrom(long partnerStart) {
        return sharesWindow() ? openingBy(partnerStart) : partnerStart - maxLag;
    }

    /** This visit's latest start, if the partner is to start by then. */
    long ownUntil(long partnerStart) {
        if (!sharesWindow()) {
            return partnerStart - minLag;
        }
        int next = Nodes.windowAt(openings, partnerStart) + 1;
        return next < openings.length ? openings[next] - 1 : Nodes.ENDLESS;
    }

    private long openingBy(long time) {
        return openings[Nodes.windowAt(openings, time)];
    }
}
