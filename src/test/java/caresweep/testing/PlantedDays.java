package caresweep.testing;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.Solver;
import caresweep.check.Checker;
import caresweep.model.BreakRule;
import caresweep.model.Dependency;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.Objective;
import caresweep.model.Plan;
import caresweep.model.StaffRow;
import caresweep.model.StaffTerms;
import caresweep.model.TravelMatrix;
import caresweep.model.Visit;
import caresweep.model.VisitTerms;
import caresweep.solve.Settings;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * Days that are built around a plan, so that a complete one is known to exist. They have groups of up to five visits
 * that start together, and chains of lags. Two in three are working days, with breaks or prices of up to a billion.
 */
public final class PlantedDays {
    private static final int MAX_GROUP = 5;
    private static final int DAWN = 60;
    private static final List<Integer> TYPES = List.of(1, 2, 3);

    public record Planted(Instance day, Plan plan) {}

    private static final class Carer {
        int type;
        int free = DAWN;
        int place;
        int breakStart = -1;
        final List<Job> jobs = new ArrayList<>();
        Job beforeBreak;
    }

    /** {@code carer} is null for an optional visit that the plan leaves out. */
    private record Job(int number, int place, int start, int duration, Carer carer) {}

    private record Link(Job first, Job second, int min, int max) {}

    private final Random random;
    private final List<int[]> places = new ArrayList<>();
    private final List<Carer> team = new ArrayList<>();
    private final List<Job> jobs = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final boolean breaks;
    private final boolean prices;

    /** Whether all share one staff row, and so a type and a window for the break. */
    private final boolean alike;

    /** How far windows reach beyond the planted starts, and how long the plan waits before a visit. */
    private final int leeway;

    private final int slack;

    private PlantedDays(long seed) {
        random = new Random(seed * 7919 + 13);
        random.nextLong();
        breaks = seed % 3 != 0 && random.nextInt(4) > 0;
        prices = seed % 3 != 0 && (!breaks || random.nextBoolean());
        alike = upTo(2) == 0;
        leeway = oneOf(5, 30, 120, 500);
        slack = oneOf(0, 10, 40);
        places.add(new int[] {10, 10});
    }

    public static Planted of(long seed) {
        PlantedDays days = new PlantedDays(seed);
        days.plant();
        return days.build();
    }

    /** The seeds, of so many, whose day the default search does not complete within 20,000 iterations. */
    public static List<Integer> leftIncomplete(int days) {
        return IntStream.range(0, days)
                .parallel()
                .filter(seed -> !isCompleted(of(seed)))
                .boxed()
                .toList();
    }

    private static boolean isCompleted(Planted planted) {
        assertThat(Checker.check(planted.day, planted.plan).violations()).isEmpty();
        AtomicBoolean found = new AtomicBoolean();
        return new Solver(Settings.DEFAULT.withIterations(20_000))
                .onImprovement(plan -> found.set(true))
                .cancelWhen(found::get)
                .solve(planted.day)
                .status()
                .hasPlan();
    }

    private int oneOf(int... values) {
        return values[random.nextInt(values.length)];
    }

    private int upTo(int most) {
        return random.nextInt(most + 1);
    }

    private void plant() {
        boolean mixed = !alike && random.nextBoolean();
        for (int i = 2 + upTo(5); i > 0; i--) {
            Carer carer = new Carer();
            carer.type = mixed ? 1 + upTo(2) : 3;
            team.add(carer);
        }
        int visits = 5 + upTo(35);
        while (jobs.size() < visits) {
            int size = 2 + upTo(Math.min(MAX_GROUP, team.size()) - 2);
            switch (upTo(5)) {
                case 0 -> addGroup(size);
                case 1 -> addQuickChain(size);
                default -> add(soonestFree(1).get(0), newPlace(), 0);
            }
        }
        addSlowChain();
        for (int i = prices ? upTo(4) : 0; i > 0; i--) {
            jobs.add(new Job(jobs.size(), newPlace(), jobs.get(upTo(visits - 1)).start, 20 + upTo(60), null));
        }
    }

