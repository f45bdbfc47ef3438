package caresweep.solve.workday;

import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.Plan;
import caresweep.solve.Budget;
import caresweep.solve.Effort;
import caresweep.solve.Improvement;
import caresweep.solve.Parameter;
import caresweep.solve.SearchParameters;
import caresweep.solve.anneal.Cooling;
import caresweep.solve.anneal.Population;
import caresweep.solve.anneal.SearchProgress;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/**
 * The local search for days with a {@link Feature}, or with a cost term that the plain search lacks. It anneals a
 * {@link Population} by ruin and recreate too, but tries insertions out where that search can work them out.
 */
public final class WorkdaySearch {
    /** How far the first plan may overrun a time limit: without it, the run has nothing to show. */
    private static final double GRACE_SECONDS = 0.05;

    private final Workspace space;
    private final SearchParameters parameters;
    private final Moves moves;
    private final KeptPlan kept;
    private final Budget budget;
    private final Effort effort;
    private final boolean countsCaregivers;
    private Optional<Best> best = Optional.empty();

    private record Best(Routes.Snapshot routes, int unserved, int caregivers, double cost) {}

    /** The best plan, which may leave visits unserved, and what the search takes it to cost. */
    public record Found(Plan plan, double cost) {}

    public WorkdaySearch(Instance day, SearchParameters parameters, long seed, Budget budget, Effort effort) {
        this.parameters = parameters;
        this.budget = budget;
        this.effort = effort;
        space = new Workspace(day, parameters, seed);
        moves = new Moves(space);
        kept = moves.kept;
        countsCaregivers = day.costFunction().countsCaregivers();
    }

    /**
     * Empty if every plan that it saw broke a hard rule.
     *
     * @param start a plan that breaks no rule but cover
     * @param fewestCaregivers a bound on them, where they count
     */
    public Optional<Found> run(Plan start, OptionalLong iterations, int fewestCaregivers) {
        PlanCodec codec = new PlanCodec(space);
        codec.load(start);
        kept.resume();
        note(start.routes().isEmpty() ? Improvement.Source.CONSTRUCTION : Improvement.Source.WARM_START);
        boolean isWarm = kept.unserved == 0 && !start.routes().isEmpty();
        moves.construct(() -> budget.isCancelled() || budget.overrun() > GRACE_SECONDS);
        note(Improvement.Source.CONSTRUCTION);
        if (space.nodes.routes > 0 && space.groups.count > 0) {
            long before = effort.iterations();
            if (countsCaregivers) {
                eliminateRoutes(new SearchProgress(iterations, budget, effort), fewestCaregivers);
            }
            long used = effort.iterations() - before;
            anneal(new SearchProgress(iterations.stream().map(all -> all - used).findFirst(), budget, effort), isWarm);
        }
        effort.countOperators(moves.counts());
        best.ifPresent(found -> space.routes.restore(found.routes));
        return best.map(found -> new Found(codec.plan(), found.cost / Millionths.ONE));
    }

    /** Whenever the plan is complete, its shortest route is dissolved, and the others must find room for its visits. */
    private void eliminateRoutes(SearchProgress progress, int bound) {
        double temperature = space.scale * space.get(Parameter.ELIMINATION_TEMPERATURE);
        while (progress.progress() < space.get(Parameter.ELIMINATION_SHARE) && fewestSoFar() > bound) {
            if (kept.unserved == 0 && kept.isSound && moves.dissolve(shortestRoute())) {
                space.fleetLimit = fewestSoFar() - 1;
                note(Improvement.Source.SEARCH);
            }
            advance(temperature, 0, progress);
        }
        space.fleetLimit = fewestSoFar();
        best.ifPresent(found -> resume(found.routes));
    }

    private int fewestSoFar() {
        return best.filter(found -> found.unserved == 0).map(Best::caregivers).orElse(Integer.MAX_VALUE);
    }

    private int shortestRoute() {
        int[] visits = space.routes.visitCount;
        return IntStream.range(0, visits.length)
                .filter(route -> visits[route] > 0)
                .boxed()
                .min(Comparator.comparingInt(route -> visits[route]))
                .orElseThrow();
    }

    private void resume(Routes.Snapshot routes) {
        space.routes.restore(routes);
        kept.resume();
    }

    private void anneal(SearchProgress progress, boolean isWarm) {
        Cooling cooling = new Cooling(
                space.scale
                        * space.get(isWarm ? Parameter.WARM_START_TEMPERATURE : Parameter.WORKDAY_START_TEMPERATURE),
                space.scale * space.get(Parameter.WORKDAY_END_TEMPERATURE),
                space.get(Parameter.QUENCH_SHARE));
        double visits = space.nodes.day.originalCount();
        new Population<>(parameters, progress, new Walk(cooling, progress))
                .run(space.get(Parameter.WORKDAY_ITERATIONS_PER_PLAN) * visits * visits);
    }

    private final class Walk implements Population.Walk<Routes.Snapshot> {
        private final Cooling cooling;
        private final SearchProgress progress;
        private double softness;

        Walk(Cooling cooling, SearchProgress progress) {
            this.cooling = cooling;
            this.progress = progress;
        }

        @Override
        public void beginStage(double until) {
            softness = space.get(Parameter.IDLE_SOFTNESS) * space.journey * (1 - until);
        }

        @Override
        public void resumeFrom(Routes.Snapshot parent) {
            resume(parent);
            if (space.guide.used() > space.fleetLimit) {
                resume(best.orElseThrow().routes);
            }
        }

        @Override
        public Population.Member<Routes.Snapshot> anneal(double until) {
            double least = Double.POSITIVE_INFINITY;
            for (double now = progress.progress(); now < until; now = progress.progress()) {
                least = Math.min(least, advance(cooling.at(now), softness, progress));
            }
            return new Population.Member<>(space.routes.snapshot(), least);
        }
    }

    /** Anneals for one period of the penalties. Gives the least score on the way. */
    private double advance(double temperature, double softness, SearchProgress progress) {
        kept.adjust(softness);
        double least = kept.score;
        for (long i = Math.min(space.count(Parameter.PENALTY_PERIOD), progress.iterationsLeft()); i > 0; i--) {
            effort.countIteration();
            if (moves.step(temperature)) {
                note(Improvement.Source.SEARCH);
                least = Math.min(least, kept.score);
            }
        }
        return least;
    }

    private void note(Improvement.Source source) {
        int caregivers = countsCaregivers ? space.guide.used() : 0;
        if (!kept.isSound || (best.isPresent() && !beats(best.get(), caregivers))) {
            return;
        }
        best = Optional.of(new Best(space.routes.snapshot(), kept.unserved, caregivers, kept.cost));
        if (kept.unserved == 0) {
            space.fleetLimit = countsCaregivers ? Math.min(space.fleetLimit, caregivers) : space.fleetLimit;
            effort.found(countsCaregivers ? caregivers : Math.rint(kept.cost) / Millionths.ONE, source);
        }
    }

    private boolean beats(Best other, int caregivers) {
        if (kept.unserved != other.unserved) {
            return kept.unserved < other.unserved;
        }
        return caregivers != other.caregivers
                ? caregivers < other.caregivers
                : kept.cost * (1 + 1e-11) + 1e-3 < other.cost;
    }
}
