package caresweep.sweep;

import caresweep.job.Job;
import caresweep.scenario.Axis;
import caresweep.scenario.Scenario;
import caresweep.solve.Method;
import caresweep.solve.Settings;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** All the runs of a job, numbered and made on demand: a million runs take no more room than their axes. */
record Grid(List<InstanceInfo> days, List<Scenario> scenarios, List<NamedSolver> solvers, List<Long> seeds)
        implements Serializable {
    private static final double SECONDS_PER_ITERATION = 25e-6;
    private static final double SECONDS_PER_MATRIX_CELL = 2e-8;
    private static final double SECONDS_PER_RUN = 1e-3;

    /** {@code key} stands for the settings in run ids. */
    record NamedSolver(String name, Settings settings, String key) implements Serializable {}

    static Grid of(List<InstanceInfo> days, List<Scenario> scenarios, Job job) {
        DistinctKeys twins = new DistinctKeys();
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

    InstanceInfo day(int index) {
        return days.get(index / runsPerDay());
    }

    NamedSolver solver(int index) {
        return solvers.get(index / seeds.size() % solvers.size());
    }

    RunSpec run(int index) {
        InstanceInfo day = day(index);
        int number = index / seeds.size() / solvers.size() % scenarios.size();
        Scenario scenario = scenarios.get(number).resolved(day.usual());
        String text = scenario.toString();
        long seed = seeds.get(index % seeds.size());
        // Version 0.1.0 rounded each leg up. Its rows have the ids without this word, and must not be reused.
        String unrounded = scenario.get(Axis.TRAVEL_FACTOR).contains(".") ? " unrounded" : "";
        long hash = Hashes.of(String.join("\n", day.key(), text + unrounded, solver(index).key, Long.toString(seed)));
        return new RunSpec(
                day, scenario, text, solver(index), seed, day.bestKnown().get(number), hash);
    }

    boolean needsOrTools(int index) {
        return day(index).hash() != null && solver(index).settings.needsOrTools();
    }

    /** About how long a run takes: its time limit, or a guess from its iterations. */
    double seconds(int index) {
        InstanceInfo day = day(index);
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
