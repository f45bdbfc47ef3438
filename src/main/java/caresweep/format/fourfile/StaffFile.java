package caresweep.format.fourfile;

import caresweep.format.text.CsvTable;
import caresweep.format.text.Faults;
import caresweep.format.text.InputFile;
import caresweep.format.text.Numbers;
import caresweep.format.text.Times;
import caresweep.model.Instance;
import caresweep.model.StaffRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads staff.csv. */
final class StaffFile {
    static final String NAME = "staff.csv";
    static final List<String> COLUMNS = List.of("qual_type", "num", "ear_start", "lat_end", "wage");
    private static final int MAX_ROWS = 10_000;

    private final InputFile file;
    private final CsvTable table;
    private final List<Integer> types;
    private final Faults faults;
    private final Numbers numbers;
    private final Times times;
    private final StaffTermsColumns terms;
    private final List<StaffRow> rows = new ArrayList<>();
    private final Map<Integer, String> names = new HashMap<>();
    private long team;

    /** {@code visits} is empty if that file could not be read. */
    StaffFile(InputFile file, Optional<VisitsFile> visits, Faults faults) {
        types = visits.map(VisitsFile::types).orElse(List.of());
        this.faults = faults;
        numbers = new Numbers(faults);
        times = new Times(numbers, faults);
        this.file = file;
        table = new CsvTable(file, COLUMNS, List.of(), MAX_ROWS, faults);
        // Asked here, so that it is a known column even if no row can be read.
        table.has("name");
        terms = new StaffTermsColumns(table, numbers, times, faults, visits);
        table.require(COLUMNS);
        if (table.rows().isEmpty()) {
            faults.add(file, "there is no row below the header; add one for each kind of caregiver");
        }
        table.rows().stream().filter(line -> line.sound).forEach(this::readRow);
        if (table.mayAllSpillFrom("wage")) {
            faults.warn(
                    placeOf(1)
                            + ": each row has more values than the header; if the wages have a decimal comma, write a point, and else remove the last separator");
        }
        numbers.settleMarks(table.separator());
        faults.warnOfIgnored(file, table.otherColumns());
    }

    List<StaffRow> rows() {
        return rows;
    }

    /** By row, from 1. */
    Map<Integer, String> names() {
        return names;
    }

    /** With those that are at fault. */
    int rowCount() {
        return table.rows().size();
    }

    /** Of a row, from 1. */
    String placeOf(int row) {
        return file.path() + ", line " + table.rows().get(row - 1).number;
    }

    boolean sawClock() {
        return times.sawClock();
    }

    private void readRow(CsvTable.Line line) {
        StaffRow row = new StaffRow(
                (int) line.read("qual_type", numbers::whole),
                (int) line.read("num", numbers::whole),
                line.read("ear_start", times::opening),
                line.read("lat_end", times::closing),
                line.read("wage", numbers::amount),
                terms.read(line));
        if (row.type() != Numbers.BAD && !types.isEmpty() && !types.contains(row.type())) {
            faults.add(
                    line.cell("qual_type"),
                    "has no column Q%s in visits.csv; add that column or correct the type".formatted(row.type()));
        }
        if (row.shiftEnd() != Numbers.BAD && row.shiftEnd() < row.shiftStart()) {
            times.reportReversed(line.cell("lat_end"), "shift", "ear_start", row.shiftStart(), row.shiftEnd());
        }
        if (team <= Instance.MAX_CAREGIVERS && team + row.count() > Instance.MAX_CAREGIVERS) {
            faults.add(line.cell("num"), "takes the team over the limit of " + Instance.MAX_CAREGIVERS + " caregivers");
        }
        team += Math.max(0, row.count());
        rows.add(row);
        line.label("name").ifPresent(name -> names.put(rows.size(), name));
    }
}
