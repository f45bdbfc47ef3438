package caresweep.solve;

import caresweep.model.Dependency;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.Objective;
import caresweep.model.Visit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * An instance laid out for the solvers. Visits are numbered id - 1, so 0 and {@link #home} are the artificial rows.
 * Times are {@link Millionths}, counted within the {@link Horizon}. The arrays are read in hot loops and never written
 * after construction.
 */
public final class ProblemData {
    public final Instance instance;
    public final Objective objective;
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
    public final List<TemporalDependency> dependencies = new ArrayList<>();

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

    private final Optional<String> impossibility;

    public ProblemData(Instance instance) {
        this(instance, true);
    }

    /** The day with nothing concluded from the need to serve every visit, for questions about some of them. */
    public static ProblemData withOptionalVisits(Instance instance) {
        return new ProblemData(instance, false);
    }

    private ProblemData(Instance instance, boolean allServed) {
        this.instance = instance;
        horizon = Horizon.of(instance);
        objective = instance.objective();
        List<Visit> visits = instance.visits();
        size = visits.size();
        home = size - 1;
        opens = visits.stream().mapToLong(Visit::earliest).map(horizon::within).toArray();
        due = visits.stream().mapToLong(Visit::latest).map(horizon::within).toArray();
        closes = instance.softWindows()
                ? LongStream.generate(() -> Millionths.MAX).limit(size).toArray()
                : due;
        duration = visits.stream().mapToLong(Visit::duration).toArray();
        travel =
                visits.stream().map(visit -> instance.travel().from(visit.id())).toArray(long[][]::new);
        classes = CaregiverClass.of(instance, horizon);
        originalOf = visits.stream().mapToInt(visit -> visit.wholeId() - 1).toArray();
        originals = IntStream.range(1, home)
                .filter(visit -> originalOf[visit] == visit)
                .toArray();
        dependenciesOf = linkDependencies();
        able = new boolean[classes.size()][size];
        possible = new boolean[size];
        Reachability reach = new Reachability(this);
        impossibility = allServed ? QuickProofs.of(this, reach) : Optional.empty();
        startsWith = IntStream.range(0, size).mapToObj(this::findStartingWith).toArray(int[][]::new);
    }

    private int[] findStartingWith(int visit) {
        return Arrays.stream(dependenciesOf[visit])
                .mapToObj(dependencies::get)
                .filter(dependency -> possible[visit] && dependency.isSynchronous())
                .mapToInt(dependency -> dependency.other(visit))
                .toArray();
    }

    private int[][] linkDependencies() {
        List<List<Integer>> byVisit =
                Stream.<List<Integer>>generate(ArrayList::new).limit(size).toList();
        for (Dependency dependency : instance.dependencies()) {
            int first = dependency.first() - 1;
            int second = dependency.second() - 1;
            if (originalOf[first] != second && originalOf[second] != first) {
                byVisit.get(first).add(dependencies.size());
                byVisit.get(second).add(dependencies.size());
                dependencies.add(TemporalDependency.of(
                        dependency,
                        new TemporalDependency.Range(opens[second] - closes[first], closes[second] - opens[first])));
            }
        }
        return byVisit.stream()
                .map(list -> list.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
    }

    /** Why the day has no plan, if a quick proof shows it. */
    public Optional<String> impossibility() {
        return impossibility;
    }

    /** Whether an original visit has parts, which are then the next two rows. */
    public boolean hasParts(int original) {
        return originalOf[original + 1] == original;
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
        return possible[visit] && (!hasParts(original) || !possible[visit == original ? original + 1 : original]);
    }

    /** Rules a row out, and with a part the other part. */
    void drop(int visit) {
        int original = originalOf[visit];
        for (int row : visit == original ? new int[] {visit} : new int[] {original + 1, original + 2}) {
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

    /** The objective's value for a cost in wage x millionths, or millionths of travel and lateness. */
    public double value(double cost) {
        return (objective == Objective.LATENESS ? Math.rint(cost / 3) : cost) / Millionths.ONE;
    }
}
