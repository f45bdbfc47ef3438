package caresweep.format.agency;

import caresweep.format.text.CsvTable;
import caresweep.format.text.Faults;
import caresweep.format.text.InputCell;
import caresweep.format.text.InputFile;
import caresweep.format.text.Numbers;
import caresweep.model.BreakRule;
import caresweep.model.StaffRow;
import caresweep.model.StaffTerms;
import caresweep.model.Window;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The table {@code staff}: who is on duty on each date. */
final class StaffTable {
    /** A shift that ends before it starts is a night shift, if that makes it no longer than this. */
    private static final long LONGEST_NIGHT = 14 * TimeCells.HOUR;

    /**
     * One caregiver's shift.
     *
     * @param home null for one who starts at the office
     */
    record Shift(
            InputCell source,
            @Nullable String name,
            StaffRow row,
            @Nullable Place home) {
        /** Whether there is time for a visit, whose times are so much later on this shift's day. */
        boolean mayServe(VisitsTable.Request visit, long later) {
            long start = Math.max(row.shiftStart(), visit.window().opens() + later);
            return start <= visit.window().closes() + later && start + visit.minutes() <= row.shiftEnd();
        }

        Shift offDuty() {
            return new Shift(source, name, row.withCount(0), home);
        }
    }

    final NavigableMap<LocalDate, List<Shift>> byDate = new TreeMap<>();
    final InputFile file;
    final boolean hasLevels;
    private final ExportTable table;
    private final Faults faults;
    private final Map<List<Object>, Place> homes = new LinkedHashMap<>();

    StaffTable(ExportTable table) {
        this.table = table;
        file = table.file;
        faults = table.faults;
        hasLevels = table.has("level");
        table.eachDatedRow((date, row) -> table.times
                .period(table.cell(row, "start"), table.cell(row, "end"), date, LONGEST_NIGHT)
                .ifPresent(hours -> add(date, read(date, hours, row))));
    }

    List<Place> homes() {
        return List.copyOf(homes.values());
    }

    private Shift read(LocalDate date, Window hours, CsvTable.Line row) {
        if (hours.opens() == hours.closes()) {
            faults.add(
                    table.cell(row, "end"),
                    "is also the start; remove the row of a day off, or write %s for a shift of 24 hours"
                            .formatted(TimeCells.text(hours.closes() + TimeCells.DAY)));
        }
        long wage = Math.round(table.numbers.amount(table.cell(row, "hourly_wage")) / 60.0);
        StaffTerms terms = StaffTerms.NONE
                .withBreak(breakRule(date, hours, row))
                .withPay(guarantee(hours, row), table.amountOr(row, "shift_cost", 0));
        Optional<String> name = table.label(row, "name");
        InputCell source = table.cell(row, name.isPresent() ? "name" : "date");
        Place home = Place.read(name.orElse(""), source, table, row);
        return new Shift(
                source,
                name.orElse(null),
                new StaffRow(table.level(row), 1, hours.opens(), hours.closes(), wage, terms),
                home.where() == null ? null : homes.computeIfAbsent(List.of(home.name(), home.where()), key -> home));
    }

    private long guarantee(Window hours, CsvTable.Line row) {
        Optional<InputCell> cell = table.filled(row, "min_hours");
        long time = cell.map(table.times::hours).orElse(0L);
        if (time > hours.closes() - hours.opens()) {
            faults.warnOncePerColumn(
                    cell.orElseThrow(), "is longer than the shift, and is paid in full, here and in rows like it");
        }
        return time;
    }

    private @Nullable BreakRule breakRule(LocalDate date, Window hours, CsvTable.Line row) {
        List<InputCell> cells = Stream.of("break_from", "break_to", "break_minutes")
                .flatMap(column -> table.filled(row, column).stream())
                .toList();
        long length =
                table.filled(row, "break_minutes").map(table.times::minutes).orElse(Numbers.BAD);
        if (cells.isEmpty() || length == 0) {
            return null;
        }
        if (cells.size() < 3) {
            faults.add(
                    cells.get(0), "is only part of a break; fill in break_from, break_to and break_minutes, or none");
            return null;
        }
        return table.times
                .period(cells.get(0), cells.get(1), date, LONGEST_NIGHT)
                .map(window -> {
                    long night = window.closes() < hours.opens() && window.opens() + TimeCells.DAY < hours.closes()
                            ? TimeCells.DAY
                            : 0;
                    if (window.closes() + night < hours.opens() || window.opens() + night >= hours.closes()) {
                        faults.warnOncePerColumn(
                                cells.get(0),
                                "is outside the shift, so this break is never due, here and in rows like it");
                    }
                    return new BreakRule(window.opens() + night, window.closes() + night, length);
                })
                .orElse(null);
    }

    private void add(LocalDate date, Shift shift) {
        List<Shift> shifts = byDate.computeIfAbsent(date, key -> new ArrayList<>());
        shifts.stream()
                .filter(other -> shift.name != null && shift.name.equals(other.name))
                .filter(other ->
                        other.row.shiftStart() < shift.row.shiftEnd() && shift.row.shiftStart() < other.row.shiftEnd())
                .findFirst()
                .ifPresent(other -> faults.add(
                        shift.source,
                        "is on duty at the same time in %s; remove one row, or give the two different names"
                                .formatted(file.line(other.source.line()))));
        shifts.add(shift);
    }

    /** By the shifts' places in the list, from 1. */
    static Map<Integer, String> names(List<Shift> shifts) {
        Map<Integer, String> names = new HashMap<>();
        for (int i = 0; i < shifts.size(); i++) {
            String name = shifts.get(i).name;
            if (name != null) {
                names.put(i + 1, name);
            }
        }
        return names;
    }
}
