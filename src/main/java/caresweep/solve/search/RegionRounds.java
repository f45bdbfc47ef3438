package caresweep.solve.search;

import caresweep.solve.Effort;
import caresweep.solve.Improvement;
import caresweep.solve.Parameter;
import caresweep.solve.SolverThreads;
import caresweep.solve.data.IndexedPlan;
import caresweep.solve.data.ProblemData;
import caresweep.solve.search.move.SearchContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Anneals a large day region by region, and draws new borders for each round. A region's travel times fit the
 * processor's cache, and threads can take a region each.
 */
final class RegionRounds {
    private static final double MAX_ROUND = 0.1;

    private final Trajectory day;
    private final SearchContext context;
    private final ProblemData problem;
    private final Partition partition;
    private final SearchProgress progress;
    private final Effort effort;
    private final Cooling cooling;
    private final SolverThreads threads;
    private final int regions;

    /** What a region's search leaves. */
    private record Result(IndexedPlan plan, Penalties.Learnt learnt, Effort effort) {}

    RegionRounds(Trajectory day, SearchProgress progress, Effort effort, Cooling cooling, SolverThreads threads) {
        this.day = day;
        this.progress = progress;
        this.effort = effort;
        this.cooling = cooling;
        this.threads = threads;
        context = day.context;
        problem = day.solution.problem;
        partition = new Partition(context);
        regions = regions(context, threads.size);
    }

    /** How many of these threads a day can keep busy. */
    static int usefulThreads(SearchContext context, int threads) {
        int visits = context.solution().problem.originals.length;
        return Math.max(1, Math.min(threads, visits / context.count(Parameter.MIN_REGION_VISITS)));
    }

    /** As many for each thread. */
    static int regions(SearchContext context, int threads) {
        int visits = context.solution().problem.originals.length;
        return threads * Math.max(1, visits / context.count(Parameter.REGION_VISITS) / threads);
    }

    /** Anneals the day's plan, which must be complete, for one round from this progress on. */
    void run(double from) {
        double until = endOfRound(from);
        List<Region> drawn = partition.draw(regions);
        int turns = (drawn.size() + threads.size - 1) / threads.size;
        double seconds = progress.secondsUntil(until) / turns;
        long iterations = progress.iterationsUntil(until);
        List<Result> results = threads.run(IntStream.range(0, drawn.size())
                .<Supplier<Result>>mapToObj(
                        i -> () -> anneal(drawn.get(i), (iterations + i) / drawn.size(), seconds, from, until))
                .toList());
        List<IndexedPlan.Route> routes = new ArrayList<>();
        long[] start = new long[problem.size];
        for (int i = 0; i < drawn.size(); i++) {
            drawn.get(i).addTo(routes, start, results.get(i).plan);
            day.annealer.penalties.learn(results.get(i).learnt, drawn.get(i).excerpt(), 1.0 / drawn.size());
            effort.include(results.get(i).effort);
        }
        day.solution.require(new IndexedPlan(routes, start));
        day.resume(Improvement.Source.SEARCH);
    }

    /** A round must be long enough to be worth its setting up. Until that can be judged, rounds double. */
    private double endOfRound(double from) {
        double least = context.get(Parameter.MIN_ROUND_ITERATIONS) * problem.originals.length;
        double expected = progress.expectedIterations();
        double worthwhile = Math.min(MAX_ROUND, expected > 0 ? least / expected : from);
        double length = Math.max(1 / context.get(Parameter.ROUNDS), worthwhile);
        return from + 1.5 * length > 1 ? 1 : from + length;
    }

    /** On any thread: it only reads the day. */
    private Result anneal(Region region, long iterations, double seconds, double from, double until) {
        Effort own = effort.branch();
        SearchProgress turn = progress.turn(iterations, seconds, own);
        Trajectory part = new Trajectory(
                problem.excerpt(region.excerpt()), context.parameters(), region.seed(), own, source -> {});
        part.solution.require(region.ownPlan());
        part.annealer.penalties.inherit(day.annealer.penalties, region.excerpt());
        part.annealer.fade(1 - until);
        part.resume(Improvement.Source.SEARCH);
        for (double done = turn.progress(); done < 1; done = turn.progress()) {
            part.advance(cooling.at(from + done * (until - from)), turn);
        }
        own.countOperators(part.annealer.counts());
        boolean goesOn = until < 1 && part.solution.isComplete();
        return new Result(
                goesOn ? part.solution.indexedPlan() : part.best.indexedPlan(), part.annealer.penalties.learnt(), own);
    }
}
