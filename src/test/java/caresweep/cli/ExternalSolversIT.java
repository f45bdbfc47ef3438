package caresweep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import caresweep.testing.Days;
import caresweep.testing.Duck;
import caresweep.testing.Examples;
import caresweep.testing.UdineDay;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Commands as solvers, in real processes. */
class ExternalSolversIT {
    /** The one visit may start from 20 to 40, and the way there and back is 10 each. */
    private static final String PLAN =
            "{\"value\": 50, \"routes\": [{\"staff_row\": 1, \"visits\": [{\"id\": 2, \"start\": 20}]}]}";

    @TempDir
    Path folder;

    @BeforeEach
    void writeDay() throws IOException {
        Days.write(new Days().staff(1, 1, 1).visit(20, 40, 30, 1).build(), folder.resolve("day"));
        Files.writeString(folder.resolve("plan.json"), PLAN);
    }

    private Call solve(String solver, Object... flags) throws IOException {
        Path job = Files.writeString(folder.resolve("a:job.yaml"), "solvers:\n  'a:b': " + solver);
        return Call.of(
                Stream.concat(Stream.of("solve", folder.resolve("day"), "--solver", job + ":a:b"), Arrays.stream(flags))
                        .toArray());
    }

    /** The script gets the plan's path and the test's folder. */
    private Call script(String lines, Object... flags) throws IOException {
        Files.writeString(folder.resolve("mine"), "#!/bin/sh\n" + lines + "\n");
        return solve("{command: [mine, '{plan}', '" + folder + "'], files: [mine, plan.json]}", flags);
    }

