package caresweep.scenario;

import caresweep.model.Dependency;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.StaffRow;
import caresweep.model.TravelMatrix;
import caresweep.model.Visit;
import caresweep.scenario.SplitRule.Order;
import caresweep.scenario.SplitRule.Relax;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Derives a day of the splitting benchmark from a Bredström day, as docs/data-sets.md describes it. Published values
 * rest on it, so it must never change: another recipe is another set.
 *
 * @param visits how many of the source's are kept
 * @param team the number of caregivers of each type
 */
public record SplittingRecipe(int visits, List<Integer> team) {
    private static final int VISITS_PER_PAIR = 10;
    private static final int HOURS_PER_DAY = 9;

    // A visit takes its turn in each list by its number in the source. The lengths are coprime, so all mixes occur.
    private static final List<Integer> EXTRA_QUARTERS = List.of(0, -1, 1);
    private static final List<Order> ORDERS = List.of(Order.PRECEDENCE, Order.DISJOINT, Order.PRECEDENCE, Order.FREE);
    private static final List<String> CUTS = List.of("0.5", "0.4", "0.6", "0.35", "0.65");
    private static final List<Relax> RELAXED =
            List.of(Relax.FIRST, Relax.SECOND, Relax.NONE, Relax.FIRST, Relax.SECOND, Relax.FIRST, Relax.NONE);
    private static final List<Integer> SLACK_HOURS = List.of(0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1);

    /** The source has whole visits, numbered from 1 in {@link Visit#originalId}, and one shift. */
    public Instance apply(Instance source) {
        long hour = source.staff().get(0).shiftEnd() / Millionths.ONE / HOURS_PER_DAY * Millionths.ONE;
        Instance whole = Qualifications.mixed(day(source, kept(source, hour)), new long[] {1, 1, 1});
        return Splitter.apply(
                whole, (visit, oldId) -> rule(visit.originalId(), hour).partsOf(visit, Millionths.ONE, whole));
    }

    private static SplitRule rule(int number, long hour) {
        long quarter = hour / Millionths.ONE / 4 * Millionths.ONE;
        return new SplitRule(
                hour,
                new BigDecimal(turn(CUTS, number)),
                quarter * turn(EXTRA_QUARTERS, number),
                hour * turn(SLACK_HOURS, number),
                turn(RELAXED, number),
                turn(ORDERS, number));
    }

    private static <T> T turn(List<T> choices, int number) {
        return choices.get(number % choices.size());
    }

    /** The first pairs and the first other visits; those that are long enough to split come last. */
    private List<Visit> kept(Instance source, long hour) {
        Set<Integer> paired = ids(source.dependencies().stream());
        Set<Integer> keptPairs = ids(source.dependencies().stream()
                .sorted(Comparator.comparingInt(Dependency::first))
                .limit(visits / VISITS_PER_PAIR));
        Stream<Visit> others = source.realVisits().stream()
                .filter(visit -> !paired.contains(visit.id()))
                .limit(visits - keptPairs.size());
        return Stream.concat(keptPairs.stream().map(source::visit), others)
                .sorted(Comparator.comparing((Visit visit) -> !paired.contains(visit.id()) && visit.duration() >= hour)
                        .thenComparing(Visit::id))
                .toList();
    }

    private static Set<Integer> ids(Stream<Dependency> pairs) {
        return pairs.flatMap(pair -> Stream.of(pair.first(), pair.second())).collect(Collectors.toSet());
    }

    private Instance day(Instance source, List<Visit> kept) {
        // A fixed shuffle, so that levels follow neither the order of the source nor the lists above.
        List<Visit> byRank = kept.stream()
                .sorted(Comparator.comparingInt(visit -> 37 * visit.originalId() % 101))
                .toList();
        List<Visit> old = new ArrayList<>(kept);
        old.add(0, source.visit(1));
        old.add(source.visit(source.visits().size()));
        List<Visit> rows = new ArrayList<>();
        for (Visit visit : old) {
            rows.add(new Visit(
                    rows.size() + 1,
                    visit.earliest(),
                    visit.latest(),
                    visit.duration(),
                    visit.qualified(),
                    Visit.Kind.SINGLE,
                    visit.originalId(),
                    byRank.indexOf(visit) + 1,
                    false));
        }
        List<Integer> oldIds = old.stream().map(Visit::id).toList();
        return Instance.of(
                source.types(),
                staff(source.staff().get(0)),
                rows,
                travel(source.travel(), oldIds),
                pairs(source, oldIds));
    }

    private List<StaffRow> staff(StaffRow shift) {
        return IntStream.rangeClosed(1, team.size())
                .mapToObj(type -> new StaffRow(
                        type, team.get(type - 1), shift.shiftStart(), shift.shiftEnd(), type * Millionths.ONE))
                .toList();
    }

    private static TravelMatrix travel(TravelMatrix source, List<Integer> oldIds) {
        return new TravelMatrix(oldIds.stream()
                .map(from -> oldIds.stream()
                        .mapToLong(to -> source.between(from, to))
                        .toArray())
                .toArray(long[][]::new));
    }

    private static List<Dependency> pairs(Instance source, List<Integer> oldIds) {
        return source.dependencies().stream()
                .filter(pair -> oldIds.contains(pair.first()))
                .map(pair -> pair.between(oldIds.indexOf(pair.first()) + 1, oldIds.indexOf(pair.second()) + 1))
                .toList();
    }
}
