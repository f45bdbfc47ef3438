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
import caresweep.model.VisitTerms;
import caresweep.model.Window;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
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

    private final Map<Integer, InputCell> skipPrices = new HashMap<>();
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
        Set<Integer> preferred = staffLists.read(line, PREFERRED);
        long preferencePrice = price(line, PREFERENCE_PRICE);
        if (!preferred.isEmpty()) {
            line.warnOfNone(PREFERENCE_PRICE, "no other caregiver may come; leave it empty for that, or write a price");
        }
        if (line.isFilled(PREFERENCE_PRICE)) {
            preferencePrices.add(line.cell(PREFERENCE_PRICE));
        }
        line.warnOfNone(
                SKIP_PRICE, "the visit is required; leave it empty for that, or write 0 if it is free to leave out");
        if (line.isFilled(SKIP_PRICE)) {
            skipPrices.put(visit.id(), line.cell(SKIP_PRICE));
        }
        VisitTerms terms = new VisitTerms(
                List.of(),
                price(line, SKIP_PRICE),
                0,
                preferred,
                preferred.isEmpty() ? VisitTerms.BINDING : preferencePrice,
                staffLists.read(line, EXCLUDED));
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
        return withoutNested(all);
    }

    /** A start counts against the last window that has opened, so one that lies in a longer one would cut that short. */
    private static List<Window> withoutNested(List<Window> all) {
        all.sort(Comparator.comparingLong(Window::opens).thenComparing(Window::closes, Comparator.reverseOrder()));
        List<Window> kept = new ArrayList<>();
        for (Window window : all) {
            if (kept.isEmpty() || !liesIn(window, kept.get(kept.size() - 1))) {
                kept.add(window);
            }
        }
        return kept;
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

    private static boolean liesIn(Window inner, Window outer) {
        return outer.opens() <= inner.opens() && (inner.closes() < outer.closes() || inner.opens() == outer.opens());
    }

    /** Parts take from their whole what they leave blank, and optional visits that start together form a group. */
    List<Visit> completed(List<Visit> rows, List<Dependency> dependencies) {
        if (!preferencePrices.isEmpty()
                && rows.stream().allMatch(row -> row.terms().preferred().isEmpty())) {
            faults.warn(preferencePrices.get(0).says("is ignored, since no row names anybody in " + PREFERRED));
        }
        List<Visit> done = new ArrayList<>();
        for (Visit row : rows) {
            if (row.id() == 1 || row.id() == rows.size()) {
                done.add(row.withTerms(VisitTerms.NONE));
            } else {
                done.add(
                        row.part() == 0
                                ? row
                                : inherit(row, rows.get(row.wholeId() - 1).terms()));
            }
        }
        dependencies.stream()
                .filter(Dependency::isSynchronous)
                .forEach(pair -> join(done, done.get(pair.first() - 1), done.get(pair.second() - 1)));
        return done;
    }

    private Visit inherit(Visit part, VisitTerms whole) {
        VisitTerms own = part.terms();
        if (own.isOptional() && own.skipPrice() != whole.skipPrice()) {
            faults.add(
                    Objects.requireNonNull(skipPrices.get(part.id())),
                    "is the price of a part; only a whole visit can be left out, so put it there");
        }
        VisitTerms wish = own.preferred().isEmpty() ? whole : own;
        Set<Integer> excluded = new HashSet<>(own.excluded());
        excluded.addAll(whole.excluded());
        return part.withTerms(new VisitTerms(
                own.windows(), VisitTerms.BINDING, 0, wish.preferred(), wish.preferencePrice(), excluded));
    }

    private void join(List<Visit> rows, Visit one, Visit other) {
        if (one.part() > 0
                || other.part() > 0
                || !(one.terms().isOptional() || other.terms().isOptional())) {
            return;
        }
        if (one.terms().isOptional() != other.terms().isOptional()) {
            boolean first = one.terms().isOptional();
            faults.add(
                    Objects.requireNonNull(skipPrices.get((first ? one : other).id())),
                    "makes the visit optional, but it starts together with id %s, which is not; give both a price, or neither"
                            .formatted((first ? other : one).id()));
            return;
        }
        Set<Integer> merged = new HashSet<>(List.of(groupOf(one), groupOf(other)));
        rows.replaceAll(row -> row.terms().isOptional() && merged.contains(groupOf(row))
                ? row.withTerms(row.terms().withGroup(Collections.min(merged)))
                : row);
    }

    /** A group has the lowest id in it for its number. */
    private static int groupOf(Visit visit) {
        return visit.terms().group() > 0 ? visit.terms().group() : visit.id();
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
