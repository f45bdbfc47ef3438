package caresweep.solve.search;

import caresweep.solve.Parameter;
import caresweep.solve.SearchParameters;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Anneals plans side by side, stage by stage, and after each stage has the worse make way for the better. A short
 * budget has a population of one.
 */
final class Population {
    private final SearchParameters parameters;
    private final SearchProgress progress;
    private final Walk walk;

    /** A plan between two stages: what goes on from it, and the least score that it had in the last stage. */
    record Member(Runnable resume, double score) {}

    /** The one plan that is being annealed, which the members take turns to be. */
    interface Walk {
        /** The stage will end at this progress. */
        void beginStage(double until);

        Member anneal(double until);

        /** After a stage: a new best plan, put together from the routes of all members. */
        Optional<Member> recombine();
    }

    Population(SearchParameters parameters, SearchProgress progress, Walk walk) {
        this.parameters = parameters;
        this.progress = progress;
        this.walk = walk;
    }

    /** {@code perPlan} is the number of iterations in which one plan cools down well. */
    void run(double perPlan) {
        int stages = parameters.count(Parameter.STAGES);
        walk.beginStage(1.0 / stages);
        List<Member> members = List.of(walk.anneal(1.0 / stages));
        int founders = (int) Math.max(
                1, Math.min(parameters.get(Parameter.MAX_POPULATION), progress.expectedIterations() / perPlan));
        for (int stage = 1; stage < stages && progress.progress() < 1; stage++) {
            int size = (int) Math.ceil(founders * (1 - (stage - 1.0) / stages));
            members = advance(members, size, (stage + 1.0) / stages);
        }
    }

    /** Anneals so many offspring of the members, which are sorted best first, until the given progress. */
    private List<Member> advance(List<Member> members, int size, double until) {
        int survivors = Math.min(members.size(), (int) Math.ceil(size * parameters.get(Parameter.SURVIVING_SHARE)));
        List<Member> next = new ArrayList<>();
        walk.beginStage(until);
        for (int i = 0; i < size; i++) {
            members.get(i % survivors).resume.run();
            double now = progress.progress();
            next.add(walk.anneal(now + (until - now) / (size - i)));
        }
        next.sort(Comparator.comparingDouble(Member::score));
        walk.recombine().ifPresent(member -> next.add(0, member));
        return next;
    }
}
