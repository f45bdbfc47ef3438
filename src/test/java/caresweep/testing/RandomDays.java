package caresweep.testing;

import caresweep.model.CostFunction;
import caresweep.model.CostTerm;
import caresweep.model.Dependency;
import caresweep.model.Instance;
import caresweep.model.Legend;
import caresweep.model.Millionths;
import caresweep.model.Objective;
import caresweep.model.Splitting;
import caresweep.model.StaffRow;
import caresweep.model.Variant;
import caresweep.model.Visit;
import caresweep.model.Visit.Kind;
import caresweep.scenario.Generator;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.LongUnaryOperator;

/**
 * Awkward random days: asymmetric travel without the triangle inequality, part-day shifts, and webs of dependencies.
 */
public final class RandomDays {
    private RandomDays() {}

    public static Instance tiny(long seed) {
        Random random = new Random(seed * 7919);
        Instance day = of(random, 2 + random.nextInt(5), 2 + random.nextInt(2), random.nextInt(5));
        return day.withObjective(random.nextInt(3) == 0 ? Objective.TRAVEL : Objective.COST)
                .withSplitting(random.nextInt(3) > 0 ? Splitting.OPTIONAL : Splitting.values()[random.nextInt(3)]);
    }

    /** Three or four visits that start together or in a chain of lags. In their wide windows, one route seems to take all. */
    public static Instance linked(long seed) {
        Random random = new Random(seed * 7919);
        Days day = new Days().staff(3, 2, 1 + random.nextInt(3)).staff(3, 1 + random.nextInt(2), 1 + random.nextInt(9));
        for (int visits = 4; visits > 0; visits--) {
            day.visit(random.nextInt(100), 300 + random.nextInt(100), 5 + random.nextInt(30), 1);
        }
        int lag = random.nextInt(25);
        return day.link(2 + random.nextInt(2), random.nextBoolean(), lag, lag + random.nextInt(10))
                .travel((from, to) -> from == 1 ? 10 + random.nextInt(30) : random.nextInt(8))
                .build();
    }

    /** Half of the days have decimal times and wages. */
    public static Instance of(Random random, int rows, int caregivers, int dependencies) {
        Instance day = inWholeUnits(random, rows, caregivers, dependencies);
        return random.nextBoolean() ? day : withDecimals(day, random);
    }

    private static Instance withDecimals(Instance day, Random random) {
        LongUnaryOperator time = addingAFraction(random);
        LongUnaryOperator wage = addingAFraction(random);
        Instance retimed = Retimed.of(day, time, time);
        return retimed.withStaff(retimed.staff().stream()
                .map(row -> new StaffRow(
                        row.type(), row.count(), row.shiftStart(), row.shiftEnd(), wage.applyAsLong(row.wage())))
                .toList());
    }

    /** From halves to millionths. 0 stays, since it marks the artificial rows and the visits that start together. */
    private static LongUnaryOperator addingAFraction(Random random) {
        int steps = List.of(2, 10, 100, 1_000, 1_000_000).get(random.nextInt(5));
        return value -> value == 0 ? 0 : value + random.nextInt(steps) * (Millionths.ONE / steps);
    }

    private static Instance inWholeUnits(Random random, int rows, int caregivers, int dependencies) {
        Days day = new Days();
        for (int left = caregivers; left > 0; ) {
            int count = 1 + random.nextInt(Math.min(2, left));
            boolean partDay = random.nextInt(4) == 0;
            day.staff(
                    left == caregivers ? 3 : 1 + random.nextInt(3),
                    count,
                    partDay ? random.nextInt(100) : 0,
                    partDay ? 250 + random.nextInt(200) : Days.END,
                    random.nextInt(8));
            left -= count;
        }
        while (day.lastId() <= rows) {
            boolean splittable = day.lastId() + 2 <= rows && random.nextInt(3) == 0;
            int opens = random.nextInt(250);
            for (Kind kind :
                    splittable ? List.of(Kind.WHOLE, Kind.FIRST_PART, Kind.SECOND_PART) : List.of(Kind.SINGLE)) {
                day.row(
                        kind,
                        opens,
                        opens + random.nextInt(200),
                        random.nextInt(kind == Kind.WHOLE ? 100 : 50),
                        1 + random.nextInt(3));
            }
        }
        for (int i = 0; i < dependencies; i++) {
            addDependency(day, random, 2 + random.nextInt(rows), 2 + random.nextInt(rows));
        }
        return day.travel((from, to) ->
                        random.nextInt(8) == 0 ? 10_000 : random.nextInt(random.nextInt(4) == 0 ? 120 : 25))
                .build();
    }

