package caresweep.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Builds a day in code, with the checks that a day from files gets. Times are in any one unit, and wages per that unit.
 * {@link Double#POSITIVE_INFINITY} is an end without a limit, a leg without a route, or the price of a rule that
 * must hold.
 */
@Api
public final class InstanceBuilder {
    private static final String PLACE = "InstanceBuilder";
    private static final int DEPOT = 0;
    /** In place of a place, for a route without its first or last leg. It sorts last, as its point does in files. */
    private static final int OPEN_END = Integer.MAX_VALUE;
    /** What {@link InstanceRules} refuses, in place of a number that the model cannot hold. */
    private static final long UNUSABLE = -1;

    /** Between the places, each of which has its number plus 1 for an id. */
    private final TravelMatrix travel;

    private final List<StaffRow> staff = new ArrayList<>();
    /** By index into {@link #staff}, for the rows that name a place. */
    private final Map<Integer, Integer> startPlaces = new HashMap<>();

    private final Map<Integer, Integer> endPlaces = new HashMap<>();
    private final List<Visit> visits = new ArrayList<>();
    private final List<Integer> places = new ArrayList<>();
    private final List<Dependency> dependencies = new ArrayList<>();

    /**
     * {@code travel[i][j]} is the time from place i to place j. Routes start and end at place 0, unless their staff row
     * has places of its own.
     */
    public InstanceBuilder(double[][] travel) {
        if (travel.length == 0 || Arrays.stream(travel).anyMatch(row -> row.length != travel.length)) {
            throw fault("the travel matrix must be square, with a row and a column for place 0 at least");
        }
        this.travel = new TravelMatrix(Arrays.stream(travel)
                .map(row -> Arrays.stream(row).mapToLong(InstanceBuilder::leg).toArray())
                .toArray(long[][]::new));
        for (int from = 0; from < travel.length; from++) {
            for (int to = 0; to < travel.length; to++) {
                if (this.travel.between(from + 1, to + 1) == UNUSABLE) {
                    throw fault("the travel time from place %s to place %s must be a number of 0 or more"
                            .formatted(from, to));
                }
            }
        }
    }

    /** Adds a staff row of like caregivers. Plans count the rows from 1. */
    public InstanceBuilder staff(int type, int count, double shiftStart, double shiftEnd, double wage) {
        staff.add(new StaffRow(type, count, down(shiftStart), up(shiftEnd), amount(wage)));
        return this;
    }

    /** The last staff row starts at this place, and returns to it unless it is given an end. */
    public InstanceBuilder startAt(int place) {
        startPlaces.put(lastStaff("startAt"), known(place, staffName() + " starts"));
        return this;
    }

    /** The last staff row ends at this place. */
    public InstanceBuilder endAt(int place) {
        endPlaces.put(lastStaff("endAt"), known(place, staffName() + " ends"));
        return this;
    }

    /** The last staff row starts with its first visit, and has an open end too unless it is given a place for that. */
    public InstanceBuilder openStart() {
        startPlaces.put(lastStaff("openStart"), OPEN_END);
        return this;
    }

    /** The last staff row ends with its last visit. */
    public InstanceBuilder openEnd() {
        endPlaces.put(lastStaff("openEnd"), OPEN_END);
        return this;
    }

    /** The last staff row has one break, which starts within a window. A duration of 0 is no break. */
    public InstanceBuilder breakWithin(double earliest, double latest, double duration) {
        int row = lastStaff("breakWithin");
        if (duration == 0) {
            return changeStaff(row, terms -> terms.withBreak(null));
        }
        Window window = checkedWindow(earliest, latest, "the break's window of " + staffName());
        return changeStaff(
                row, terms -> terms.withBreak(new BreakRule(window.opens(), window.closes(), down(duration))));
    }

    /** The last staff row may return up to {@code max} after its shift, at {@code factor} times its wage. */
    public InstanceBuilder overtime(double max, double factor) {
        int row = lastStaff("overtime");
        long times = amount(factor);
        if (times < Millionths.ONE || times > Millionths.MAX) {
            throw fault("the overtime factor of %s must be a number from 1 to %s"
                    .formatted(staffName(), Millionths.text(Millionths.MAX)));
        }
        long limit = max == Double.POSITIVE_INFINITY ? Millionths.OPEN : down(max);
        return changeStaff(row, terms -> terms.withOvertime(limit, times));
    }

    /** Whoever of the last staff row works at all is paid for at least so long. */
    public InstanceBuilder minPaid(double time) {
        return changeStaff(lastStaff("minPaid"), terms -> terms.withPay(down(time), terms.shiftCost()));
    }

    /** Whoever of the last staff row works at all costs so much on top of the wages. */
    public InstanceBuilder shiftCost(double cost) {
        return changeStaff(lastStaff("shiftCost"), terms -> terms.withPay(terms.minPaid(), amount(cost)));
    }

    private int lastStaff(String method) {
        if (staff.isEmpty()) {
            throw fault(method + " applies to the last staff row, and there is none so far");
        }
        return staff.size() - 1;
    }

    private String staffName() {
        return "staff row " + staff.size();
    }

    private InstanceBuilder changeStaff(int index, UnaryOperator<StaffTerms> change) {
        StaffRow row = staff.get(index);
        staff.set(index, row.withTerms(change.apply(row.terms())));
        return this;
    }

    /** Adds a visit that starts within a window and that these types may perform, and gives its id. */
    public int visit(int place, double earliest, double latest, double duration, int... types) {
        return add(Visit.Kind.SINGLE, known(place, "visit " + nextId() + " is"), earliest, latest, duration, types);
    }

    private int known(int place, String subject) {
        if (place < 0 || place >= travel.size()) {
            throw fault("%s at place %s; the travel matrix has places 0 to %s"
                    .formatted(subject, place, travel.size() - 1));
        }
        return place;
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
        visits.add(new Visit(id, down(earliest), up(latest), down(duration), setOf(types), kind, 0, 0, false));
        places.add(place);
        return id;
    }

    private int nextId() {
        return Instance.FIRST_VISIT_ID + visits.size();
    }

    /** Gives a visit or part one more window for its start. Windows may overlap and come in any order. */
    public InstanceBuilder window(int id, double earliest, double latest) {
        Visit visit = added(id, "window");
        // Among several, a faulty first window would no longer be seen.
        refuse(InstanceRules.periodFaults(visit.earliest(), visit.latest(), "the window of visit " + id));
        List<Window> all = new ArrayList<>(visit.windows());
        all.add(checkedWindow(earliest, latest, "a further window of visit " + id));
        return replace(visit.withWindows(VisitRules.orderedWindows(all)));
    }

    /** Makes a whole visit optional. Those that start together need a price each, and are left out together. */
    public InstanceBuilder skipPrice(int id, double price) {
        Visit visit = added(id, "skipPrice");
        return replace(visit.withTerms(visit.terms().withSkipPrice(price(price, "the skip price of visit " + id))));
    }

    /**
     * Only these staff rows may perform a visit or part, unless it has a {@link #preferencePrice}. A part that names
     * none has the preference of its whole.
     */
    public InstanceBuilder preferredStaff(int id, int... staffRows) {
        Visit visit = added(id, "preferredStaff");
        VisitTerms terms = visit.terms();
        Set<Integer> all = new HashSet<>(terms.preferred());
        all.addAll(setOf(staffRows));
        return replace(visit.withTerms(terms.withPreference(all, terms.preferencePrice())));
    }

    /** What a caregiver costs who is not among the {@link #preferredStaff} of this same id. */
    public InstanceBuilder preferencePrice(int id, double price) {
        Visit visit = added(id, "preferencePrice");
        VisitTerms terms = visit.terms();
        return replace(visit.withTerms(
                terms.withPreference(terms.preferred(), price(price, "the preference price of visit " + id))));
    }

    /** These staff rows must not perform a visit or part. Parts also have the exclusions of their whole. */
    public InstanceBuilder excludedStaff(int id, int... staffRows) {
        Visit visit = added(id, "excludedStaff");
        return replace(visit.withTerms(visit.terms().alsoExcluding(setOf(staffRows))));
    }

    private boolean isAdded(int id) {
        return id >= Instance.FIRST_VISIT_ID && id < nextId();
    }

    private Visit added(int id, String subject) {
        if (!isAdded(id)) {
            throw fault("%s names id %s, which is no visit so far".formatted(subject, id));
        }
        return visits.get(id - Instance.FIRST_VISIT_ID);
    }

    private InstanceBuilder replace(Visit visit) {
        visits.set(visit.id() - Instance.FIRST_VISIT_ID, visit);
        return this;
    }

    /** The two start at the same moment, if both are performed. */
    public InstanceBuilder synchronisation(int one, int other) {
        dependencies.add(Dependency.together(one, other));
        return this;
    }

    /** The second starts from {@code minLag} to {@code maxLag} after the first starts, if both are performed. */
    public InstanceBuilder precedence(int first, int second, double minLag, double maxLag) {
        if (minLag > maxLag) {
            throw fault("the precedence of id %s before id %s has a minLag above its maxLag".formatted(first, second));
        }
        Dependency.Lag lag = new Dependency.Lag(down(minLag), up(maxLag), true);
        dependencies.add(new Dependency(first, second, lag, Dependency.Lag.NEVER, Dependency.PRECEDENCE, false));
        return this;
    }

    /** The two, which have been added, do not overlap. Either may come first. */
    public InstanceBuilder disjunction(int one, int other) {
        dependencies.add(Dependency.disjoint(added(one, "a disjunction"), added(other, "a disjunction")));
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
        List<Integer> points = Stream.concat(startPlaces.values().stream(), endPlaces.values().stream())
                .filter(place -> place != DEPOT)
                .distinct()
                .sorted()
                .toList();
        List<String> faults = new ArrayList<>();
        Instance day = Instance.of(types, staffAt(points), rows(types, faults), travelWith(points), dependencies);
        return InstanceRules.require(day, PLACE, faults);
    }

    /** {@code points} has the place of each of the day's points. */
    private List<StaffRow> staffAt(List<Integer> points) {
        List<StaffRow> rows = new ArrayList<>();
        for (StaffRow row : staff) {
            int start = startPlaces.getOrDefault(rows.size(), DEPOT);
            int end = endPlaces.getOrDefault(rows.size(), start);
            // Points count from 1, and the depot, which is none, is 0.
            rows.add(row.withTerms(row.terms().withPoints(points.indexOf(start) + 1, points.indexOf(end) + 1)));
        }
        return rows;
    }

    private List<Visit> rows(List<Integer> types, List<String> faults) {
        List<Visit> rows = new ArrayList<>(visits);
        rows.add(0, artificial(1, types));
        rows.add(artificial(nextId(), types));
        return VisitRules.completed(
                rows,
                dependencies.stream()
                        .filter(pair -> isAdded(pair.first()) && isAdded(pair.second()))
                        .toList(),
                (id, problem) -> faults.add("the skip price of visit " + id + " " + problem));
    }

    /** The last row ends every day, so it stays open for the overtime too. */
    private Visit artificial(int id, List<Integer> types) {
        long lastReturn =
                staff.stream().mapToLong(StaffRow::endOfOvertime).max().orElseThrow();
        long closes = lastReturn > Millionths.LATEST ? Millionths.OPEN : lastReturn;
        return new Visit(id, 0, closes, 0, Set.copyOf(types), Visit.Kind.SINGLE, 0, 0, false);
    }

    private TravelMatrix travelWith(List<Integer> points) {
        return travel.select(Stream.of(List.of(DEPOT), places, List.of(DEPOT), points)
                .flatMap(List::stream)
                .mapToInt(place -> place == OPEN_END ? TravelMatrix.ANYWHERE : place + 1)
                .toArray());
    }

    private static Set<Integer> setOf(int... numbers) {
        return Arrays.stream(numbers).boxed().collect(Collectors.toSet());
    }

    /** {@link InstanceRules} lets such windows be reversed, as those of a UHHC day can be. */
    private static Window checkedWindow(double earliest, double latest, String name) {
        Window window = new Window(down(earliest), up(latest));
        refuse(InstanceRules.periodFaults(window.opens(), window.closes(), name));
        return window;
    }

    private static long price(double price, String name) {
        if (price == Double.POSITIVE_INFINITY) {
            return VisitTerms.BINDING;
        }
        refuse(InstanceRules.rangeFaults(amount(price), Millionths.MAX, name));
        return amount(price);
    }

    private static long amount(double number) {
        return millionths(number, RoundingMode.HALF_UP);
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

    private static void refuse(List<String> faults) {
        if (!faults.isEmpty()) {
            throw fault(String.join("\n" + PLACE + ": ", faults));
        }
    }

    private static BadInputException fault(String cause) {
        return new BadInputException(PLACE + ": " + cause);
    }
}