    private int newPlace() {
        places.add(new int[] {upTo(20), upTo(20)});
        return places.size() - 1;
    }

    private int leg(int from, int to) {
        return (int)
                Math.ceil(Math.hypot(places.get(from)[0] - places.get(to)[0], places.get(from)[1] - places.get(to)[1]));
    }

    private List<Carer> soonestFree(int count) {
        Collections.shuffle(team, random);
        return team.stream()
                .sorted(Comparator.comparingInt(carer -> carer.free))
                .limit(count)
                .toList();
    }

    private int arrival(Carer carer, int place) {
        return carer.free + leg(carer.place, place);
    }

    /** At this time, or at one of its own if that is 0. A break may follow. */
    private Job add(Carer carer, int place, int time) {
        Job job = new Job(
                jobs.size(), place, time > 0 ? time : arrival(carer, place) + upTo(slack), 10 + upTo(40), carer);
        jobs.add(job);
        carer.jobs.add(job);
        carer.place = place;
        carer.free = job.start + job.duration;
        if (breaks && carer.breakStart < 0 && (alike ? carer.free >= 3 * DAWN : upTo(2) == 0)) {
            carer.breakStart = carer.free;
            carer.beforeBreak = job;
            carer.free += 30;
        }
        return job;
    }

    /** Its dependencies join every two, each to the next, or all to the first. */
    private void addGroup(int size) {
        int place = newPlace();
        List<Carer> carers = soonestFree(size);
        int start =
                carers.stream().mapToInt(carer -> arrival(carer, place)).max().orElseThrow() + upTo(slack);
        List<Job> group = carers.stream().map(carer -> add(carer, place, start)).toList();
        int shape = upTo(2);
        for (int i = 1; i < size; i++) {
            for (int k = shape == 1 ? i - 1 : 0; k < (shape == 2 ? 1 : i); k++) {
                links.add(new Link(group.get(k), group.get(i), 0, 0));
            }
        }
    }

    /** Each visit starts a few minutes after the last, somewhere else. */
    private void addQuickChain(int size) {
        List<Carer> carers = soonestFree(size);
        int start = carers.stream().mapToInt(carer -> carer.free).max().orElseThrow() + 30;
        Job last = add(carers.get(0), newPlace(), start);
        for (Carer carer : carers.subList(1, size)) {
            Job job = add(carer, newPlace(), last.start + 5 + upTo(3));
            links.add(new Link(last, job, 5, 8));
            last = job;
        }
    }

    /** Lags between some visits that have no dependency so far, whoever performs them. */
    private void addSlowChain() {
        List<Job> chain = jobs.stream()
                .filter(job -> links.stream().noneMatch(link -> link.first == job || link.second == job))
                .filter(job -> upTo(2) == 0)
                .sorted(Comparator.comparingInt(Job::start))
                .limit(upTo(6))
                .toList();
        for (int i = 1; i < chain.size(); i++) {
            int lag = chain.get(i).start - chain.get(i - 1).start;
            links.add(new Link(chain.get(i - 1), chain.get(i), Math.max(0, lag - upTo(10)), lag + upTo(10)));
        }
    }

    private Planted build() {
        List<Job> byId = new ArrayList<>(jobs);
        Collections.shuffle(byId, random);
        ToIntFunction<Job> id = job -> Instance.FIRST_VISIT_ID + byId.indexOf(job);
        int dusk = team.stream().mapToInt(carer -> arrival(carer, 0)).max().orElseThrow() + upTo(leeway);
        List<Visit> rows = new ArrayList<>(List.of(artificial(1, dusk)));
        byId.forEach(job -> rows.add(visit(job, id.applyAsInt(job))));
        rows.add(artificial(rows.size() + 1, dusk));
        int[] placeOfRow = IntStream.range(0, rows.size())
                .map(row -> row == 0 || row > byId.size() ? 0 : byId.get(row - 1).place)
                .toArray();
        Instance day = Instance.of(
                TYPES,
                alike
                        ? List.of(sharedRow(dusk))
                        : team.stream().map(carer -> staffRow(carer, dusk)).toList(),
                rows,
                TravelMatrix.betweenPlaces(legs(), placeOfRow),
                links.stream().map(link -> dependency(link, id)).toList());
        return new Planted(
                day.withObjective(upTo(3) == 0 ? Objective.TRAVEL : Objective.COST),
                new Plan(team.stream().map(carer -> route(carer, id)).toList()));
    }

