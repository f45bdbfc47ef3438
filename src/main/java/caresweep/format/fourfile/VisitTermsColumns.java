package caresweep.format.fourfile;

import caresweep.format.text.CsvTable;
import caresweep.format.text.Faults;
import caresweep.format.text.InputCell;
import caresweep.format.text.Numbers;
import caresweep.format.text.Times;
import caresweep.model.Dependency;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.Visit;
import caresweep.model.VisitRules;
import caresweep.model.VisitTerms;
import caresweep.model.Window;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The columns of visits.csv for more windows, optional visits and who may come. Each cell may be blank. */
final class VisitTermsColumns {
    private static final String SKIP_PRICE = "skip_price";
    private static final String PREFERRED = "preferred_staff";
    private static final String PREFERENCE_PRICE = "preference_price";
    private static final String EXCLUDED = "excluded_staff";

    private final Numbers numbers;
    private final Times times;
    private final Faults faults;
    private final int windows;
    final StaffLists staffLists;

    private final Map<Integer, CsvTable.Line> lines = new HashMap<>();
    private final List<InputCell> preferencePrices = new ArrayList<>();

    VisitTermsColumns(CsvTable table, Numbers numbers, Times times, Faults faults) {
        this.numbers = numbers;
        this.times = times;
        this.faults = faults;
        staffLists = new StaffLists(faults);
        int count = 1;
        while (table.has("lb_tw" + (count + 1)) || table.has("ub_tw" + (count + 1))) {
            count++;
            table.require(List.of("lb_tw" + count, "ub_tw" + count));
        }
        windows = count;
    }

    Visit read(CsvTable.Line line, Visit visit) {
        staffLists.note(line, PREFERRED);
        staffLists.note(line, EXCLUDED);
        lines.put(visit.id(), line);
        long preferencePrice = price(line, PREFERENCE_PRICE);
        if (line.isFilled(PREFERRED)) {
            line.warnOfNone(PREFERENCE_PRICE, "no other caregiver may come; leave it empty for that, or write a price");
        }
        if (line.isFilled(PREFERENCE_PRICE)) {
            preferencePrices.add(line.cell(PREFERENCE_PRICE));
        }
        line.warnOfNone(
                SKIP_PRICE, "the visit is required; leave it empty for that, or write 0 if it is free to leave out");
        VisitTerms terms = new VisitTerms(List.of(), price(line, SKIP_PRICE), 0, Set.of(), preferencePrice, Set.of());
        return visit.withTerms(terms).withWindows(windows(line, visit));
    }

    private long price(CsvTable.Line line, String column) {
        return line.isFilled(column) ? numbers.amount(line.cell(column)) : VisitTerms.BINDING;
    }

    private List<Window> windows(CsvTable.Line line, Visit visit) {
        List<Window> all = new ArrayList<>(visit.windows());
        for (int number = 2; number <= windows; number++) {
            String from = "lb_tw" + number;
            String to = "ub_tw" + number;
            if (!line.has(from) || !line.has(to)) {
                continue;
            }
            if (line.isFilled(from) != line.isFilled(to)) {
                faults.add(
                        line.cell(line.isFilled(from) ? from : to),
                        "is half a window; fill in %s and %s, or neither".formatted(from, to));
            } else if (line.isFilled(from)) {
                add(new Window(times.opening(line.cell(from)), times.closing(line.cell(to))), all, line, from, to);
            }
        }
        return VisitRules.orderedWindows(all);
    }

    private void add(Window window, List<Window> all, CsvTable.Line line, String from, String to) {
        if (window.opens() == Numbers.BAD || window.closes() == Numbers.BAD) {
            return;
        }
        if (window.closes() < window.opens()) {
            times.reportReversed(line.cell(to), "window", from, window.opens(), window.closes());
        } else {
            all.add(window);
        }
    }

    private Visit withStaffLists(Visit visit) {
        CsvTable.Line line = lineOf(visit.id());
        VisitTerms terms = visit.terms();
        return visit.withTerms(new VisitTerms(
                terms.windows(),
                terms.skipPrice(),
                0,
                staffLists.rowsIn(line, PREFERRED),
                terms.preferencePrice(),
                staffLists.rowsIn(line, EXCLUDED)));
    }

    private CsvTable.Line lineOf(int id) {
        return Objects.requireNonNull(lines.get(id));
    }

    /** Once the {@link #staffLists} are resolved. */
    List<Visit> completed(List<Visit> read, List<Dependency> dependencies) {
        List<Visit> rows = read.stream().map(this::withStaffLists).toList();
        if (!preferencePrices.isEmpty()
                && rows.stream().allMatch(row -> row.terms().preferred().isEmpty())) {
            faults.warn(preferencePrices.get(0).says("is ignored, since no row names anybody in " + PREFERRED));
        }
        return VisitRules.completed(
                rows, dependencies, (id, problem) -> faults.add(lineOf(id).cell(SKIP_PRICE), problem));
    }

    /** Those to write for a day. */
    static List<String> header(Instance day) {
        if (day.visits().stream().allMatch(visit -> visit.terms().equals(VisitTerms.NONE))) {
            return List.of();
        }
        List<String> header = new ArrayList<>(List.of(SKIP_PRICE, PREFERRED, PREFERENCE_PRICE, EXCLUDED));
        int most = day.visits().stream()
                .mapToInt(visit -> visit.windows().size())
                .max()
                .orElse(1);
        IntStream.rangeClosed(2, most).forEach(number -> header.addAll(List.of("lb_tw" + number, "ub_tw" + number)));
        return header;
    }

    static List<String> cells(Visit visit, int width) {
        VisitTerms terms = visit.terms();
        List<String> cells = new ArrayList<>(List.of(
                text(terms.skipPrice()),
                text(terms.preferred()),
                text(terms.preferencePrice()),
                text(terms.excluded())));
        visit.windows().stream()
                .skip(1)
                .forEach(window ->
                        cells.addAll(List.of(Millionths.text(window.opens()), InstanceWriter.limit(window.closes()))));
        cells.addAll(Collections.nCopies(width, ""));
        return cells.subList(0, width);
    }

    private static String text(long price) {
        return price == VisitTerms.BINDING ? "" : Millionths.text(price);
    }

    private static String text(Set<Integer> rows) {
        return rows.stream().sorted().map(String::valueOf).collect(Collectors.joining(" "));
    }
}
