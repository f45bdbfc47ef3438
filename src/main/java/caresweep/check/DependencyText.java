package caresweep.check;

import static caresweep.model.Millionths.decimal;

import caresweep.model.Dependency;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.Visit;
import java.math.BigDecimal;

/** What a message adds where a broken dependency is between the two parts of one visit; else nothing. */
final class DependencyText {
    private DependencyText() {}

    /** To follow the two names. */
    static String parts(Instance day, Dependency pair) {
        Visit first = day.visit(pair.first());
        return first.isOtherPartOf(day.visit(pair.second()))
                ? ", the parts of " + day.nameOf(first.wholeId()) + ","
                : "";
    }

    /** The gap, if that is what is too long. {@code difference} is the second's start less the first's. */
    static String gap(Instance day, Dependency pair, BigDecimal difference) {
        boolean forward = difference.signum() >= 0;
        Dependency.Lag lag = forward ? pair.forward() : pair.backward();
        boolean wrongOrder = (forward ? pair.backward() : pair.forward()).fixed();
        long duration = day.visit(forward ? pair.first() : pair.second()).duration();
        if (!day.visit(pair.first()).isOtherPartOf(day.visit(pair.second()))
                || wrongOrder
                || lag.max() < duration
                || difference.abs().compareTo(decimal(lag.max())) <= 0) {
            return "";
        }
        return ": the gap from the end of one to the start of the other is %s, and may be at most %s"
                .formatted(
                        Millionths.tidy(difference.abs().subtract(decimal(duration)))
                                .toPlainString(),
                        Millionths.text(lag.max() - duration));
    }
}
