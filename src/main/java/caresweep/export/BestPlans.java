package caresweep.export;

import caresweep.check.Checker;
import caresweep.check.Metrics;
import caresweep.check.Verdict;
import caresweep.format.Formats;
import caresweep.format.base.PlanFile;
import caresweep.format.text.CsvText;
import caresweep.format.text.Faults;
import caresweep.model.BadInputException;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.Plan;
import caresweep.results.StoredPlan;
import caresweep.results.StoredRuns;
import caresweep.results.TaskPool;
import caresweep.results.storage.Location;
import caresweep.results.table.Build;
import caresweep.runtime.ShellWords;
import caresweep.scenario.Axis;
import caresweep.sweep.FoundDay;
import caresweep.sweep.LoadedJob;
import java.io.OutputStreamWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.lang3.StringUtils;

/** Writes the best plan of each instance and scenario in its day's format, each checked again, and an index of them. */
final class BestPlans {
    private static final String FOLDER = "plans";
    private static final int MAX_NAME_LENGTH = 160;
    private static final double TOLERANCE = 1e-9;
    private static final List<String> FIGURES =
            List.of("value", "best_known", "status", "solver", "seed", "late", "run_id");

    private final LoadedJob job;
    private final StudyFiles files;
    private final Location target;
    private final Consumer<String> messages;

    /** Those of the runs that the index has. */
    private final List<String> columns = new ArrayList<>(List.of("instance"));

    /** By the path of each plan, its row of the index. */
    private final Map<String, List<String>> index = new TreeMap<>();

    private final Set<String> threads = new TreeSet<>();
    private final Set<String> builds = new TreeSet<>();
    private final List<String> unwritten = new ArrayList<>();
    private final Rosters rosters = new Rosters();
    private int notStored;

    BestPlans(LoadedJob job, StudyFiles files, Location target, Consumer<String> messages) {
        this.job = job;
        this.files = files;
        this.target = target;
        this.messages = messages;
        Stream.concat(Stream.of(Axis.OBJECTIVE, Axis.SPLITTING), job.job().axes().keySet().stream())
                .distinct()
                .forEach(axis -> columns.add(axis.key()));
        columns.addAll(FIGURES);
    }

    void write(StoredRuns stored, Set<Long> best, TaskPool pool) {
        stored.read(
                "export: writing the plans",
                pool,
                (number, batch) -> StoredPlan.in(batch, best),
                plans -> plans.stream()
                        .collect(Collectors.groupingBy(StoredPlan::instance))
                        .forEach(this::write));
        target.child(FOLDER + ".csv").write(out -> {
            try (CSVPrinter csv =
                    new CSVPrinter(new OutputStreamWriter(out, StandardCharsets.UTF_8), CSVFormat.DEFAULT)) {
                csv.printRecord(Stream.of(List.of("plan", "day"), columns, List.of("check"))
                        .flatMap(List::stream));
                csv.printRecords(index.values());
            }
        });
        rosters.write(target);
        if (notStored > 0) {
            messages.accept(
                    "warning: %s of the best plans are left out, since their job had 'plans: false'; sweep --fresh without that key stores them"
                            .formatted(notStored));
        }
        if (!unwritten.isEmpty()) {
            messages.accept(
                    "warning: %s of the best plans are left out, since they do not pass this version's checker at their stored value, as that of run %s; run the sweep again"
                            .formatted(unwritten.size(), Collections.min(unwritten)));
        }
    }

    private void write(String name, List<StoredPlan> plans) {
        FoundDay found = job.days().get(name);
        if (found == null) {
            throw new BadInputException(
                    "the results have an instance %s that their job does not name; run the sweep again"
                            .formatted(Faults.quote(name)));
        }
        Instance day = found.read(warning -> {});
        for (StoredPlan plan : plans) {
            threads.add(Objects.toString(plan.run().get("threads"), "1"));
            builds.add(Build.of(plan.run()).toString());
            if (Boolean.FALSE.equals(plan.run().get("plans"))) {
                notStored++;
            } else {
                write(plan, day);
            }
        }
    }

