package caresweep.scenario;

import caresweep.model.BadInputException;
import caresweep.model.Dependency;
import caresweep.model.Instance;
import caresweep.model.Legend;
import caresweep.model.TravelMatrix;
import caresweep.model.Visit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Gives a day new parts in place of its own. Visits keep their order, and are numbered anew. */
final class Splitter {
    private final Instance day;
    private final List<Visit> rows = new ArrayList<>();
    private final List<Dependency> betweenParts = new ArrayList<>();

    /** For each new row, the id that its visit had; and then the same for each point. */
    private final List<Integer> oldIds = new ArrayList<>();

    private Splitter(Instance day) {
        this.day = day;
    }

    static Instance apply(Instance day, SplitRule rule) {
        long precision = day.precision();
        return apply(day, whole -> rule.partsOf(whole, precision, day));
    }

    /** {@code cutter} is asked about each visit that depends on no other, under its new id. */
    static Instance apply(Instance day, Function<Visit, Optional<SplitRule.PartPair>> cutter) {
        Splitter splitter = new Splitter(day);
        splitter.addRows(cutter);
        IntStream.rangeClosed(day.visits().size() + 1, day.travel().size()).forEach(splitter.oldIds::add);
        if (splitter.rows.size() > Instance.MAX_ROWS) {
            throw new BadInputException("the day would have %s visits and parts, over the limit of %s; split fewer"
                    .formatted(splitter.rows.size() - 2, Instance.MAX_ROWS - 2));
        }
        return splitter.instance();
    }

    private void addRows(Function<Visit, Optional<SplitRule.PartPair>> cutter) {
        Set<Integer> dependent = dependentVisits();
        // Without ids of the planner's own, the old ids are her only way back to the files.
        boolean hasOwnIds = day.realVisits().stream().anyMatch(visit -> visit.originalId() != 0);
        add(day.visit(1), 1);
        for (Visit old : day.realVisits()) {
            if (old.part() == 0) {
                requireWholeAllowed(old);
                Visit single = old.asSingle(rows.size() + 1, hasOwnIds ? old.originalId() : old.id());
                Optional<SplitRule.PartPair> parts =
                        dependent.contains(old.id()) ? Optional.empty() : cutter.apply(single);
                add(parts.isEmpty() ? single : single.withKind(Visit.Kind.WHOLE), old.id());
                parts.ifPresent(two -> {
                    add(two.first(), old.id());
                    add(two.second(), old.id());
                    two.dependency().ifPresent(betweenParts::add);
                });
            }
        }
        Visit end = day.visit(day.visits().size());
        add(end.asSingle(rows.size() + 1, end.originalId()), end.id());
    }

    private void requireWholeAllowed(Visit visit) {
        if (visit.kind() == Visit.Kind.WHOLE && visit.qualified().isEmpty()) {
            throw new BadInputException(day.nameOf(visit.id())
                    + " may be performed only in its own parts, which would go; qualify someone for the whole");
        }
    }

    private void add(Visit row, int oldId) {
        rows.add(row);
        oldIds.add(oldId);
    }

    /** Also those that depend on another through a part alone: new parts would slip out of that rule. */
    private Set<Integer> dependentVisits() {
        Set<Integer> dependent = new HashSet<>();
        for (Dependency dependency : day.dependencies()) {
            int first = day.visit(dependency.first()).wholeId();
            int second = day.visit(dependency.second()).wholeId();
            if (first != second) {
                dependent.addAll(List.of(first, second));
            }
        }
        return dependent;
    }

    private Instance instance() {
        Legend old = day.legend();
        Legend legend = new Legend(
                old.format(),
                renumbered(old.orgIds()),
                renumbered(old.names()),
                renumbered(old.coordinates()),
                old.clock(),
                old.document());
        return new Instance(day.types(), day.staff(), rows, travel(), dependencies(), day.variant(), null, legend);
    }

    private <T> Map<Integer, T> renumbered(Map<Integer, T> byOldId) {
        Map<Integer, T> byId = new HashMap<>();
        for (int id = 1; id <= oldIds.size(); id++) {
            T value = byOldId.get(oldIds.get(id - 1));
            if (value != null) {
                byId.put(id, value);
            }
        }
        return byId;
    }

    private List<Dependency> dependencies() {
        Map<Integer, Integer> newIds = new HashMap<>();
        rows.forEach(row -> newIds.put(oldIds.get(row.id() - 1), row.wholeId()));
        List<Dependency> all = new ArrayList<>();
        for (Dependency old : day.dependencies()) {
            Integer first = newIds.get(old.first());
            Integer second = newIds.get(old.second());
            if (first != null && second != null) {
                all.add(old.between(first, second));
            }
        }
        all.addAll(betweenParts);
        return all;
    }

    private TravelMatrix travel() {
        int[] columns = oldIds.stream().mapToInt(id -> id - 1).toArray();
        long[][] legs = new long[oldIds.size()][];
        for (Visit row : rows) {
            int index = row.id() - 1;
            legs[index] = row.part() > 0 ? legs[index - 1] : legsFrom(row, columns);
        }
        for (int point = rows.size(); point < legs.length; point++) {
            legs[point] = legsFrom(oldIds.get(point), columns);
        }
        return new TravelMatrix(legs);
    }

    private long[] legsFrom(int oldId, int[] columns) {
        long[] old = day.travel().from(oldId);
        return Arrays.stream(columns).mapToLong(column -> old[column]).toArray();
    }

    private long[] legsFrom(Visit visit, int[] columns) {
        long[] legs = legsFrom(oldIds.get(visit.id() - 1), columns);
        if (visit.kind() == Visit.Kind.WHOLE) {
            // One address, whatever the files have on the diagonal.
            Arrays.fill(legs, visit.id() - 1, visit.secondPartId(), 0);
        }
        return legs;
    }
}
