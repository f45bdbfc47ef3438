package caresweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.Solver;
import caresweep.check.Checker;
import caresweep.check.Verdict;
import caresweep.model.Instance;
import caresweep.model.Plan;
import caresweep.results.table.Build;
import caresweep.results.table.ResultTable;
import caresweep.scenario.Axis;
import caresweep.scenario.Generator;
import caresweep.scenario.Scenario;
import caresweep.solve.Settings;
import caresweep.testing.Days;
import caresweep.testing.Duck;
import caresweep.testing.UdineDay;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whole sweeps on embedded Spark, read back with DuckDB. */
class SweepTest {
    private static final String WHEN = "SELECT run_id, finished_at FROM runs ORDER BY run_id";

    @TempDir
    Path temporary;

    private Path home;
    private Path results;

    @BeforeEach
    void writeDays() {
        home = temporary.resolve("étude [1] *");
        results = home.resolve("out {a}");
        Days.write(Generator.generate(8, 1), home.resolve("days/a"));
        Days.write(Generator.generate(10, 2), home.resolve("days/b"));
    }

    private Call sweep(String job, Object... more) throws IOException {
        Path file = Files.writeString(home.resolve("job.yaml"), job);
        return Call.of(Stream.concat(Stream.of("sweep", file, "--out", results), Arrays.stream(more))
                .toArray());
    }

    private static String job(String seeds) {
        return "instances: [days/*]\nsolvers: {quick: {iterations: 200}}\nseeds: " + seeds + "\n";
    }

    @Test
    void storesCheckedPlansAndTurnsBadInstancesIntoRows() throws IOException {
        Files.delete(Days.write(Generator.generate(5, 1), home.resolve("days/broken"))
                .resolve("staff.csv"));
        Days.write(new Days().staff(1, 1, 1).visit(0, 9, 5, 3).build(), home.resolve("days/hopeless"));
        Days.write(Generator.generate(8, 1), home.resolve("more/a"));
        Files.writeString(home.resolve("days/udine.json"), UdineDay.JSON);
        Files.writeString(home.resolve("days/best.csv"), "instance,value\nb,1000\nudine,40\n");
        Call call = sweep(job("1").replace("days/*", "days/*, more/a")
                        + "scenarios: {splitting: [none, optional]}\nbest_known: days/best.csv")
                .expect(3);

        assertThat(call.err())
                .containsSubsequence(
                        "invalid instance broken", "staff.csv is missing", "invalid scenario for udine", "12 to do");
        assertThat(call.out()).contains("vs no splitting", "report.html");
        assertThat(Duck.lines(
                        results,
                        "SELECT instance, string_agg(status, ' ' ORDER BY splitting) FROM runs GROUP BY 1 ORDER BY 1"))
                .containsExactly(
                        "b FEASIBLE FEASIBLE",
                        "broken INVALID INVALID",
                        "days/a FEASIBLE FEASIBLE",
                        "hopeless INFEASIBLE INFEASIBLE",
                        "more/a FEASIBLE FEASIBLE",
                        "udine INVALID FEASIBLE");
        assertThat(
                        Duck.lines(
                                results,
                                "SELECT count(DISTINCT run_id), count(best_known), count(cost), count(value), count(splits), min(subproblem_calls) > 0 FROM runs WHERE status <> 'INFEASIBLE'"))
                .containsExactly("10 2 6 7 7 true");
        assertThat(
                        Duck.lines(
                                results,
                                "SELECT objective, value, total_lateness, max_lateness, round(gap_pct, 2) FROM runs WHERE instance = 'udine' AND feasible"))
                .containsExactly("lateness " + UdineDay.OPTIMUM + " 41.5 15.5 2.08");
        assertThat(
                        Duck.lines(
                                results,
                                "SELECT count(*) FROM runs r WHERE value = (SELECT min(value) FROM trace t WHERE t.run_id = r.run_id)"))
                .containsExactly("7");
        for (List<String> run : Duck.query(results, "SELECT run_id, splitting, value FROM runs WHERE instance = 'b'")) {
            Instance day = Scenario.AS_IS.with(Axis.SPLITTING, run.get(1)).apply(Generator.generate(10, 2));
            Verdict verdict = Checker.check(day, storedPlan(run.get(0)));
            assertThat(verdict.violations()).isEmpty();
            assertThat(verdict.metrics().value()).isEqualByComparingTo(run.get(2));
            assertThat(storedPlan(run.get(0)))
                    .isEqualTo(new Solver(Settings.DEFAULT.withIterations(200))
                            .solve(day)
                            .plan());
        }
        for (ResultTable table : ResultTable.values()) {
            assertThat(Duck.lines(results, "SELECT column_name FROM (DESCRIBE " + table.folder() + ")"))
                    .isEqualTo(table.names());
        }
    }

