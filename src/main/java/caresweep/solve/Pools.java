package caresweep.solve;

import caresweep.model.StaffRow;
import caresweep.model.Visit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sets of crews that may be too few for the rows which nobody else can perform. */
final class Pools {
    private static final int MOST_QUALIFICATIONS = 8;
    private static final int MOST = 200;

    private final Problem problem;

    /** The distinct sets of able crews, and for each row the index of its own. */
    private final List<BitSet> ableSets = new ArrayList<>();

    private final int[] ableSetOf;

    /** The smallest first, since they make the most pointed reasons. */
    final List<Pool> all;

    /** Some crews, and what is left to them. */
    final class Pool {
        final List<Crew> crews;
        private final boolean[] holdsSet = new boolean[ableSets.size()];

        private Pool(BitSet members) {
            crews = members.stream().mapToObj(problem.crews::get).toList();
            for (int i = 0; i < holdsSet.length; i++) {
                holdsSet[i] = includes(members, ableSets.get(i));
            }
        }

        boolean isLeft(int visit) {
            return problem.possible[visit] && holdsSet[ableSetOf[visit]];
        }
    }

    Pools(Problem problem) {
        this.problem = problem;
        Map<BitSet, Integer> indices = new LinkedHashMap<>();
        ableSetOf = new int[problem.size];
        for (int visit = 0; visit < problem.size; visit++) {
            int row = visit;
            ableSetOf[visit] = indices.computeIfAbsent(crews(crew -> problem.able[crew][row]), set -> indices.size());
        }
        ableSets.addAll(indices.keySet());
        all = Stream.of(Stream.of(crews(crew -> true)), byQualification(), ableSets.stream())
                .flatMap(sets -> sets)
                .filter(set -> !set.isEmpty())
                .distinct()
                .limit(MOST)
                .sorted(Comparator.comparingInt(BitSet::cardinality))
                .map(Pool::new)
                .toList();
    }

    /** Those who are qualified for one kind of visit, or for either of two. */
    private Stream<BitSet> byQualification() {
        List<Set<Integer>> kinds = problem.instance.realVisits().stream()
                .map(Visit::qualified)
                .distinct()
                .limit(MOST_QUALIFICATIONS)
                .toList();
        return kinds.stream()
                .flatMap(one -> kinds.stream()
                        .map(other -> crews(crew -> {
                            int type = problem.crews.get(crew).type();
                            return one.contains(type) || other.contains(type);
                        })));
    }

    private BitSet crews(IntPredicate member) {
        BitSet crews = new BitSet();
        for (int crew = 0; crew < problem.crews.size(); crew++) {
            crews.set(crew, member.test(crew));
        }
        return crews;
    }

    private static boolean includes(BitSet crews, BitSet some) {
        BitSet outside = (BitSet) some.clone();
        outside.andNot(crews);
        return outside.isEmpty();
    }

    /** How many caregivers are able to perform any of these rows. */
    int headcount(Collection<Integer> visits) {
        BitSet crews = new BitSet();
        visits.forEach(visit -> crews.or(ableSets.get(ableSetOf[visit])));
        return crews.stream().map(crew -> problem.crews.get(crew).size()).sum();
    }

    /** The {@link #headcount} in words. Shifts are named only if they keep a qualified caregiver away. */
    String fewFor(Collection<Integer> visits) {
        Set<Integer> types = visits.stream()
                .flatMap(visit -> problem.instance.visit(visit + 1).qualified().stream())
                .collect(Collectors.toSet());
        int qualified = problem.instance.staff().stream()
                .filter(row -> types.contains(row.type()))
                .mapToInt(StaffRow::count)
                .sum();
        int able = headcount(visits);
        return able == qualified
                ? "only %s %s qualified for them".formatted(Words.count(able, "caregiver"), able == 1 ? "is" : "are")
                : "of the %s qualified caregivers only %s can fit any of them into a shift".formatted(qualified, able);
    }
}
