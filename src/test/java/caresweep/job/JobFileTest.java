package caresweep.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import caresweep.format.text.InputFile;
import caresweep.model.BadInputException;
import caresweep.model.Objective;
import caresweep.scenario.Axis;
import caresweep.scenario.Scenario;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

public class JobFileTest {
    public static final String JOB = """
            instances: [days/*]
            scenarios:
              splitting: [none, optional]
              visit_mix: [as-is, 50.0/25/25]
              relaxed_parts: false
            solvers:
              quick: {time_limit: 0.5s}
              plain: {iterations: 2e4, subproblem: no}
              proof: {method: exact, time_limit: 2m, search_start: false}
            seeds: [1, 5..7]
            best_known: best.csv
            """;

    @TempDir
    Path folder;

    private InputFile file(String name, String text, Charset charset) throws IOException {
        return InputFile.of(Files.writeString(folder.resolve(name), text, charset));
    }

    private Job read(String text) throws IOException {
        return Job.read(file("job.yaml", text, StandardCharsets.UTF_8));
    }

    @Test
    void readsEveryKey() throws IOException {
        Job job = read(JOB);
        assertThat(job.scenarios())
                .hasSize(4)
                .last()
                .hasToString("splitting=optional visit_mix=50/25/25 relaxed_parts=false");
        assertThat(job.solvers().values())
                .map(Object::toString)
                .containsExactly(
                        "method=search time_limit=500ms",
                        "method=search iterations=20000 subproblem=false",
                        "method=exact time_limit=120s search_start=false");
        assertThat(job.seeds()).containsExactly(1L, 5L, 6L, 7L);
        assertThat(job.bestKnown()).contains("best.csv");
    }

    @Test
    void takesMergesNullsAndQuotedGlobs() throws IOException {
        Job job = read("""
            instances: ['day-?', 'day-[a-c]', '{a,b}']
            solvers:
              plain: &base {iterations: 100, subproblem: false}
              longer: {<<: *base, iterations: 200}
            best_known: null
            seeds: ~
            """);
        assertThat(job.instances()).containsExactly("day-?", "day-[a-c]", "{a,b}");
        assertThat(job.solvers().get("longer")).hasToString("method=search iterations=200 subproblem=false");
        assertThat(job.bestKnown()).isEmpty();
        assertThat(job.seeds()).containsExactly(1L);
    }

