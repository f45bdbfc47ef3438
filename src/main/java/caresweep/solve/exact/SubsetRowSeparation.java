package caresweep.solve.exact;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds sets of three and of five tasks of which the master's solution serves too many pairs. */
final class SubsetRowSeparation {
    private static final double MIN_VIOLATION = 0.05;
    private static final int MAX_CUTS = 60;
    private static final int MAX_CUTS_PER_TASK = 6;

    private static final int FIVE = 5;
    private static final int MOVES = 14;

    private final RouteNetwork network;
    private final List<ColumnValue> support;

    /** By task: the routes of the support that serve it. */
    private final BitSet[] routes;

    /** By route of the support. */
    private final int[][] tasksOf;

    /** By two tasks: the value of the routes that serve both. */
    private final double[][] together;

    private record Subset(List<Integer> tasks, double violation) {}

    SubsetRowSeparation(RouteNetwork network, List<ColumnValue> support) {
        this.network = network;
        this.support = support;
        routes = Stream.generate(BitSet::new).limit(network.tasks).toArray(BitSet[]::new);
        tasksOf = new int[support.size()][];
        together = new double[network.tasks][network.tasks];
        for (int route = 0; route < support.size(); route++) {
            int[] tasks = Arrays.stream(support.get(route).column().visits)
                    .flatMap(visit -> Arrays.stream(network.tasksOf[visit]))
                    .distinct()
                    .toArray();
            tasksOf[route] = tasks;
            for (int task : tasks) {
                routes[task].set(route);
                for (int other : tasks) {
                    together[task][other] += support.get(route).value();
                }
            }
        }
    }

    /** The most violated, spread over the tasks. */
    List<SubsetRowCut> cuts(List<MasterRow> present) {
        List<Subset> violated = violatedTriples();
        IntStream.range(0, network.tasks)
                .mapToObj(this::violatedFive)
                .flatMap(Optional::stream)
                .distinct()
                .forEach(violated::add);
        violated.sort(Comparator.comparingDouble(Subset::violation).reversed());
        int[] used = new int[network.tasks];
        List<SubsetRowCut> cuts = new ArrayList<>();
        for (Subset subset : violated) {
            if (cuts.size() < MAX_CUTS && subset.tasks.stream().allMatch(task -> used[task] < MAX_CUTS_PER_TASK)) {
                subset.tasks.forEach(task -> used[task]++);
                cuts.add(new SubsetRowCut(network, subset.tasks, support, present));
            }
        }
        return cuts;
    }

    private List<Subset> violatedTriples() {
        List<Subset> found = new ArrayList<>();
        for (int a = 0; a < network.tasks; a++) {
            for (int b = a + 1; b < network.tasks; b++) {
                for (int c = b + 1; c < network.tasks; c++) {
                    double pairs = together[a][b] + together[a][c] + together[b][c] - 1;
                    double violation = pairs > MIN_VIOLATION ? pairs - 2 * allThree(a, b, c) : 0;
                    if (violation > MIN_VIOLATION) {
                        found.add(new Subset(List.of(a, b, c), violation));
                    }
                }
            }
        }
        return found;
    }

    /** A local search: the oldest task makes way for the one that adds the most pairs. */
    private Optional<Subset> violatedFive(int first) {
        Deque<Integer> tasks = new ArrayDeque<>(List.of(first));
        for (int move = 0; move < MOVES; move++) {
            if (tasks.size() == FIVE) {
                tasks.remove();
            }
            OptionalInt next = bestAddition(tasks);
            if (next.isEmpty()) {
                return Optional.empty();
            }
            tasks.add(next.getAsInt());
        }
        int[] served = served(tasks);
        double pairs = IntStream.range(0, served.length)
                .mapToDouble(route -> (served[route] >> 1) * support.get(route).value())
                .sum();
        return Optional.of(new Subset(tasks.stream().sorted().toList(), pairs - 2))
                .filter(subset -> subset.violation > MIN_VIOLATION);
    }

    /** Never a task that always goes with one of them, which would only repeat a triple's cut. */
    private OptionalInt bestAddition(Deque<Integer> tasks) {
        int[] served = served(tasks);
        double[] pairs = new double[network.tasks];
        for (int route = 0; route < served.length; route++) {
            if (served[route] % 2 == 1) {
                for (int task : tasksOf[route]) {
                    pairs[task] += support.get(route).value();
                }
            }
        }
        for (int task : tasks) {
            for (int other = 0; other < pairs.length; other++) {
                pairs[other] = other == task || together[task][other] > 0.99 ? -1 : pairs[other];
            }
        }
        int best = 0;
        for (int task = 1; task < pairs.length; task++) {
            best = pairs[task] > pairs[best] ? task : best;
        }
        return pairs[best] < 0 ? OptionalInt.empty() : OptionalInt.of(best);
    }

    /** By route: how many of the tasks it serves. */
    private int[] served(Deque<Integer> tasks) {
        int[] count = new int[support.size()];
        tasks.forEach(task -> routes[task].stream().forEach(route -> count[route]++));
        return count;
    }

    private double allThree(int a, int b, int c) {
        double sum = 0;
        for (int route = routes[a].nextSetBit(0); route >= 0; route = routes[a].nextSetBit(route + 1)) {
            sum += routes[b].get(route) && routes[c].get(route)
                    ? support.get(route).value()
                    : 0;
        }
        return sum;
    }
}
