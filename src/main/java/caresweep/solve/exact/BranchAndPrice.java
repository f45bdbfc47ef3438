package caresweep.solve.exact;

import caresweep.solve.Budget;
import caresweep.solve.SolverThreads;
import caresweep.solve.data.IndexedPlan;
import caresweep.solve.data.ProblemData;
import caresweep.solve.data.Proof;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Branch-price-and-cut, for days without breaks or gaps between windows whose costs are exact in ticks. It can pause and go on. */
public final class BranchAndPrice {
    /** Arcs and the simplex basis are held in dense arrays. */
    private static final int MAX_ARC_PLACES = 2_000_000;

    private static final int MAX_ROWS = 600;

    /** Each waiting node holds a bit for each arc's place. */
    private static final int MAX_WAITING = 2_000;

    private static final int MAX_WAITING_BITS = 500_000_000;

    private final RouteNetwork network;
    private final Incumbent incumbent;
    private final Frontier frontier;
    private final Budget budget;
    private final List<Worker> workers = new ArrayList<>();

    private BranchAndPrice(
            RouteNetwork network, Optional<IndexedPlan> start, int least, int mostRoutes, Budget budget) {
        this.network = network;
        this.budget = budget;
        Domain day = new Domain(network);
        day.remove(NeedlessSplits.arcs(network));
        incumbent = new Incumbent(network, day);
        start.ifPresent(incumbent::offer);
        Master.Seed seed =
                new Master.Seed(rows(mostRoutes), start.map(network::columns).orElse(List.of()), List.of());
        frontier = new Frontier(
                new TreeNode(day, seed, Optional.empty(), least, 0, Integer.MAX_VALUE),
                Math.min(MAX_WAITING, MAX_WAITING_BITS / Math.max(1, network.arc(network.classes, 0, 0))));
    }

    /** Whether the day has hard windows, and fits into memory. */
    public static boolean takes(ProblemData problem) {
        return !problem.softWindows
                && problem.size <= MAX_ROWS
                && (long) problem.classes.size() * problem.size * problem.size <= MAX_ARC_PLACES;
    }

    /** From a complete plan, if there is one. Where caregivers count, it takes no more of them. */
    public static BranchAndPrice leastCost(ProblemData problem, Optional<IndexedPlan> start, Budget budget) {
        int mostRoutes = start.filter(plan -> problem.costFunction.countsCaregivers())
                .map(plan -> plan.routes.size())
                .orElse(Integer.MAX_VALUE);
        return new BranchAndPrice(new RouteNetwork(problem, Goal.COST), start, 0, mostRoutes, budget);
    }

    /** Minimises the number of caregivers alone, of whom {@code least} are known to be needed. */
    public static BranchAndPrice fewestCaregivers(
            ProblemData problem, Optional<IndexedPlan> start, int least, Budget budget) {
        return new BranchAndPrice(new RouteNetwork(problem, Goal.CAREGIVERS), start, least, Integer.MAX_VALUE, budget);
    }

    private List<MasterRow> rows(int mostRoutes) {
        List<MasterRow> rows = new ArrayList<>();
        IntStream.range(0, network.tasks).forEach(task -> rows.add(new CoverRow(network, task)));
        IntStream.range(0, network.classes)
                .forEach(c -> rows.add(FlowRow.atMost(
                        network, FlowRow.departures(network, other -> other == c), network.caregivers(c))));
        if (mostRoutes < Integer.MAX_VALUE) {
            rows.add(FlowRow.atMost(network, FlowRow.departures(network, c -> true), mostRoutes));
        }
        return rows;
    }

    /** A complete plan from elsewhere, which prunes the tree if it is better. */
    public void offer(IndexedPlan plan) {
        incumbent.offer(plan);
    }

    /** Solves nodes until none is left or the pause has come. A node that is begun may take the whole budget. */
    public Proof search(int threads, Budget pause) {
        while (workers.size() < threads) {
            workers.add(new Worker());
        }
        try (SolverThreads pool = new SolverThreads(threads)) {
            pool.runAll(workers.stream()
                    .limit(threads)
                    .<Runnable>map(worker -> () -> worker.work(pause))
                    .toList());
        }
        long bound = (long) Math.min((double) incumbent.cost(), Math.ceil(frontier.bound()));
        return new Proof(incumbent.plan(), network.value(bound), bound == network.beyondAnyPlan());
    }

    /** Whether searching on can raise the bound. */
    public boolean isUnfinished() {
        return !frontier.isEmpty();
    }

    /** What one thread keeps from node to node. */
    private final class Worker {
        private final TreeContext context =
                new TreeContext(network, new Neighbourhoods(network), new Pricing(budget), incumbent, budget);
        private final StrongBranching branching = new StrongBranching(context);

        void work(Budget pause) {
            for (Optional<TreeNode> node = frontier.take(pause); node.isPresent(); node = frontier.take(pause)) {
                solve(node.get());
            }
        }

        private void solve(TreeNode node) {
            Optional<List<TreeNode>> children = Optional.of(List.of());
            double bound = node.bound();
            try {
                if (incumbent.mayBeBeatenAbove(bound)) {
                    NodeSolver solver = new NodeSolver(context, branching, node);
                    children = solver.solve();
                    bound = solver.bound();
                }
            } finally {
                if (children.isPresent()) {
                    frontier.replace(children.get());
                } else {
                    frontier.giveUp(bound);
                }
            }
        }
    }
}