    private Plan storedPlan(String runId) {
        String sql =
                "SELECT staff_row, string_agg(visit_id || ' ' || start::INT, ' ' ORDER BY position) FROM visits WHERE run_id = '%s' GROUP BY route, 1 ORDER BY route";
        return new Plan(Duck.query(results, sql.formatted(runId)).stream()
                .map(row -> Days.route(
                        Integer.parseInt(row.get(0)),
                        Arrays.stream(row.get(1).split(" "))
                                .mapToInt(Integer::parseInt)
                                .toArray()))
                .toList());
    }

    @Test
    void aChangedJobRunsOnlyWhatIsNewAndLosesNothing() throws IOException {
        sweep(job("[1, 2]")).expect(0);
        List<String> first = Duck.lines(results, WHEN);
        List<String> plans = Duck.repeatable(results);
        Path note = Files.writeString(results.resolve("runs/notes.txt"), "mine");
        assertThat(sweep(job("[1, 2, 3]"), "--dry-run").expect(0).out())
                .contains("a, objective=cost splitting=optional, solver quick, seed 3", "4 stored, 2 to do");

        Days.write(Generator.generate(10, 3), home.resolve("days/b"));
        Call changed = sweep(job("[1, 2, 3]").replace("quick", "renamed")).expect(0);
        assertThat(changed.err()).contains("2 stored runs are not part of this job", "2 stored, 4 to do");
        assertThat(Duck.lines(results, "SELECT solver, count(*), count(DISTINCT instance_hash) FROM runs GROUP BY 1"))
                .containsExactly("renamed 6 2");
        assertThat(Duck.lines(results, "SELECT count(DISTINCT run_id) FROM visits"))
                .containsExactly("6");
        assertThat(Duck.lines(results.resolve("earlier"), WHEN)).hasSize(2).isSubsetOf(first);

        Days.write(Generator.generate(10, 2), home.resolve("days/b"));
        assertThat(sweep(job("[1, 2]")).expect(0).err()).contains("4 stored, 0 to do");
        assertThat(Duck.lines(results, WHEN)).isEqualTo(first);
        assertThat(Duck.repeatable(results)).isEqualTo(plans);
        assertThat(note).hasContent("mine");
        assertThat(Call.of("sweep", results.resolve("job.resolved.yaml"), "--out", results, "--dry-run")
                        .expect(0)
                        .out())
                .contains("4 stored, 0 to do");
    }

    @Test
    void anUnfinishedSweepOfFormatOneIsReportedAndResumed() throws IOException {
        // Seed 1 is in the tables, seed 2 in the journal, seed 3 an ERROR row there, and seed 4 still to do.
        FileUtils.copyDirectory(new File("src/test/resources/format-1"), home.toFile());
        results = home.resolve("stored");
        assertThat(Call.of("report", results).expect(0).out()).containsPattern("optional +3 +2 +1");
        assertThat(results.resolve("report.html"))
                .content()
                .contains("not finished. The report has the 3 of its 4 runs");
        List<String> inTables = Duck.lines(results, WHEN);

        assertThat(Call.of("sweep", home.resolve("stored.yaml"), "--out", results)
                        .expect(0)
                        .err())
                .contains("2 stored, 2 to do");
        assertThat(Duck.lines(results, "SELECT seed, status, host = 'fixture' FROM runs ORDER BY 1"))
                .containsExactly("1 FEASIBLE true", "2 FEASIBLE true", "3 FEASIBLE false", "4 FEASIBLE false");
        assertThat(Duck.lines(results, WHEN)).containsAll(inTables);
        Call.of("check", home.resolve("day"), home.resolve("plan.json")).expect(0);
    }

