package caresweep.format.fourfile;

import caresweep.format.text.CsvTable;
import caresweep.format.text.Faults;
import caresweep.format.text.InputCell;
import caresweep.format.text.Markers;
import caresweep.format.text.Numbers;
import java.util.List;
import java.util.Optional;

/** The columns of staff.csv that say where caregivers start and end. */
final class PointColumns {
    static final String START = "start_id";
    static final String END = "end_id";
    private static final String PYTHONS_BLANK = "None";

    private final Numbers numbers;
    private final Faults faults;
    private final Optional<VisitsFile> visits;
    private final boolean noneIsBlank;

    /** {@code others} are the optional columns in which None can only be a blank. */
    PointColumns(CsvTable table, List<String> others, Optional<VisitsFile> visits, Numbers numbers, Faults faults) {
        this.numbers = numbers;
        this.faults = faults;
        this.visits = visits.filter(VisitsFile::hasSureEnd);
        noneIsBlank = others.stream()
                .filter(table::has)
                .anyMatch(column -> table.rows().stream()
                        .anyMatch(line -> line.cell(column).text().equals(PYTHONS_BLANK)));
    }

    /** The number of a point, 0 for the usual place, or one of {@link AddedPoints}. */
    int start(CsvTable.Line line) {
        return isOpen(line, START) ? AddedPoints.OPEN : line.isFilled(START) ? point(line.cell(START), true) : 0;
    }

    int end(CsvTable.Line line, int start) {
        if (isOpen(line, END)) {
            return AddedPoints.OPEN;
        }
        if (line.isFilled(END)) {
            return point(line.cell(END), false);
        }
        return start == AddedPoints.START_AT_LAST_ROW ? 0 : start;
    }

    private boolean isOpen(CsvTable.Line line, String column) {
        if (!line.has(column)) {
            return false;
        }
        InputCell cell = line.cell(column);
        if (cell.text().equals(PYTHONS_BLANK) && noneIsBlank) {
            faults.warnOncePerColumn(
                    cell, "is read as a blank, as in this file's other columns; for an open route, write open");
            return false;
        }
        if (cell.text().equals(PYTHONS_BLANK) || (column.equals(START) && Markers.isNone(cell.text()))) {
            faults.warnOncePerColumn(
                    cell,
                    "is read as an open route, without the way %s; write open to confirm that, or else leave it empty"
                            .formatted(column.equals(START) ? "to the first visit" : "home"));
        }
        return Markers.isNone(cell.text()) || cell.text().equalsIgnoreCase("open");
    }

    private int point(InputCell cell, boolean isStart) {
        if (!Numbers.looksLikeOne(cell.text())) {
            faults.add(cell, "is no id; use that of a point in visits.csv, or open for a route without that leg");
            return 0;
        }
        int id = numbers.whole(cell);
        if (id == Numbers.BAD || visits.isEmpty()) {
            return 0;
        }
        int last = visits.get().lastRowId();
        if (id >= last && id <= visits.get().rowCount()) {
            return id == last && isStart ? AddedPoints.START_AT_LAST_ROW : id - last;
        }
        if (id != 1) {
            faults.add(
                    cell,
                    "is no point; use the id of a row of visits.csv with is_point 1, %s for the usual %s, or open"
                            .formatted(isStart ? 1 : last, isStart ? "start" : "end"));
        }
        return id == 1 && !isStart ? AddedPoints.END_AT_FIRST_ROW : 0;
    }
}
