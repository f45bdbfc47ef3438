package caresweep.solve.workday;

import caresweep.model.Visit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The whole visits, in the groups that are served or left out together: optional ones as the day says, and the others
 * where they must start together.
 */
final class Groups {
    final int count;
    final int[][] members;
    /** By row. */
    final int[] groupOf;
    /** By row, whether it is a whole visit with parts. */
    final boolean[] hasParts;

    final boolean[] optional;

    private final Nodes nodes;

    Groups(Nodes nodes) {
        this.nodes = nodes;
        groupOf = new int[nodes.rows];
        hasParts = new boolean[nodes.rows];
        Arrays.fill(groupOf, Nodes.NONE);
        nodes.day.realVisits().forEach(visit -> hasParts[visit.id() - 1] = visit.kind() == Visit.Kind.WHOLE);
        List<int[]> all = new ArrayList<>();
        nodes.day
                .optionalGroups()
                .forEach(group -> add(
                        all, group.stream().mapToInt(visit -> visit.id() - 1).toArray()));
        int optionals = all.size();
        for (int row = 1; row < nodes.rows - 1; row++) {
            if (groupOf[row] == Nodes.NONE) {
                add(all, startingWith(row));
            }
        }
        members = all.toArray(int[][]::new);
        count = members.length;
        optional = new boolean[count];
        Arrays.fill(optional, 0, optionals, true);
    }

    private void add(List<int[]> all, int[] wholes) {
        for (int whole : wholes) {
            Arrays.fill(groupOf, whole, lastRowOf(whole) + 1, all.size());
        }
        all.add(wholes);
    }

    private int[] startingWith(int whole) {
        List<Integer> found = new ArrayList<>(List.of(whole));
        for (int i = 0; i < found.size(); i++) {
            for (Tie tie : nodes.ties[found.get(i)]) {
                boolean isWhole = nodes.visit(tie.partner).part() == 0;
                if (tie.isSynchronous()
                        && isWhole
                        && groupOf[tie.partner] == Nodes.NONE
                        && !found.contains(tie.partner)) {
                    found.add(tie.partner);
                }
            }
        }
        return found.stream().mapToInt(Integer::intValue).toArray();
    }

    /** The rows of a whole visit run from itself to this one. */
    int lastRowOf(int whole) {
        return hasParts[whole] ? whole + 2 : whole;
    }
}
