package caresweep.scenario;

import caresweep.model.Dependency;
import caresweep.model.Instance;
import caresweep.model.Labels;
import caresweep.model.Legend;
import caresweep.model.Visit;
import caresweep.model.VisitTerms;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Gives a day more or fewer visits. They go and come in one order that depends on the day alone, so a lower demand's
 * visits are among a higher one's. Visits that depend on each other stay together.
 */
final class Demand {
    /** Its multiples spread evenly over 0 to 1, so any first few of a sorted list are a fair sample of it. */
    private static final double GOLDEN = 0.618_033_988_749_895;

    private static final int ADDRESSES_TRIED = 50;

    private final Instance day;
    private final List<Visit> wholes;
    private final Renumbering rows;
    private final List<Dependency> dependencies = new ArrayList<>();
    /** By the new id of each added row, which copy of its visit it is, from 1. */
    private final Map<Integer, Integer> copies = new HashMap<>();

    private Demand(Instance day) {
        this.day = day;
        wholes = day.realVisits().stream().filter(visit -> visit.part() == 0).toList();
        rows = new Renumbering(day);
    }

    static Instance apply(Instance day, BigDecimal factor) {
        Demand demand = new Demand(day);
        if (demand.wanted(factor) == demand.wholes.size()) {
            return day;
        }
        List<List<List<Visit>>> rounds = demand.rounds(factor);
        IntStream.range(0, rounds.size()).forEach(round -> demand.add(rounds.get(round), round));
        return demand.withNewClients(demand.rows.finish(demand.dependencies));
    }

    /** For each whole visit under this demand, in order, a number that it has under every demand. */
    static List<Integer> identities(Instance day, BigDecimal factor) {
        List<List<List<Visit>>> rounds = new Demand(day).rounds(factor);
        return IntStream.range(0, rounds.size())
                .flatMap(round -> rounds.get(round).stream()
                        .flatMap(List::stream)
                        .mapToInt(visit -> round * Instance.MAX_ROWS + visit.id())
                        .sorted())
                .boxed()
                .toList();
    }

    private int wanted(BigDecimal factor) {
        return factor.multiply(BigDecimal.valueOf(wholes.size()))
                .setScale(0, RoundingMode.HALF_UP)
                .intValueExact();
    }

    /** The groups of the day's own visits that stay, and then those of each round of copies. */
    private List<List<List<Visit>>> rounds(BigDecimal factor) {
        List<List<Visit>> groups = groups();
        return IntStream.iterate(wanted(factor), left -> left > 0, left -> left - wholes.size())
                .mapToObj(left -> firstOf(groups, left))
                .toList();
    }

    /** The whole visits, in the groups that dependencies make, in their order of coming. */
    private List<List<Visit>> groups() {
        Map<Integer, List<Visit>> groupOf = new TreeMap<>();
        wholes.forEach(visit -> groupOf.put(visit.id(), new ArrayList<>(List.of(visit))));
        for (Dependency pair : day.dependencies()) {
            List<Visit> one =
                    Objects.requireNonNull(groupOf.get(day.visit(pair.first()).wholeId()));
            List<Visit> other =
                    Objects.requireNonNull(groupOf.get(day.visit(pair.second()).wholeId()));
            if (one.get(0).id() != other.get(0).id()) {
                one.addAll(other);
                other.forEach(visit -> groupOf.put(visit.id(), one));
            }
        }
        List<List<Visit>> sorted = groupOf.entrySet().stream()
                .filter(entry -> entry.getValue().get(0).id() == entry.getKey())
                .map(Map.Entry::getValue)
                .sorted(Comparator.comparingInt(
                                (List<Visit> group) -> group.get(0).qualified().size())
                        .thenComparingLong(group -> group.get(0).earliest()))
                .toList();
        return IntStream.range(0, sorted.size())
                .boxed()
                .sorted(Comparator.comparingDouble(rank -> (rank + 1) * GOLDEN % 1))
                .map(sorted::get)
                .toList();
    }

