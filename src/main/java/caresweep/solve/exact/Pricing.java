package caresweep.solve.exact;

import caresweep.solve.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;

/** Finds a class's routes of negative reduced cost, by labelling from both ends of the day until the two meet. */
final class Pricing {
    /** Together they keep a labelling to about 200 MB. */
    private static final int MAX_EXTENSIONS = 4_000_000;

    private static final int MAX_LABELS = 1_500_000;
    /** The most that one call returns. */
    private static final int ROUTES = 30;

    private static final int FEW_ARCS = 8;
    private static final int CLOCK_PERIOD = 256;

    private final Labelling.Storage forwardStorage = new Labelling.Storage();
    private final Labelling.Storage backwardStorage = new Labelling.Storage();
    private int steps;
    private final Budget budget;

    record Problem(
            RouteNetwork network, Neighbourhoods neighbourhoods, Domain domain, DualPrices prices, Tariff tariff) {
        int caregiverClass() {
            return tariff.caregiverClass();
        }
    }

    /** Only the last is sure to find the best route. */
    enum Depth {
        FEW_ARCS,
        ALL_ARCS,
        EXACT
    }

    record Priced(RouteColumn column, double reducedCost) {}

    private record Join(int forward, int backward, double reducedCost) {}

    /** Two labellings between which every route is a settled label, an arc and a settled label. */
    record Halves(Labelling forward, Labelling backward) {}

    Pricing(Budget budget) {
        this.budget = budget;
    }

    /** Cheapest first, and without those that leave so late that another tariff holds. Empty if time or memory ran out. */
    Optional<List<Priced>> cheapest(Problem problem, Depth depth) {
        // A backward label knows no premium. So the forward labels go all the way, and the others only bound the rest.
        return label(problem, depth)
                .filter(halves -> problem.tariff.premium() == 0 || finish(halves.forward, halves.backward, 0))
                .map(halves -> joins(halves).stream()
                        .sorted(Comparator.comparingDouble(Join::reducedCost))
                        .map(join -> new Priced(column(halves, join), join.reducedCost))
                        .filter(priced ->
                                problem.network.tariffOf(priced.column).equals(problem.tariff))
                        .toList());
    }

    /** They last until the next call. */
    Optional<Halves> label(Problem problem, Depth depth) {
        int[][] successors = successors(problem, depth);
        Labelling forward =
                new Labelling(new PricingGraph(problem, true, successors), forwardStorage, depth == Depth.EXACT);
        Labelling backward = new Labelling(
                new PricingGraph(problem, false, reversed(successors)), backwardStorage, depth == Depth.EXACT);
        while (forward.agenda.front() + backward.agenda.front() <= 0) {
            Labelling lighter = forward.agenda.size() <= backward.agenda.size() ? forward : backward;
            if (!lighter.advance(Labelling.Filter.NONE, this::mustStop)) {
                return Optional.empty();
            }
        }
        return Optional.of(new Halves(forward, backward));
    }

    /**
     * Labels the rest of the day, where the opposite half tells which labels can lead to a route below the limit. False if
     * time or memory ran out.
     */
    boolean finish(Labelling labelling, Labelling opposite, double limit) {
        Labelling.Filter promising = (label, arc) -> labelling.join(label, arc, opposite, limit, true) < limit;
        while (labelling.agenda.front() < Span.NEVER) {
            if (!labelling.advance(promising, this::mustStop)) {
                return false;
            }
        }
        return true;
    }

    /** Of the last labelling. */
    int extensions() {
        return forwardStorage.agenda().size() + backwardStorage.agenda().size();
    }

    private boolean mustStop() {
        return ++steps % CLOCK_PERIOD == 0
                && (extensions() > MAX_EXTENSIONS
                        || forwardStorage.labels().count + backwardStorage.labels().count > MAX_LABELS
                        || budget.isOver());
    }

    private static int[][] successors(Problem problem, Depth depth) {
        int size = problem.network.size;
        int[][] successors = new int[size][];
        int[] found = new int[size];
        for (int from = 0; from < size; from++) {
            int count = 0;
            for (int to = problem.domain.successor(problem.caregiverClass(), from, 0);
                    to < size;
                    to = problem.domain.successor(problem.caregiverClass(), from, to + 1)) {
                found[count++] = to;
            }
            successors[from] = Arrays.copyOf(found, count);
            if (depth == Depth.FEW_ARCS && from > 0 && count > FEW_ARCS) {
                successors[from] = mostPromising(problem, from, successors[from]);
            }
        }
        return successors;
    }

