package caresweep.testing;

import caresweep.model.BreakRule;
import caresweep.model.Feature;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.Objective;
import caresweep.model.StaffRow;
import caresweep.model.StaffTerms;
import caresweep.model.TravelMatrix;
import caresweep.model.Visit;
import caresweep.model.VisitTerms;
import caresweep.model.Window;
import caresweep.scenario.Generator;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Random four-file days with the features of a working day. */
public final class RandomWorkdays {
    /** Those that four files can have. */
    public static final List<Feature> FEATURES = List.of(
            Feature.OWN_POINTS,
            Feature.BREAKS,
            Feature.SEVERAL_WINDOWS,
            Feature.OPTIONAL_VISITS,
            Feature.OVERTIME,
            Feature.PREFERRED_CAREGIVERS,
            Feature.EXCLUDED_CAREGIVERS);

    /** Those that change what a route costs and nothing else. Method exact declines them. */
    public static final List<Feature> PAY = List.of(Feature.GUARANTEED_HOURS, Feature.SHIFT_COSTS);

    public static final List<Feature> WITH_PAY =
            Stream.concat(FEATURES.stream(), PAY.stream()).toList();

    private final Random random;
    /** What the times of the features are multiples of. */
    private final long unit;

    private Instance day;

    private RandomWorkdays(Random random, long unit, Instance plain) {
        this.random = random;
        this.unit = unit;
        day = plain;
    }

    /** So few visits and time units that every timetable can be tried. */
    public static Instance tiny(long seed, List<Feature> features, boolean splittable) {
        Random random = new Random(seed * 7919);
        Days days = new Days()
                .staff(3, 1, random.nextInt(2), 11 + random.nextInt(7), 2 + random.nextInt(3))
                .staff(1 + random.nextInt(3), 1, random.nextInt(3), 10 + random.nextInt(8), 1 + random.nextInt(2));
        for (int i = splittable ? 1 : 0; i < 3; i++) {
            int opens = 2 + random.nextInt(8);
            days.visit(opens, opens + random.nextInt(3), 1 + random.nextInt(3), random.nextInt(4) == 0 ? 3 : 1);
        }
        if (splittable) {
            int opens = 2 + random.nextInt(6);
            days.splittable(opens, opens + random.nextInt(2), 4, 2 + random.nextInt(2));
        }
        int first = splittable ? 5 : 3;
        switch (random.nextInt(4)) {
            case 0 -> days.before(first, first + 1, splittable ? 2 : 0, 4 + random.nextInt(6));
            case 1 -> days.dependency(first, first + 1, Days.lag(2, 20, false), Days.lag(2, 20, false));
            case 2 ->
                days.dependency(
                        2, first, Days.lag(0, 1 + random.nextInt(4), false), Days.lag(0, random.nextInt(4), false));
            default -> {}
        }
        Instance plain = days.travel((from, to) -> random.nextInt(12) == 0 ? 4 : random.nextInt(3))
                .build();
        return new RandomWorkdays(random, Millionths.ONE, plain).with(features);
    }

    /** Four visits, of which the last two or three start together or in a chain of lags. One shift is over before most open. */
    public static Instance linked(long seed, List<Feature> features) {
        Random random = new Random(seed * 7919 + 1);
        Days days = new Days().staff(3, 2, 0, 15 + random.nextInt(4), 3).staff(3, 1, 0, 7 + random.nextInt(2), 1);
        for (int i = 0; i < 4; i++) {
            int opens = 5 + random.nextInt(2);
            days.visit(opens, opens + 1 + random.nextInt(2), 1 + random.nextInt(2), 1);
        }
        Instance plain = days.link(3 + random.nextInt(2), random.nextBoolean(), 1, 2)
                .travel((from, to) -> random.nextInt(2))
                .build();
        return new RandomWorkdays(random, Millionths.ONE, plain).with(features);
    }

    /** Adds features to a plain day of a few time units. */
    public static Instance of(Instance plain, List<Feature> features, Random random) {
        return new RandomWorkdays(random, Millionths.ONE, plain).with(features);
    }

    /** An {@linkplain RandomDays awkward day} of thirty rows with every feature, and often with decimals. */
    public static Instance large(long seed) {
        return large(seed, FEATURES);
    }

    public static Instance large(long seed, List<Feature> features) {
        Random random = new Random(seed * 7919);
        Instance plain = RandomDays.of(random, 30, 12, 6);
        return new RandomWorkdays(random, random.nextBoolean() ? Days.time(30) : 29_999_983, plain).with(features);
    }

    /** A generated day with the features that bar nobody from a visit, under the objective cost. */
    public static Instance generated(int visits, long seed) {
        Instance plain = Generator.generate(visits, seed);
        Instance staffed = plain.withStaff(plain.staff().stream()
                .map(row -> row.withCount(row.count() + 1))
                .toList());
        return new RandomWorkdays(new Random(seed * 7919), Days.time(15), staffed)
                .with(FEATURES.subList(0, FEATURES.indexOf(Feature.PREFERRED_CAREGIVERS)))
                .withObjective(Objective.COST);
    }

