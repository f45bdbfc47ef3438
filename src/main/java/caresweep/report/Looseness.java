package caresweep.report;

import caresweep.model.Splitting;
import caresweep.scenario.Axis;
import caresweep.scenario.CareKinds;
import java.util.List;

/** Which scenarios allow all the plans of which others. The looser one's optimum is then never the worse. */
final class Looseness {
    private static final List<String> APART = List.of("true", Axis.AS_IS, "false");
    private static final List<String> ORDERS = List.of("precedence", "disjoint", "free");

    private Looseness() {}

    /** For two scenarios that differ in this axis alone. It says false where that is not sure. */
    static boolean allowsAllPlans(Levels loose, Levels tight, Axis axis) {
        String one = loose.get(axis);
        String other = tight.get(axis);
        // Under "all", whatever gives another visit parts forces it to be split.
        boolean optional = loose.get(Axis.SPLITTING).equals(Splitting.OPTIONAL.toString());
        return switch (axis) {
            case SPLITTING -> optional;
            case SPLIT_APART -> APART.indexOf(one) > APART.indexOf(other);
            case SPLIT_ORDER -> ORDERS.indexOf(one) > Math.max(0, ORDERS.indexOf(other));
            case SPLIT_RELAX -> axis.mayBeAsIs(other) || other.equals(Axis.AS_IS);
            case SPLIT_GAP -> loose.position(axis) > tight.position(axis);
            case SPLIT_SLACK -> optional && loose.position(axis) > tight.position(axis);
            case SPLIT_FROM -> optional && loose.position(axis) < tight.position(axis);
            case SPLIT_CARE -> optional && CareKinds.of(one).hasAllOf(CareKinds.of(other));
            default -> false;
        };
    }
}
