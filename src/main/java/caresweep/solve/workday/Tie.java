package caresweep.solve.workday;

import caresweep.model.Dependency;
import caresweep.solve.data.TemporalDependency;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;

/** A dependency as one of its two visits sees it: the partner starts so much later, under one of its orders. */
final class Tie {
    private static final Tie[] NO_TIES = {};

    final int dependency;
    final int partner;
    final boolean apart;
    /** By order. There is none if the two exclude each other. */
    final long[] minLag;

    final long[] maxLag;

    /** When their windows open, if the two must start in the same one; else empty. */
    private final long[] openings;

    private Tie(int dependency, TemporalDependency rule, boolean isFirst, Nodes nodes) {
        this.dependency = dependency;
        partner = isFirst ? rule.second() : rule.first();
        apart = rule.needsTwo(nodes.duration);
        boolean isConvention = dependency >= nodes.day.dependencies().size();
        openings = isConvention && nodes.opens[partner].length > 1 ? nodes.opens[partner] : new long[0];
        minLag = rule.asked().stream()
                .mapToLong(range -> isFirst ? range.min() : -range.max())
                .toArray();
        maxLag = rule.asked().stream()
                .mapToLong(range -> isFirst ? range.max() : -range.min())
                .toArray();
    }

    /** For nodes whose durations and windows are set. */
    static Tie[][] byNode(Nodes nodes, List<Dependency> dependencies) {
        Tie[][] ties = new Tie[nodes.count][];
        Arrays.fill(ties, NO_TIES);
        for (int index = 0; index < dependencies.size(); index++) {
            TemporalDependency rule = TemporalDependency.of(dependencies.get(index));
            ties[rule.first()] = ArrayUtils.add(ties[rule.first()], new Tie(index, rule, true, nodes));
            ties[rule.second()] = ArrayUtils.add(ties[rule.second()], new Tie(index, rule, false, nodes));
        }
        return ties;
    }

    boolean sharesWindow() {
        return openings.length > 0;
    }

    /** The partner's earliest start, if this visit starts then. */
    long partnerFrom(long start, int order) {
        return sharesWindow() ? openingBy(start) : start + minLag[order];
    }

    /** This visit's earliest start, if the partner starts then. */
    long ownFrom(long partnerStart, int order) {
        return sharesWindow() ? openingBy(partnerStart) : partnerStart - maxLag[order];
    }

    /** This visit's latest start, if the partner is to start by then. */
    long ownUntil(long partnerStart, int order) {
        if (!sharesWindow()) {
            return partnerStart - minLag[order];
        }
        int next = Nodes.windowAt(openings, partnerStart) + 1;
        return next < openings.length ? openings[next] - 1 : Nodes.ENDLESS;
    }

    private long openingBy(long time) {
        return openings[Nodes.windowAt(openings, time)];
    }

    boolean isSynchronous() {
        return minLag.length == 1 && minLag[0] == 0 && maxLag[0] == 0;
    }

    /** Of two orders, the one in which this visit comes before its partner. */
    int leadingOrder() {
        return minLag[0] >= minLag[1] ? 0 : 1;
    }
}