    /** The way home, and the arcs with the least travel and forced waiting. */
    private static int[] mostPromising(Problem problem, int from, int[] heads) {
        RouteNetwork network = problem.network;
        long leaves = problem.domain.window(problem.caregiverClass(), from).to();
        long[] idle = new long[heads.length];
        for (int i = 0; i < heads.length; i++) {
            long opens =
                    problem.domain.window(problem.caregiverClass(), heads[i]).from();
            idle[i] = heads[i] == network.home ? 0 : Math.max(network.gap(from, heads[i]), opens - leaves);
        }
        long[] sorted = idle.clone();
        Arrays.sort(sorted);
        return IntStream.range(0, heads.length)
                .filter(i -> idle[i] <= sorted[FEW_ARCS])
                .map(i -> heads[i])
                .toArray();
    }

    private static int[][] reversed(int[][] successors) {
        int[] count = new int[successors.length];
        for (int[] heads : successors) {
            for (int to : heads) {
                count[to]++;
            }
        }
        int[][] predecessors = new int[successors.length][];
        Arrays.setAll(predecessors, row -> new int[count[row]]);
        for (int from = 0; from < successors.length; from++) {
            for (int to : successors[from]) {
                predecessors[to][--count[to]] = from;
            }
        }
        return predecessors;
    }

    /** A route crosses the middle at an open forward label, or goes home from a settled one. */
    private static Queue<Join> joins(Halves halves) {
        Labelling forward = halves.forward;
        Queue<Join> best = new PriorityQueue<>(Comparator.comparingDouble(join -> -join.reducedCost));
        for (int visit = 1; visit < forward.graph.sink; visit++) {
            int[] heads = forward.graph.head[visit];
            LabelBucket bucket = forward.settled[visit];
            for (int i = 0;
                    i < bucket.count && heads.length > 0 && heads[heads.length - 1] == forward.graph.sink;
                    i++) {
                offer(halves, bucket.label[i], heads.length - 1, best);
            }
        }
        forward.agenda.forEach(entry -> {
            int label = Agenda.label(entry);
            if (Agenda.arc(entry) == Agenda.OPEN) {
                offer(halves, forward.labels.parent[label], forward.labels.arc[label], best);
            } else {
                offer(halves, label, Agenda.arc(entry), best);
            }
        });
        return best;
    }

    private static void offer(Halves halves, int label, int arc, Queue<Join> best) {
        Labelling forward = halves.forward;
        // Where there is a premium, every arc that comes here leads home.
        double premium = forward.graph.tariff.premiumUntil(
                forward.labels.time[label] + forward.graph.gap[forward.labels.visit[label]][arc]);
        double limit = (best.size() < ROUTES ? 0 : best.element().reducedCost) - premium;
        double cost = forward.join(label, arc, halves.backward, limit, false);
        if (cost < limit) {
            Join join = new Join(label, forward.joined, cost + premium);
            if (!best.contains(join) && best.add(join) && best.size() > ROUTES) {
                best.remove();
            }
        }
    }

    private static RouteColumn column(Halves halves, Join join) {
        List<Integer> visits = new ArrayList<>();
        List<Span> windows = new ArrayList<>();
        trace(halves.forward, join.forward, visits, windows);
        Collections.reverse(visits);
        Collections.reverse(windows);
        trace(halves.backward, join.backward, visits, windows);
        PricingGraph graph = halves.forward.graph;
        int[] route = visits.stream().mapToInt(Integer::intValue).toArray();
        StartSlack slack =
                new StartSlack(graph.network, graph.tariff, route, windows.toArray(Span[]::new), graph.span(0, 0));
        return graph.network.column(graph.caregiverClass, route, slack.middle());
    }

    private static void trace(Labelling labelling, int last, List<Integer> visits, List<Span> windows) {
        LabelPool labels = labelling.labels;
        for (int label = last; label != 0; label = labels.parent[label]) {
            visits.add(labels.visit[label]);
            windows.add(labelling.graph.span(labels.visit[label], labels.step[label]));
        }
    }
}
