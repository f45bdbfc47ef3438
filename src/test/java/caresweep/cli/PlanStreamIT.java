package caresweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.testing.Days;
import caresweep.testing.Duck;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Commands that stream their plans, in real processes. */
class PlanStreamIT {
    /** The one visit costs 50 with the first caregiver, and 100 with the second. It may start from 20 on. */
    private static final String SHELL = """
            plans=$1
            line() { printf '{"routes": [{"staff_row": %s, "visits": [{"id": 2, "start": %s}]}]%s}\\n' "$1" "$2" "${3:+, $3}"; }
            good() { line 1 20 "$1" >> $plans; }
            poor() { line 2 20 "$1" >> $plans; }
            wrong() { line 1 5 >> $plans; }
            say() { echo "$1" >> $plans; }
            half() { line 1 20 | head -c 30 >> $plans; }
            """;

    /** Each solver, by its name, is one line of shell. */
    private static final String SOLVERS = """
            improves    | poor; sleep 0.3; good '"iterations": 7'; poor; echo done
            stopped     | good; sleep 600
            crashes     | good; exit 4
            half        | poor; half; sleep 600
            only_half   | half
            unended     | line 1 20 | tr -d '\\n' >> $plans
            wrong_one   | poor; wrong; line 1 20 '"value": 1' >> $plans; say oops; poor '"iterations": 2'
            all_wrong   | wrong
            garbage     | say oops
            flood       | poor; good; yes '{"iterations": 3}' >> $plans
            busy        | poor; seq 20000 | sed 's/.*/{"iterations": &}/' >> $plans; good
            endless     | good; cat /dev/zero >> $plans
            bound       | say '{"lower_bound": -Infinity}'; say '{"lower_bound": 40}'; good '"lower_bound": 30'
            false_bound | good '"lower_bound": 60'
            slips       | good '"lowerbound": 1, "iterations": -1'
            no_plan     | say '{"infeasible": true, "routes": []}'
            nothing     | true
            never       | sleep 600
            too_late    | poor; trap 'good; exit' TERM; sleep 600 & wait
            only_late   | trap 'good; exit' TERM; sleep 600 & wait
            rewrites    | line 2 20 > $plans; sleep 0.2; line 1 20 > $plans
            plan_file   | poor; line 1 20 '"lower_bound": 50' > $2; sleep 600
            declines    | say '{"declined": "too small"}'
            wrong_first | wrong; say '{"declined": "too small"}'
            one_struct  | good '"declined": false, "infeasible": false, "lower_bound": -1e100'
            no_routes   | say '{"routes": [], "lower_bound": 10, "iterations": 5}'
            lacks_tool  | good; no-such-program
            moves_late  | line 1 20 > own; trap 'mv own $2; exit' TERM; sleep 600 & wait
            windows     | printf '\\357\\273\\277%s\\r\\n\\r\\n' "$(line 1 20)" >> $plans
            dies        | echo no licence; exit 1
            """;

    @TempDir
    static Path folder;

    private static Call sweep;

    @BeforeAll
    static void sweep() throws IOException {
        Days.write(new Days().staff(1, 1, 1).staff(1, 1, 2).visit(20, 40, 30, 1).build(), folder.resolve("day"));
        StringBuilder job = new StringBuilder("instances: day\nsolvers:\n");
        for (String solver : SOLVERS.lines().toList()) {
            String[] parts = solver.split(" +\\| ", 2);
            Files.writeString(folder.resolve(parts[0]), SHELL + parts[1]);
            job.append("  %1$s: {command: [sh, %1$s, '{plans}', '{plan}'], files: [%1$s], time_limit: 3s}\n"
                    .formatted(parts[0]));
        }
        Files.writeString(
                folder.resolve("older"), SHELL + "sleep $2; line 1 20 '\"lower_bound\": 45, \"iterations\": 9' > $1");
        job.append(
                "  older: {command: [sh, older, '{plan}', '{sleep}'], files: [older], params: {sleep: [0, 2]}, time_limit: 1s}\n");
        sweep = Call.of("sweep", Files.writeString(folder.resolve("job.yaml"), job), "--out", folder.resolve("out"))
                .expect(3);
    }

