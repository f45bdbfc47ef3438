package caresweep.format.fourfile;

import caresweep.format.text.CsvTable;
import caresweep.format.text.Faults;
import caresweep.format.text.InputCell;
import caresweep.format.text.Markers;
import caresweep.format.text.Numbers;
import caresweep.format.text.Times;
import caresweep.model.BreakRule;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.StaffRow;
import caresweep.model.StaffTerms;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns of staff.csv for own points, a break, overtime and the least pay. Each may be absent, and each cell blank. */
final class StaffTermsColumns {
    private static final List<String> BREAK = List.of("break_lb", "break_ub", "break_dur");
    private static final List<String> TIMES = Stream.concat(
                    BREAK.stream(), Stream.of("max_overtime", "overtime_factor"))
            .toList();
    private static final List<String> ALL = Stream.concat(
                    Stream.of(PointColumns.START, PointColumns.END), TIMES.stream())
            .toList();

    private static final List<String> PAY = List.of("min_paid", "shift_cost");

    private final Numbers numbers;
    private final Times times;
    private final Faults faults;
    private final PointColumns points;

    /** {@code visits} is empty if that file could not be read. */
    StaffTermsColumns(CsvTable table, Numbers numbers, Times times, Faults faults, Optional<VisitsFile> visits) {
        this.numbers = numbers;
        this.times = times;
        this.faults = faults;
        points = new PointColumns(table, TIMES, visits, numbers, faults);
        // Asked here, so that they are known columns even if no row can be read.
        ALL.forEach(table::has);
        PAY.forEach(table::has);
    }

    StaffTerms read(CsvTable.Line line) {
        int start = points.start(line);
        int end = points.end(line, start);
        long overtime = 0;
        line.warnOfNone("max_overtime", "there is no overtime; write 0 for that, or Inf for no limit");
        if (line.isFilled("max_overtime")) {
            InputCell cell = line.cell("max_overtime");
            overtime = Markers.isInfinite(cell.text()) ? Millionths.OPEN : times.duration(cell);
        }
        long factor = factor(line);
        return StaffTerms.NONE
                .withPoints(start, end)
                .withBreak(breakRule(line))
                .withOvertime(overtime, factor)
                .withPay(
                        line.isFilled("min_paid") ? times.duration(line.cell("min_paid")) : 0,
                        line.isFilled("shift_cost") ? numbers.amount(line.cell("shift_cost")) : 0);
    }

    private long factor(CsvTable.Line line) {
        if (!line.isFilled("overtime_factor")) {
            return Millionths.ONE;
        }
        InputCell cell = line.cell("overtime_factor");
        long factor = numbers.amount(cell);
        if (factor != Numbers.BAD && factor < Millionths.ONE) {
            faults.add(cell, "is below 1; write what the wage is multiplied by, as in 1.5");
        } else if (factor > Millionths.ONE && !line.isFilled("max_overtime")) {
            faults.add(cell, "has no max_overtime beside it; write how much is allowed, or Inf");
        }
        return factor;
    }

    private @Nullable BreakRule breakRule(CsvTable.Line line) {
        List<String> filled = BREAK.stream().filter(line::isFilled).toList();
        boolean lastsNothing = line.isFilled("break_dur")
                && Numbers.parse(line.cell("break_dur").text())
                        .filter(length -> length.signum() == 0)
                        .isPresent();
        if (filled.isEmpty() || lastsNothing) {
            return null;
        }
        if (filled.size() < BREAK.size()) {
            faults.add(
                    line.cell(filled.get(0)),
                    "is only part of a break; fill in break_lb, break_ub and break_dur, or none");
            return null;
        }
        BreakRule rule = new BreakRule(
                times.opening(line.cell("break_lb")),
                times.closing(line.cell("break_ub")),
                times.duration(line.cell("break_dur")));
        if (rule.latest() != Numbers.BAD && rule.latest() < rule.earliest()) {
            times.reportReversed(line.cell("break_ub"), "break's window", "break_lb", rule.earliest(), rule.latest());
        }
        return rule;
    }

    /** Those to write for a day. */
    static List<String> header(Instance day) {
        List<StaffTerms> all = day.staff().stream().map(StaffRow::terms).toList();
        if (all.stream().anyMatch(terms -> terms.minPaid() > 0 || terms.shiftCost() > 0)) {
            return Stream.concat(ALL.stream(), PAY.stream()).toList();
        }
        return all.stream().allMatch(StaffTerms.NONE::equals) ? List.of() : ALL;
    }

    static List<String> cells(Instance day, StaffRow row, LongFunction<String> time) {
        StaffTerms terms = row.terms();
        BreakRule rule = terms.breakRule();
        List<String> cells =
                new ArrayList<>(List.of(Integer.toString(day.startOf(row)), Integer.toString(day.endOf(row))));
        cells.addAll(
                rule == null
                        ? List.of("", "", "")
                        : List.of(
                                time.apply(rule.earliest()),
                                time.apply(rule.latest()),
                                Millionths.text(rule.duration())));
        cells.add(terms.maxOvertime() == Millionths.OPEN ? "Inf" : Millionths.text(terms.maxOvertime()));
        Stream.of(terms.overtimeFactor(), terms.minPaid(), terms.shiftCost())
                .map(Millionths::text)
                .forEach(cells::add);
        return cells;
    }
}
