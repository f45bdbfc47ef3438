package caresweep.results;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds the batches that may share a run, from their {@linkplain BatchSummary#cells cells}. */
final class Overlaps {
    private record Seeds(int batch, long lowest, long highest) {}

    private final Map<Long, List<Seeds>> byCell = new HashMap<>();

    void add(int batch, long[] cells) {
        for (int at = 0; at < cells.length; at += 3) {
            byCell.computeIfAbsent(cells[at], cell -> new ArrayList<>(1))
                    .add(new Seeds(batch, cells[at + 1], cells[at + 2]));
        }
    }

    /** For each batch, the numbers of the others. */
    List<BitSet> ofEach(int batches) {
        List<BitSet> others = Stream.generate(BitSet::new).limit(batches).toList();
        for (List<Seeds> cell : byCell.values()) {
            cell.sort(Comparator.comparingLong(Seeds::lowest));
            for (int i = 0; i < cell.size(); i++) {
                Seeds one = cell.get(i);
                for (int j = i + 1; j < cell.size() && cell.get(j).lowest <= one.highest; j++) {
                    others.get(one.batch).set(cell.get(j).batch);
                    others.get(cell.get(j).batch).set(one.batch);
                }
            }
        }
        return others;
    }
}