    /** The first groups, with as near to so many visits as can be. */
    private static List<List<Visit>> firstOf(List<List<Visit>> groups, int visits) {
        int taken = 0;
        for (int left = visits;
                taken < groups.size() && 2 * left >= groups.get(taken).size();
                taken++) {
            left -= groups.get(taken).size();
        }
        return groups.subList(0, taken);
    }

    /** Round 0 has the day's own visits, and each later round copies of them. */
    private void add(List<List<Visit>> groups, int round) {
        Map<Integer, OptionalInt> addresses = new TreeMap<>();
        for (List<Visit> group : groups) {
            OptionalInt address = round == 0 ? OptionalInt.empty() : anotherAddress(group, round);
            group.forEach(visit -> addresses.put(visit.id(), address));
        }
        Map<Integer, Integer> newIds = new HashMap<>();
        for (Visit old : day.realVisits()) {
            OptionalInt address = addresses.get(old.wholeId());
            if (address != null) {
                Visit row = rows.next(old);
                newIds.put(old.id(), row.id());
                if (round > 0) {
                    copies.put(row.id(), round);
                }
                rows.add(round == 0 ? row : forANewClient(row, round), old.id(), address.orElse(old.id()));
            }
        }
        for (Dependency pair : day.dependencies()) {
            Integer first = newIds.get(pair.first());
            Integer second = newIds.get(pair.second());
            if (first != null && second != null) {
                dependencies.add(pair.between(first, second));
            }
        }
    }

    /** A new client knows no caregiver yet. */
    private Visit forANewClient(Visit row, int round) {
        VisitTerms own = row.terms();
        int group = own.group() == 0 ? 0 : own.group() + round * day.visits().size();
        return row.withTerms(
                new VisitTerms(own.windows(), own.skipPrice(), group, Set.of(), VisitTerms.BINDING, Set.of()));
    }

    /**
     * At its own address, a copy would follow its original without any travel, and so look cheap. Empty if the group has
     * several addresses, or no other is in reach.
     */
    private OptionalInt anotherAddress(List<Visit> group, int round) {
        int own = group.get(0).id();
        if (group.stream().anyMatch(visit -> visit.id() != own && day.travel().between(own, visit.id()) > 0)) {
            return OptionalInt.empty();
        }
        return new Random((long) firstOfClient(own) * Instance.MAX_ROWS + round)
                .ints(ADDRESSES_TRIED, 0, wholes.size())
                .map(index -> wholes.get(index).id())
                .filter(address -> address != own && day.travel().between(own, address) > 0)
                .filter(address -> group.stream().allMatch(visit -> isInReach(visit, address)))
                .findFirst();
    }

    /** So that the copies of a client's visits get one address. */
    private int firstOfClient(int id) {
        Map<Integer, String> clients = day.legend().labels().clients();
        return clients.entrySet().stream()
                .filter(client -> client.getValue().equals(clients.get(id)))
                .mapToInt(Map.Entry::getKey)
                .min()
                .orElse(id);
    }

    private boolean isInReach(Visit visit, int address) {
        return day.staff().stream()
                .filter(row -> row.count() > 0 && visit.qualified().contains(row.type()))
                .anyMatch(row -> {
                    long start = Math.max(
                            visit.earliest(),
                            day.earliestDeparture(row) + day.travel().between(day.startOf(row), address));
                    return start <= visit.latest()
                            && start + visit.duration() + day.travel().between(address, day.endOf(row))
                                    <= day.latestReturn(row);
                });
    }

    private Instance withNewClients(Instance grown) {
        Legend old = grown.legend();
        Map<Integer, String> clients = new HashMap<>(old.labels().clients());
        Map<Integer, String> orgIds = new HashMap<>(old.orgIds());
        copies.forEach((id, round) -> {
            String mark = " (copy " + round + ")";
            clients.computeIfPresent(id, (same, client) -> client + mark);
            orgIds.put(id, (Objects.requireNonNullElse(grown.orgIdOf(id), "") + mark).strip());
        });
        Labels labels =
                new Labels(old.labels().caregivers(), clients, old.labels().care());
        return grown.withLegend(new Legend(
                old.format(), orgIds, old.names(), old.coordinates(), old.clock(), old.document(), labels, List.of()));
    }
}
