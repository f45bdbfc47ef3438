package caresweep.solve.workday;

import caresweep.solve.Parameter;
import caresweep.solve.anneal.IntSet;
import java.util.stream.IntStream;

/** The groups that the kept plan does not serve, and what that costs: a price, or a penalty that grows while it lasts. */
final class Absences {
    private final Workspace space;
    private final Groups groups;
    private final double[] penalty;
    private final IntSet out;

    /** Under the last {@link #weigh}: how many visits are out that must be served. */
    int unserved;

    double prices;
    double penalties;

    Absences(Workspace space) {
        this.space = space;
        groups = space.groups;
        out = new IntSet(groups.count);
        penalty = IntStream.range(0, groups.count)
                .mapToDouble(group -> groups.optional[group] ? 0 : usual(group))
                .toArray();
    }

    private double usual(int group) {
        return space.dearVisit * groups.members[group].length;
    }

    /** Takes the routes for the kept plan. */
    void recount() {
        out.clear();
        for (int group = 0; group < groups.count; group++) {
            if (!space.isServed(group)) {
                out.add(group);
            }
        }
    }

    /** The same, if no other groups than these have changed. */
    void keep(IntSet moved) {
        for (int i = 0; i < moved.size(); i++) {
            if (space.isServed(moved.get(i)) == out.contains(moved.get(i))) {
                recount();
                return;
            }
        }
    }

    /** Of the routes as they are, which differ from the kept plan in these groups at most. */
    void weigh(IntSet moved) {
        unserved = 0;
        prices = 0;
        penalties = 0;
        for (int i = 0; i < out.size(); i++) {
            if (!moved.contains(out.get(i))) {
                add(out.get(i));
            }
        }
        for (int i = 0; i < moved.size(); i++) {
            if (!space.isServed(moved.get(i))) {
                add(moved.get(i));
            }
        }
    }

    double priceOf(int group) {
        return space.prices.leavingOut[group] + space.urgency.factor() * penalty[group];
    }

    double priceOfThoseOut(IntSet some) {
        double sum = 0;
        for (int i = 0; i < some.size(); i++) {
            sum += out.contains(some.get(i)) ? priceOf(some.get(i)) : 0;
        }
        return sum;
    }

    private void add(int group) {
        unserved += groups.optional[group] ? 0 : groups.members[group].length;
        prices += space.prices.leavingOut[group];
        penalties += space.urgency.factor() * penalty[group];
    }

    /** A random one that must be served, or {@link Nodes#NONE}. They come last in the list. */
    int randomUnserved() {
        int first = out.size();
        while (first > 0 && !groups.optional[out.get(first - 1)]) {
            first--;
        }
        return first == out.size() ? Nodes.NONE : out.get(first + space.rng.below(out.size() - first));
    }

    void adjustPenalties() {
        for (int i = 0; i < out.size(); i++) {
            int group = out.get(i);
            penalty[group] = Math.min(
                    Workspace.MAX_PENALTY * space.dearVisit, penalty[group] * space.get(Parameter.PENALTY_GROWTH));
        }
        int group = space.rng.below(groups.count);
        if (!groups.optional[group] && !out.contains(group)) {
            penalty[group] = Math.max(
                    space.get(Parameter.MIN_PENALTY) * usual(group),
                    penalty[group] * space.get(Parameter.PENALTY_DECAY));
        }
    }
}
