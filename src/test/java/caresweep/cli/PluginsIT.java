package caresweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.model.Instance;
import caresweep.testing.Days;
import caresweep.testing.Examples;
import caresweep.testing.Manual;
import caresweep.testing.UdineDay;
import caresweep.testing.UhhcDays;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Java classes as solvers, and the examples of the manual. */
class PluginsIT {
    @TempDir
    static Path folder;

    @BeforeAll
    static void build() throws IOException {
        Examples.install(folder);
        Examples.jar(Manual.block("docs/java-api.md", "java", "class Brief"), folder.resolve("brief.jar"));
        Examples.jar(Manual.block("docs/java-api.md", "java", "class Proving"), folder.resolve("proving.jar"));
        Examples.jar("""
                import caresweep.model.Plan;
                public class Unruly implements caresweep.plugin.Plugin {
                    public Plan solve(caresweep.plugin.Task task) throws Exception {
                        new Thread(java.util.concurrent.locks.LockSupport::park).start();
                        switch (task.params().get("way")) {
                            case "exit" -> System.exit(0);
                            case "recurse" -> recurse();
                            default -> {}
                        }
                        return new Plan(java.util.List.of(new Plan.Route(9, java.util.List.of(new Plan.Stop(2, java.math.BigDecimal.ONE)))));
                    }
                    void recurse() { recurse(); }
                }""", folder.resolve("unruly.jar"));
        Examples.jar("""
                import caresweep.plugin.*;
                public class Streaming implements StreamingPlugin {
                    public void solve(Task task, Listener listener) throws Exception {
                        listener.iterations(12);
                        String way = task.params().get("way");
                        if (way.equals("nothing")) { listener.lowerBound(Double.POSITIVE_INFINITY); return; }
                        if (way.equals("decline")) { listener.declined("no, thanks"); return; }
                        var settings = caresweep.solve.Settings.DEFAULT.withIterations(0).withSubproblem(false);
                        listener.plan(new caresweep.Solver(settings).solve(task.instance()).plan());
                        listener.lowerBound(100);
                        if (way.equals("throw")) { throw new IllegalStateException("out of cheese"); }
                        Thread.sleep(600_000);
                    }
                }""", folder.resolve("streaming.jar"));
        Files.writeString(folder.resolve("town.json"), UdineDay.JSON);
        Files.writeString(folder.resolve("uhhc.json"), UhhcDays.JSON);
        Files.writeString(folder.resolve("job.yaml"), """
                solvers:
                  brief: {class: Brief, jar: brief.jar, params: {iterations: 300}, time_limit: 1m}
                  proving: {class: Proving, jar: proving.jar, time_limit: 1m}
                  unruly: {class: Unruly, jar: unruly.jar, params: {way: [exit, recurse, wrong]}, time_limit: 1m}
                  streaming: {class: Streaming, jar: streaming.jar, time_limit: 6s, memory_limit: 1GB}
                """);
    }

    @ParameterizedTest
    @CsvSource({
        "python, jobs/days/day-1, optional",
        "python, jobs/days/day-2, all",
        "java, jobs/days/day-1, optional",
        "java, jobs/days/day-2, all",
        "java, town.json, optional",
        "java, uhhc.json, optional"
    })
    void theExamplesFindPlans(String solver, String day, String splitting) {
        assertThat(Call.of(
                                "solve",
                                day.contains("/") ? day : folder.resolve(day),
                                "--splitting",
                                splitting,
                                "--solver",
                                folder.resolve("compare.yaml") + ":" + solver)
                        .expect(0)
                        .out())
                .contains("FEASIBLE");
    }

    @ParameterizedTest
    @CsvSource({"python", "java"})
    void theExamplesKeepPartsApartAndWithinTheirGap(String solver) {
        // One caregiver for both parts would cost 90.
        Instance day = new Days().staff(3, 2, 1).splittable(20, 300, 60, 3).build();
        assertThat(Call.of(
                                "solve",
                                Days.write(day, folder.resolve("parts-" + solver)),
                                "--splitting=all",
                                "--split-apart=true",
                                "--split-gap=10",
                                "--solver",
                                folder.resolve("compare.yaml") + ":" + solver)
                        .expect(0)
                        .out())
                .contains("FEASIBLE", "cost 100");
    }

