package caresweep.solve;

import caresweep.model.Millionths;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Looks for a moment at which more visits must be under way than there are caregivers who could perform them. */
final class OverlapProof {
    private static final int MOST_NAMED = 12;
    private static final int MOST_GROUPS = 200;

    private final Problem problem;
    private final long[] earliest;
    private final long[] latest;

    OverlapProof(Problem problem, long[] earliest, long[] latest) {
        this.problem = problem;
        this.earliest = earliest;
        this.latest = latest;
    }

    Optional<String> find() {
        Map<BitSet, List<Integer>> byCrews = IntStream.range(1, problem.home)
                .filter(visit -> QuickProofs.isCertain(problem, visit))
                .boxed()
                .collect(Collectors.groupingBy(this::crewsOf, LinkedHashMap::new, Collectors.toList()));
        BitSet everyone = new BitSet();
        everyone.set(0, problem.crews.size());
        return Stream.concat(byCrews.keySet().stream().limit(MOST_GROUPS), Stream.of(everyone))
                .flatMap(crews -> findCrowd(crews, visitsLeftTo(crews, byCrews)).stream())
                .findFirst()
                .or(() -> problem.ties.stream()
                        .flatMap(tie -> findLonePair(tie).stream())
                        .findFirst());
    }

    private BitSet crewsOf(int visit) {
        BitSet crews = new BitSet();
        IntStream.range(0, problem.crews.size())
                .filter(crew -> problem.able[crew][visit])
                .forEach(crews::set);
        return crews;
    }

    private int headcount(BitSet crews) {
        return crews.stream().map(crew -> problem.crews.get(crew).size()).sum();
    }

    private static List<Integer> visitsLeftTo(BitSet crews, Map<BitSet, List<Integer>> byCrews) {
        return byCrews.entrySet().stream()
                .filter(group -> group.getKey().stream().allMatch(crews::get))
                .flatMap(group -> group.getValue().stream())
                .toList();
    }

    /** However it is timed, a visit is under way from its latest start until its earliest end. */
    private Optional<String> findCrowd(BitSet crews, List<Integer> visits) {
        int caregivers = headcount(crews);
        PriorityQueue<Integer> underWay = new PriorityQueue<>(Comparator.comparingLong(this::earliestEnd));
        for (int visit :
                visits.stream().sorted(Comparator.comparingLong(v -> latest[v])).toList()) {
            underWay.add(visit);
            while (!underWay.isEmpty() && earliestEnd(underWay.element()) <= latest[visit]) {
                underWay.remove();
            }
            if (underWay.size() > caregivers) {
                return Optional.of("%s visits must overlap at time %s (%s), and only %s qualified for them"
                        .formatted(
                                underWay.size(), Millionths.text(latest[visit]), names(underWay), people(caregivers)));
            }
        }
        return Optional.empty();
    }

    /** Two tied visits that overlap wherever they start, or must be apart, need two caregivers. */
    private Optional<String> findLonePair(Tie tie) {
        BitSet crews = crewsOf(tie.first());
        crews.or(crewsOf(tie.second()));
        boolean overlap = tie.ranges().stream()
                .allMatch(range ->
                        range.max() < problem.duration[tie.first()] && -range.min() < problem.duration[tie.second()]);
        boolean certain = QuickProofs.isCertain(problem, tie.first()) && QuickProofs.isCertain(problem, tie.second());
        if (certain && (overlap || tie.apart()) && headcount(crews) < 2) {
            return Optional.of("%s must %s, and only %s qualified for them"
                    .formatted(
                            names(List.of(tie.first(), tie.second())),
                            overlap ? "overlap" : "have two caregivers",
                            people(1)));
        }
        return Optional.empty();
    }

    private long earliestEnd(int visit) {
        return earliest[visit] + problem.duration[visit];
    }

    private String names(Collection<Integer> visits) {
        return visits.stream()
                .sorted()
                .limit(MOST_NAMED)
                .map(visit -> problem.instance.nameOf(visit + 1))
                .collect(Collectors.joining(", ", "", visits.size() > MOST_NAMED ? " and more" : ""));
    }

    private static String people(int count) {
        return count == 1 ? "1 caregiver is" : count + " caregivers are";
    }
}
