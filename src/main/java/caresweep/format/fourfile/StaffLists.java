package caresweep.format.fourfile;

import caresweep.format.text.CsvTable;
import caresweep.format.text.Faults;
import caresweep.format.text.InputCell;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The cells of visits.csv that list rows of staff.csv. */
final class StaffLists {
    private final Faults faults;
    private final Map<InputCell, List<Integer>> lists = new LinkedHashMap<>();

    StaffLists(Faults faults) {
        this.faults = faults;
    }

    Set<Integer> read(CsvTable.Line line, String column) {
        if (!line.isFilled(column)) {
            return Set.of();
        }
        InputCell cell = line.cell(column);
        List<Integer> rows = Arrays.stream(cell.text().split("[\\s;,|]+"))
                .map(text -> VisitsFile.asInt(text).orElse(0))
                .toList();
        if (rows.isEmpty() || rows.contains(0)) {
            faults.add(
                    cell,
                    "is no list of staff rows; write their numbers, from 1, with blanks between, or leave it empty");
            return Set.of();
        }
        lists.put(cell, rows);
        return Set.copyOf(rows);
    }

    /** Once it is known how many rows staff.csv has. */
    void check(int count) {
        List<String> doubts = new ArrayList<>();
        lists.forEach((cell, rows) -> {
            int highest = Collections.max(rows);
            if (highest > count) {
                faults.add(cell, "names staff row %s, and staff.csv has %s below its header".formatted(highest, count));
            } else if (mayHaveLostZero(cell.text(), rows, count)) {
                String problem =
                        "may be %s0, which a spreadsheet shortens like a decimal; write the rows with blanks between"
                                .formatted(cell.text());
                if (rows.get(0).equals(rows.get(1))) {
                    faults.add(cell, "names a row twice, and " + problem);
                } else {
                    doubts.add(cell.says(
                            "is read as rows %s and %s, but %s".formatted(rows.get(0), rows.get(1), problem)));
                }
            }
        });
        faults.warnOfEach(doubts);
    }

    private static boolean mayHaveLostZero(String text, List<Integer> rows, int count) {
        return text.matches("\\d+,\\d*[1-9]") && 10L * rows.get(1) <= count;
    }
}