    @ParameterizedTest
    @CsvSource({
        "python, jobs/working-day, INVALID: the solver declines the day: greedy.py plans no working days",
        "python, town.json, INVALID: the solver declines the day: greedy.py reads days of four files",
        "python, uhhc.json, INVALID: the solver declines the day: greedy.py reads days of four files",
        "java, jobs/working-day, UNKNOWN: the solver found no plan"
    })
    void theExamplesSayInASentenceWhatTheyCannotPlan(String solver, String day, String sentence) {
        assertThat(Call.of(
                                "solve",
                                day.contains("/") ? day : folder.resolve(day),
                                "--solver",
                                folder.resolve("compare.yaml") + ":" + solver)
                        .expect(3)
                        .out()
                        .lines())
                .singleElement()
                .asString()
                .startsWith(sentence);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hang    | 0 | claimed lower bound 100
            throw   | 0 | IllegalStateException: out of cheese
            nothing | 3 | UNKNOWN: the solver claims that the day has no plan
            decline | 3 | INVALID: the solver declines the day: no, thanks
            """)
    void aStreamingClassKeepsWhatItHasHandedOver(String way, int code, String result) {
        Call call = Call.of(
                "solve",
                "jobs/days/day-1",
                "--solver",
                folder.resolve("job.yaml") + ":streaming",
                "--param",
                "way=" + way);
        assertThat(call.code()).isEqualTo(code);
        assertThat(call.out() + call.err()).contains(result, "; 12 iterations");
    }

    @Test
    void theManualsStreamingClassReportsWhatItHasProven() {
        Instance day = new Days().staff(3, 2, 1).splittable(20, 300, 60, 3).build();
        // Any two of these fit, so no quick proof ends the run before the class is called.
        Instance clash = new Days()
                .staff(1, 1, 1)
                .visit(10, 140, 60, 1)
                .visit(10, 140, 60, 1)
                .visit(10, 140, 60, 1)
                .build();

        assertThat(proving(Days.write(day, folder.resolve("proven")))).contains("FEASIBLE", "claimed lower bound");
        assertThat(proving(Days.write(clash, folder.resolve("clash"))))
                .contains("UNKNOWN: the solver claims that the day has no plan");
        assertThat(proving(folder.resolve("uhhc.json"))).contains("INVALID: the solver declines the day");
    }

    private static String proving(Object day) {
        Call call = Call.of("solve", day, "--solver", folder.resolve("job.yaml") + ":proving");
        return call.out() + call.err();
    }

    @Test
    void aPluginGetsTheDayScenarioSeedAndParametersOfItsRun() {
        Call own = Call.of("solve", "jobs/days/day-1", "--wages", "2/3/9", "--seed", 5, "--iterations", 300)
                .expect(0);
        Call plugin = Call.of(
                        "solve",
                        "jobs/days/day-1",
                        "--wages",
                        "2/3/9",
                        "--seed",
                        5,
                        "--solver",
                        folder.resolve("job.yaml") + ":brief")
                .expect(0);

        assertThat(plugin.out()).isEqualTo(own.out());
        assertThat(plugin.err()).contains("minimising cost at a wage of 2.0");
    }

    @ParameterizedTest
    @CsvSource({"exit, FAILED, wrote no plan", "recurse, FAILED, StackOverflowError", "wrong, REJECTED, staff row 9"})
    void whatAClassDoesStaysInItsOwnJvm(String way, String status, String message) {
        assertThat(Call.of(
                                "solve",
                                folder.resolve("town.json"),
                                "--solver",
                                folder.resolve("job.yaml") + ":unruly/way=" + way)
                        .expect(3)
                        .out())
                .startsWith(status)
                .contains(message);
    }

    @Test
    void theManualsJobIsValid() throws IOException {
        Path job = Files.writeString(
                folder.resolve("manual.yaml"), Manual.block("docs/your-solver.md", "yaml", "dataset:"));

        assertThat(Call.of("sweep", job, "--instances", "jobs/days/day-1", "--dry-run")
                        .expect(0)
                        .out())
                .contains("3 solvers x 10 seeds");
    }
}
