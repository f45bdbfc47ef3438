package caresweep.format.agency;

import caresweep.format.text.CsvTable;
import caresweep.model.Visit;
import caresweep.model.Window;
import caresweep.model.WorkedVisit;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The table {@code worked}. A row that cannot be priced gets a warning, since what really happened is not refused. */
final class WorkedTable {
    private static final long LONGEST_VISIT = 14 * TimeCells.HOUR;

    /** A visit's date and id, as the table {@code visits} has them. */
    record VisitId(LocalDate date, String id) {}

    /** The rows of a visit in its day, one for each of its persons. */
    static final class Planned {
        private final AgencyDay day;
        private final List<Visit> rows;
        private int worked;

        Planned(AgencyDay day, List<Visit> rows) {
            this.day = day;
            this.rows = rows;
        }

        /** A row too many repeats the last, and counts against the rule cover. */
        Visit next() {
            return rows.get(Math.min(worked++, rows.size() - 1));
        }
    }

    private final ExportTable table;
    private final Map<VisitId, Planned> planned;
    private final Function<String, Optional<StaffTable.Shift>> anyShiftOf;
    private final List<String> unpriced = new ArrayList<>();
    private final List<String> offDuty = new ArrayList<>();

    WorkedTable(
            ExportTable table, Map<VisitId, Planned> planned, Function<String, Optional<StaffTable.Shift>> anyShiftOf) {
        this.table = table;
        this.planned = planned;
        this.anyShiftOf = anyShiftOf;
    }

    /** Adds each row to its day, and gives the number of those that could not be. */
    int addToDays() {
        table.eachDatedRow(this::add);
        table.faults.warnOfEach(unpriced);
        table.faults.warnOfEach(offDuty);
        return unpriced.size();
    }

    private void add(LocalDate date, CsvTable.Line row) {
        Optional<String> lacking = Stream.of("visit", "name", "start", "end")
                .filter(column -> table.label(row, column).isEmpty())
                .findFirst();
        if (lacking.isPresent()) {
            leaveOut(row, lacking.get(), "is empty");
            return;
        }
        Optional<Window> times =
                table.times.period(table.cell(row, "start"), table.cell(row, "end"), date, LONGEST_VISIT);
        String id = LooseIds.of(table.label(row, "visit").orElseThrow());
        // A visit around midnight may have another date here.
        Optional<Planned> visit = Stream.of(date, date.minusDays(1), date.plusDays(1))
                .map(day -> planned.get(new VisitId(day, id)))
                .filter(Objects::nonNull)
                .filter(found -> found.day.date.equals(date)
                        || times.filter(real -> isNear(found, real.opens() + offset(found, date)))
                                .isPresent())
                .findFirst();
        if (visit.isEmpty() && times.isPresent()) {
            leaveOut(row, "visit", "is not in the table visits on " + date);
        }
        visit.ifPresent(found -> times.ifPresent(real -> add(found, real, offset(found, date), row)));
    }

    private static long offset(Planned visit, LocalDate date) {
        return ChronoUnit.DAYS.between(visit.day.date, date) * TimeCells.DAY;
    }

    private static boolean isNear(Planned visit, long start) {
        return start >= 0 && Math.abs(start - visit.rows.get(0).earliest()) <= TimeCells.DAY / 2;
    }

    private void add(Planned visit, Window real, long offset, CsvTable.Line row) {
        boolean afterMidnight =
                !isNear(visit, real.opens() + offset) && isNear(visit, real.opens() + offset + TimeCells.DAY);
        long later = offset + (afterMidnight ? TimeCells.DAY : 0);
        String name = table.label(row, "name").orElseThrow();
        if (visit.day.rowsOf(name).isEmpty() && anyShiftOf.apply(name).isPresent()) {
            offDuty.add(table.cell(row, "name")
                    .says("is not on duty on %s, and is priced by a shift of another date".formatted(visit.day.date)));
        }
        visit.day
                .rowOf(name, real.opens() + later, () -> anyShiftOf.apply(name))
                .ifPresentOrElse(
                        staffRow -> visit.day.addWorked(new WorkedVisit(
                                visit.next().id(), staffRow, real.opens() + later, real.closes() + later)),
                        () -> leaveOut(row, "name", "is not in the table staff on any date, and so has no wage"));
    }

    private void leaveOut(CsvTable.Line row, String column, String why) {
        unpriced.add(table.cell(row, column).says(why + "; the row is left out of the schedule as worked"));
    }
}
