package caresweep.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import caresweep.Outcome;
import caresweep.Solver;
import caresweep.model.Feature;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.Plan;
import caresweep.model.Splitting;
import caresweep.model.Visit;
import caresweep.model.Visit.Kind;
import caresweep.scenario.Axis;
import caresweep.scenario.Scenario;
import caresweep.solve.Method;
import caresweep.solve.Settings;
import caresweep.solve.Status;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A tiny day under split_apart, split_gap or both. The reference tries every timetable of the day as it was before the
 * scenario, and looks at the parts itself, so it shares nothing with the dependencies that the axes make.
 */
public record PartRuleDays(int seed, Instance given, boolean apart, OptionalInt gap) {
    private static final Settings SEARCH = Settings.DEFAULT.withIterations(2_000);
    private static final Settings EXACT =
            Settings.DEFAULT.withMethod(Method.EXACT).withTimeLimit("1m");

    private record Done(int route, long start, long end) {}

    public static PartRuleDays plain(int seed) {
        return of(seed, List.of());
    }

    /** With one feature of a working day. */
    public static PartRuleDays working(int seed) {
        return of(seed, List.of(RandomWorkdays.FEATURES.get(seed % RandomWorkdays.FEATURES.size())));
    }

    private static PartRuleDays of(int seed, List<Feature> features) {
        Random random = new Random(seed * 7919L + 2);
        Days days = new Days()
                .staff(3, 1 + random.nextInt(2), 0, 14 + random.nextInt(6), 3)
                .staff(1 + random.nextInt(3), 1, random.nextInt(3), 12 + random.nextInt(8), 1);
        int opens = 2 + random.nextInt(4);
        days.row(Kind.WHOLE, opens, opens + 1, 4 + random.nextInt(3), 3);
        for (Kind part : List.of(Kind.FIRST_PART, Kind.SECOND_PART)) {
            int from = 2 + random.nextInt(6);
            days.row(part, from, from + 1 + random.nextInt(3), random.nextInt(4), random.nextInt(3) == 0 ? 3 : 1);
        }
        int other = 3 + random.nextInt(6);
        days.visit(other, other + 1, 1 + random.nextInt(3), 1);
        for (int lines = List.of(0, 1, 1, 2).get(random.nextInt(4)); lines > 0; lines--) {
            int first = 3 + random.nextInt(2);
            tie(days, random, first, random.nextInt(6) == 0 ? 5 : 7 - first);
        }
        Instance day = RandomWorkdays.of(
                        days.travel((from, to) -> random.nextInt(2)).build(), features, random)
                .withSplitting(random.nextInt(3) == 0 ? Splitting.ALL : Splitting.OPTIONAL);
        int rules = random.nextInt(3);
        return new PartRuleDays(
                seed, day, rules > 0, rules < 2 ? OptionalInt.of(random.nextInt(3)) : OptionalInt.empty());
    }

    private static void tie(Days days, Random random, int first, int second) {
        int min = random.nextInt(5);
        switch (random.nextInt(6)) {
            case 0 -> days.together(first, second);
            case 1, 2 -> days.before(first, second, min, Days.END);
            case 3 -> days.dependency(first, second, Days.lag(min, Days.END, false), Days.lag(2, Days.END, false));
            default ->
                days.dependency(
                        first,
                        second,
                        Days.lag(min / 2, min + random.nextInt(4), random.nextInt(6) == 0),
                        Days.lag(random.nextInt(2), 1 + random.nextInt(6), random.nextInt(4) == 0));
        }
    }

    /** The day as the solvers get it. */
    public Instance day() {
        return Scenario.AS_IS
                .with(Axis.SPLIT_APART, apart ? "true" : Axis.AS_IS)
                .with(Axis.SPLIT_GAP, gap.isPresent() ? Integer.toString(gap.getAsInt()) : Axis.AS_IS)
                .apply(given);
    }

    /** Whether the parts in a plan keep the rules. */
    public boolean isKeptBy(Plan plan) {
        return given.realVisits().stream()
                .filter(visit -> visit.kind() == Kind.WHOLE)
                .allMatch(whole -> find(plan, given.visit(whole.firstPartId()))
                        .flatMap(one ->
                                find(plan, given.visit(whole.secondPartId())).map(other -> areKept(one, other)))
                        .orElse(true));
    }

    private boolean areKept(Done one, Done other) {
        long between = Math.max(one.start, other.start) - Math.min(one.end, other.end);
        return !(apart && one.route == other.route) && (gap.isEmpty() || between <= Days.time(gap.getAsInt()));
    }

    private static Optional<Done> find(Plan plan, Visit part) {
        return IntStream.range(0, plan.routes().size())
                .boxed()
                .flatMap(route -> plan.routes().get(route).stops().stream()
                        .filter(stop -> stop.visitId() == part.id())
                        .map(stop -> Millionths.of(stop.start()))
                        .map(start -> new Done(route, start, start + part.duration())))
                .findFirst();
    }

    public double optimum() {
        return Exhaustive.optimum(given, this::isKeptBy);
    }

    /** Holds the search, and both ways of method exact where they can prove it, to the optimum, which it gives. */
    public double assertSolvedRight() {
        double optimum = optimum();
        assertOptimal(SEARCH, optimum);
        if (Collections.disjoint(Feature.of(given), List.of(Feature.BREAKS, Feature.SEVERAL_WINDOWS))) {
            for (Settings exact : List.of(EXACT.withIterations(0), EXACT.withSearchStart(false))) {
                assertThat(assertOptimal(exact, optimum).status())
                        .as("seed %s", seed)
                        .isEqualTo(Double.isFinite(optimum) ? Status.OPTIMAL : Status.INFEASIBLE);
            }
        }
        return optimum;
    }

    /** False if there is no plan to find. The baseline has only a time limit, so a slow machine gets a longer one. */
    public boolean assertRoutedRight() {
        double optimum = optimum();
        if (Double.isInfinite(optimum)) {
            return false;
        }
        Outcome outcome = Stream.of("20ms", "1s", "10s")
                .map(limit ->
                        new Solver(Settings.DEFAULT.withMethod(Method.ROUTING).withTimeLimit(limit)).solve(day()))
                .filter(run -> run.status().hasPlan())
                .findFirst()
                .orElseThrow(() -> new AssertionError("no plan for seed " + seed));
        assertThat(isKeptBy(outcome.plan())).as("seed %s", seed).isTrue();
        assertThat(outcome.value().orElseThrow().doubleValue()).isGreaterThanOrEqualTo(optimum - 1e-6);
        return true;
    }

    private Outcome assertOptimal(Settings settings, double optimum) {
        Outcome outcome = new Solver(settings).solve(day());
        String run = "seed %s, %s".formatted(seed, settings);
        assertThat(isKeptBy(outcome.plan())).as(run).isTrue();
        assertThat(outcome.value().map(BigDecimal::doubleValue).orElse(Double.POSITIVE_INFINITY))
                .as(run)
                .isCloseTo(optimum, within(1e-6));
        assertThat(outcome.lowerBound().orElse(BigDecimal.ZERO).doubleValue())
                .as(run)
                .isLessThanOrEqualTo(optimum + 1e-6);
        assertThat(outcome.effort().subproblemRejections()).as(run).isZero();
        return outcome;
    }
}
