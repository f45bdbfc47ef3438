package caresweep.format.fourfile;

import caresweep.format.text.CsvTable;
import caresweep.format.text.Faults;
import caresweep.format.text.InputCell;
import caresweep.format.text.InputFile;
import caresweep.format.text.Numbers;
import caresweep.format.text.Times;
import caresweep.model.Instance;
import caresweep.model.WorkedVisit;
import java.io.IOException;
import java.util.List;
import java.util.function.LongFunction;
import org.apache.commons.csv.CSVPrinter;

/** Reads and writes the schedule as it was worked, which a day's folder may hold beside its four files. */
final class WorkedFile {
    static final String NAME = "as_worked.csv";
    private static final List<String> COLUMNS = List.of("id", "staff_row", "start", "end");

    private final Faults faults;
    private final Numbers numbers;
    private final Times times;

    WorkedFile(Faults faults) {
        this.faults = faults;
        numbers = new Numbers(faults);
        times = new Times(numbers, faults);
    }

    List<WorkedVisit> read(InputFile file, int lastRowId, int staffRows) {
        CsvTable table = new CsvTable(file, COLUMNS, List.of(), Instance.MAX_ROWS, faults);
        table.require(COLUMNS);
        List<WorkedVisit> worked = table.rows().stream()
                .filter(line -> line.sound && COLUMNS.stream().allMatch(line::has))
                .map(line -> read(line, lastRowId, staffRows))
                .toList();
        numbers.settleMarks(table.separator());
        faults.warnOfIgnored(file, table.otherColumns());
        return worked;
    }

    private WorkedVisit read(CsvTable.Line line, int lastRowId, int staffRows) {
        WorkedVisit done = new WorkedVisit(
                within(line.cell("id"), Instance.FIRST_VISIT_ID, lastRowId - 1, "id of a visit in visits.csv"),
                within(line.cell("staff_row"), 1, staffRows, "row of staff.csv"),
                times.opening(line.cell("start")),
                times.opening(line.cell("end")));
        if (done.end() != Numbers.BAD && done.end() < done.start()) {
            faults.add(line.cell("end"), "is before the start; past midnight, keep counting, as in 25:30");
        }
        return done;
    }

    private int within(InputCell cell, int first, int last, String what) {
        int number = numbers.whole(cell);
        if (number != Numbers.BAD && (number < first || number > last)) {
            faults.add(cell, "is no %s; use %s to %s".formatted(what, first, last));
        }
        return number;
    }

    static void write(List<WorkedVisit> worked, LongFunction<String> time, CSVPrinter out) throws IOException {
        out.printRecord(COLUMNS);
        for (WorkedVisit done : worked) {
            out.printRecord(done.visitId(), done.staffRow(), time.apply(done.start()), time.apply(done.end()));
        }
    }
}
