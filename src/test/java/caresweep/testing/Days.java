package caresweep.testing;

import caresweep.format.Formats;
import caresweep.model.Dependency;
import caresweep.model.Dependency.Lag;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.Plan;
import caresweep.model.StaffRow;
import caresweep.model.TravelMatrix;
import caresweep.model.Visit;
import caresweep.model.Visit.Kind;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Builds small instances for tests, in whole time units. Ids count from 2, in the order of the calls. */
public final class Days {
    public static final int END = 500;

    private static final List<Integer> TYPES = List.of(1, 2, 3);

    private final List<StaffRow> staff = new ArrayList<>();
    private final List<Visit> visits = new ArrayList<>();
    private final List<Dependency> dependencies = new ArrayList<>();
    private BiFunction<Integer, Integer, Integer> travel = (from, to) -> 10;

    public Days() {
        visit(0, END, 0, 1);
    }

    public static long time(long units) {
        return units * Millionths.ONE;
    }

    public static Lag lag(int min, int max, boolean fixed) {
        return new Lag(time(min), time(max), fixed);
    }

    public static Plan.Route route(int staffRow, int... idsAndStarts) {
        return new Plan.Route(
                staffRow,
                IntStream.range(0, idsAndStarts.length / 2)
                        .mapToObj(i -> new Plan.Stop(idsAndStarts[2 * i], BigDecimal.valueOf(idsAndStarts[2 * i + 1])))
                        .toList());
    }

    public static Plan plan(Plan.Route... routes) {
        return new Plan(List.of(routes));
    }

    public static Instance withoutDependencies(Instance day) {
        return new Instance(
                day.types(),
                day.staff(),
                day.visits(),
                day.travel(),
                List.of(),
                day.variant(),
                day.names(),
                day.legend());
    }

    public static Path write(Instance instance, Path folder) {
        try {
            return Formats.of(instance).write(instance, folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Days staff(int type, int count, int wage) {
        return staff(type, count, 0, END, wage);
    }

    public Days staff(int type, int count, int from, int to, int wage) {
        staff.add(new StaffRow(type, count, time(from), time(to), time(wage)));
        return this;
    }

    /** A visit for types {@code level} and above. */
    public Days visit(int earliest, int latest, int duration, int level) {
        return row(Kind.SINGLE, earliest, latest, duration, level);
    }

    public Days row(Kind kind, int earliest, int latest, int duration, int level) {
        Set<Integer> qualified = Set.copyOf(TYPES.subList(level - 1, TYPES.size()));
        int id = visits.size() + 1;
        visits.add(new Visit(
                id,
                time(earliest),
                time(latest),
                time(duration),
                qualified,
                kind,
                id - 1,
                id - 1,
                kind == Kind.FIRST_PART));
        return this;
    }

    /** Three rows: a whole of this level, a first part that anyone may perform, and a second of the level again. */
    public Days splittable(int earliest, int latest, int duration, int level) {
        return row(Kind.WHOLE, earliest, latest, duration, level)
                .row(Kind.FIRST_PART, earliest, latest + duration / 2, duration / 2, 1)
                .row(Kind.SECOND_PART, earliest, latest + duration / 2, duration / 2, level);
    }

    public Days dependency(int first, int second, Lag forward, Lag backward) {
        dependencies.add(new Dependency(first, second, forward, backward, 2, false));
        return this;
    }

    public Days together(int first, int second) {
        return dependency(first, second, lag(0, 0, false), lag(0, 0, false));
    }

    public Days before(int first, int second, int min, int max) {
        return dependency(first, second, lag(min, max, true), lag(END + 1, END + 1, false));
    }

    /** Ties the visits from this id to the last: all start together, or each within these lags after the one before. */
    public Days link(int firstId, boolean together, int minLag, int maxLag) {
        for (int id = firstId; id < lastId(); id++) {
            if (together) {
                together(id, id + 1);
            } else {
                before(id, id + 1, minLag, maxLag);
            }
        }
        return this;
    }

    public Days travel(BiFunction<Integer, Integer, Integer> byIds) {
        travel = byIds;
        return this;
    }

    public int lastId() {
        return visits.size();
    }

    public Instance build() {
        visit(0, END, 0, 1);
        long[][] matrix = new long[visits.size()][visits.size()];
        for (int from = 0; from < matrix.length; from++) {
            for (int to = 0; to < matrix.length; to++) {
                matrix[from][to] = from == to ? 0 : time(travel.apply(from + 1, to + 1));
            }
        }
        return Instance.of(TYPES, staff, visits, new TravelMatrix(matrix), dependencies);
    }
}