    private static void addDependency(Days day, Random random, int first, int second) {
        if (first == second) {
            return;
        }
        int min = random.nextInt(40);
        switch (random.nextInt(5)) {
            case 0 -> day.together(first, second);
            case 1 -> day.before(first, second, min, min + random.nextInt(200));
            case 2 ->
                day.dependency(
                        first, second, Days.lag(min, Days.END, false), Days.lag(random.nextInt(60), Days.END, false));
            case 3 ->
                day.dependency(
                        first,
                        second,
                        Days.lag(min, min + random.nextInt(99), false),
                        Days.lag(20, 20 + random.nextInt(99), false));
            default ->
                day.dependency(
                        first,
                        second,
                        Days.lag(0, 100 + min, random.nextInt(4) == 0),
                        Days.lag(0, 100, random.nextInt(4) == 0));
        }
    }

    /** The same day with soft windows and whole shifts, and with some partners kept to different caregivers. */
    public static Instance soft(long seed) {
        Random random = new Random(seed * 7919);
        Instance day = of(random, 2 + random.nextInt(4), 2 + random.nextInt(2), random.nextInt(3));
        List<Visit> visits = day.visits().stream()
                .map(visit -> new Visit(
                        visit.id(),
                        visit.earliest(),
                        visit.id() == day.visits().size() ? Millionths.MAX : visit.earliest() + Days.time(20),
                        visit.duration(),
                        visit.qualified(),
                        Kind.SINGLE,
                        visit.originalId(),
                        0,
                        false))
                .toList();
        return new Instance(
                day.types(),
                day.staff().stream()
                        .map(row -> new StaffRow(row.type(), row.count(), 0, Millionths.MAX, 0))
                        .toList(),
                visits,
                day.travel().map(time -> Math.min(time, Days.time(150))),
                apart(day),
                Variant.MANKOWSKA,
                null,
                Legend.NONE);
    }

    /** Soft windows, and too few caregivers to keep them all. */
    public static Instance shortStaffed() {
        Instance day = Generator.generate(40, 3)
                .withVariant(Variant.MANKOWSKA)
                .withSplitting(Splitting.NONE)
                .withStaff(List.of(new StaffRow(3, 6, 0, Millionths.MAX, 0)));
        List<Visit> visits = new ArrayList<>(day.visits());
        Visit end = visits.remove(visits.size() - 1);
        visits.add(new Visit(end.id(), 0, Millionths.MAX, 0, end.qualified(), end.kind(), 0, 0, false));
        return day.withVisits(visits);
    }

    /** The same day, with the two visits of each dependency kept to different caregivers. */
    public static Instance keptApart(Instance day) {
        return new Instance(
                day.types(), day.staff(), day.visits(), day.travel(), apart(day), day.variant(), null, Legend.NONE);
    }

    private static List<Dependency> apart(Instance day) {
        return day.dependencies().stream()
                .map(dependency -> new Dependency(
                        dependency.first(), dependency.second(), dependency.forward(), dependency.backward(), 2, true))
                .toList();
    }

    /** The same day with random weights on the terms that suit its windows. */
    public static Instance weighted(Instance day, long seed) {
        Random random = new Random(seed * 31);
        CostFunction function = day.costFunction();
        for (CostTerm term : day.softWindows()
                ? List.of(CostTerm.TRAVEL, CostTerm.TOTAL_LATENESS, CostTerm.MAX_LATENESS)
                : List.of(CostTerm.WAGES, CostTerm.TRAVEL)) {
            function = function.with(term, (1 + random.nextInt(12)) * Millionths.ONE / 4);
        }
        return day.withCostFunction(function);
    }
}
