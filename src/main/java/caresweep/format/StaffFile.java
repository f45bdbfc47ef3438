package caresweep.format;

import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.StaffRow;
import java.util.ArrayList;
import java.util.List;

/** Reads staff.csv. */
final class StaffFile {
    static final String NAME = "staff.csv";
    static final List<String> COLUMNS = List.of("qual_type", "num", "ear_start", "lat_end", "wage");
    private static final int MAX_ROWS = 10_000;

    private StaffFile() {}

    /** Reads the rows; {@code types} are those with a Q column, or empty if visits.csv could not be read. */
    static List<StaffRow> read(InputFile file, List<Integer> types, Faults faults) {
        Table table = new Table(file, COLUMNS, MAX_ROWS, faults);
        table.require(COLUMNS);
        if (table.rows().isEmpty()) {
            faults.add(file, "there is no row below the header; add one for each kind of caregiver");
        }
        Numbers numbers = new Numbers(faults);
        List<StaffRow> staff = new ArrayList<>();
        long team = 0;
        for (Table.Line line : table.rows()) {
            if (!line.sound) {
                continue;
            }
            StaffRow row = new StaffRow(
                    (int) line.read("qual_type", numbers::whole),
                    (int) line.read("num", numbers::whole),
                    line.read("ear_start", numbers::amount),
                    line.read("lat_end", numbers::amount),
                    line.read("wage", numbers::amount));
            check(row, line, types, faults);
            if (team <= Instance.MAX_CAREGIVERS && team + row.count() > Instance.MAX_CAREGIVERS) {
                faults.add(
                        line.cell("num"),
                        "takes the team over the limit of " + Instance.MAX_CAREGIVERS + " caregivers");
            }
            team += Math.max(0, row.count());
            staff.add(row);
        }
        numbers.settleMarks(table.separator());
        return staff;
    }

    private static void check(StaffRow row, Table.Line line, List<Integer> types, Faults faults) {
        if (row.type() != Numbers.BAD && !types.isEmpty() && !types.contains(row.type())) {
            faults.add(
                    line.cell("qual_type"),
                    "has no column Q%s in visits.csv; add that column or correct the type".formatted(row.type()));
        }
        if (row.shiftEnd() != Numbers.BAD && row.shiftEnd() < row.shiftStart()) {
            faults.add(
                    line.cell("lat_end"),
                    "ends the shift before it starts, at ear_start %s; swap or correct them"
                            .formatted(Millionths.text(row.shiftStart())));
        }
    }
}
