package caresweep.solve.search.move;

import caresweep.solve.data.IndexedPlan;
import caresweep.solve.data.ProblemData;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The plan that a move changes, and then keeps or undoes. Each of the two evaluators is a subclass, and the driver and
 * the shared operators know no more of them than this. Its methods are called a few times in a move, never in a scan.
 */
public abstract class WorkingSolution {
    public static final int NONE = -1;

    public final ProblemData problem;
    /** By route. */
    public final int[] classOf;

    public final Fleet fleet;
    public final Surcharges surcharges;
    /** The original visits that the kept plan leaves out, though they are not optional. */
    public final IntSet unserved;

    protected WorkingSolution(ProblemData problem) {
        this.problem = problem;
        classOf = problem.classOfEachCaregiver();
        fleet = new Fleet(problem, classOf);
        surcharges = new Surcharges(problem, classOf, fleet);
        unserved = new IntSet(problem.size);
        Arrays.stream(problem.required()).forEach(unserved::add);
    }

    /** The route of a row, or {@link #NONE}. */
    public abstract int routeOf(int row);

    /** The visit after another on a route. {@link #NONE} stands for the route's start and for its end. */
    public abstract int next(int route, int visit);

    public abstract int previous(int route, int visit);

    /** About the middle of a performed visit. */
    public abstract double midTime(int visit);

    /** Takes a row off its route, and through the move whatever cannot stay without it. Then {@link #settle}. */
    protected abstract void remove(int row, Move move);

    /** Takes visits off a route, to go back elsewhere with their dependencies in the same order. Then {@link #settle}. */
    public abstract void lift(int route, IntSet visits);

    /** Brings the times up to date after removals. It fails if a removed visit was the only way to be in time. */
    public abstract boolean settle();

    /** Inserts a visit after another, or first, if its caregiver is able and it fits; else nothing changes. */
    public abstract boolean tryInsert(int visit, int route, int after);

    /** Starts a move on a plan whose cost has been worked out. */
    public abstract void begin();

    /** False only if the move has put everything back as it was. */
    public abstract boolean hasChanged();

    /** Keeps a move whose cost has been worked out. */
    public abstract void keep();

    public abstract void undo();

    /** The exact cost, with the prices of the optional visits that are out. */
    public abstract double cost();

    /** The same with the rounding of running sums cleared out, for a plan that someone else has left. */
    public abstract double freshCost();

    /** Whether the plan breaks no rule but cover, as of the last {@link #cost}. */
    public abstract boolean isSound();

    /** What the search charges itself for the routes beside their cost, as of the last {@link #cost}. */
    public abstract double surcharge();

    /** Sets the surcharges that fade during a run to this share of their full size. */
    public abstract void fade(double share, SearchContext context, CostScale scale);

    /** Between two periods of moves. No penalty of a visit can be above {@code dearestPenalty} in the next. */
    public abstract void adjust(double dearestPenalty, SearchContext context, CostScale scale);

    /** What a moment on the road costs beside wages and travel: typically, and at most. */
    public record Rates(double typical, double top) {}

    public abstract Rates otherRates(SearchContext context);

    /** Whether a part of the routes can be improved without a look at the cost of the others. */
    public abstract boolean splitsIntoRegions();

    /** The operators that this evaluator alone supports. */
    public abstract List<RuinOperator> operators(SearchContext context);

    public abstract Recreate recreate(SearchContext context, Move move, CostScale scale);

    /** For assertions: whether what was kept up to date during the last move is what is really there. */
    public abstract boolean passesAudit(boolean kept, double cost);

    /** Replaces the plan. If the given one does not fit, nothing changes and the result is false. */
    public abstract boolean load(IndexedPlan plan);

    /** The plan, at the start times that give its cost. */
    public abstract IndexedPlan indexedPlan();

    /** Gives what brings the plan back to how it is now. */
    public abstract Runnable snapshot();

    /** Notes the plan for {@link #remembered}, fast enough for every new best. */
    public abstract void remember();

    /** Its start times are feasible, but may not be the cheapest. */
    public abstract IndexedPlan remembered();

    /** Loads a plan that must fit. */
    public final void require(IndexedPlan plan) {
        if (!load(plan)) {
            throw new IllegalStateException("the search cannot take up a plan that it was to continue from");
        }
    }

    public final boolean isComplete() {
        return unserved.size() == 0 && isSound();
    }

    public final void findUnserved() {
        unserved.clear();
        Arrays.stream(problem.required())
                .filter(original -> !isServed(original))
                .forEach(unserved::add);
    }

    public final boolean isPlaced(int row) {
        return routeOf(row) != NONE;
    }

    /** Whether an original visit is performed, whole or in parts. */
    public final boolean isServed(int original) {
        return isPlaced(original) || (problem.hasParts(original) && isPlaced(problem.firstPart(original)));
    }

    /** The visit itself, or a random one of its parts if it has parts and is not performed whole. */
    public final int performedRow(int original, Rng rng) {
        return isPlaced(original) || !problem.hasParts(original)
                ? original
                : problem.firstPart(original) + rng.below(2);
    }

    public final int[] visitsOf(int route) {
        return IntStream.iterate(next(route, NONE), visit -> visit != NONE, visit -> next(route, visit))
                .toArray();
    }

    /** What decides between plans of one cost, the less the better. */
    public long tieBreak() {
        return 0;
    }
}