    @Test
    void onlyInstancesAreNeeded() throws IOException {
        Job job = read("instances: day");
        assertThat(job.scenarios()).containsExactly(Scenario.AS_IS);
        assertThat(job.solvers()).hasToString("{default=method=search time_limit=10s}");
        assertThat(job.seeds()).containsExactly(1L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
    void readsAJobAsWindowsSavesIt(String charset) throws IOException {
        assertThat(Job.read(file("job.yaml", "Instances: [día/*]\r\n", Charset.forName(charset)))
                        .instances())
                .containsExactly("día/*");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            seed: [1]                              | line 1, column 1: unknown key 'seed'; did you mean 'seeds'?
            scenarios: {spliting: [none]}          | unknown key 'spliting'; did you mean 'splitting'?
            scenarios: {splitting: [some]}         | line 1, column 25: 'some' is no value for splitting; use optional, none or all
            scenarios: {splitting: []}             | the list is empty
            scenarios: {objective: [as-is, cost]}  | 'cost' repeats an earlier entry
            scenarios: {travel_factor: [1.5, 1.50]}| '1.50' repeats an earlier entry
            solvers: {a: {time_limit: soon}}       | 'soon' is no time limit
            solvers: {a: {iterations: 20.000}}     | '20.000' is not a whole number
            solvers: {a: {method: exakt}}          | did you mean 'exact'?
            solvers: {a: {method: routing, iterations: 5}} | belong to the local search
            solvers: {a: {params: {stage: 3}}}     | unknown parameter 'stage'; did you mean 'stages'?
            solvers: {a: {params: {stages: 0}}}    | column 32: 0 is no value for stages; use one from 1 to 1000
            solvers: {a: {params: {stages: many}}} | 'many' is not a number
            solvers: {a: {params: {stages: [2,2]}}}| '2' repeats an earlier entry
            solvers: {a: {method: routing, params: {stages: 2}}} | belong to the local search
            solvers: {a: {}, a: {}}                | the key 'a' stands twice
            seeds: [1..3, 2]                       | '2' repeats an earlier entry
            seeds: 1..99999999999                  | over the limit of 1000000 seeds
            instances: [*/days]                    | put a glob with *, ?, [ ] or { } in quotes
            instances: [days/day-?]                | in quotes
            instances: [days/day-[a-c]]            | in quotes
            instances: [days/{a,b}]                | in quotes
            solvers: {a: {<<: *base}}              | needs a block above it that is marked &base
            solvers: {a: &a {<<: *a}}              | line 1, column 22: '*a' is the block that it stands in
            {seeds: 1..999999, scenarios: {staff_count: [1,2,3,4,5,6], travel_factor: [1,2,3,4,5,6], split_from: [1,2,3]}} | over the limit of 100000000
            plans: none | 'none'
            seeds: [[[[[[[[[[[[[[[[[[[[[[[[1]]]]]]]]]]]]]]]]]]]]]]]] | Nesting Depth exceeded max 20
            """)
    void refusesInWords(String text, String message) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("job.yaml", message);
    }

    private static String numbers(int count) {
        return IntStream.rangeClosed(1, count).boxed().toList().toString();
    }

    private static String blocksOfAThousand(int blocks) {
        return IntStream.range(0, blocks)
                .mapToObj(block ->
                        "  s%s: {params: {stages: %s, mean_removed: %s}}\n".formatted(block, numbers(100), numbers(10)))
                .collect(Collectors.joining("", "solvers:\n", ""));
    }

    private static String thousandsOfScenarios(int thousands) {
        return "scenarios: {staff_count: %s, travel_factor: %s}".formatted(numbers(1000), numbers(thousands));
    }

    private Job readForHalfAGigabyte(String text) throws IOException {
        return Job.readForSweep(file("job.yaml", text, StandardCharsets.UTF_8), 512 << 20);
    }

    @Test
    void limitsHoldForTheWholeJob() {
        assertThatThrownBy(() -> readForHalfAGigabyte(blocksOfAThousand(200)))
                .hasMessageContainingAll("job.yaml: 200000 solvers", "a heap of 512 MB", "-Xmx1g");
        assertThatThrownBy(() -> readForHalfAGigabyte(thousandsOfScenarios(4900)))
                .hasMessageContainingAll("4900000 scenarios", "-Xmx2g");
        assertThatThrownBy(() -> read(blocksOfAThousand(200) + "seeds: 1..501"))
                .hasMessageContaining("100200000 runs, over the limit of 100000000");
    }

    @Test
    void largeJobsThatFitAreAccepted() throws IOException {
        assertThat(readForHalfAGigabyte(blocksOfAThousand(11)).solvers()).hasSize(11_000);
        assertThat(readForHalfAGigabyte(thousandsOfScenarios(2000)).scenarios().get(1_999_998))
                .hasToString("staff_count=1000 travel_factor=1999");
    }

    @Test
    void aBestKnownValueHoldsForItsScenarioAlone() throws IOException {
        String text =
                "sep=;\r\nInstance;Splitting;Value;proven\r\ndía;none;12,5;TRUE\r\ndía;;11;FALSE\r\nother;none;NA;\r\n";
        BestKnown known = BestKnown.read(file("best.csv", text, Charset.forName("windows-1252")), warning -> {});
        Function<Scenario, OptionalDouble> find =
                scenario -> known.find(List.of("di\u0301a"), scenario, Objective.COST);
        assertThat(find.apply(Scenario.AS_IS.with(Axis.SPLITTING, "none"))).hasValue(12.5);
        assertThat(find.apply(Scenario.AS_IS.with(Axis.OBJECTIVE, "cost").with(Axis.SPLITTING, "optional")))
                .hasValue(11);
        assertThat(find.apply(Scenario.AS_IS.with(Axis.OBJECTIVE, "travel"))).isEmpty();
        assertThat(find.apply(Scenario.AS_IS.with(Axis.WAGES, "1/2/4"))).isEmpty();
    }

    @Test
    void theShippedJobsAreValid() throws IOException {
        try (Stream<Path> jobs = Files.walk(Path.of("jobs"))) {
            assertThat(jobs.filter(job -> job.toString().endsWith(".yaml")))
                    .isNotEmpty()
                    .allSatisfy(job ->
                            assertThat(Job.read(InputFile.of(job)).instances()).isNotEmpty());
        }
    }
}
