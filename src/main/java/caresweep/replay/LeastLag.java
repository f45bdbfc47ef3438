package caresweep.replay;

import caresweep.model.Dependency;
import java.util.Optional;
import java.util.stream.Stream;

/** What a dependency demands on a real day, once the plan has settled which of its visits comes first. */
record LeastLag(int first, int second, long lag) {
    /** Whether the two start together in any plan that starts them so far apart. */
    static boolean isTogether(Dependency pair, long apart) {
        return pair.isSynchronous() || (apart == 0 && of(pair, 0).isEmpty() && !isFree(pair));
    }

    /**
     * Empty if neither visit has to wait for the other. A greatest lag demands nothing, since nobody knows beforehand
     * that the later visit will be held up.
     *
     * @param apart how long after the pair's first visit the plan starts its second
     */
    static Optional<LeastLag> of(Dependency pair, long apart) {
        if (isFree(pair)) {
            return Optional.empty();
        }
        if (apart > 0
                || (apart == 0
                        && mayFollowAtOnce(pair.forward())
                        && !pair.backward().fixed())) {
            return Optional.of(
                    new LeastLag(pair.first(), pair.second(), pair.forward().min()));
        }
        if (apart < 0 || (mayFollowAtOnce(pair.backward()) && !pair.forward().fixed())) {
            return Optional.of(
                    new LeastLag(pair.second(), pair.first(), pair.backward().min()));
        }
        return Optional.empty();
    }

    /** Either may start first, and the other just after. */
    private static boolean isFree(Dependency pair) {
        return Stream.of(pair.forward(), pair.backward()).allMatch(lag -> mayFollowAtOnce(lag) && !lag.fixed());
    }

    private static boolean mayFollowAtOnce(Dependency.Lag lag) {
        return lag.min() == 0 && lag.max() > 0;
    }
}
