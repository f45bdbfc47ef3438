package caresweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.Solver;
import caresweep.format.Formats;
import caresweep.format.base.PlanFile;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.Objective;
import caresweep.scenario.Axis;
import caresweep.solve.presolve.Presolve;
import caresweep.testing.Days;
import caresweep.testing.Duck;
import caresweep.testing.Manual;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the commands, job files, queries and sample files of the manual. */
class ManualTest {
    @TempDir
    Path folder;

    private void copyShippedDays() throws IOException {
        FileUtils.copyDirectory(new File("jobs/days"), folder.resolve("days").toFile());
    }

    @Test
    void theQuickStartPrintsTheReadmesTableAndTheQueriesRunOnIt() {
        Path results = folder.resolve("quickstart");
        String out = Call.of("sweep", "jobs/quickstart.yaml", "--out", results)
                .expect(0)
                .out();
        assertThat(out.replace(results.toString(), "results/quickstart"))
                .isEqualTo(Manual.block("README.md", "", "vs no splitting"));

        List<List<List<String>>> answers = Manual.blocks("docs/results.md", "sql").stream()
                .map(sql -> Duck.query(results, sql.replace("results/quickstart", results.toString())))
                .toList();
        assertThat(answers).noneMatch(List::isEmpty);
        double saving = answers.get(0).stream()
                .filter(row -> row.get(1).equals("35/25/40"))
                .mapToDouble(row -> Double.parseDouble(row.get(2)))
                .average()
                .orElseThrow();
        assertThat(Manual.page("README.md")).contains("cuts the wage bill by " + Math.round(saving) + "%");
    }

    @ParameterizedTest
    @ValueSource(strings = {"jobs/days/day-1", "jobs/exports/monday", "jobs/working-day"})
    void theReadmesCommandsForOwnDaysWork(String day) {
        for (String line : Manual.block("README.md", "", "check DAY").lines().toList()) {
            String command = line.replaceFirst(" *#.*", "")
                    .replace("DAY", day)
                    .replace("'my-days/*'", day + "*")
                    .replace("--time-limit 5s", "--iterations 300");
            assertThat(Call.of(Arrays.stream(command.split(" ")).skip(1).toArray())
                            .expect(0)
                            .out())
                    .containsAnyOf("is valid", "Caregiver 1", "to do")
                    .doesNotContain("invalid");
        }
    }

    @Test
    void theAgencyPageImportsItsWeekAndWritesARoster() {
        Path week = folder.resolve("week");
        Path roster = folder.resolve("monday.xlsx");
        List<String> printed = Manual.blocks("docs/agency.md", "sh").stream()
                .flatMap(String::lines)
                // The whole sweep takes minutes, and DecisionTest exports a smaller one.
                .filter(line -> !line.contains(" export "))
                .map(line -> line.replaceFirst(" *#.*", " --dry-run")
                        .replace(" week", " " + week)
                        .replace("monday.xlsx", roster.toString())
                        .replace("--time-limit 5s", "--iterations 300"))
                .map(command -> Call.of(
                                Arrays.stream(command.split(" ")).skip(1).toArray())
                        .expect(0)
                        .out())
                .toList();

        assertThat(printed.get(0)).contains("7 days from 2026-01-05");
        assertThat(printed.get(1)).contains("7 instances x 13 scenarios").doesNotContain("invalid");
        assertThat(printed.get(2)).contains("Nurse 1");
        assertThat(roster).isNotEmptyFile();
    }

    @Test
    void theJobFileAndItsBestKnownValuesRun() throws IOException {
        copyShippedDays();
        Files.writeString(
                folder.resolve("best-known.csv"), Manual.block("docs/job-file.md", "", "instance,splitting,value"));
        String job = Manual.block("docs/job-file.md", "yaml", "instances");
        Path file = Files.writeString(folder.resolve("job.yaml"), job);
        Path results = folder.resolve("results");
        assertThat(Call.of("sweep", file, "--out", results, "--dry-run")
                        .expect(0)
                        .out())
                .contains("6 instances x 4 scenarios x 3 solvers x 3 seeds");

        // One day, and budgets that a test can wait for.
        Files.writeString(
                file, job.replaceAll("time_limit: \\w+", "time_limit: 50ms").replace("20000", "200"));
        Call.of("sweep", file, "--out", results, "--instances", folder.resolve("days/day-1"))
                .expect(0);
        assertThat(Duck.lines(results, "SELECT count(*), count(best_known), count(DISTINCT method) FROM runs"))
                .containsExactly("36 18 2");
    }

    @Test
    void theSamplePlanAndDependenciesAreReadAsDescribed() throws IOException {
        copyShippedDays();
        Path day = folder.resolve("days/day-1");
        Files.writeString(day.resolve("temp_dep.txt"), Manual.block("docs/input-format.md", "", "temp dep: 2"));
        Instance instance = Solver.read(day);
        assertThat(Presolve.of(instance).problem().dependencies)
                .map(dependency -> dependency.isSynchronous() + " "
                        + Millionths.text(dependency.asked().get(0).min()))
                .containsExactly("true 0", "false 40");

        Path plan =
                Files.writeString(folder.resolve("plan.json"), Manual.block("docs/input-format.md", "json", "routes"));
        assertThat(Formats.readPlan(plan, instance))
                .isEqualTo(new PlanFile(Days.plan(Days.route(3, 13, 84)), Objective.COST, BigDecimal.valueOf(456)));
    }

    @Test
    void theReplayPagesCommandPrintsItsFiguresAndItsJobIsValid() throws IOException {
        String command = Manual.block("docs/real-days.md", "sh", "--replay").strip();
        assertThat(Call.of(Arrays.stream(command.split(" ")).skip(1).toArray())
                        .expect(0)
                        .out())
                .endsWith(Manual.block("docs/real-days.md", "", "Replay with"));
        copyShippedDays();
        Path job = Files.writeString(folder.resolve("job.yaml"), Manual.block("docs/real-days.md", "yaml", "replay"));
        assertThat(Call.of("sweep", job, "--out", folder.resolve("out"), "--dry-run")
                        .expect(0)
                        .out())
                .contains("6 instances x 6 scenarios")
                .doesNotContain("invalid");
    }

    @Test
    void everyAxisIsDescribed() {
        assertThat(Axis.values())
                .allSatisfy(axis -> assertThat(Manual.page("docs/problem.md")).contains("| `" + axis.key() + "` |"));
    }

    @Test
    void theArchitecturePageNamesOnlyTypesThatExist() throws IOException {
        Set<String> types;
        try (Stream<Path> files = Files.walk(Path.of("src"))) {
            types = files.map(file -> file.getFileName().toString().replace(".java", ""))
                    .collect(Collectors.toSet());
        }
        assertThat(Pattern.compile("`([A-Z][a-z]\\w+)[`.]")
                        .matcher(Manual.page("docs/architecture.md"))
                        .results()
                        .map(name -> name.group(1)))
                .filteredOn(name -> !types.contains(name))
                .containsOnly("RoutingModel");
    }
}
