package caresweep.solve.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A class's arcs and windows at given prices, in one direction. Backward, arcs are reversed and times negated, so that
 * one labelling serves both.
 */
final class PricingGraph {
    final RouteNetwork network;
    final int caregiverClass;
    final boolean forward;
    final int source;
    final int sink;
    final Tariff tariff;
    final double wage;
    final PairPrices pairs;
    final Neighbourhoods neighbourhoods;

    /** By visit and row: the bits of a memory that bar the row. */
    final long[][] barring;

    /** By row, and then by arc out of it. The cost is without the wage. */
    final int[][] head;

    final long[][] gap;
    final double[][] cost;

    /** By row, and then by the steps of its price in this direction's order. */
    final long[][] opens;

    final long[][] closes;
    final double[][] price;

    /** By row: the ends of its window. */
    final long[] firstStart;

    final long[] lastStart;

    /** By visit and neighbour: after which start the neighbour no longer bars anything that is in reach. */
    private final long[][] expiry;

    /** The arcs are given as the rows that each row leads to in this direction. */
    PricingGraph(Pricing.Problem problem, boolean forward, int[][] head) {
        network = problem.network();
        caregiverClass = problem.caregiverClass();
        neighbourhoods = problem.neighbourhoods();
        this.forward = forward;
        this.head = head;
        source = forward ? 0 : network.home;
        sink = network.home - source;
        tariff = problem.tariff();
        wage = tariff.wage();
        pairs = problem.prices().pairs;
        barring = forward ? neighbourhoods.notBefore : neighbourhoods.notAfter;
        gap = new long[network.size][];
        cost = new double[network.size][];
        opens = new long[network.size][];
        closes = new long[network.size][];
        price = new double[network.size][];
        firstStart = new long[network.size];
        lastStart = new long[network.size];
        for (int row = 0; row < network.size; row++) {
            readArcs(row, problem.prices());
            Span window = problem.domain().window(caregiverClass, row);
            readSteps(row, problem.prices(), row == 0 ? tariff.shiftWithin(window) : window);
        }
        expiry = expiries();
    }

    private void readArcs(int row, DualPrices prices) {
        gap[row] = new long[head[row].length];
        cost[row] = new double[head[row].length];
        for (int arc = 0; arc < head[row].length; arc++) {
            int from = forward ? row : head[row][arc];
            int to = forward ? head[row][arc] : row;
            gap[row][arc] = network.gap(caregiverClass, from, to);
            cost[row][arc] =
                    network.legCost(caregiverClass, from, to) + prices.ofArc(network.arc(caregiverClass, from, to));
        }
    }

    private void readSteps(int row, DualPrices prices, Span window) {
        firstStart[row] = forward ? window.from() : -window.to();
        lastStart[row] = forward ? window.to() : -window.from();
        List<DualPrices.Step> steps = new ArrayList<>(prices.steps(row));
        steps.removeIf(step -> step.span().within(window).isEmpty());
        opens[row] = new long[steps.size()];
        closes[row] = new long[steps.size()];
        price[row] = new double[steps.size()];
        for (int index = 0; index < steps.size(); index++) {
            DualPrices.Step step = steps.get(forward ? index : steps.size() - 1 - index);
            Span span = step.span().within(window);
            opens[row][index] = forward ? span.from() : -span.to();
            closes[row][index] = forward ? span.to() : -span.from();
            price[row][index] = step.price();
        }
    }

    private long[][] expiries() {
        long[] lastBarred = new long[network.size];
        Arrays.setAll(lastBarred, this::lastBarredBy);
        long[][] byVisit = new long[network.size][];
        for (int visit = 0; visit < network.size; visit++) {
            int[] members = neighbourhoods.members(visit);
            byVisit[visit] = new long[members.length];
            for (int i = 0; i < members.length; i++) {
                byVisit[visit][i] = lastBarred[members[i]] - (forward ? network.duration[visit] : 0);
            }
        }
        return byVisit;
    }

    private long lastBarredBy(int visit) {
        long last = -Span.NEVER;
        for (int row : network.clashes[visit]) {
            boolean allowed = forward ? network.canPrecede[visit][row] : network.canPrecede[row][visit];
            if (!allowed && closes[row].length > 0) {
                last = Math.max(last, lastStart[row] - (forward ? 0 : network.duration[row]));
            }
        }
        return last;
    }

    /** The bits of a memory that mean nothing to a route that starts the visit at this time or later. */
    long expired(int visit, long time) {
        long[] ends = expiry[visit];
        long bits = 0;
        for (int i = 0; i < ends.length; i++) {
            bits |= ends[i] < time ? 1L << i : 0;
        }
        return bits;
    }

    /** From the first start of any visit to the last. */
    Span hull() {
        Span hull = Span.EMPTY;
        for (int row = 1; row < network.home; row++) {
            hull = hull.hull(new Span(firstStart[row], lastStart[row]));
        }
        return hull.isEmpty() ? new Span(0, 0) : hull;
    }

    /** A step as real times. */
    Span span(int row, int step) {
        return forward
                ? new Span(opens[row][step], closes[row][step])
                : new Span(-closes[row][step], -opens[row][step]);
    }

    /** The place of an arc in a set of arcs. */
    int arc(int row, int index) {
        return forward
                ? network.arc(caregiverClass, row, head[row][index])
                : network.arc(caregiverClass, head[row][index], row);
    }
}
