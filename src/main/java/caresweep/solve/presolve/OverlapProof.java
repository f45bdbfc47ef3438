package caresweep.solve.presolve;

import caresweep.model.Millionths;
import caresweep.solve.data.CaregiverClass;
import caresweep.solve.data.ProblemData;
import caresweep.solve.data.TemporalDependency;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Looks for more visits that must be under way at once than there are caregivers who could perform them. */
final class OverlapProof {
    /** How many dependent visits are looked at together. Their subsets are searched. */
    private static final int MAX_GROUP = 12;

    private final ProblemData problem;
    private final StartRanges starts;
    private final CaregiverPools pools;
    private final ReasonText words;

    OverlapProof(ProblemData problem, StartRanges starts, CaregiverPools pools) {
        this.problem = problem;
        this.starts = starts;
        this.pools = pools;
        words = new ReasonText(problem);
    }

    Optional<String> find() {
        List<Integer> certain = IntStream.range(1, problem.home)
                .filter(problem::isCertain)
                .boxed()
                .sorted(Comparator.comparingLong(visit -> starts.latest[visit]))
                .toList();
        return pools.all.stream()
                .flatMap(pool -> findCrowd(pool, certain).stream())
                .findFirst()
                .or(() -> findDependentCrowd(certain));
    }

    /** However it is timed, a visit is under way from its latest start until its earliest end. */
    private Optional<String> findCrowd(CaregiverPools.Pool pool, List<Integer> byLatestStart) {
        NavigableMap<Long, Integer> onDuty = onDuty(pool);
        PriorityQueue<Integer> underWay = new PriorityQueue<>(Comparator.comparingLong(starts::earliestEnd));
        for (int visit : byLatestStart) {
            long time = starts.latest[visit];
            if (pool.isLeft(visit) && time < starts.earliestEnd(visit)) {
                underWay.add(visit);
                while (starts.earliestEnd(underWay.element()) <= time) {
                    underWay.remove();
                }
                if (underWay.size()
                        > Objects.requireNonNull(onDuty.floorEntry(time)).getValue()) {
                    return Optional.of("%s must overlap at %s, and %s"
                            .formatted(words.names(underWay), words.time(time), pools.fewFor(underWay)));
                }
            }
        }
        return Optional.empty();
    }

    /** How many caregivers are on duty from each time on. */
    private static NavigableMap<Long, Integer> onDuty(CaregiverPools.Pool pool) {
        NavigableMap<Long, Integer> counts = new TreeMap<>();
        for (CaregiverClass caregiverClass : pool.classes) {
            counts.merge(caregiverClass.leaves(), caregiverClass.size(), Integer::sum);
            counts.merge(caregiverClass.returns(), -caregiverClass.size(), Integer::sum);
        }
        int count = 0;
        for (Map.Entry<Long, Integer> change : counts.entrySet()) {
            count += change.getValue();
            change.setValue(count);
        }
        return counts;
    }

    /** Dependent visits may overlap wherever they start. */
    private Optional<String> findDependentCrowd(List<Integer> certain) {
        Set<Integer> done = new HashSet<>();
        for (int visit : certain) {
            if (problem.dependenciesOf[visit].length > 0 && !done.contains(visit)) {
                List<Integer> group = groupOf(visit);
                if (group.size() < MAX_GROUP) {
                    done.addAll(group);
                }
                Optional<String> reason = new Group(group).findCrowd(new ArrayList<>(), 0);
                if (reason.isPresent()) {
                    return reason;
                }
            }
        }
        return Optional.empty();
    }

    private List<Integer> groupOf(int visit) {
        List<Integer> group = new ArrayList<>(List.of(visit));
        for (int i = 0; i < group.size(); i++) {
            for (int dependency : problem.dependenciesOf[group.get(i)]) {
                int partner = problem.dependencies.get(dependency).other(group.get(i));
                if (group.size() < MAX_GROUP && problem.isCertain(partner) && !group.contains(partner)) {
                    group.add(partner);
                }
            }
        }
        return group;
    }

    /** Visits that dependencies connect, directly or through each other. */
    private final class Group {
        private final List<Integer> visits;

        /** The most that the second can start after the first. */
        private final long[][] maxLag;

        private final boolean[][] apart;

        Group(List<Integer> visits) {
            this.visits = visits;
            maxLag = visits.stream()
                    .map(one -> visits.stream()
                            .mapToLong(other -> starts.latest[other] - starts.earliest[one])
                            .toArray())
                    .toArray(long[][]::new);
            apart = new boolean[visits.size()][visits.size()];
            IntStream.range(0, visits.size()).forEach(this::addDependencies);
            for (int via = 0; via < visits.size(); via++) {
                for (long[] from : maxLag) {
                    for (int to = 0; to < visits.size(); to++) {
                        from[to] = Math.max(-Millionths.MAX, Math.min(from[to], from[via] + maxLag[via][to]));
                    }
                }
            }
        }

        private void addDependencies(int one) {
            int visit = visits.get(one);
            for (int index : problem.dependenciesOf[visit]) {
                TemporalDependency dependency = problem.dependencies.get(index);
                int other = visits.indexOf(dependency.other(visit));
                if (other >= 0) {
                    apart[one][other] |= dependency.apart();
                    maxLag[one][other] = Math.min(
                            maxLag[one][other],
                            dependency.ranges().stream()
                                    .mapToLong(range -> visit == dependency.first() ? range.max() : -range.min())
                                    .max()
                                    .orElse(Millionths.MAX));
                }
            }
        }

        private boolean overlap(int one, int other) {
            return maxLag[one][other] < problem.duration[visits.get(one)]
                    && maxLag[other][one] < problem.duration[visits.get(other)];
        }

        /** Extends a set in which no two can share a caregiver, while it could still outgrow those who are able. */
        Optional<String> findCrowd(List<Integer> chosen, int next) {
            List<Integer> crowd = chosen.stream().map(visits::get).toList();
            int headcount = pools.headcount(crowd);
            if (crowd.size() > headcount) {
                boolean overlap = chosen.stream()
                        .allMatch(one -> chosen.stream().allMatch(other -> one.equals(other) || overlap(one, other)));
                return Optional.of("%s must %s, and %s"
                        .formatted(
                                words.names(crowd),
                                overlap ? "overlap" : "have different caregivers",
                                pools.fewFor(crowd)));
            }
            Optional<String> reason = Optional.empty();
            for (int i = next; reason.isEmpty() && crowd.size() + visits.size() - i > headcount; i++) {
                int added = i;
                if (chosen.stream().allMatch(one -> apart[one][added] || overlap(one, added))) {
                    reason = findCrowd(
                            Stream.concat(chosen.stream(), Stream.of(added)).toList(), added + 1);
                }
            }
            return reason;
        }
    }
}