    @Test
    void rowsFromBeforeTheSplitAxesReadThemAsIsAndPairWithNewOnes() throws IOException {
        FileUtils.copyDirectory(new File("src/test/resources/format-1"), home.toFile());
        results = home.resolve("stored");
        String job = Files.readString(home.resolve("stored.yaml")).replaceFirst("seeds:.*", "seeds: [1, 2]");

        assertThat(sweep(job + "\nscenarios: {split_from: [as-is, 30]}")
                        .expect(0)
                        .err())
                .contains("2 stored, 2 to do");

        assertThat(Duck.lines(results, "SELECT DISTINCT split_from, split_order, host = 'fixture' FROM runs"))
                .containsOnly("as-is as-is true", "30 as-is false");
        assertThat(results.resolve("report.html"))
                .content()
                .containsPattern("\"axis\":\"split_from\",\"level\":\"30\",\"baseline\":\"as-is\"[^}]*\"pairs\":1");
    }

    @Test
    void rowsWithRoundedTravelAreKeptAndNotReused() throws IOException {
        // Version 0.1.0 stored this job's two runs.
        FileUtils.copyDirectory(new File("src/test/resources/rounded-travel"), results.toFile());
        FileUtils.copyDirectory(
                new File("src/test/resources/format-1/day"), home.resolve("day").toFile());
        assertThat(Call.of("report", results).expect(0).err()).contains("1 runs are from version 0.1.0, whose");
        String rows = "SELECT travel_factor, instance_hash, caresweep_version = '0.1.0' FROM runs ORDER BY 1";

        Call call = sweep(job("1").replace("days/*", "day") + "scenarios: {travel_factor: [1.01, 2]}")
                .expect(0);

        assertThat(call.err()).contains("1 stored runs are from version 0.1.0", "1 stored, 1 to do");
        assertThat(Duck.lines(results, rows)).containsExactly("1.01 edd1fa80b7ba10e5 false", "2 edd1fa80b7ba10e5 true");
        assertThat(Duck.lines(
                        results.resolve("earlier"),
                        "SELECT DISTINCT travel_factor, value FROM runs JOIN visits USING (run_id)"))
                .containsExactly("1.01 1183.0");
    }

    @Test
    void ownIdsAndNamesReachTheResultsAndFollowTheFiles() throws IOException {
        Path visits = home.resolve("own/a/visits.csv");
        for (String day : List.of("own/a", "own/b")) {
            FileUtils.copyDirectory(
                    new File("src/test/resources/days/as-exported"),
                    home.resolve(day).toFile());
        }
        Files.writeString(visits, Files.readString(visits).replace("C-101", "K-1"));
        String job = job("1").replace("days/*", "own/*");
        String labels =
                "SELECT instance, clock_times, org_id, org_id_text, name FROM visits JOIN runs USING (run_id) WHERE visit_id = 2 ORDER BY 1";

        sweep(job).expect(0);
        assertThat(Duck.lines(results, labels)).containsExactly("a true null K-1 Birch", "b true null C-101 Birch");
        assertThat(Duck.lines(results, "SELECT DISTINCT typeof(org_id) FROM visits"))
                .containsExactly("INTEGER");
        assertThat(results.resolve("report.html")).content().contains("\"K-1\",\"Birch\"");

        Files.writeString(visits, Files.readString(visits).replace("K-1", "K-2"));
        assertThat(sweep(job).expect(0).err()).contains("2 stored, 0 to do");
        assertThat(Duck.lines(results, labels)).containsExactly("a true null K-2 Birch", "b true null C-101 Birch");
    }

    @Test
    void aSitesSettingsCostNoRow() throws IOException {
        Map<String, String> site = Map.of(
                "spark.serializer",
                "org.apache.spark.serializer.KryoSerializer",
                "spark.kryo.registrationRequired",
                "true",
                "spark.sql.timestampType",
                "TIMESTAMP_NTZ",
                "spark.sql.files.ignoreCorruptFiles",
                "true",
                "spark.hadoop.parquet.encryption.footer.key",
                "none");
        site.forEach(System::setProperty);
        try {
            sweep(job("1")).expect(0);
        } finally {
            site.keySet().forEach(System::clearProperty);
        }
        assertThat(Duck.lines(results, "SELECT count(finished_at) FROM runs")).containsExactly("2");

        // With nothing to do, Spark is not even asked for.
        assertThat(sweep(job("1"), "--master", "nowhere").expect(0).err())
                .contains("2 stored, 0 to do")
                .doesNotContain("another build");
    }

