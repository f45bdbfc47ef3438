package caresweep.solve.exact;

import java.util.List;

/**
 * Of an odd number of tasks, the routes can hold only so many pairs (Jepsen, Petersen, Spoorendonk and Pisinger 2008).
 * A route forgets an unpaired task at any visit outside the cut's memory, which keeps the pricing quick (Pecin,
 * Pessoa, Poggi and Uchoa 2017).
 */
final class SubsetRowCut implements MasterRow {
    /** By row: how many of the tasks it covers. */
    final byte[] count;

    final boolean[] memory;
    private final List<Integer> tasks;

    /** With the least memory that lets these routes count in full, and implies the present cuts on the same tasks. */
    SubsetRowCut(RouteNetwork network, List<Integer> tasks, List<ColumnValue> support, List<MasterRow> present) {
        this.tasks = tasks;
        count = new byte[network.size];
        memory = new boolean[network.size];
        for (int row = 1; row < network.home; row++) {
            for (int task : tasks) {
                if (network.covers(row, task)) {
                    count[row]++;
                    memory[row] = true;
                }
            }
        }
        support.forEach(chosen -> remember(chosen.column().visits));
        for (MasterRow row : present) {
            if (row instanceof SubsetRowCut older && older.tasks.equals(tasks)) {
                absorb(older);
            }
        }
    }

    private void remember(int[] visits) {
        int unpaired = -1;
        for (int i = 0; i < visits.length; i++) {
            if (count[visits[i]] == 1) {
                for (int between = unpaired; unpaired >= 0 && between < i; between++) {
                    memory[visits[between]] = true;
                }
                unpaired = unpaired < 0 ? i : -1;
            }
        }
    }

    private void absorb(SubsetRowCut older) {
        for (int row = 0; row < memory.length; row++) {
            memory[row] |= older.memory[row];
        }
    }

    @Override
    public double upper() {
        return Math.floorDiv(tasks.size(), 2);
    }

    @Override
    public int coefficient(RouteColumn column) {
        int pairs = 0;
        int unpaired = 0;
        for (int visit : column.visits) {
            unpaired = memory[visit] ? unpaired + count[visit] : 0;
            pairs += unpaired >> 1;
            unpaired &= 1;
        }
        return pairs;
    }

    @Override
    public void charge(DualPrices prices, double price) {
        prices.chargePairs(this, price);
    }

    @Override
    public boolean isSpare(double room) {
        return true;
    }
}
