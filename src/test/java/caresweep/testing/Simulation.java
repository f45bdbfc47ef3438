package caresweep.testing;

import caresweep.model.Dependency;
import caresweep.model.Instance;
import caresweep.model.Itinerary;
import caresweep.model.Millionths;
import caresweep.model.Plan;
import caresweep.model.StaffRow;
import caresweep.model.Visit;
import caresweep.model.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** Works a sound plan on one random day after another. Clock times are in millionths, so no noise means no error. */
public final class Simulation {
    /** A mean over the days, and its standard error. */
    public record Figure(double mean, double error) {}

    /** In the user's units. */
    public record Figures(Figure onTime, Figure lateness, Figure overtime, Figure cost) {}

    private record Tour(StaffRow staff, long leaves, List<Task> tasks, long legHome) {}

    /** The later task starts at least {@code gap} after the earlier one starts, or ends. */
    private record Wait(Task earlier, Task later, boolean fromEnd, long gap) {}

    /** A visit or a break. Its leg, length and start are those of the current day. */
    private static final class Task {
        final Itinerary.Step step;
        final long planned;
        final long duration;
        double leg;
        double length;
        double start;

        Task(Itinerary.Step step) {
            this.step = step;
            planned = Millionths.of(step.start());
            duration = Millionths.of(step.end()) - planned;
        }

        double end() {
            return start + length;
        }
    }

    private final Instance day;
    private final Random random;
    private final Map<Integer, Task> visits = new HashMap<>();
    private final List<Tour> tours = new ArrayList<>();
    private final List<Wait> waits = new ArrayList<>();
    /** By the id of a whole visit: which of a day's draws stretches it and its parts. */
    private final int[] draw;

    private Simulation(Instance day, Plan plan, long seed) {
        this.day = day;
        random = new Random(seed);
        draw = IntStream.rangeClosed(0, day.visits().size()).toArray();
        plan.routes().stream().filter(route -> !route.isEmpty()).forEach(this::addTour);
        day.dependencies().stream().filter(Dependency::isSynchronous).forEach(this::shareDraw);
        day.dependencies().forEach(this::addWaits);
    }

    /** {@code travel} and {@code care} are coefficients of variation; {@code grace} is in the user's unit of time. */
    public static Figures of(Instance day, Plan plan, double travel, double care, double grace, int days, long seed) {
        Simulation simulation = new Simulation(day, plan, seed);
        double[][] samples = new double[4][days];
        for (int i = 0; i < days; i++) {
            simulation.drawTimes(travel, care);
            simulation.settle();
            double[] late = simulation.latenessOfVisits();
            samples[0][i] =
                    Arrays.stream(late).map(by -> by <= grace ? 1 : 0).average().orElse(1);
            samples[1][i] = Arrays.stream(late).average().orElse(0);
            for (Tour tour : simulation.tours) {
                double back = tour.tasks.get(tour.tasks.size() - 1).end() + tour.legHome * simulation.factor(travel);
                double overtime = Math.max(0, back - Math.max(tour.leaves, tour.staff.shiftEnd()));
                samples[2][i] += units(overtime);
                samples[3][i] += pay(tour.staff, back - tour.leaves, overtime);
            }
        }
        return new Figures(figure(samples[0]), figure(samples[1]), figure(samples[2]), figure(samples[3]));
    }

    private void addTour(Plan.Route route) {
        Itinerary itinerary = Itinerary.of(day, route);
        List<Task> tasks = itinerary.steps().stream().map(Task::new).toList();
        tasks.stream().filter(task -> !task.step.isBreak()).forEach(task -> visits.put(task.step.place(), task));
        long leaves = tasks.get(0).planned - tasks.get(0).step.leg();
        tours.add(new Tour(day.staff().get(route.staffRow() - 1), leaves, tasks, itinerary.legHome()));
    }

