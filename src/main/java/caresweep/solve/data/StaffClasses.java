package caresweep.solve.data;

import caresweep.model.BreakRule;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.StaffRow;
import caresweep.model.TravelMatrix;
import caresweep.model.Visit;
import caresweep.solve.SearchKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Groups a day's staff rows into classes. Rows that differ only in what can never matter share a class. */
final class StaffClasses {
    final List<CaregiverClass> classes = new ArrayList<>();
    /** By staff row, from 1; negative for a row that is like no class. */
    final int[] classOfRow;

    private final Instance day;
    private final Horizon horizon;
    /** Those who are rostered count even without a visit, so each row is a class of its full size. */
    private final boolean rowByRow;
    /** By staff row, the ids of the visits that prefer it, and minus those that exclude it. */
    private final Map<Integer, List<Integer>> namedBy = new HashMap<>();

    private final List<Integer> starts = new ArrayList<>(List.of(1));
    private final List<Integer> ends = new ArrayList<>();

    private record Key(CaregiverClass like, List<Integer> namedBy) {}

    StaffClasses(Instance day, SearchKind kind, Horizon horizon) {
        this.day = day;
        this.horizon = horizon;
        rowByRow = kind == SearchKind.WEIGHTED;
        ends.add(day.visits().size());
        for (Visit visit : day.realVisits()) {
            visit.terms().preferred().forEach(row -> name(row, visit.id()));
            visit.terms().excluded().forEach(row -> name(row, -visit.id()));
        }
        List<Key> keys =
                IntStream.rangeClosed(1, day.staff().size()).mapToObj(this::key).toList();
        Map<Key, Integer> indices = new HashMap<>();
        members(keys).forEach((key, rows) -> {
            indices.put(key, classes.size());
            classes.add(key.like.with(key.like.from(), key.like.to(), rows));
        });
        classOfRow = IntStream.concat(IntStream.of(-1), keys.stream().mapToInt(key -> indices.getOrDefault(key, -1)))
                .toArray();
    }

    private void name(int staffRow, int id) {
        namedBy.computeIfAbsent(staffRow, row -> new ArrayList<>()).add(id);
    }

    /** No class on call needs more members than there are visits. */
    private Map<Key, List<Integer>> members(List<Key> keys) {
        Map<Key, List<Integer>> members = new LinkedHashMap<>();
        for (int row = 0; row < keys.size(); row++) {
            int count = day.staff().get(row).count();
            CaregiverClass like = keys.get(row).like;
            if (count > 0 && (rowByRow || like.leaves() <= like.returns())) {
                List<Integer> rows = members.computeIfAbsent(keys.get(row), key -> new ArrayList<>());
                rows.addAll(Collections.nCopies(
                        rowByRow ? count : Math.min(count, day.visits().size() - rows.size()), row + 1));
            }
        }
        return members;
    }

    private Key key(int staffRow) {
        StaffRow row = day.staff().get(staffRow - 1);
        CaregiverClass like = new CaregiverClass(
                row.type(),
                horizon.within(day.earliestDeparture(row)),
                horizon.within(day.latestReturn(row)),
                row.wage(),
                row.terms().minPaid(),
                row.terms().shiftCost(),
                place(day.startOf(row), starts, true),
                place(day.endOf(row), ends, false),
                overtime(row),
                breakRule(row),
                rowByRow ? List.of(staffRow) : List.of());
        return new Key(like, namedBy.getOrDefault(staffRow, List.of()));
    }

    /** Points at one address are one place. */
    private int place(int id, List<Integer> known, boolean isStart) {
        for (int other : known) {
            if (other == id || (!rowByRow && haveTheSameLegs(id, other, isStart))) {
                return ProblemData.rowOf(other);
            }
        }
        known.add(id);
        return ProblemData.rowOf(id);
    }

    private boolean haveTheSameLegs(int one, int other, boolean outward) {
        TravelMatrix legs = day.travel();
        for (int id = Instance.FIRST_VISIT_ID; id < day.visits().size(); id++) {
            if (outward
                    ? legs.between(one, id) != legs.between(other, id)
                    : legs.between(id, one) != legs.between(id, other)) {
                return false;
            }
        }
        return true;
    }

    private CaregiverClass.@Nullable Overtime overtime(StaffRow row) {
        boolean costsMore = row.terms().overtimeFactor() > Millionths.ONE && row.shiftEnd() < day.latestReturn(row);
        return costsMore
                ? new CaregiverClass.Overtime(
                        horizon.within(row.shiftEnd()), row.terms().overtimeFactor())
                : null;
    }

    private @Nullable BreakRule breakRule(StaffRow row) {
        BreakRule rule = row.terms().breakRule();
        if (rule == null) {
            return null;
        }
        long earliest = rule.earliest() - horizon.origin();
        long latest = rule.latest() - horizon.origin();
        boolean mayBeDue = horizon.within(day.earliestDeparture(row)) < earliest + rule.duration()
                && horizon.within(day.latestReturn(row)) > latest;
        return mayBeDue ? new BreakRule(earliest, latest, rule.duration()) : null;
    }
}
