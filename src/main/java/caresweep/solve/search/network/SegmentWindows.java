package caresweep.solve.search.network;

import caresweep.solve.data.CaregiverClass;
import caresweep.solve.data.ProblemData;
import java.util.Arrays;

/**
 * The windows within which a {@link Segment} may move: the visits' own, narrowed by their dependencies. Where windows
 * are soft, no visit may get later than it is.
 */
final class SegmentWindows {
    /** By node. */
    final long[] opens;

    final long[] closes;
    /** The duration without a break. */
    final long[] care;

    private final ProblemData problem;
    private final Schedule schedule;
    private final TemporalNetwork network;

    SegmentWindows(Schedule schedule) {
        this.schedule = schedule;
        problem = schedule.problem;
        network = schedule.network;
        care = Arrays.copyOf(problem.duration, network.nodeCount);
        opens = new long[network.nodeCount];
        closes = new long[network.nodeCount];
        for (int node = problem.size; node < network.nodeCount; node++) {
            CaregiverClass caregiverClass = network.caregivers(network.routeOf[node]);
            opens[node] = caregiverClass.leaves();
            closes[node] = caregiverClass.returns();
        }
    }

    /** The latest start that the schedule allows a node, and at which it is no later than now. */
    long latest(int node) {
        return problem.softWindows && network.isVisit(node) ? onTime(node) : schedule.latest(node);
    }

    private long onTime(int visit) {
        return Math.min(problem.closes[visit], Math.max(problem.due[visit], schedule.earliest[visit]));
    }

    /** Sets them for a route, whose visits may take all the slack of their partners. */
    void takeSlack(int route) {
        for (int visit = network.first(route); network.isVisit(visit); visit = network.next[visit]) {
            opens[visit] = schedule.opens(visit);
            closes[visit] = problem.softWindows ? onTime(visit) : schedule.closes(visit);
            for (int arc : network.arcsOf[visit]) {
                int partner = network.target[arc];
                if (network.isPlaced(partner)) {
                    opens[visit] = Math.max(
                            opens[visit], schedule.earliest[partner] + network.lag[DependencyArcs.reverse(arc)]);
                    closes[visit] = Math.min(closes[visit], latest(partner) - network.lag[arc]);
                }
            }
        }
    }
}