    @Test
    void argumentsArriveAsTheyAreWithTheScenarioAppliedToTheDay() throws IOException {
        Files.createDirectories(folder.resolve("src/lib/__pycache__"));
        Files.writeString(folder.resolve("src/lib/__pycache__/old"), "");
        Files.writeString(folder.resolve("src/lib/part"), "");
        Files.writeString(
                folder.resolve("src/mine.sh"),
                "head -n 1 \"$1/travel_times.txt\"; shift; printf '<%s>' \"$@\"; find . -type f | sort");

        String out = solve("""
                {command: [sh, ./src/mine.sh, '{instance}', '--seed={seed}', '{seconds}', '{objective}', '{text}', '', ' {x} *', '${HOME}'],
                    files: [src/mine.sh, src/lib/], params: {text: '$(id); {seed} é\\'}, time_limit: 1500ms}""", "--seed", 7, "--objective", "travel", "--travel-factor", 1.5)
                .expect(3)
                .out();

        assertThat(out).isEqualTo("""
                FAILED: the solver wrote no plan
                0 15 15
                <--seed=7><1.5><travel><$(id); {seed} é\\><>< {x} *><${HOME}>./lib/part
                ./mine.sh
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            cp plan.json $1                                   | 0 | FEASIBLE: cost 50
            sed 's/20/19.999999999999996/' plan.json > $1     | 0 | FEASIBLE: cost 50
            sed 's/20/19.999/' plan.json > $1                 | 3 | REJECTED: window: visit 2 starts at 19.999
            sed 's/50/49/' plan.json > $1                     | 3 | REJECTED: value: the plan states 49, but its cost is 50
            sed 's/: 2,/: 99,/' plan.json > $1                | 3 | REJECTED: cover: route 1 names id 99
            cp plan.json $1; echo no luck >&2; exit 4         | 3 | FAILED: the solver ended with exit code 4
            head -c 30 plan.json > $1                         | 3 | FAILED: the solver wrote no readable plan: plan.json, line 1
            mkfifo $1                                         | 3 | FAILED: the solver wrote no plan
            head -c 9000000 /dev/zero > $1                    | 3 | FAILED: the solver wrote a plan of over 8 MB
            cp plan.json $1; head -c 17000000 /dev/zero >&2   | 3 | FAILED: the solver was stopped for printing over 16 MB
            truncate -s 3G big; sleep 600                     | 3 | FAILED: the solver was stopped for writing over 2 GB
            cat; rm -r "$PWD" ../day                          | 3 | FAILED: the solver wrote no plan
            """)
    void eachEndingHasItsStatus(String lines, int code, String result) throws IOException {
        assertThat(script(lines).expect(code).out()).contains(result).hasSizeLessThan(3_500);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ./run     | #!/bin/sh<CR><LF>cp plan.json $1<CR><LF>   | run has Windows line ends (CR LF)
            sh, run   | #!/bin/sh<CR><LF>cp plan.json $1<CR><LF>   | run has Windows line ends (CR LF)
            ./run     | #!/usr/bin/env python3<CR><LF>             | run has Windows line ends (CR LF)
            ./run     | <BOM>#!/usr/bin/env python3<LF>print(1)    | run starts with a byte-order mark
            python3, run | #!/usr/bin/env python3<CR><LF>exit(4)   | ended with exit code 4<LF>
            """)
    void aScriptFromWindowsIsNamedWhereThatIsTheCause(String program, String script, String message)
            throws IOException {
        Files.writeString(
                folder.resolve("run"),
                script.replace("<CR>", "\r").replace("<LF>", "\n").replace("<BOM>", "\uFEFF"));

        assertThat(solve("{command: [" + program + ", '{plan}'], files: [run, plan.json]}")
                        .expect(3)
                        .out())
                .contains(message.replace("<LF>", "\n"))
                .doesNotContain("missing here");
    }

    @Test
    void labelsDoNotReachACommand() throws IOException {
        Path visits = folder.resolve("day/visits.csv");
        Files.writeString(
                visits,
                Files.readString(visits).replaceAll("(?m)^(?=\\d)", "Wash,").replaceFirst("^", "care,"));

        assertThat(solve("{command: [sh, -c, 'cat \"$0/visits.csv\"', '{instance}', '{plan}']}")
                        .expect(3)
                        .out())
                .contains("lb_tw")
                .doesNotContain("Wash");
        assertThat(Call.of("solve", folder.resolve("day"), "--iterations", 10)
                        .expect(0)
                        .out())
                .contains("Wash");
    }

    @Test
    void aWarningOnOneOutputDoesNotHideTheCauseOnTheOther() throws IOException {
        assertThat(script("echo deprecated >&2; echo no licence; exit 1")
                        .expect(3)
                        .out())
                .endsWith("no licence\ndeprecated\n");
    }

    @Test
    void aSolverLeadsItsOwnProcessGroup() throws IOException {
        assertThat(script("set -- $(cat /proc/$$/stat); [ $5 = $$ ] && kill 0")
                        .expect(3)
                        .out())
                .contains("as after signal 15");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            trap '' TERM; sleep 600  | 3 | overrunning its time limit
            cp plan.json $1          | 0 | FEASIBLE
            """)
    void noChildOutlivesTheRunWhereverItHasGone(String end, int code, String result) throws IOException {
        String children = """
                pwd > $2/work
                sleep 600 & echo $! >> $2/pids
                (setsid sleep 600 & echo $! >> $2/pids)
                (env -i sleep 600 & echo $! >> $2/pids)
                """;

        assertThat(script(children + end, "--time-limit", "1ms").expect(code).out())
                .contains(result);
        assertThat(Files.readAllLines(folder.resolve("pids"))).hasSize(3).noneMatch(Examples::runs);
        assertThat(Path.of(Files.readString(folder.resolve("work")).strip()).getParent())
                .doesNotExist();
    }

    @Test
    void aSolverThatHasLostItsMonitorIsStopped() throws IOException {
        assertThat(script("echo $$ > $2/pid; kill -9 $PPID; sleep 600")
                        .expect(3)
                        .out())
                .contains("watched the solver was killed");
        assertThat(Examples.runs(Files.readString(folder.resolve("pid")))).isFalse();
    }

    @Test
    void theProcessorTimeOfAllChildrenCountsOnce() throws IOException {
        String burn = "python3 -c 'import time\nwhile time.process_time() < 0.4: pass'";

        String err = script(
                        burn + " & " + burn
                                + "; wait; cp plan.json $1; set -- $(cat /proc/$$/stat); echo ticks $((${14}+${15}+${16}+${17}))",
                        "--time-limit",
                        "1m")
                .expect(0)
                .err();

        Matcher times = Pattern.compile("(?s)ticks (\\d+).* and ([\\d.]+) s of processor time")
                .matcher(err);
        assertThat(times.find()).as(err).isTrue();
        assertThat(Double.parseDouble(times.group(2)))
                .isGreaterThan(0.75)
                .isCloseTo(Double.parseDouble(times.group(1)) / 100, within(0.2));
    }

    @Test
    void aJsonDayStaysJson() throws IOException {
        Path day = Files.writeString(folder.resolve("town.json"), UdineDay.JSON);
        Call.of("solve", day, "--travel-factor", 2, "--iterations", 500, "--plan", folder.resolve("plan.json"))
                .expect(0);
        Call.of("convert", day, "--travel-factor", 2, "--out", folder).expect(0);
        Path job = Files.writeString(
                folder.resolve("job.yaml"),
                "solvers: {a: {command: [sh, -c, 'cmp $0 instance.json && cp plan.json $1', '{instance}', '{plan}'], files: [plan.json, instance.json]}}");

        assertThat(Call.of("solve", day, "--travel-factor", 2, "--solver", job)
                        .expect(0)
                        .out())
                .contains("FEASIBLE: lateness");
        assertThat(Call.of("convert", day, "--out", folder).expect(2).err()).contains("would be lost");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        0       | FEASIBLE: lateness 40.833333
        -0.0019 | FEASIBLE: lateness 40.833333
        0.003   | FEASIBLE: lateness 40.837333
        -0.003  | REJECTED
        """)
    void theToleranceForRoundedTimesLowersNoValue(BigDecimal shift, String result) throws IOException {
        Path day = Files.writeString(folder.resolve("town.json"), UdineDay.JSON);
        Path plan = folder.resolve("plan.json");
        Call.of("solve", day, "--iterations", 2_000, "--plan", plan).expect(0);
        Files.writeString(
                plan,
                Pattern.compile("(\"arrival_time\" ?: ?)([\\d.]+)")
                        .matcher(Files.readString(plan))
                        .replaceAll(time -> "$1" + new BigDecimal(time.group(2)).add(shift)));
        Path job = Files.writeString(
                folder.resolve("job.yaml"), "solvers: {a: {command: [cp, plan.json, '{plan}'], files: [plan.json]}}");

        assertThat(Call.of("solve", day, "--solver", job).out()).contains(result);
    }

    @Test
    void aSweepRepeatsASolverThatCouldNotStartAndOnRequestOneThatFailed() throws IOException {
        Path out = folder.resolve("out");
        Path shell = folder.resolve("shell");
        Files.writeString(folder.resolve("lost"), "#!" + shell + "\ncp plan.json $1");
        Path job = Files.writeString(folder.resolve("job.yaml"), """
            instances: day
            solvers:
              lost: {command: [lost, "{plan}"], files: [lost, plan.json]}
              flaky: {command: [cp, "%s", "{plan}"]}
              broken: {command: ["false"]}
            """.formatted(folder.resolve("later.json")));
        Call.of("sweep", job, "--out", out).expect(3);
        assertThat(Duck.lines(out, "SELECT message FROM runs WHERE solver = 'lost'"))
                .singleElement()
                .asString()
                .contains("missing here")
                .doesNotContain("setsid");

        Files.createSymbolicLink(shell, Path.of("/bin/sh"));
        Files.writeString(folder.resolve("later.json"), PLAN);
        assertThat(Call.of("sweep", job, "--out", out, "--dry-run").out()).contains("2 stored, 1 to do", "lost");
        assertThat(Call.of("sweep", job, "--out", out, "--retry-failed")
                        .expect(3)
                        .err())
                .contains("0 stored, 3 to do");

        assertThat(Duck.lines(out, "SELECT solver, status FROM runs"))
                .containsExactlyInAnyOrder("lost FEASIBLE", "flaky FEASIBLE", "broken FAILED");
        assertThat(Duck.lines(out, "SELECT count(*) FROM visits")).containsExactly("2");
        assertThat(Call.of("sweep", job, "--out", out, "--dry-run").out()).contains("3 stored, 0 to do");
    }

    @Test
    void aDayThatIsProvenImpossibleIsNoFailureOfTheSolver() throws IOException {
        assertThat(script("exit 1", "--staff-count", 0).expect(3).out()).startsWith("INFEASIBLE");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {command: python3 mine.py}                  | gets no shell
            {command: [cat, {plan}]}                    | in quotes
            {command: [cat, '{plam}']}                  | unknown placeholder {plam}
            {command: [cat], params: {seed: 1}}         | give the parameter another name
            {command: [cat], files: [gone.py]}          | gone.py: no such file
            {command: [cat], files: [a/x, b/x]}         | two files would be copied to 'x'
            {command: [cat], files: [.]}                | no name to be copied under
            {command: [cat], iterations: 5}             | 'iterations' means nothing to an external solver
            {command: [cat], class: A, jar: a.jar}      | 'class' means nothing
            {class: A}                                  | a class needs 'jar'
            {class: A, jar: plan.json}                  | holds no class A
            {jar: a.jar}                                | without 'command' or 'class'
            """)
    void aWrongSolverIsRefusedWithItsPlace(String solver, String message) throws IOException {
        assertThat(solve(solver).expect(2).err()).contains("job.yaml, line 2", message);
    }

    @Test
    void aSweepStoresEachEndingAndSolvesAgainOnlyWhatHasChangedOrNeverRan() throws IOException {
        Path out = folder.resolve("out");
        Path job =
                Files.writeString(folder.resolve("job.yaml"), """
                instances: day
                solvers:
                  search: {iterations: 10}
                  mine: {command: [cp, plan.json, "{plan}"], files: plan.json, params: {unused: 1}}
                  late: {command: ["%s", "{plan}"]}
                """.formatted(folder.resolve("late")) + Examples.UNRULY);

        assertThat(Call.of("sweep", job, "--out", out).expect(3).err())
                .contains("no {unused}", "5 runs are REJECTED, FAILED");
        assertThat(
                        Duck.lines(
                                out,
                                "SELECT solver, method, status, value, cover_violations, cpu_seconds >= 0, iterations FROM runs"))
                .containsOnly(
                        "search search FEASIBLE 50.0 0 true 10",
                        "mine command FEASIBLE 50.0 0 true null",
                        "wrong command REJECTED null 1 true null",
                        "crash command FAILED null null true null",
                        "hang command FAILED null null true null",
                        "flood command FAILED null null true null",
                        "late command FAILED null null null null");
        assertThat(Duck.lines(out, "SELECT message FROM runs WHERE solver = 'crash'"))
                .singleElement()
                .asString()
                .endsWith("signal 11\nout of cheese");
        assertThat(Duck.lines(
                        out, "SELECT solver, source FROM runs JOIN visits USING (run_id) JOIN trace USING (run_id)"))
                .contains("mine external")
                .hasSize(2);

        Files.writeString(folder.resolve("late"), "#!/bin/sh\necho '" + PLAN + "' > $1")
                .toFile()
                .setExecutable(true);
        Files.writeString(folder.resolve("plan.json"), PLAN.replace("50", "51"));
        assertThat(Call.of("sweep", out.resolve("job.resolved.yaml"), "--out", out)
                        .expect(3)
                        .err())
                .contains("5 stored, 2 to do");
        assertThat(Duck.lines(out, "SELECT solver, status FROM runs"))
                .hasSize(7)
                .contains("mine REJECTED", "late FEASIBLE");
    }
}
