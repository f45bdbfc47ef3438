package caresweep.sweep;

import caresweep.format.Job;
import caresweep.scenario.Axis;
import caresweep.scenario.Scenario;
import caresweep.solve.Method;
import caresweep.solve.Settings;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All the runs of a job, numbered and made on demand: a million runs take no more room than their axes. */
record Grid(List<Day> days, List<Scenario> scenarios, List<NamedSolver> solvers, List<Long> seeds)
        implements Serializable {
    private static final double SECONDS_PER_ITERATION = 25e-6;
    private static final double SECONDS_PER_MATRIX_CELL = 2e-8;
    private static final double SECONDS_PER_RUN = 1e-3;

    /** {@code key} stands for the settings in run ids. */
    record NamedSolver(String name, Settings settings, String key) implements Serializable {}

    /**
     * One run.
     *
     * @param scenario has the objective and the splitting rule spelt out
     * @param scenarioText the same in words, which are slow to make
     * @param hash the run's id
     */
    record Run(
            Day day,
            Scenario scenario,
            String scenarioText,
            NamedSolver solver,
            long seed,
            @Nullable Double bestKnown,
            long hash) {
        String id() {
            return Hashes.hex(hash);
        }

        @Override
        public String toString() {
            return day.name() + ", " + scenarioText + ", solver " + solver.name + ", seed " + seed;
        }
    }

    static Grid of(List<Day> days, List<Scenario> scenarios, Job job) {
        Twins twins = new Twins();
        List<NamedSolver> solvers = new ArrayList<>();
        job.solvers()
                .forEach((name, settings) ->
                        solvers.add(new NamedSolver(name, settings, twins.distinct(settings.toString()))));
        return new Grid(days, scenarios, solvers, job.seeds());
    }

    int size() {
        return days.size() * runsPerDay();
    }

    private int runsPerDay() {
        return scenarios.size() * solvers.size() * seeds.size();
    }

    Day day(int index) {
        return days.get(index / runsPerDay());
    }

    NamedSolver solver(int index) {
        return solvers.get(index / seeds.size() % solvers.size());
    }

    Run run(int index) {
        Day day = day(index);
        int number = index / seeds.size() / solvers.size() % scenarios.size();
        Scenario scenario = scenarios.get(number).resolved(day.usual());
        String text = scenario.toString();
        long seed = seeds.get(index % seeds.size());
        // Version 0.1.0 rounded each leg up. Its rows have the ids without this word, and must not be reused.
        String unrounded = scenario.get(Axis.TRAVEL_FACTOR).contains(".") ? " unrounded" : "";
        long hash = Hashes.of(String.join("\n", day.key(), text + unrounded, solver(index).key, Long.toString(seed)));
        return new Run(day, scenario, text, solver(index), seed, day.bestKnown().get(number), hash);
    }

    boolean needsOrTools(int index) {
        return day(index).hash() != null && solver(index).settings.needsOrTools();
    }

    /** About how long a run takes: its time limit, or a guess from its iterations. */
    double seconds(int index) {
        Day day = day(index);
        Settings settings = solver(index).settings;
        double limit = settings.timeLimit().map(time -> time.toMillis() / 1e3).orElse(Double.POSITIVE_INFINITY);
        if (day.hash() == null) {
            return SECONDS_PER_RUN;
        }
        if (settings.method() != Method.SEARCH || settings.iterations().isEmpty()) {
            return limit;
        }
        double setUp = SECONDS_PER_RUN + SECONDS_PER_MATRIX_CELL * day.rows() * day.rows();
        return Math.min(
                limit, setUp + SECONDS_PER_ITERATION * settings.iterations().getAsLong());
    }
}
