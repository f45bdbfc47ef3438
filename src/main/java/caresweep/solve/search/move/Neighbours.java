package caresweep.solve.search.move;

import caresweep.solve.Parameter;
import caresweep.solve.SearchParameters;
import caresweep.solve.data.ProblemData;
import java.util.Arrays;

/** For each original visit, the others that are nearest in place and time. A list is made when first asked for. */
public final class Neighbours {

    private final ProblemData problem;
    private final int length;
    private final double timeWeight;
    private final int[][] lists;
    /** By row, the middle of its time. */
    private final double[] middle;

    private final Shortlist shortlist;
    private final int[] listed;

    public Neighbours(ProblemData problem, SearchParameters parameters) {
        length = parameters.count(Parameter.NEIGHBOURS);
        timeWeight = parameters.get(Parameter.NEIGHBOUR_TIME_WEIGHT);
        this.problem = problem;
        lists = new int[problem.size][];
        middle = new double[problem.size];
        Arrays.setAll(middle, row -> (problem.opens[row] + problem.due[row] + problem.duration[row]) / 2.0);
        shortlist = new Shortlist(length);
        listed = new int[length];
    }

    public int[] of(int original) {
        if (lists[original] == null) {
            lists[original] = nearest(original);
        }
        return lists[original];
    }

    private int[] nearest(int original) {
        shortlist.reset(length, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
        long[] legs = problem.travel[original];
        for (int other : problem.originals) {
            double distance = legs[other] + timeWeight * Math.abs(middle[original] - middle[other]);
            if (distance < shortlist.limit() && other != original) {
                listed[shortlist.add(distance)] = other;
            }
        }
        int[] nearest = new int[shortlist.size()];
        Arrays.setAll(nearest, rank -> listed[shortlist.slot(rank)]);
        return nearest;
    }
}
