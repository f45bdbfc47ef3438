package caresweep.solve.anneal;

import caresweep.solve.Parameter;
import caresweep.solve.SearchParameters;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Anneals plans side by side, stage by stage, and after each stage has the worse make way for the better. A short
 * budget has a population of one.
 */
public final class Population<P> {
    private final SearchParameters parameters;
    private final SearchProgress progress;
    private final Walk<P> walk;

    /** A plan between two stages, with the least score that it had in the last. */
    public record Member<P>(P plan, double score) {}

    /** The one plan that is being annealed, which the members take turns to be. */
    public interface Walk<P> {
        /** The stage will end at this progress. */
        void beginStage(double until);

        void resumeFrom(P plan);

        Member<P> anneal(double until);
    }

    public Population(SearchParameters parameters, SearchProgress progress, Walk<P> walk) {
        this.parameters = parameters;
        this.progress = progress;
        this.walk = walk;
    }

    /** {@code perPlan} is the number of iterations in which one plan cools down well. */
    public void run(double perPlan) {
        int stages = parameters.count(Parameter.STAGES);
        walk.beginStage(1.0 / stages);
        List<Member<P>> members = List.of(walk.anneal(1.0 / stages));
        int founders = (int) Math.max(
                1, Math.min(parameters.get(Parameter.MAX_POPULATION), progress.expectedIterations() / perPlan));
        for (int stage = 1; stage < stages && progress.progress() < 1; stage++) {
            int size = (int) Math.ceil(founders * (1 - (stage - 1.0) / stages));
            members = advance(members, size, (stage + 1.0) / stages);
        }
    }

    /** Anneals so many offspring of the members, which are sorted best first, until the given progress. */
    private List<Member<P>> advance(List<Member<P>> members, int size, double until) {
        int survivors = Math.min(members.size(), (int) Math.ceil(size * parameters.get(Parameter.SURVIVING_SHARE)));
        List<Member<P>> next = new ArrayList<>();
        walk.beginStage(until);
        for (int i = 0; i < size; i++) {
            walk.resumeFrom(members.get(i % survivors).plan);
            double now = progress.progress();
            next.add(walk.anneal(now + (until - now) / (size - i)));
        }
        next.sort(Comparator.comparingDouble(Member::score));
        return next;
    }
}
