package caresweep.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Builds a day in code, with the checks that a day from files gets. Times are in any one unit, and wages per that unit.
 * {@link Double#POSITIVE_INFINITY} is an end without a limit, or a leg without a route.
 */
public final class InstanceBuilder {
    private static final String PLACE = "InstanceBuilder";
    private static final int DEPOT = 0;
    /** What {@link InstanceRules} refuses, in place of a number that the model cannot hold. */
    private static final long UNUSABLE = -1;

    private final long[][] travel;
    private final List<StaffRow> staff = new ArrayList<>();
    private final List<Visit> visits = new ArrayList<>();
    private final List<Integer> places = new ArrayList<>();
    private final List<Dependency> dependencies = new ArrayList<>();

    /** {@code travel[i][j]} is the time from place i to place j. Routes start and end at place 0. */
    public InstanceBuilder(double[][] travel) {
        if (travel.length == 0 || Arrays.stream(travel).anyMatch(row -> row.length != travel.length)) {
            throw fault("the travel matrix must be square, with a row and a column for place 0 at least");
        }
        this.travel = Arrays.stream(travel)
                .map(row -> Arrays.stream(row).mapToLong(InstanceBuilder::leg).toArray())
                .toArray(long[][]::new);
        for (int from = 0; from < travel.length; from++) {
            for (int to = 0; to < travel.length; to++) {
                if (this.travel[from][to] == UNUSABLE) {
                    throw fault("the travel time from place %s to place %s must be a number of 0 or more"
                            .formatted(from, to));
                }
            }
        }
    }

    /** Adds a staff row of like caregivers. Plans count the rows from 1. */
    public InstanceBuilder staff(int type, int count, double shiftStart, double shiftEnd, double wage) {
        staff.add(new StaffRow(type, count, down(shiftStart), up(shiftEnd), millionths(wage, RoundingMode.HALF_UP)));
        return this;
    }

    /** Adds a visit that starts within a window and that these types may perform, and gives its id. */
    public int visit(int place, double earliest, double latest, double duration, int... types) {
        if (place < 0 || place >= travel.length) {
            throw fault("visit %s is at place %s; the travel matrix has places 0 to %s"
                    .formatted(nextId(), place, travel.length - 1));
        }
        return add(Visit.Kind.SINGLE, place, earliest, latest, duration, types);
    }

    /** Adds a part of the last visit, at its place, and gives its id. Two parts make a visit splittable. */
    public int part(double earliest, double latest, double duration, int... types) {
        int last = visits.size() - 1;
        if (last < 0 || visits.get(last).kind() == Visit.Kind.SECOND_PART) {
            throw fault("a visit has two parts at most, which are added straight after it");
        }
        boolean isFirst = visits.get(last).kind() == Visit.Kind.SINGLE;
        if (isFirst) {
            visits.set(last, visits.get(last).withKind(Visit.Kind.WHOLE));
        }
        return add(
                isFirst ? Visit.Kind.FIRST_PART : Visit.Kind.SECOND_PART,
                places.get(last),
                earliest,
                latest,
                duration,
                types);
    }

    private int add(Visit.Kind kind, int place, double earliest, double latest, double duration, int... types) {
        int id = nextId();
        // Before the matrix is made, which grows with the square.
        if (id >= Instance.MAX_ROWS) {
            throw fault("the day is over the limit of " + (Instance.MAX_ROWS - 2) + " visits and parts");
        }
        Set<Integer> qualified = Arrays.stream(types).boxed().collect(Collectors.toSet());
        visits.add(new Visit(id, down(earliest), up(latest), down(duration), qualified, kind, 0, 0, false));
        places.add(place);
        return id;
    }

    private int nextId() {
        return Instance.FIRST_VISIT_ID + visits.size();
    }

    /** The two start at the same moment, if both are performed. */
    public InstanceBuilder synchronisation(int one, int other) {
        Dependency.Lag none = new Dependency.Lag(0, 0, false);
        return depend(one, other, none, none, Dependency.SYNCHRONISATION);
    }

    /** The second starts from {@code minLag} to {@code maxLag} after the first starts, if both are performed. */
    public InstanceBuilder precedence(int first, int second, double minLag, double maxLag) {
        if (minLag > maxLag) {
            throw fault("the precedence of id %s before id %s has a minLag above its maxLag".formatted(first, second));
        }
        return depend(
                first,
                second,
                new Dependency.Lag(down(minLag), up(maxLag), true),
                Dependency.Lag.NEVER,
                Dependency.PRECEDENCE);
    }

    /** The two, which have been added, do not overlap. Either may come first. */
    public InstanceBuilder disjunction(int one, int other) {
        return depend(one, other, afterTheEndOf(one), afterTheEndOf(other), Dependency.DISJUNCTION);
    }

    private Dependency.Lag afterTheEndOf(int id) {
        if (id < Instance.FIRST_VISIT_ID || id >= nextId()) {
            throw fault("a disjunction names id %s, which is no visit so far".formatted(id));
        }
        return new Dependency.Lag(visits.get(id - Instance.FIRST_VISIT_ID).duration(), Millionths.OPEN, false);
    }

    private InstanceBuilder depend(int first, int second, Dependency.Lag forward, Dependency.Lag backward, int label) {
        dependencies.add(new Dependency(first, second, forward, backward, label, false));
        return this;
    }

    /** The day, or a {@link BadInputException} with all of its faults. */
    public Instance build() {
        if (staff.isEmpty()) {
            throw fault("the day has no staff row; add one for each kind of caregiver");
        }
        List<Integer> types = Stream.concat(
                        staff.stream().map(StaffRow::type),
                        visits.stream().flatMap(visit -> visit.qualified().stream()))
                .distinct()
                .sorted()
                .toList();
        List<Visit> rows = new ArrayList<>(visits);
        rows.add(0, artificial(1, types));
        rows.add(artificial(nextId(), types));
        return InstanceRules.require(Instance.of(types, staff, rows, betweenRows(), dependencies), PLACE);
    }

    private Visit artificial(int id, List<Integer> types) {
        long lastShiftEnd = staff.stream().mapToLong(StaffRow::shiftEnd).max().orElseThrow();
        return new Visit(id, 0, lastShiftEnd, 0, Set.copyOf(types), Visit.Kind.SINGLE, 0, 0, false);
    }

    private TravelMatrix betweenRows() {
        int[] placeOfRow = Stream.of(List.of(DEPOT), places, List.of(DEPOT))
                .flatMap(List::stream)
                .mapToInt(Integer::intValue)
                .toArray();
        return TravelMatrix.betweenPlaces(travel, placeOfRow);
    }

    private static long leg(double time) {
        return time > (double) Millionths.MAX / Millionths.ONE ? TravelMatrix.NO_ROUTE : down(time);
    }

    /** Digits beyond the sixth are cut so that no rule gets tighter, as on reading. */
    private static long down(double time) {
        return millionths(time, RoundingMode.FLOOR);
    }

    private static long up(double limit) {
        return limit == Double.POSITIVE_INFINITY ? Millionths.OPEN : millionths(limit, RoundingMode.CEILING);
    }

    private static long millionths(double number, RoundingMode rounding) {
        boolean inRange =
                number >= -Millionths.NOISE.doubleValue() && number <= (double) Millionths.LATEST / Millionths.ONE;
        return inRange ? Millionths.of(BigDecimal.valueOf(number), rounding) : UNUSABLE;
    }

    private static BadInputException fault(String cause) {
        return new BadInputException(PLACE + ": " + cause);
    }
}
