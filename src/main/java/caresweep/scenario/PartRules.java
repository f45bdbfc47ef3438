package caresweep.scenario;

import caresweep.model.Dependency;
import caresweep.model.Dependency.Lag;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.Visit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** The axes that bind the two parts of a visit to each other. They make ordinary dependencies, which all solvers keep. */
final class PartRules {
    private static final Lag ANY = new Lag(0, Millionths.OPEN, false);

    private PartRules() {}

    static Instance apart(Instance day, boolean apart) {
        return change(
                day,
                old -> new Dependency(old.first(), old.second(), old.forward(), old.backward(), old.label(), apart));
    }

    static Instance within(Instance day, long gap) {
        return change(
                day,
                old -> new Dependency(
                        old.first(),
                        old.second(),
                        capped(old.forward(), day.visit(old.first()).duration() + gap, day),
                        capped(old.backward(), day.visit(old.second()).duration() + gap, day),
                        old.label(),
                        old.apart()));
    }

    /** A lag that is left with its least above its greatest rules that order out. */
    private static Lag capped(Lag lag, long longest, Instance day) {
        // As in the files, a lag beyond the day already means never, and one beyond the longest day no limit.
        boolean never = lag.min() > day.visit(day.visits().size()).latest();
        return never || longest > Millionths.MAX ? lag : new Lag(lag.min(), Math.min(lag.max(), longest), lag.fixed());
    }

    /** Changes each dependency between a visit's own parts. Parts without one get one, if it then asks anything. */
    private static Instance change(Instance day, UnaryOperator<Dependency> change) {
        List<Dependency> all = new ArrayList<>();
        Set<Integer> tied = new HashSet<>();
        for (Dependency old : day.dependencies()) {
            Visit first = day.visit(old.first());
            boolean betweenParts = first.isOtherPartOf(day.visit(old.second()));
            all.add(betweenParts ? change.apply(old) : old);
            if (betweenParts) {
                tied.add(first.wholeId());
            }
        }
        for (Visit whole : day.realVisits()) {
            if (whole.kind() == Visit.Kind.WHOLE && !tied.contains(whole.id())) {
                Dependency free = new Dependency(
                        whole.firstPartId(), whole.secondPartId(), ANY, ANY, Dependency.DISJUNCTION, false);
                Dependency changed = change.apply(free);
                if (!changed.equals(free)) {
                    all.add(changed);
                }
            }
        }
        return day.withDependencies(all);
    }
}
