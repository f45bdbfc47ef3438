package caresweep.solve.workday;

import caresweep.model.Instance;
import caresweep.solve.TemporalDependency;
import java.util.Arrays;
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

    private Tie(int dependency, TemporalDependency rule, boolean isFirst) {
        this.dependency = dependency;
        partner = isFirst ? rule.second() : rule.first();
        apart = rule.apart();
        minLag = rule.asked().stream()
                .mapToLong(range -> isFirst ? range.min() : -range.max())
                .toArray();
        maxLag = rule.asked().stream()
                .mapToLong(range -> isFirst ? range.max() : -range.min())
                .toArray();
    }

    static Tie[][] byNode(Instance day, int nodes) {
        Tie[][] ties = new Tie[nodes][];
        Arrays.fill(ties, NO_TIES);
        for (int index = 0; index < day.dependencies().size(); index++) {
            TemporalDependency rule = TemporalDependency.of(day.dependencies().get(index));
            ties[rule.first()] = ArrayUtils.add(ties[rule.first()], new Tie(index, rule, true));
            ties[rule.second()] = ArrayUtils.add(ties[rule.second()], new Tie(index, rule, false));
        }
        return ties;
    }

    boolean isSynchronous() {
        return minLag.length == 1 && minLag[0] == 0 && maxLag[0] == 0;
    }

    /** Of two orders, the one in which this visit comes before its partner. */
    int leadingOrder() {
        return minLag[0] >= minLag[1] ? 0 : 1;
    }
}
