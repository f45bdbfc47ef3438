package caresweep.solve.data;

import caresweep.model.CostFunction;
import caresweep.model.CostTerm;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.Visit;
import caresweep.model.VisitTerms;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;

/** What it costs to leave a visit out, or to give it to a caregiver who is not the right one: weighted, in millionths. */
public final class VisitPrices {
    private static final double FORBIDDEN = Double.POSITIVE_INFINITY;
    private static final int[] REQUIRED = {};
    private static final double[] FREE = {};

    private final double[] skipping;
    /** By row: for an optional original visit, all that are served or left out with it, itself included. */
    private final int[][] groups;
    /** By row and class. Like rows share an array, which is empty if no class costs anything. */
    private final double[][] assignment;

    private record Need(Set<Integer> qualified, VisitTerms who) {}

    /** It also fills in who is able to perform each row, at whatever price. */
    VisitPrices(Instance day, List<CaregiverClass> classes, boolean[][] able, boolean[] possible) {
        this(day.visits().size());
        CostFunction function = day.costFunction();
        for (List<Visit> group : day.optionalGroups()) {
            int[] rows = group.stream()
                    .mapToInt(visit -> ProblemData.rowOf(visit.id()))
                    .toArray();
            for (int i = 0; i < rows.length; i++) {
                groups[rows[i]] = rows;
                skipping[rows[i]] = weight(function, CostTerm.LEFT_OUT)
                        * group.get(i).terms().skipPrice();
            }
        }
        Map<Need, double[]> byNeed = new HashMap<>();
        for (Visit visit : day.realVisits()) {
            if (day.splitting().allows(visit.kind())) {
                double[] byClass = byNeed.computeIfAbsent(
                        new Need(visit.qualified(), visit.terms().ofPart()),
                        need -> classes.stream()
                                .mapToDouble(one -> price(need, one, function))
                                .toArray());
                assign(ProblemData.rowOf(visit.id()), byClass, able, possible);
            }
        }
    }

    VisitPrices(VisitPrices day, Excerpt excerpt) {
        this(excerpt.rows().length);
        int[] classes = excerpt.classes();
        for (int i = 0; i < skipping.length; i++) {
            int row = excerpt.rows()[i];
            double[] byClass = day.assignment[row];
            assignment[i] = byClass.length == 0
                    ? FREE
                    : Arrays.stream(classes).mapToDouble(one -> byClass[one]).toArray();
            if (!excerpt.pinned()[row]) {
                skipping[i] = day.skipping[row];
                groups[i] = Arrays.stream(day.groups[row]).map(excerpt::indexOf).toArray();
            }
        }
    }

    private VisitPrices(int rows) {
        skipping = new double[rows];
        groups = new int[rows][];
        assignment = new double[rows][];
        Arrays.fill(groups, REQUIRED);
        Arrays.fill(assignment, FREE);
    }

    private void assign(int row, double[] byClass, boolean[][] able, boolean[] possible) {
        for (int caregiverClass = 0; caregiverClass < byClass.length; caregiverClass++) {
            if (byClass[caregiverClass] < FORBIDDEN) {
                able[caregiverClass][row] = true;
                possible[row] = true;
                assignment[row] = byClass[caregiverClass] > 0 ? byClass : assignment[row];
            }
        }
    }

    private static double price(Need need, CaregiverClass caregiverClass, CostFunction function) {
        int staffRow = caregiverClass.staffRows().get(0);
        double price = need.qualified.contains(caregiverClass.type()) ? 0 : each(function, CostTerm.UNQUALIFIED);
        if (need.who.excluded().contains(staffRow)) {
            price += each(function, CostTerm.EXCLUDED);
        }
        if (need.who.prefersOtherThan(staffRow)) {
            long asked = need.who.preferencePrice();
            price += asked == VisitTerms.BINDING ? FORBIDDEN : weight(function, CostTerm.UNPREFERRED) * asked;
        }
        return price;
    }

    private static double each(CostFunction function, CostTerm term) {
        return function.has(term) ? weight(function, term) * Millionths.ONE : FORBIDDEN;
    }

    private static double weight(CostFunction function, CostTerm term) {
        return function.weight(term).doubleValue();
    }

    public boolean isOptional(int original) {
        return groups[original].length > 0;
    }

    /** The original visits that are served or left out with an optional one, itself included. None for another row. */
    public int[] groupOf(int original) {
        return groups[original];
    }

    /** 0 for a row that is no optional original visit. */
    public double ofSkipping(int original) {
        return skipping[original];
    }

    /** For a class that is able. */
    public double ofAssigning(int row, int caregiverClass) {
        return assignment[row].length == 0 ? 0 : assignment[row][caregiverClass];
    }

    /** The highest price that a visit can bring about, by either choice. */
    public double dearest() {
        return DoubleStream.concat(
                        Arrays.stream(skipping),
                        Arrays.stream(assignment).distinct().flatMapToDouble(Arrays::stream))
                .filter(price -> price < FORBIDDEN)
                .reduce(0, Math::max);
    }
}
