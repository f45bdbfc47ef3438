package caresweep.solve;

import caresweep.model.Conventions;
import caresweep.model.CostFunction;
import caresweep.model.CostTerm;
import caresweep.model.Dependency;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.Visit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * An instance as arrays, for the solvers. A <em>row</em> is a visit or a part, numbered id - 1; rows 0 and
 * {@link #home} are the start and the end of a workday. An <em>original</em> is the row of a visit before any split.
 * Times are {@link Millionths}, counted within the {@link Horizon}. The arrays are read in hot loops and never written
 * after construction. Of a day with a {@link Feature} it holds the {@link Relaxation}, which serves proofs and bounds alone.
 */
public final class ProblemData {
    public final Instance instance;
    public final CostFunction costFunction;
    public final boolean softWindows;
    public final int size;
    public final int home;
    public final long[] opens;

    /** The latest start that is allowed at all. */
    public final long[] closes;

    /** The latest start that is on time; differs from {@link #closes} only where windows are soft. */
    public final long[] due;

    public final long[] duration;
    public final long[][] travel;
    public final List<CaregiverClass> classes;
    public final List<TemporalDependency> dependencies;

    /** For each visit, the indices of its dependencies. */
    public final int[][] dependenciesOf;

    /** The original visits, each of which must be covered. */
    public final int[] originals;

    /** For each row, the original visit that it is or is a part of. */
    public final int[] originalOf;

    /** By class and visit: whether it is qualified, the splitting rule agrees, and no quick proof rules it out. */
    public final boolean[][] able;

    /** For each row, whether some class is able. */
    public final boolean[] possible;

    /** For each row that is possible, the rows that must start at the same moment. */
    public final int[][] startsWith;

    final Horizon horizon;

    /** The day before any {@link Relaxation}. */
    final Instance given;

    private final Optional<String> impossibility;

    public ProblemData(Instance instance) {
        this(instance, Relaxation.of(instance), true);
    }

    /** The day with nothing concluded from the need to serve every visit, for questions about some of them. */
    public static ProblemData withOptionalVisits(Instance instance) {
        return new ProblemData(instance, instance, false);
    }

    private ProblemData(Instance given, Instance instance, boolean allServed) {
        this.given = given;
        this.instance = instance;
        horizon = Horizon.of(instance);
        costFunction = instance.costFunction();
        softWindows = instance.softWindows();
        List<Visit> visits = instance.visits();
        size = visits.size();
        home = size - 1;
        opens = visits.stream().mapToLong(Visit::earliest).map(horizon::within).toArray();
        due = visits.stream().mapToLong(Visit::latest).map(horizon::within).toArray();
        closes = softWindows
                ? LongStream.generate(() -> Millionths.MAX).limit(size).toArray()
                : due;
        duration = visits.stream().mapToLong(Visit::duration).toArray();
        travel =
                visits.stream().map(visit -> instance.travel().from(visit.id())).toArray(long[][]::new);
        classes = CaregiverClass.of(instance, horizon);
        originalOf = visits.stream().mapToInt(visit -> rowOf(visit.wholeId())).toArray();
        originals = Arrays.stream(findOriginals()).filter(this::isRequired).toArray();
        dependencies = readDependencies();
        dependenciesOf = indexDependencies();
        able = new boolean[classes.size()][size];
        possible = new boolean[size];
        Reachability reach = new Reachability(this);
        impossibility = allServed ? QuickProofs.of(this, reach) : Optional.empty();
        startsWith = IntStream.range(0, size).mapToObj(this::findStartingWith).toArray(int[][]::new);
    }

    private ProblemData(ProblemData day, Excerpt excerpt) {
        given = day.given;
        instance = day.instance;
        horizon = day.horizon;
        costFunction = day.costFunction;
        softWindows = day.softWindows;
        size = excerpt.rows().length;
        home = size - 1;
        opens = excerpt.of(excerpt.opens());
        closes = excerpt.of(excerpt.closes());
        due = softWindows ? excerpt.of(day.due) : closes;
        duration = excerpt.of(day.duration);
        travel = excerpt.of(day.travel);
        classes = excerpt.classesOf(day);
        originalOf = excerpt.originalOf(day);
        originals = findOriginals();
        dependencies = excerpt.dependenciesOf(day);
        dependenciesOf = indexDependencies();
        able = Arrays.stream(excerpt.classes())
                .mapToObj(index -> excerpt.of(day.able[index]))
                .toArray(boolean[][]::new);
        possible = excerpt.of(day.possible);
        impossibility = Optional.empty();
        startsWith = IntStream.range(0, size).mapToObj(this::findStartingWith).toArray(int[][]::new);
    }

    /** A day of its own for the search. Its rows and classes are numbered anew, so they do not match the {@link #instance}. */
    public ProblemData excerpt(Excerpt excerpt) {
        return new ProblemData(this, excerpt);
    }

    private boolean isRequired(int original) {
        return !visit(original).terms().isOptional();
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

    /** Why the day has no plan, if a quick proof shows it. */
    public Optional<String> impossibility() {
        return impossibility.filter(reason -> !isCutShort());
    }

    /** Why it has none within the horizon, if a quick proof shows it. No solver can then use these arrays. */
    public Optional<String> impossibilityWithinHorizon() {
        return impossibility;
    }

    /** Whether these arrays hold only a part of the day's time, so that no proof or bound on them holds for the day. */
    public boolean isCutShort() {
        return horizon.isCutShort();
    }

    /** False if no change to its durations or travel times could make a day too long for the arrays. */
    public static boolean mayCutShort(Instance day) {
        return !Horizon.holdsAllOf(day);
    }

    /** As {@link #isCutShort}, without the work of building the arrays. */
    public static boolean cutsShort(Instance day) {
        return Horizon.of(Relaxation.of(day)).isCutShort();
    }

    public static int rowOf(int id) {
        return id - 1;
    }

    public static int idOf(int row) {
        return row + 1;
    }

    Visit visit(int row) {
        return instance.visit(idOf(row));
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

    /** Whether every plan performs this row. */
    boolean isCertain(int visit) {
        int original = originalOf[visit];
        return possible[visit]
                && isRequired(original)
                && (visit == original ? !canSplit(original) : !possible[original]);
    }

    /** Rules a row out, and with a part the other part. */
    void drop(int visit) {
        int original = originalOf[visit];
        for (int row : visit == original ? new int[] {visit} : new int[] {firstPart(original), secondPart(original)}) {
            possible[row] = false;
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
