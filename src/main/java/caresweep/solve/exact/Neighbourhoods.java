package caresweep.solve.exact;

import caresweep.solve.data.ProblemData;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The ng-route relaxation (Baldacci, Mingozzi and Roberti 2011): a route remembers a visit only while it stays among
 * visits that have it as a neighbour. A label's memory has a bit for each neighbour of its visit. Neighbourhoods grow
 * where the master uses a route that no plan can have.
 */
final class Neighbourhoods {
    private static final int NEAREST = 4;

    private final RouteNetwork network;
    private final int[][] members;

    /** By visit and row: the row's bit in the visit's memory, or 0. */
    private final long[][] bit;

    /** By visit and row: the visit's neighbours that cannot come before the row, and those that cannot come after. */
    final long[][] notBefore;

    final long[][] notAfter;

    Neighbourhoods(RouteNetwork network) {
        this.network = network;
        members = new int[network.size][0];
        bit = new long[network.size][network.size];
        notBefore = new long[network.size][network.size];
        notAfter = new long[network.size][network.size];
        ProblemData problem = network.problem;
        for (int visit = 1; visit < network.home; visit++) {
            add(visit, visit);
            for (int row = 1; row < network.home; row++) {
                // A route could otherwise go round such visits for ever.
                if (network.gap(visit, row) == 0 || network.gap(row, visit) == 0) {
                    add(visit, row);
                }
            }
            for (int original : nearest(visit)) {
                for (int row = original; row <= problem.lastRowOf(original); row++) {
                    add(visit, row);
                }
            }
        }
    }

    private List<Integer> nearest(int visit) {
        ProblemData problem = network.problem;
        return Arrays.stream(problem.originals)
                .boxed()
                .sorted(Comparator.comparingLong(other -> other == problem.originalOf[visit]
                        ? -1
                        : problem.travel[visit][other] + Math.abs(problem.opens[visit] - problem.opens[other]) / 4))
                .limit(NEAREST)
                .toList();
    }

    private boolean add(int visit, int row) {
        int count = members[visit].length;
        if (bit[visit][row] != 0 || count == Long.SIZE || !network.problem.possible[row]) {
            return false;
        }
        members[visit] = Arrays.copyOf(members[visit], count + 1);
        members[visit][count] = row;
        bit[visit][row] = 1L << count;
        for (int other = 1; other < network.home; other++) {
            notBefore[visit][other] |= network.canPrecede[row][other] ? 0 : bit[visit][row];
            notAfter[visit][other] |= network.canPrecede[other][row] ? 0 : bit[visit][row];
        }
        return true;
    }

    int[] members(int visit) {
        return members[visit];
    }

    /** The memory after going on from one visit to another. */
    long carry(long memory, int from, int to) {
        return translate(memory, from, bit[to]) | bit[to][to];
    }

    /** The union of the masks of the rows in a memory. */
    long translate(long memory, int visit, long[] maskByRow) {
        long union = 0;
        for (long bits = memory; bits != 0; bits &= bits - 1) {
            union |= maskByRow[members[visit][Long.numberOfTrailingZeros(bits)]];
        }
        return union;
    }

    boolean allows(RouteColumn column) {
        long memory = 0;
        for (int leg = 0; leg < column.visits.length; leg++) {
            if ((memory & notBefore[column.from(leg)][column.visits[leg]]) != 0) {
                return false;
            }
            memory = carry(memory, column.from(leg), column.visits[leg]);
        }
        return true;
    }

    /** Rules the route out if no plan can have it. False if nothing changes. */
    boolean forbid(RouteColumn column) {
        int[] visits = column.visits;
        boolean grown = false;
        for (int first = 0; first < visits.length; first++) {
            int clash = first + 1;
            while (clash < visits.length && network.canPrecede[visits[first]][visits[clash]]) {
                clash++;
            }
            for (int between = first + 1; clash < visits.length && between < clash; between++) {
                grown |= add(visits[between], visits[first]);
                grown |= add(visits[between], visits[clash]);
            }
        }
        return grown;
    }
}