    private Instance with(List<Feature> features) {
        features.forEach(this::add);
        return day.withObjective(
                List.of(Objective.COST, Objective.COST, Objective.TRAVEL).get(random.nextInt(3)));
    }

    private void add(Feature feature) {
        switch (feature) {
            case OWN_POINTS -> addPoints();
            case BREAKS ->
                changeStaff(terms -> new StaffTerms(
                        terms.startPoint(),
                        terms.endPoint(),
                        breakRule(),
                        terms.maxOvertime(),
                        terms.overtimeFactor()));
            case OVERTIME -> addOvertime();
            case GUARANTEED_HOURS -> changeStaff(terms -> terms.withPay(unit + upTo(11), terms.shiftCost()));
            case SHIFT_COSTS -> changeStaff(terms -> terms.withPay(terms.minPaid(), unit + upTo(12)));
            case SEVERAL_WINDOWS -> changeVisits(this::withSecondWindow);
            case OPTIONAL_VISITS -> changeVisits(this::optional);
            case PREFERRED_CAREGIVERS -> changeVisits(this::preferring);
            case EXCLUDED_CAREGIVERS -> changeVisits(this::excluding);
            default -> throw new IllegalArgumentException(feature.toString());
        }
    }

    private long upTo(int units) {
        return random.nextInt(units + 1) * unit;
    }

    private void addPoints() {
        int rows = day.visits().size();
        long[][] legs = new long[rows + 2][rows + 2];
        for (int from = 0; from < legs.length; from++) {
            for (int to = 0; to < legs.length; to++) {
                legs[from][to] =
                        Math.max(from, to) < rows ? day.travel().between(from + 1, to + 1) : from == to ? 0 : upTo(2);
            }
        }
        day = day.withTravel(new TravelMatrix(legs));
        changeStaff(terms -> new StaffTerms(
                1 + random.nextInt(2),
                random.nextInt(3),
                terms.breakRule(),
                terms.maxOvertime(),
                terms.overtimeFactor()));
    }

    private BreakRule breakRule() {
        long earliest = 3 * unit + upTo(4);
        return new BreakRule(earliest, earliest + upTo(2), unit + upTo(1));
    }

    private void addOvertime() {
        day = day.withStaff(day.staff().stream()
                .map(row -> new StaffRow(
                        row.type(), row.count(), row.shiftStart(), row.shiftEnd() - 4 * unit, row.wage(), row.terms()))
                .toList());
        changeStaff(terms -> new StaffTerms(
                terms.startPoint(),
                terms.endPoint(),
                terms.breakRule(),
                2 * unit + upTo(3),
                Millionths.ONE * (2 + random.nextInt(4)) / 2));
    }

    private Visit withSecondWindow(Visit visit) {
        long opens = visit.latest() + 2 * unit + upTo(2);
        return visit.withWindows(
                List.of(new Window(visit.earliest(), visit.latest()), new Window(opens, opens + upTo(1))));
    }

    private Visit optional(Visit visit) {
        VisitTerms terms = visit.terms();
        boolean startsWithAnother = day.dependencies().stream()
                .anyMatch(pair -> pair.isSynchronous()
                        && List.of(pair.first(), pair.second()).contains(visit.id()));
        return visit.part() > 0 || startsWithAnother
                ? visit
                : visit.withTerms(new VisitTerms(
                        terms.windows(), upTo(16), 0, terms.preferred(), terms.preferencePrice(), terms.excluded()));
    }

    private Visit preferring(Visit visit) {
        VisitTerms terms = visit.terms();
        long price = random.nextInt(4) == 0 ? VisitTerms.BINDING : upTo(8);
        return visit.withTerms(
                new VisitTerms(terms.windows(), terms.skipPrice(), 0, someRow(), price, terms.excluded()));
    }

    private Visit excluding(Visit visit) {
        VisitTerms terms = visit.terms();
        return visit.withTerms(new VisitTerms(
                terms.windows(), terms.skipPrice(), 0, terms.preferred(), terms.preferencePrice(), someRow()));
    }

    private Set<Integer> someRow() {
        return Set.of(1 + random.nextInt(day.staff().size()));
    }

    private void changeStaff(UnaryOperator<StaffTerms> change) {
        day = day.withStaff(day.staff().stream()
                .map(row -> row.withTerms(change.apply(row.terms())))
                .toList());
    }

    /** The first visit, and a third of the others. */
    private void changeVisits(UnaryOperator<Visit> change) {
        List<Visit> rows = new ArrayList<>(day.visits());
        rows.subList(1, rows.size() - 1)
                .replaceAll(row -> row.id() == 2 || random.nextInt(3) == 0 ? change.apply(row) : row);
        day = day.withVisits(rows);
    }
}
