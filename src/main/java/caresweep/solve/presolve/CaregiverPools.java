package caresweep.solve.presolve;

import caresweep.model.Instance;
import caresweep.model.Visit;
import caresweep.solve.data.CaregiverClass;
import caresweep.solve.data.ProblemData;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** Sets of classes that may be too few for the rows which nobody else can perform. */
final class CaregiverPools {
    private static final int MAX_QUALIFICATIONS = 8;
    private static final int MAX_SIZE = 200;

    private final ProblemData problem;

    /** The distinct sets of able classes, and for each row the index of its own. */
    private final List<BitSet> ableSets = new ArrayList<>();

    private final int[] ableSetOf;

    /** The smallest first, since they make the most pointed reasons. */
    final List<Pool> all;

    /** Some classes, and what is left to them. */
    final class Pool {
        final List<CaregiverClass> classes;
        private final boolean[] holdsSet = new boolean[ableSets.size()];

        private Pool(BitSet members) {
            classes = members.stream().mapToObj(problem.classes::get).toList();
            for (int i = 0; i < holdsSet.length; i++) {
                holdsSet[i] = includes(members, ableSets.get(i));
            }
        }

        boolean isLeft(int visit) {
            return problem.possible[visit] && holdsSet[ableSetOf[visit]];
        }
    }

    CaregiverPools(ProblemData problem) {
        this.problem = problem;
        Map<BitSet, Integer> indices = new LinkedHashMap<>();
        ableSetOf = new int[problem.size];
        for (int visit = 0; visit < problem.size; visit++) {
            int row = visit;
            ableSetOf[visit] = indices.computeIfAbsent(
                    classes(caregiverClass -> problem.able[caregiverClass][row]), set -> indices.size());
        }
        ableSets.addAll(indices.keySet());
        all = Stream.of(Stream.of(classes(caregiverClass -> true)), byQualification(), ableSets.stream())
                .flatMap(sets -> sets)
                .filter(set -> !set.isEmpty())
                .distinct()
                .limit(MAX_SIZE)
                .sorted(Comparator.comparingInt(BitSet::cardinality))
                .map(Pool::new)
                .toList();
    }

    /** Those who are qualified for one kind of visit, or for either of two. */
    private Stream<BitSet> byQualification() {
        List<Set<Integer>> kinds = problem.instance.realVisits().stream()
                .map(Visit::qualified)
                .distinct()
                .limit(MAX_QUALIFICATIONS)
                .toList();
        return kinds.stream()
                .flatMap(one -> kinds.stream()
                        .map(other -> classes(caregiverClass -> {
                            int type = problem.classes.get(caregiverClass).type();
                            return one.contains(type) || other.contains(type);
                        })));
    }

    private BitSet classes(IntPredicate member) {
        BitSet classes = new BitSet();
        for (int caregiverClass = 0; caregiverClass < problem.classes.size(); caregiverClass++) {
            classes.set(caregiverClass, member.test(caregiverClass));
        }
        return classes;
    }

    private static boolean includes(BitSet classes, BitSet some) {
        BitSet outside = (BitSet) some.clone();
        outside.andNot(classes);
        return outside.isEmpty();
    }

    /** How many caregivers are able to perform any of these rows. */
    int headcount(Collection<Integer> visits) {
        BitSet classes = new BitSet();
        visits.forEach(visit -> classes.or(ableSets.get(ableSetOf[visit])));
        return classes.stream()
                .map(caregiverClass -> problem.classes.get(caregiverClass).size())
                .sum();
    }

    /** The {@link #headcount} in words. Shifts are named only if they keep a qualified caregiver away. */
    String fewFor(Collection<Integer> visits) {
        Instance day = problem.instance;
        int qualified = visits.stream()
                .flatMapToInt(visit -> WorkdayFit.rowsAllowed(day, problem.visit(visit)))
                .distinct()
                .map(row -> day.staff().get(row - 1).count())
                .sum();
        int able = headcount(visits);
        String few = able == qualified
                ? "only %s %s qualified for them"
                        .formatted(ReasonText.count(able, "caregiver"), able == 1 ? "is" : "are")
                : "of the %s qualified caregivers only %s can fit any of them into a shift".formatted(qualified, able);
        return few + new ReasonText(problem).othersBarred(visits);
    }
}