    @Test
    void runsOfAnotherBuildAreNamedAndSolvedAgainOnRequest() throws IOException {
        FileUtils.copyDirectory(new File("src/test/resources/format-1"), home.toFile());
        results = home.resolve("stored");
        String job = Files.readString(home.resolve("stored.yaml"));
        String builds =
                "SELECT seed, coalesce(caresweep_build, 'old'), count(DISTINCT visit_id) = count(*) FROM runs JOIN visits USING (run_id) GROUP BY ALL ORDER BY 1";
        String own = " " + Build.running().code() + " true";

        assertThat(sweep(job).expect(0).err())
                .contains("2 stored runs are reused from another build of caresweep (0.1.0)", "--fresh");
        List<String> first = Duck.lines(results, WHEN);
        assertThat(sweep(job, "--fresh", "--dry-run").expect(0).out()).contains("2 stored, 2 to do");
        assertThat(sweep(job, "--fresh").expect(0).err())
                .contains("2 stored runs are from another build", "2 stored, 2 to do");
        assertThat(Duck.lines(results, builds)).containsExactly(1 + own, 2 + own, 3 + own, 4 + own);
        assertThat(Duck.lines(results.resolve("earlier"), builds)).containsExactly("1 old true", "2 old true");
        assertThat(Duck.lines(results.resolve("earlier"), WHEN)).isSubsetOf(first);
        assertThat(sweep(job, "--fresh").expect(0).err())
                .contains("4 stored, 0 to do")
                .doesNotContain("another build");

        // Seed 1 is now set aside twice, and each copy stays whole.
        sweep(job.replaceFirst("seeds:.*", "seeds: [2]")).expect(0);
        assertThat(Duck.lines(results, builds)).containsExactly(2 + own);
        assertThat(Duck.lines(results.resolve("earlier"), builds))
                .containsExactly(1 + own, "2 old true", 3 + own, 4 + own);
        File[] displaced = results.resolve("earlier")
                .toFile()
                .listFiles(file -> file.getName().startsWith("displaced-"));
        assertThat(Duck.lines(displaced[0].toPath(), builds)).containsExactly("1 old true");
    }

    @Test
    void aRunGetsTheCoresOfItsTaskAsThreads() throws IOException {
        Instance large = Generator.generate(150, 1);
        Days.write(large, home.resolve("large"));
        String job = job("1").replace("days/*", "large");
        Solver solver = new Solver(Settings.DEFAULT.withIterations(200));

        assertThat(sweepOnThreads("2", job.replace("iterations: 200", "time_limit: 3600s"), "--dry-run")
                        .expect(0)
                        .out())
                .contains("1 to do, about 2 core-hours");
        assertThat(sweepOnThreads("two", job).expect(2).err()).contains("spark.task.cpus is 'two'");
        assertThat(sweepOnThreads("3", job, "--master", "local[2]").expect(2).err())
                .contains("spark.task.cpus is 3, more than an executor has cores");
        sweepOnThreads("2", job, "--master", "local[2]").expect(0);

        List<String> run =
                Duck.query(results, "SELECT run_id, threads FROM runs").get(0);
        assertThat(run.get(1)).isEqualTo("2");
        assertThat(storedPlan(run.get(0)))
                .isNotEqualTo(solver.solve(large).plan())
                .isEqualTo(solver.threads(2).solve(large).plan());
    }

    private Call sweepOnThreads(String threads, String job, Object... more) throws IOException {
        System.setProperty("spark.task.cpus", threads);
        try {
            return sweep(job, more);
        } finally {
            System.clearProperty("spark.task.cpus");
        }
    }

    @Test
    void refusesBeforeItSolves() throws IOException {
        assertThat(sweep("instances: [nothing/*]").expect(2).err()).contains("'nothing/*' matches nothing");
        assertThat(sweep("seeds: 1").expect(2).err()).contains("'instances' is missing");
        assertThat(sweep(job("1") + "best_known: gone.csv").expect(2).err()).contains("gone.csv: no such file");
        assertThat(sweep("seeds: 1..1800", "--instances", home + "/days/?", "--dry-run")
                        .expect(0)
                        .out())
                .contains("3600 to do, about 10 core-hours");
        assertThat(results).doesNotExist();

        Path own = Files.writeString(Files.createDirectories(results).resolve("summary.csv"), "mine");
        assertThat(sweep(job("1")).expect(2).err()).contains("summary.csv: this is not a sweep's");
        assertThat(own).hasContent("mine");

        Files.writeString(Files.createDirectories(results.resolve("state")).resolve("format"), "3\n");
        assertThat(sweep(job("1")).expect(2).err()).contains("upgrade caresweep");
    }
}
