package caresweep.format.fourfile;

import caresweep.format.text.CaregiverNames;
import caresweep.format.text.CsvTable;
import caresweep.format.text.CsvText;
import caresweep.format.text.Faults;
import caresweep.format.text.InputCell;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The cells of visits.csv that list rows of staff.csv, by number or by name. */
final class StaffLists {
    private final Faults faults;
    private final Map<InputCell, Set<Integer>> lists = new LinkedHashMap<>();
    private final List<String> doubts = new ArrayList<>();

    StaffLists(Faults faults) {
        this.faults = faults;
    }

    /** Takes note of a cell, which can be read only once staff.csv has been. */
    void note(CsvTable.Line line, String column) {
        if (line.isFilled(column)) {
            lists.put(line.cell(column), Set.of());
        }
    }

    /** After {@link #resolve}. */
    Set<Integer> rowsIn(CsvTable.Line line, String column) {
        return line.isFilled(column) ? lists.getOrDefault(line.cell(column), Set.of()) : Set.of();
    }

    void resolve(StaffFile staff) {
        CaregiverNames names = new CaregiverNames(staff.names());
        lists.replaceAll((cell, none) -> read(cell, names, staff.rowCount()));
        faults.warnOfEach(doubts);
    }

    private Set<Integer> read(InputCell cell, CaregiverNames names, int count) {
        List<Integer> numbers = numbersIn(cell.text());
        if (!numbers.isEmpty()) {
            check(cell, numbers, names, count);
            return Set.copyOf(numbers);
        }
        Set<Integer> rows = new HashSet<>();
        List<String> items = names.itemsOf(CsvText.unguarded(cell.text()));
        for (String item : items.isEmpty() ? List.of(cell.text()) : items) {
            List<Integer> named = names.rowsOf(item).isEmpty() ? numbersIn(item) : names.rowsOf(item);
            if (named.isEmpty() || Collections.max(named) > count) {
                faults.add(
                        cell,
                        "is no list of staff rows; write their numbers, from 1, with blanks between, or their names in staff.csv with semicolons between, or leave it empty"
                                + names.hint(item));
            }
            rows.addAll(named);
        }
        return rows;
    }

    /** None unless all are numbers from 1. */
    private static List<Integer> numbersIn(String text) {
        List<Integer> rows = Arrays.stream(text.split("[\\s;,|]+"))
                .map(item -> VisitsFile.asInt(item).orElse(0))
                .toList();
        return rows.contains(0) ? List.of() : rows;
    }

    private void check(InputCell cell, List<Integer> rows, CaregiverNames names, int count) {
        int highest = Collections.max(rows);
        if (highest > count) {
            boolean isName = !names.rowsOf(Integer.toString(highest)).isEmpty();
            faults.add(
                    cell,
                    "names staff row %s, and staff.csv has %s below its header%s"
                            .formatted(highest, count, isName ? "; a number is never read as a name" : ""));
        } else if (mayHaveLostZero(cell.text(), rows, count)) {
            String problem =
                    "may be %s0, which a spreadsheet shortens like a decimal; write the rows with blanks between"
                            .formatted(cell.text());
            if (rows.get(0).equals(rows.get(1))) {
                faults.add(cell, "names a row twice, and " + problem);
            } else {
                doubts.add(cell.says("is read as rows %s and %s, but %s".formatted(rows.get(0), rows.get(1), problem)));
            }
        } else if (rows.stream()
                .anyMatch(row -> names.rowsOf(row.toString()).stream().anyMatch(named -> !named.equals(row)))) {
            doubts.add(cell.says("is read as rows of staff.csv, though another row has such a number for its name"));
        }
    }

    private static boolean mayHaveLostZero(String text, List<Integer> rows, int count) {
        return text.matches("\\d+,\\d*[1-9]") && 10L * rows.get(1) <= count;
    }
}