    /** Performed or not, since luck belongs to the day and not to the plan. */
    private void shareDraw(Dependency pair) {
        int kept = draw[day.visit(pair.first()).wholeId()];
        int dropped = draw[day.visit(pair.second()).wholeId()];
        Arrays.setAll(draw, id -> draw[id] == dropped ? kept : draw[id]);
    }

    /** A pair stays in its planned order. A greatest lag holds nobody back, as a delay is not known in advance. */
    private void addWaits(Dependency pair) {
        Task first = visits.get(pair.first());
        Task second = visits.get(pair.second());
        if (first == null || second == null) {
            return;
        }
        long ahead = second.planned - first.planned;
        if (pair.isSynchronous()) {
            addLag(first, second, 0);
            addLag(second, first, 0);
        } else if (!pair.backward().fixed()
                && pair.forward().min() <= ahead
                && ahead <= pair.forward().max()) {
            addLag(first, second, pair.forward().min());
        } else {
            addLag(second, first, pair.backward().min());
        }
    }

    private void addLag(Task earlier, Task later, long least) {
        boolean fromEnd = least >= earlier.duration;
        waits.add(new Wait(earlier, later, fromEnd, fromEnd ? least - earlier.duration : least));
    }

    private void drawTimes(double travel, double care) {
        Map<Integer, Double> factors = new HashMap<>();
        for (Tour tour : tours) {
            for (Task task : tour.tasks) {
                int key = task.step.isBreak()
                        ? 0
                        : draw[day.visit(task.step.place()).wholeId()];
                task.length = task.duration * (key == 0 ? 1 : factors.computeIfAbsent(key, k -> factor(care)));
                task.leg = task.step.leg() * factor(travel);
                task.start = task.planned;
            }
        }
    }

    private double factor(double variation) {
        double variance = Math.log1p(variation * variation);
        return Math.exp(Math.sqrt(variance) * random.nextGaussian() - variance / 2);
    }

    /** Passes delays on until none is left. That ends: a circle in a sound plan takes no time, however stretched. */
    private void settle() {
        boolean moved = true;
        while (moved) {
            moved = false;
            for (Tour tour : tours) {
                double free = tour.leaves;
                for (Task task : tour.tasks) {
                    moved |= delay(task, free + task.leg);
                    free = task.end();
                }
            }
            for (Wait wait : waits) {
                moved |= delay(wait.later, (wait.fromEnd ? wait.earlier.end() : wait.earlier.start) + wait.gap);
            }
        }
    }

    private static boolean delay(Task task, double until) {
        boolean moves = until > task.start;
        task.start = Math.max(task.start, until);
        return moves;
    }

    /** One value for each visit that is served. The worse of two parts stands for their whole. */
    private double[] latenessOfVisits() {
        Map<Integer, Double> late = new HashMap<>();
        visits.forEach((id, task) -> late.merge(day.visit(id).wholeId(), lateness(day.visit(id), task), Math::max));
        return late.values().stream().mapToDouble(Simulation::units).toArray();
    }

    /** Any window will do, so a start that slips into the next one is on time again. */
    private static double lateness(Visit visit, Task task) {
        long closes = 0;
        for (Window window : visit.windows()) {
            closes = window.opens() <= task.start ? Math.max(closes, window.closes()) : closes;
        }
        return Math.max(0, task.start - closes);
    }

    /** Wages only: shift costs and prices come on top of the wage bill. */
    private static double pay(StaffRow staff, double worked, double overtime) {
        double premium = (units(staff.terms().overtimeFactor()) - 1) * overtime;
        return units(staff.wage()) * units(Math.max(worked, staff.terms().minPaid()) + premium);
    }

    private static double units(double millionths) {
        return millionths / Millionths.ONE;
    }

    private static Figure figure(double[] sample) {
        double mean = Arrays.stream(sample).average().orElseThrow();
        double squares = Arrays.stream(sample).map(x -> (x - mean) * (x - mean)).sum();
        return new Figure(mean, Math.sqrt(squares / Math.max(1, sample.length - 1) / sample.length));
    }
}
