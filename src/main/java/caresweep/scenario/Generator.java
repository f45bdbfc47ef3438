package caresweep.scenario;

import caresweep.model.BadInputException;
import caresweep.model.Dependency;
import caresweep.model.Dependency.Lag;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.StaffRow;
import caresweep.model.TravelMatrix;
import caresweep.model.Visit;
import caresweep.model.Visit.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Makes synthetic days: three levels, a fifth of the visits in synchronised pairs, and long visits splittable.
 * Staff are hired until a plan without splitting exists, so every day is feasible.
 */
public final class Generator {
    /** Even if every visit is splittable, the rows stay within {@link Instance#MAX_ROWS}. */
    public static final int MAX_VISITS = 6_000;

    private static final int DAY = 720;
    private static final int NEVER_ADJACENT = 10_000;
    private static final int SHORTEST_PART = 40;
    private static final List<Integer> TYPES = List.of(1, 2, 3);

    private final Random random;
    private final int size;
    private final List<Need> needs = new ArrayList<>();
    private final List<Visit> visits = new ArrayList<>();
    private final List<Dependency> dependencies = new ArrayList<>();

    /** An original visit. In the plan that proves the day feasible, a paired one starts at {@code start}. */
    private record Need(
            int patient, double x, double y, int start, int earliest, int latest, int duration, boolean paired) {}

    /** A caregiver, with the last visit so far and its end. */
    private record Hire(int type, Need last, int free) {
        int arrival(Need next) {
            return free + travel(last, next);
        }
    }

    private Generator(int size, long seed) {
        this.size = size;
        // Random's sequence is fixed by its specification, but alike for near seeds unless they are mixed.
        random = new Random(seed * 0x9E3779B97F4A7C15L + size);
    }

    public static Instance generate(int visits, long seed) {
        if (visits < 1 || visits > MAX_VISITS) {
            throw new BadInputException("%s visits cannot be generated; ask for 1 to %s".formatted(visits, MAX_VISITS));
        }
        return new Generator(visits, seed).generate();
    }

    private Instance generate() {
        while (needs.size() < size) {
            boolean paired = needs.size() + 2 <= Math.round(size / 10.0) * 2;
            needs.addAll(Collections.nCopies(paired ? 2 : 1, drawNeed(paired)));
        }
        needs.sort(Comparator.comparing(Generator::isSplittable));
        List<Integer> ranks =
                new ArrayList<>(IntStream.rangeClosed(1, size).boxed().toList());
        Collections.shuffle(ranks, random);
        addArtificial();
        for (int i = 0; i < size; i++) {
            addRows(i, ranks.get(i));
        }
        addArtificial();
        return Instance.of(TYPES, hire(ranks), visits, travel(), dependencies);
    }

    private Need drawNeed(boolean paired) {
        int duration = paired || random.nextInt(10) < 3 ? between(15, 78) : between(2 * SHORTEST_PART, 170);
        int start = between(0, DAY - duration);
        int width = between(90, 240);
        int earliest = Math.max(0, start - between(0, width));
        // The town grows slowly with the day, so that larger days are also denser.
        double side = 36 * StrictMath.pow(Math.max(1, size / 70.0), 0.2);
        return new Need(
                needs.size(),
                side * random.nextDouble(),
                side * random.nextDouble(),
                start,
                earliest,
                earliest + width,
                duration,
                paired);
    }

    private int between(int low, int high) {
        return low + random.nextInt(high - low + 1);
    }

    private static boolean isSplittable(Need need) {
        return need.duration >= 2 * SHORTEST_PART;
    }

    private int level(int rank) {
        return Qualifications.level(rank, size, new long[] {1, 1, 1}) + 1;
    }

    private void addArtificial() {
        visits.add(new Visit(visits.size() + 1, 0, time(DAY), 0, Set.copyOf(TYPES), Kind.SINGLE, 0, 0, false));
    }

