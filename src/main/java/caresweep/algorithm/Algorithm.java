package caresweep.algorithm;

import caresweep.model.CostTerm;
import caresweep.model.Feature;
import caresweep.solve.Settings;
import java.util.Set;

/** A way to solve a day. It offers its plans to the run, where the checker passes them and the best is kept. */
public interface Algorithm {
    /** For messages, as in "method exact". */
    String name();

    /** The terms that it can minimise. A day with any other is refused. */
    Set<CostTerm> costTerms();

    /** The features that it supports. A day with any other is refused. */
    default Set<Feature> features() {
        return Set.of();
    }

    /** Whether it supports those on a UHHC day too, where they have rules of their own. */
    default boolean takesUhhcFeatures() {
        return true;
    }

    /** Whether it can take the fewest caregivers first. If not, it refuses that objective. */
    default boolean countsCaregivers() {
        return false;
    }

    /** Returns soon after the run's budget is over. The day has visits, and no quick proof has found it impossible. */
    Conclusion solve(SolveRun run);

    static Algorithm of(Settings settings) {
        return switch (settings.method()) {
            case SEARCH -> new SearchAlgorithm(settings);
            case EXACT -> new ExactAlgorithm(settings);
            case ROUTING -> new RoutingAlgorithm();
        };
    }
}
