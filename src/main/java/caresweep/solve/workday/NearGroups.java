package caresweep.solve.workday;

import caresweep.model.Visit;
import caresweep.solve.Parameter;
import caresweep.solve.SearchParameters;
import caresweep.solve.anneal.Shortlist;
import java.util.stream.IntStream;

/** For each group, the others that are nearest in place and time. A list is made when first asked for. */
final class NearGroups {
    private final Nodes nodes;
    private final Groups groups;
    private final double timeWeight;
    private final int[][] lists;
    private final Shortlist shortlist;
    private final int[] listed;

    NearGroups(Nodes nodes, Groups groups, SearchParameters parameters) {
        this.nodes = nodes;
        this.groups = groups;
        timeWeight = parameters.get(Parameter.WORKDAY_TIME_WEIGHT);
        lists = new int[groups.count][];
        listed = new int[parameters.count(Parameter.NEIGHBOURS)];
        shortlist = new Shortlist(listed.length);
    }

    int[] of(int group) {
        if (lists[group] == null) {
            int row = groups.members[group][0];
            shortlist.reset(listed.length, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
            for (int other = 0; other < groups.count; other++) {
                double distance = distance(row, groups.members[other][0]);
                if (distance < shortlist.limit() && other != group) {
                    listed[shortlist.add(distance)] = other;
                }
            }
            lists[group] = IntStream.range(0, shortlist.size())
                    .map(rank -> listed[shortlist.slot(rank)])
                    .toArray();
        }
        return lists[group];
    }

    /** The time is that between their windows, if there is any. */
    private double distance(int one, int other) {
        Visit first = nodes.visit(one);
        Visit second = nodes.visit(other);
        long apart = Math.max(first.earliest(), second.earliest()) - Math.min(first.latest(), second.latest());
        return nodes.travel[one][other] + timeWeight * Math.max(0, apart);
    }
}
