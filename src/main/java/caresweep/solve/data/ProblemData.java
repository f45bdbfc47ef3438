package caresweep.solve.data;

import caresweep.model.Conventions;
import caresweep.model.CostFunction;
import caresweep.model.CostTerm;
import caresweep.model.Dependency;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.TravelMatrix;
import caresweep.model.Visit;
import caresweep.model.Window;
import caresweep.solve.SearchKind;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * An instance as arrays, for the solvers. A <em>row</em> is a visit or a part, numbered id - 1; rows 0 and
 * {@link #home} are the usual start and end of a route. An <em>original</em> is the row of a visit before any split. The
 * <em>places</em> are the rows, and then the caregivers' own points. Times are {@link Millionths}, counted within the
 * {@link Horizon}. The arrays are read in hot loops, and written only by the presolve, which rules rows out.
 */
public final class ProblemData {
    private static final int[] NO_ROWS = {};

    public final Instance instance;
    public final SearchKind kind;
    public final Horizon horizon;
    public final CostFunction costFunction;
    public final boolean softWindows;
    public final int size;
    public final int home;

    /** Of the first window. */
    public final long[] opens;
    /** The latest start that is allowed at all. */
    public final long[] closes;
    /** The latest start that is on time; differs from {@link #closes} only where windows are soft. */
    public final long[] due;
    /** By row, the allowed starts: ranges from {@link #opens} to {@link #closes}, in order and with gaps between them. */
    public final Window[][] windows;

    public final long[] duration;
    /** Between places. */
    public final long[][] travel;

    public final List<CaregiverClass> classes;
    public final List<TemporalDependency> dependencies;
    /** For each visit, the indices of its dependencies. */
    public final int[][] dependenciesOf;
    /** The original visits, the optional ones among them. */
    public final int[] originals;
    /** For each row, the original visit that it is or is a part of. */
    public final int[] originalOf;

    public final VisitPrices prices;
    /** By class and row: whether the class may perform it, the splitting rule agrees, and no proof rules it out. */
    public final boolean[][] able;
    /** For each row, whether some class is able. */
    public final boolean[] possible;
    /** For each row that is possible, the rows that must start at the same moment. */
    public final int[][] startsWith;

    private final int[] ids;
    private final int[] classOfStaffRow;

    /** The day before any presolve. */
    public static ProblemData asGiven(Instance instance) {
        return new ProblemData(instance);
    }

    private ProblemData(Instance instance) {
        this.instance = instance;
        kind = SearchKind.of(instance);
        horizon = Horizon.of(instance);
        costFunction = instance.costFunction();
        softWindows = instance.softWindows();
        List<Visit> visits = instance.visits();
        size = visits.size();
        home = size - 1;
        ids = IntStream.rangeClosed(1, size).toArray();
        opens = visits.stream().mapToLong(Visit::earliest).map(horizon::within).toArray();
        due = visits.stream().mapToLong(Visit::latest).map(horizon::within).toArray();
        closes = softWindows
                ? LongStream.generate(() -> Millionths.MAX).limit(size).toArray()
                : due;
        windows = IntStream.range(0, size).mapToObj(this::findWindows).toArray(Window[][]::new);
        spanWindows();
        duration = visits.stream().mapToLong(Visit::duration).toArray();
        travel = IntStream.rangeClosed(1, instance.travel().size())
                .mapToObj(instance.travel()::from)
                .toArray(long[][]::new);
        StaffClasses staff = new StaffClasses(instance, kind, horizon);
        classes = List.copyOf(staff.classes);
        classOfStaffRow = staff.classOfRow;
        originalOf = visits.stream().mapToInt(visit -> rowOf(visit.wholeId())).toArray();
        originals = findOriginals();
        dependencies = readDependencies();
        dependenciesOf = indexDependencies();
        able = new boolean[classes.size()][size];
        possible = new boolean[size];
        prices = new VisitPrices(instance, classes, able, possible);
        startsWith = IntStream.range(0, size).mapToObj(this::findStartingWith).toArray(int[][]::new);
    }

    private ProblemData(ProblemData day, Excerpt excerpt) {
        instance = day.instance;
        kind = day.kind;
        horizon = day.horizon;
        costFunction = day.costFunction;
        softWindows = day.softWindows;
        size = excerpt.rows().length;
        home = size - 1;
        ids = Arrays.stream(excerpt.rows()).map(row -> day.ids[row]).toArray();
        opens = excerpt.of(excerpt.opens());
        closes = excerpt.of(excerpt.closes());
        due = softWindows ? excerpt.of(day.due) : closes;
        windows = IntStream.range(0, size).mapToObj(this::findWindows).toArray(Window[][]::new);
        spanWindows();
        duration = excerpt.of(day.duration);
        int[] places = excerpt.placesOf(day);
        travel = Excerpt.between(places, day.travel);
        classes = excerpt.classesOf(day, places);
        classOfStaffRow = NO_ROWS;
        originalOf = excerpt.originalOf(day);
        originals = findOriginals();
        dependencies = excerpt.dependenciesOf(day);
        dependenciesOf = indexDependencies();
        able = Arrays.stream(excerpt.classes())
                .mapToObj(index -> excerpt.of(day.able[index]))
                .toArray(boolean[][]::new);
        possible = excerpt.of(day.possible);
        prices = new VisitPrices(day.prices, excerpt);
        startsWith = IntStream.range(0, size).mapToObj(this::findStartingWith).toArray(int[][]::new);
    }

    /** A day of its own for the search. Its rows and classes are numbered anew, so they do not match the {@link #instance}. */
    public ProblemData excerpt(Excerpt excerpt) {
        return new ProblemData(this, excerpt);
    }

    private Window[] findWindows(int row) {
        List<Window> given = visit(row).terms().windows();
        if (softWindows || given.size() < 2) {
            return new Window[] {new Window(opens[row], closes[row])};
        }
        List<Window> merged = new ArrayList<>();
        for (Window window : given) {
            long from = Math.max(opens[row], window.opens() - horizon.origin());
            long to = Math.min(closes[row], window.closes() - horizon.origin());
            if (from > closes[home] && !merged.isEmpty()) {
                // After the day's end, it would only loosen the visit's bounds.
                break;
            }
            if (from <= to
                    && !merged.isEmpty()
                    && from <= merged.get(merged.size() - 1).closes()) {
                Window last = merged.remove(merged.size() - 1);
                merged.add(new Window(last.opens(), Math.max(last.closes(), to)));
            } else if (from <= to) {
                merged.add(new Window(from, to));
            }
        }
        // On a day that is cut short, all may lie beyond the horizon.
        return merged.isEmpty()
                ? new Window[] {new Window(closes[row] + 1, closes[row])}
                : merged.toArray(Window[]::new);
    }

    /** A region's limits, or the horizon's, may fall between two windows. */
    private void spanWindows() {
        Arrays.setAll(opens, row -> windows[row][0].opens());
        Arrays.setAll(closes, row -> windows[row][windows[row].length - 1].closes());
    }

    private int[] findOriginals() {
        return IntStream.range(1, home)
                .filter(visit -> originalOf[visit] == visit)
                .toArray();
    }

    private int[] findStartingWith(int visit) {
        return Arrays.stream(dependenciesOf[visit])
                .mapToObj(dependencies::get)
                .filter(dependency -> possible[visit] && dependency.isSynchronous())
                .mapToInt(dependency -> dependency.other(visit))
                .toArray();
    }

    private List<TemporalDependency> readDependencies() {
        List<TemporalDependency> read = new ArrayList<>();
        for (Dependency dependency : Conventions.dependenciesOf(instance)) {
            int first = rowOf(dependency.first());
            int second = rowOf(dependency.second());
            if (originalOf[first] != second && originalOf[second] != first) {
                read.add(TemporalDependency.of(
                        dependency,
                        new TemporalDependency.Range(opens[second] - closes[first], closes[second] - opens[first])));
            }
        }
        return read;
    }

    private int[][] indexDependencies() {
        List<List<Integer>> byVisit =
                Stream.<List<Integer>>generate(ArrayList::new).limit(size).toList();
        for (int index = 0; index < dependencies.size(); index++) {
            byVisit.get(dependencies.get(index).first()).add(index);
            byVisit.get(dependencies.get(index).second()).add(index);
        }
        return byVisit.stream()
                .map(list -> list.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
    }

    public static int rowOf(int id) {
        return id - 1;
    }

    public static int idOf(int row) {
        return row + 1;
    }

    public Visit visit(int row) {
        return instance.visit(ids[row]);
    }

    /** The class that the caregivers of a staff row, counted from 1, are like; negative if there is none. */
    int classOf(int staffRow) {
        return classOfStaffRow[staffRow];
    }

    /** For each caregiver, the class. The caregivers of a class follow each other. */
    public int[] classOfEachCaregiver() {
        return IntStream.range(0, classes.size())
                .flatMap(caregiverClass ->
                        IntStream.range(0, classes.get(caregiverClass).size()).map(member -> caregiverClass))
                .toArray();
    }

    /** The original visits that every plan must serve. */
    public int[] required() {
        return Arrays.stream(originals)
                .filter(original -> !prices.isOptional(original))
                .toArray();
    }

    public boolean hasParts(int original) {
        return originalOf[firstPart(original)] == original;
    }

    /** Whether it has parts, and nothing rules them out. */
    public boolean canSplit(int original) {
        return hasParts(original) && possible[firstPart(original)];
    }

    public int firstPart(int original) {
        return original + 1;
    }

    public int secondPart(int original) {
        return original + 2;
    }

    /** The rows of an original visit run from itself to this one. */
    public int lastRowOf(int original) {
        return hasParts(original) ? secondPart(original) : original;
    }

    public long longestShift() {
        return classes.stream()
                .mapToLong(caregiverClass -> caregiverClass.returns() - caregiverClass.leaves())
                .max()
                .orElse(0);
    }

    /** The most that a caregiver costs for working at all; 0 where wages do not count. */
    public double dearestCallOut() {
        return weight(CostTerm.WAGES)
                * classes.stream().mapToDouble(CaregiverClass::callOut).max().orElse(0);
    }

    /** The index of the first window of a row that has not closed by this time, or else of its last. */
    public int windowFrom(int row, long time) {
        int window = 0;
        while (window < windows[row].length - 1 && windows[row][window].closes() < time) {
            window++;
        }
        return window;
    }

    /** For each row, the shortest leg to it from any caregiver's start. */
    public long[] shortestLegsOut() {
        long[] legs =
                LongStream.generate(() -> TravelMatrix.NO_ROUTE).limit(size).toArray();
        for (int from : places(CaregiverClass::from, 0)) {
            Arrays.setAll(legs, row -> Math.min(legs[row], travel[from][row]));
        }
        return legs;
    }

    /** For each row, the shortest leg from it to any caregiver's end. */
    public long[] shortestLegsHome() {
        int[] ends = places(CaregiverClass::to, home);
        long[] legs = new long[size];
        for (int row = 0; row < size; row++) {
            legs[row] = TravelMatrix.NO_ROUTE;
            for (int to : ends) {
                legs[row] = Math.min(legs[row], travel[row][to]);
            }
        }
        return legs;
    }

    private int[] places(ToIntFunction<CaregiverClass> place, int usual) {
        return classes.isEmpty()
                ? new int[] {usual}
                : classes.stream().mapToInt(place).distinct().toArray();
    }

    /** Whether every plan performs this row. */
    public boolean isCertain(int visit) {
        int original = originalOf[visit];
        return possible[visit]
                && !prices.isOptional(original)
                && (visit == original ? !canSplit(original) : !possible[original]);
    }

    /** For the presolve: rules a row out, and with a part the other part. */
    public void drop(int visit) {
        int original = originalOf[visit];
        for (int row : visit == original ? new int[] {visit} : new int[] {firstPart(original), secondPart(original)}) {
            possible[row] = false;
            startsWith[row] = NO_ROWS;
            for (boolean[] byVisit : able) {
                byVisit[row] = false;
            }
        }
    }

    /** Whether both rows can be performed in one plan, as a whole and its own part cannot. */
    public boolean canBothBePerformed(int one, int other) {
        return one != other && originalOf[one] != other && originalOf[other] != one;
    }

    /** The least time from the start of one visit to the start of the next on a route. */
    public long gap(int from, int to) {
        return duration[from] + travel[from][to];
    }

    /** The same for a class, with row 0 for the start of its routes and the last row for their end. */
    public long gap(CaregiverClass caregiverClass, int from, int to) {
        return duration[from] + leg(caregiverClass, from, to);
    }

    public long leg(CaregiverClass caregiverClass, int from, int to) {
        return travel[from == 0 ? caregiverClass.from() : from][to == home ? caregiverClass.to() : to];
    }

    /** 0 for a term that the day lacks. */
    public double weight(CostTerm term) {
        return costFunction.weight(term).doubleValue();
    }

    /** The objective's value for a cost. The solvers' costs are weighted sums in millionths, before the division. */
    public double value(double cost) {
        return (costFunction.divisor() == 1 ? cost : Math.rint(cost / costFunction.divisor())) / Millionths.ONE;
    }

    public double cost(BigDecimal value) {
        return value.doubleValue() * Millionths.ONE * costFunction.divisor();
    }
}
