package caresweep.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What all published solutions of rostered days keep, though the format's rules do not ask it. A value can be held
 * against theirs only if its plan keeps the same: a break is taken at the next patient, and a patient's independent
 * services have different caregivers and the same window.
 */
public final class Conventions {
    private static final Dependency.Lag ANY = new Dependency.Lag(0, Millionths.OPEN, false);

    private Conventions() {}

    /** Each two services of a patient that the day does not tie, as a dependency that only keeps them apart. */
    public static List<Dependency> independentPairs(Instance day) {
        if (!day.variant().duty().isRostered()) {
            return List.of();
        }
        Set<Integer> tied = day.dependencies().stream().map(Dependency::second).collect(Collectors.toSet());
        List<Dependency> pairs = new ArrayList<>();
        for (Visit visit : day.realVisits()) {
            // A patient's services have ids in a row, and are either all tied or all independent.
            for (int id = visit.id() - 1; !tied.contains(visit.id()) && areOnePatients(day, id, visit.id()); id--) {
                pairs.add(new Dependency(id, visit.id(), ANY, ANY, Dependency.DISJUNCTION, true));
            }
        }
        return pairs;
    }

    /** What a solver must keep: the day's own dependencies, and then the independent pairs. */
    public static List<Dependency> dependenciesOf(Instance day) {
        return Stream.concat(day.dependencies().stream(), independentPairs(day).stream())
                .toList();
    }

    /** Whether two ids of a rostered day are services of one patient. */
    public static boolean areOnePatients(Instance day, int id, int other) {
        return Math.min(id, other) >= Instance.FIRST_VISIT_ID
                && Math.max(id, other) < day.visits().size()
                && day.visit(id).originalId() == day.visit(other).originalId();
    }
}