    private long[][] legs() {
        return IntStream.range(0, places.size())
                .mapToObj(from -> IntStream.range(0, places.size())
                        .mapToLong(to -> Days.time(leg(from, to)))
                        .toArray())
                .toArray(long[][]::new);
    }

    private static Visit artificial(int id, int dusk) {
        return new Visit(id, 0, Days.time(dusk), 0, Set.copyOf(TYPES), Visit.Kind.SINGLE, 0, 0, false);
    }

    private Visit visit(Job job, int id) {
        int level = job.carer == null || random.nextBoolean() ? 1 : 1 + upTo(job.carer.type - 1);
        boolean prefers = prices && upTo(4) == 0;
        VisitTerms terms = new VisitTerms(
                List.of(),
                job.carer == null ? price() : VisitTerms.BINDING,
                0,
                prefers ? Set.of(alike ? 1 : 1 + upTo(team.size() - 1)) : Set.of(),
                prefers ? price() : VisitTerms.BINDING,
                Set.of());
        return new Visit(
                id,
                Days.time(Math.max(0, job.start - upTo(leeway))),
                Days.time(job.start + upTo(leeway)),
                Days.time(job.duration),
                Set.copyOf(TYPES.subList(level - 1, TYPES.size())),
                Visit.Kind.SINGLE,
                0,
                0,
                false,
                terms);
    }

    private long price() {
        return Days.time(oneOf(20, 500, 100_000, 1_000_000_000));
    }

    private StaffRow staffRow(Carer carer, int dusk) {
        BreakRule rule = carer.breakStart < 0
                ? null
                : new BreakRule(
                        Days.time(carer.breakStart - upTo(60)), Days.time(carer.breakStart + upTo(60)), Days.time(30));
        return new StaffRow(
                carer.type,
                1,
                Days.time(DAWN),
                Days.time(dusk),
                Days.time(carer.type),
                new StaffTerms(0, 0, rule, 0, Millionths.ONE));
    }

    /** Those who take no break are back before it is due. */
    private StaffRow sharedRow(int dusk) {
        int latest = team.stream()
                .mapToInt(carer -> carer.breakStart < 0 ? arrival(carer, 0) : carer.breakStart)
                .reduce(3 * DAWN, Math::max);
        BreakRule rule = breaks ? new BreakRule(Days.time(3 * DAWN), Days.time(latest), Days.time(30)) : null;
        return new StaffRow(
                3,
                team.size(),
                Days.time(DAWN),
                Days.time(dusk),
                Millionths.ONE,
                new StaffTerms(0, 0, rule, 0, Millionths.ONE));
    }

    private static Dependency dependency(Link link, ToIntFunction<Job> id) {
        return new Dependency(
                id.applyAsInt(link.first),
                id.applyAsInt(link.second),
                Days.lag(link.min, link.max, true),
                Dependency.Lag.NEVER,
                2,
                false);
    }

    private Plan.Route route(Carer carer, ToIntFunction<Job> id) {
        return new Plan.Route(
                alike ? 1 : team.indexOf(carer) + 1,
                carer.jobs.stream()
                        .map(job -> new Plan.Stop(id.applyAsInt(job), BigDecimal.valueOf(job.start)))
                        .toList(),
                carer.breakStart < 0
                        ? List.of()
                        : List.of(new Plan.Break(
                                id.applyAsInt(carer.beforeBreak), BigDecimal.valueOf(carer.breakStart))));
    }
}