    private void addRows(int index, int rank) {
        Need need = needs.get(index);
        addRow(index, rank, isSplittable(need) ? Kind.WHOLE : Kind.SINGLE, need.duration, false);
        if (need.paired && index > 0 && needs.get(index - 1).patient == need.patient) {
            addDependency(new Lag(0, 0, false), new Lag(0, 0, false), Dependency.SYNCHRONISATION);
        }
        if (!isSplittable(need)) {
            return;
        }
        int total = Math.max(2 * SHORTEST_PART, need.duration + 20 * between(-1, 1));
        int first = between(SHORTEST_PART, total - SHORTEST_PART);
        int relaxedPart = random.nextInt(4) == 0 ? 0 : between(1, 2);
        addRow(index, rank, Kind.FIRST_PART, first, relaxedPart == 1);
        addRow(index, rank, Kind.SECOND_PART, total - first, relaxedPart == 2);
        int relation = random.nextInt(4);
        if (relation < 2) {
            addDependency(
                    new Lag(time(first), time(DAY), true),
                    new Lag(time(DAY + 1), time(DAY + 1), false),
                    Dependency.PRECEDENCE);
        } else if (relation == 2) {
            addDependency(
                    new Lag(time(first), time(DAY), false),
                    new Lag(time(total - first), time(DAY), false),
                    Dependency.DISJUNCTION);
        }
    }

    /** A part may end as late as the whole may. */
    private void addRow(int index, int rank, Kind kind, int duration, boolean relaxed) {
        Need need = needs.get(index);
        visits.add(new Visit(
                visits.size() + 1,
                time(need.earliest),
                time(need.latest + need.duration - duration),
                time(duration),
                Set.copyOf(TYPES.subList(relaxed ? 0 : level(rank) - 1, TYPES.size())),
                kind,
                index + 1,
                rank,
                relaxed));
    }

    private void addDependency(Lag forward, Lag backward, int label) {
        dependencies.add(new Dependency(visits.size() - 1, visits.size(), forward, backward, label, false));
    }

    private TravelMatrix travel() {
        long[][] rows = new long[visits.size()][];
        for (Visit from : visits) {
            long[] row = visits.stream().mapToLong(to -> time(travel(from, to))).toArray();
            rows[from.id() - 1] = from.id() == 1 ? row : TravelMatrix.shared(row, rows[from.id() - 2]);
        }
        return new TravelMatrix(rows);
    }

    /** Caregivers start and end their day at a patient's door. */
    private int travel(Visit from, Visit to) {
        if (from.originalId() == 0 || to.originalId() == 0 || from.originalId() == to.originalId()) {
            return 0;
        }
        return travel(needs.get(from.originalId() - 1), needs.get(to.originalId() - 1));
    }

    private static int travel(Need from, Need to) {
        double east = from.x - to.x;
        double north = from.y - to.y;
        return from.patient == to.patient ? NEVER_ADJACENT : 2 + (int) Math.sqrt(east * east + north * north);
    }

    /** Hands out the visits in order of their start, and hires whenever nobody can be there in time. */
    private List<StaffRow> hire(List<Integer> ranks) {
        List<Hire> team = new ArrayList<>();
        List<Integer> byStart = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparing(i -> needs.get(i).start))
                .toList();
        for (int index : byStart) {
            Need need = needs.get(index);
            int level = level(ranks.get(index));
            int from = need.paired ? need.start : need.earliest;
            int until = need.paired ? need.start : Math.min(need.latest, DAY - need.duration);
            Optional<Hire> free = team.stream()
                    .filter(hire -> hire.type >= level && hire.arrival(need) <= until)
                    .min(Comparator.comparing(Hire::type).thenComparing(hire -> Math.abs(hire.arrival(need) - from)));
            free.ifPresent(team::remove);
            int start = Math.max(from, free.map(hire -> hire.arrival(need)).orElse(0));
            team.add(new Hire(free.map(Hire::type).orElse(level), need, start + need.duration));
        }
        return TYPES.stream()
                .map(type -> new StaffRow(
                        type,
                        (int) team.stream().filter(hire -> hire.type == type).count(),
                        0,
                        time(DAY),
                        time(type)))
                .toList();
    }

    private static long time(int units) {
        return units * Millionths.ONE;
    }
}