    private void write(StoredPlan stored, Instance asGiven) {
        Instance day = stored.scenario().apply(asGiven);
        Plan plan = stored.plan(day);
        Verdict verdict = Checker.check(day, plan, Formats.of(day).planTolerance());
        Metrics metrics = verdict.metrics();
        double value = stored.run().number("value");
        if (!verdict.feasible() || Math.abs(metrics.value().doubleValue() - value) > TOLERANCE * Math.max(1, value)) {
            unwritten.add(stored.run().text("run_id"));
            return;
        }
        String path = pathOf(stored);
        rosters.add(scenarioName(stored), stored.instance(), day, plan);
        target.child(path)
                .write(Formats.planText(
                        new PlanFile(plan, day.objective(), metrics.value(), metrics.amounts(), List.of()), day));
        List<String> row = new ArrayList<>(List.of(path, files.pathOf(stored.instance())));
        columns.forEach(column -> row.add(
                stored.run().get(column) instanceof Double number
                        ? Millionths.tidy(BigDecimal.valueOf(number)).toPlainString()
                        : stored.run().text(column)));
        row.add(checkCommand(stored, path));
        index.put(path, row.stream().map(CsvText::guarded).toList());
    }

    /** As in splitting=none,staff_mix=20-20-60, with the axes that the job varies. */
    private String scenarioName(StoredPlan plan) {
        String scenario = job.job().axes().entrySet().stream()
                .filter(axis -> axis.getValue().size() > 1)
                .map(axis -> axis.getKey().key() + "="
                        + plan.run().text(axis.getKey().key()).replace('/', '-'))
                .collect(Collectors.joining(","));
        // Kinds of care are a user's text, which a file's name may not be able to hold.
        String safe = scenario.replace(' ', '_').replaceAll("[^\\w=,.+-]", "_");
        if (safe.equals(scenario.replace(' ', '_')) && safe.length() <= MAX_NAME_LENGTH) {
            return safe;
        }
        return StringUtils.left(safe, MAX_NAME_LENGTH) + "-" + HexFormat.of().toHexDigits(scenario.hashCode());
    }

    /** As in plans/day-1/splitting=none.json. */
    private String pathOf(StoredPlan plan) {
        String own = scenarioName(plan);
        String path = FOLDER + "/" + plan.instance().replaceAll(":/*", "-") + (own.isEmpty() ? "" : "/" + own);
        return path + (index.containsKey(path + ".json") ? "-" + plan.run().text("run_id") : "") + ".json";
    }

    private String checkCommand(StoredPlan plan, String path) {
        Stream<String> scenario = job.job().axes().keySet().stream()
                .filter(axis -> !plan.run().text(axis.key()).equals(Axis.AS_IS))
                .map(axis ->
                        "--" + axis.key().replace('_', '-') + "=" + plan.run().text(axis.key()));
        return Stream.concat(Stream.of("caresweep", "check", files.pathOf(plan.instance()), path), scenario)
                .map(ShellWords::quoted)
                .collect(Collectors.joining(" "));
    }

    int count() {
        return index.size();
    }

    /** The export's own README. */
    String guide(String jobFile) {
        return """
                # A study made with caresweep

                | Here | |
                |---|---|
                | `%1$s` | The job. The days and the solvers' files that it names lie beside it; public days are fetched by name. |
                | `plans/` | The best plan of each instance and scenario, in the format of its day. |
                | `plans.csv` | For each plan its day, its scenario, its value, and the run that found it. |
                | `rosters/` | The same plans for a planner, as a CSV file and a workbook for each scenario. |
                | `report/` | The report, with its tables as CSV and LaTeX. |

                The column `check` of `plans.csv` has the command that checks each plan, from this folder. For another checker,
                `caresweep convert DAY --out FOLDER` with the same flags writes the day with its scenario applied.

                To repeat the study, run the command below. If the job has a `command` or a `class`, that runs its code, so read it first.

                    caresweep sweep %1$s --out results

                The plans are from caresweep %2$s, with `spark.task.cpus` at %3$s. With the same version and that setting,
                a search that has an iteration budget and no time limit gives the same values to the digit.
                """.formatted(
                        jobFile,
                        builds.isEmpty() ? Build.running() : String.join("; ", builds),
                        threads.isEmpty() ? 1 : String.join(" and ", threads));
    }
}
