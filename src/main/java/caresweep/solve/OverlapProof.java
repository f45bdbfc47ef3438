package caresweep.solve;

import caresweep.model.Millionths;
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
    /** How many tied visits are looked at together. Their subsets are searched. */
    private static final int LARGEST_GROUP = 12;

    private final Problem problem;
    private final Starts starts;
    private final Pools pools;
    private final Words words;

    OverlapProof(Problem problem, Starts starts, Pools pools) {
        this.problem = problem;
        this.starts = starts;
        this.pools = pools;
        words = new Words(problem);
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
                .or(() -> findTiedCrowd(certain));
    }

    /** However it is timed, a visit is under way from its latest start until its earliest end. */
    private Optional<String> findCrowd(Pools.Pool pool, List<Integer> byLatestStart) {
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
    private static NavigableMap<Long, Integer> onDuty(Pools.Pool pool) {
        NavigableMap<Long, Integer> counts = new TreeMap<>();
        for (Crew crew : pool.crews) {
            counts.merge(crew.leaves(), crew.size(), Integer::sum);
            counts.merge(crew.returns(), -crew.size(), Integer::sum);
        }
        int count = 0;
        for (Map.Entry<Long, Integer> change : counts.entrySet()) {
            count += change.getValue();
            change.setValue(count);
        }
        return counts;
    }

    /** Tied visits may overlap wherever they start. */
    private Optional<String> findTiedCrowd(List<Integer> certain) {
        Set<Integer> done = new HashSet<>();
        for (int visit : certain) {
            if (problem.tiesOf[visit].length > 0 && !done.contains(visit)) {
                List<Integer> group = groupOf(visit);
                if (group.size() < LARGEST_GROUP) {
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
            for (int tie : problem.tiesOf[group.get(i)]) {
                int partner = problem.ties.get(tie).other(group.get(i));
                if (group.size() < LARGEST_GROUP && problem.isCertain(partner) && !group.contains(partner)) {
                    group.add(partner);
                }
            }
        }
        return group;
    }

    /** Visits that ties connect, directly or through each other. */
    private final class Group {
        private final List<Integer> visits;

        /** The most that the second can start after the first. */
        private final long[][] mostLag;

        private final boolean[][] apart;

        Group(List<Integer> visits) {
            this.visits = visits;
            mostLag = visits.stream()
                    .map(one -> visits.stream()
                            .mapToLong(other -> starts.latest[other] - starts.earliest[one])
                            .toArray())
                    .toArray(long[][]::new);
            apart = new boolean[visits.size()][visits.size()];
            IntStream.range(0, visits.size()).forEach(this::addTies);
            for (int via = 0; via < visits.size(); via++) {
                for (long[] from : mostLag) {
                    for (int to = 0; to < visits.size(); to++) {
                        from[to] = Math.max(-Millionths.MAX, Math.min(from[to], from[via] + mostLag[via][to]));
                    }
                }
            }
        }

        private void addTies(int one) {
            int visit = visits.get(one);
            for (int index : problem.tiesOf[visit]) {
                Tie tie = problem.ties.get(index);
                int other = visits.indexOf(tie.other(visit));
                if (other >= 0) {
                    apart[one][other] |= tie.apart();
                    mostLag[one][other] = Math.min(
                            mostLag[one][other],
                            tie.ranges().stream()
                                    .mapToLong(range -> visit == tie.first() ? range.max() : -range.min())
                                    .max()
                                    .orElse(Millionths.MAX));
                }
            }
        }

        private boolean overlap(int one, int other) {
            return mostLag[one][other] < problem.duration[visits.get(one)]
                    && mostLag[other][one] < problem.duration[visits.get(other)];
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