    private static String of(String solver, String columns) {
        return Duck.lines(folder.resolve("out"), "SELECT " + columns + " FROM runs WHERE solver = '" + solver + "'")
                .get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            improves      | FEASIBLE 50.0 7 null      | null
            stopped       | FEASIBLE 50.0 null null   | null
            crashes       | FEASIBLE 50.0 null null   | the solver ended with exit code 4
            half          | FEASIBLE 100.0 null null  | the last line of the plans is unfinished
            only_half     | UNKNOWN null null null    | the last line of the plans is unfinished
            unended       | FEASIBLE 50.0 null null   | null
            wrong_one     | FEASIBLE 100.0 2 null     | 2 plans did not pass the check, the first being line 2 of the plans: window
            wrong_one     | FEASIBLE 100.0 2 null     | 1 line could not be read, the first being line 4
            all_wrong     | REJECTED null null null   | window: visit 2 starts at 5
            garbage       | FAILED null null null     | wrote no readable plan: line 1 of the plans: not valid JSON
            flood         | FEASIBLE 50.0 3 null      | was stopped for writing over 1000000 lines
            busy          | FEASIBLE 50.0 20000 null  | null
            endless       | FEASIBLE 50.0 null null   | was stopped for writing a line of over 8 MB
            bound         | FEASIBLE 50.0 null 40.0   | null
            false_bound   | FEASIBLE 50.0 null 60.0   | false claim: the solver's lower bound of 60 is above its own plan
            slips         | FEASIBLE 50.0 null null   | did you mean "lower_bound"?
            no_plan       | UNKNOWN null null null    | the solver claims that the day has no plan
            nothing       | UNKNOWN null null null    | the solver found no plan within its time limit
            never         | UNKNOWN null null null    | the solver found no plan within its time limit
            too_late      | FEASIBLE 100.0 null null  | 1 line came too late to count
            only_late     | UNKNOWN null null null    | 1 line came too late to count
            rewrites      | FEASIBLE 50.0 null null   | null
            plan_file     | FEASIBLE 50.0 null 50.0   | null
            declines      | INVALID null null null    | the solver declines the day: too small
            wrong_first   | REJECTED null null null   | window
            one_struct    | FEASIBLE 50.0 null null   | null
            no_routes     | UNKNOWN null 5 10.0       | the solver found no plan
            lacks_tool    | FEASIBLE 50.0 null null   | ended with exit code 127
            moves_late    | UNKNOWN null null null    | came too late
            windows       | FEASIBLE 50.0 null null   | null
            dies          | FAILED null null null     | ended with exit code 1
            older/sleep=0 | FEASIBLE 50.0 9 45.0      | null
            older/sleep=2 | FEASIBLE 50.0 9 45.0      | late: the plan came
            """)
    void eachRunGetsItsRow(String solver, String row, String message) {
        assertThat(of(solver, "status, value, iterations, claimed_bound")).isEqualTo(row);
        assertThat(of(solver, "message")).contains(message);
        assertThat(of(solver, "lower_bound")).isEqualTo("null");
    }

    @Test
    void theTraceHasEachImprovementAndTheRowHasTheOutput() {
        assertThat(
                        Duck.lines(
                                folder.resolve("out"),
                                "SELECT trace.value, trace.seconds >= 0.25 OR trace.value = 100, trace.seconds = seconds_to_best FROM runs JOIN trace USING (run_id) WHERE solver = 'improves'"))
                .containsExactly("100.0 true false", "50.0 true true");
        assertThat(of("improves", "output")).isEqualTo("done");
    }

    @Test
    void theSweepWarnsOfLateRunsAndFalseClaims() {
        assertThat(Duck.lines(folder.resolve("out"), "SELECT solver FROM runs WHERE late"))
                .containsExactly("older/sleep=2");
        assertThat(sweep.err()).contains("In 1 run of older/sleep=2", "refutes what false_bound and no_plan claimed");
    }

    private static Call solve(String solver, String... flags) throws IOException {
        Path job = Files.writeString(folder.resolve("one.yaml"), "solvers: {a: " + solver + "}");
        return Call.of(Stream.concat(Stream.of("solve", folder.resolve("day"), "--solver", job), Stream.of(flags))
                .toArray());
    }

    @Test
    void aReleasedJobMayUseTheWordPlansForItself() throws IOException {
        assertThat(solve("{command: [echo, '{plans}'], params: {plans: 5}}").out())
                .isEqualTo("FAILED: the solver wrote no plan\n5\n");
        assertThat(solve("{command: [echo, '{plans}'], params: {plans: 5}}", "--param", "plans=a=b")
                        .out())
                .endsWith("\na=b\n");
        Call inline = solve("{command: [echo, 'print {plans}', '{plan}']}");
        assertThat(inline.out()).contains("print {plans}");
        assertThat(inline.err()).contains("is passed on unchanged");
    }

    @ParameterizedTest
    @CsvSource({"100MB, FAILED: the solver was stopped for passing its memory limit of 100MB", "500MB, UNKNOWN"})
    void sharedMemoryCountsOnceAgainstTheLimit(String limit, String result) throws IOException {
        Files.writeString(
                folder.resolve("big.py"),
                "import os, time\nbig = b'x' * (200 << 20)\nos.fork(); os.fork(); time.sleep(1)");
        assertThat(solve("{command: [python3, big.py, '{plans}'], files: [big.py], time_limit: 1m, memory_limit: "
                                + limit + "}")
                        .out())
                .startsWith(result);
    }
}
