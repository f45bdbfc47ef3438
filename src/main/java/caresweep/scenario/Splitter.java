package caresweep.scenario;

import caresweep.model.BadInputException;
import caresweep.model.Dependency;
import caresweep.model.Instance;
import caresweep.model.Visit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives a day new parts in place of its own. Visits keep their order, and are numbered anew. */
final class Splitter {
    private final Instance day;
    private final Renumbering rows;
    private final List<Dependency> betweenParts = new ArrayList<>();
    /** Of the whole visits, by their old ids. */
    private final Map<Integer, Integer> newIds = new LinkedHashMap<>();

    /** Says which parts a visit gets. */
    interface Cutter {
        /** {@code whole} has its new id. */
        Optional<SplitRule.PartPair> partsOf(Visit whole, int oldId);
    }

    private Splitter(Instance day) {
        this.day = day;
        rows = new Renumbering(day);
    }

    static Instance apply(Instance day, SplitRule rule, CareKinds kinds) {
        long precision = day.precision();
        return apply(
                day,
                (whole, oldId) -> kinds.hasVisit(oldId, day) ? rule.partsOf(whole, precision, day) : Optional.empty());
    }

    /** {@code cutter} is asked about each visit that depends on no other. */
    static Instance apply(Instance day, Cutter cutter) {
        Splitter splitter = new Splitter(day);
        Set<Integer> dependent = splitter.dependentVisits();
        day.realVisits().stream()
                .filter(old -> old.part() == 0)
                .forEach(old ->
                        splitter.add(old, dependent.contains(old.id()) ? (whole, id) -> Optional.empty() : cutter));
        return splitter.rows.finish(splitter.dependencies());
    }

    private void add(Visit old, Cutter cutter) {
        if (old.kind() == Visit.Kind.WHOLE && old.qualified().isEmpty()) {
            throw new BadInputException(day.nameOf(old.id())
                    + " may be performed only in its own parts, which would go; qualify someone for the whole");
        }
        Visit single = rows.next(old).withKind(Visit.Kind.SINGLE);
        Optional<SplitRule.PartPair> parts = cutter.partsOf(single, old.id());
        newIds.put(old.id(), single.id());
        rows.add(parts.isEmpty() ? single : single.withKind(Visit.Kind.WHOLE), old.id(), old.id());
        parts.ifPresent(two -> {
            rows.add(two.first(), old.id(), old.id());
            rows.add(two.second(), old.id(), old.id());
            two.dependency().ifPresent(betweenParts::add);
        });
    }

    /** Also those that depend on another through a part alone: new parts would slip out of that rule. */
    private Set<Integer> dependentVisits() {
        Set<Integer> dependent = new HashSet<>();
        for (Dependency dependency : day.dependencies()) {
            int first = day.visit(dependency.first()).wholeId();
            int second = day.visit(dependency.second()).wholeId();
            if (first != second && !onlySpacesOutAClient(dependency)) {
                dependent.addAll(List.of(first, second));
            }
        }
        return dependent;
    }

    /** This one rule carries over to parts. */
    private boolean onlySpacesOutAClient(Dependency pair) {
        Map<Integer, String> clients = day.legend().labels().clients();
        return clients.containsKey(pair.first())
                && clients.get(pair.first()).equals(clients.get(pair.second()))
                && day.visit(pair.first()).part() + day.visit(pair.second()).part() == 0
                && pair.isDisjointIn(day);
    }

    private List<Dependency> dependencies() {
        List<Dependency> all = new ArrayList<>();
        for (Dependency old : day.dependencies()) {
            Integer first = newIds.get(old.first());
            Integer second = newIds.get(old.second());
            if (first != null && second != null) {
                all.add(old.between(first, second));
            }
        }
        all.addAll(betweenParts);
        all.addAll(betweenAClientsVisits());
        return all;
    }

    /** Two visits to one client that cannot overlap whole must not overlap in parts. */
    private List<Dependency> betweenAClientsVisits() {
        Set<List<Integer>> spaced = day.dependencies().stream()
                .filter(this::onlySpacesOutAClient)
                .flatMap(pair -> Stream.of(List.of(pair.first(), pair.second()), List.of(pair.second(), pair.first())))
                .collect(Collectors.toSet());
        Map<String, List<Integer>> earlier = new HashMap<>();
        List<Dependency> added = new ArrayList<>();
        newIds.keySet()
                .forEach(id -> Stream.ofNullable(day.legend().labels().clients().get(id))
                        .forEach(client -> {
                            List<Integer> others = earlier.computeIfAbsent(client, name -> new ArrayList<>());
                            others.stream()
                                    .filter(other -> spaced.contains(List.of(other, id))
                                            || !day.visit(other).mayOverlap(day.visit(id)))
                                    .forEach(other -> keepApart(rowsOf(other), rowsOf(id), added));
                            others.add(id);
                        }));
        return added;
    }

    private List<Visit> rowsOf(int oldId) {
        Visit whole = rows.row(Objects.requireNonNull(newIds.get(oldId)));
        return whole.kind() == Visit.Kind.WHOLE
                ? List.of(whole, rows.row(whole.firstPartId()), rows.row(whole.secondPartId()))
                : List.of(whole);
    }

    private static void keepApart(List<Visit> ones, List<Visit> others, List<Dependency> added) {
        for (Visit one : ones) {
            others.stream()
                    .filter(other -> one.part() + other.part() > 0 && one.mayOverlap(other))
                    .forEach(other -> added.add(Dependency.disjoint(one, other)));
        }
    }
}
