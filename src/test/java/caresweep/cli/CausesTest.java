package caresweep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import caresweep.Solver;
import caresweep.model.Instance;
import caresweep.scenario.Axis;
import caresweep.scenario.Generator;
import caresweep.scenario.Scenario;
import caresweep.testing.Days;
import caresweep.testing.Duck;
import caresweep.testing.Reports;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The report's account of a saving, against DuckDB's from the Parquet tables, on plain days and a working day. */
class CausesTest {
    /** The rest is worked out from breaks and prices here, and is not what the other parts leave. */
    private static final String PARTS = """
            WITH cells AS (
              SELECT instance, splitting, avg(value) AS v, avg(cost) / avg(paid_time) AS m, avg(paid_time) AS paid,
                     avg(care_time) AS care, avg(travel) AS travel, avg(waiting_time) AS waiting,
                     avg(break_time) AS breaks, avg(left_out_price + preference_price) AS prices
              FROM runs WHERE feasible GROUP BY ALL),
            pairs AS (SELECT a, b, (a.m + b.m) / 2 AS m, 100 / b.v AS pct FROM cells a JOIN cells b USING (instance)
                      WHERE a.splitting = 'optional' AND b.splitting = 'none')
            SELECT pct * (a.v - b.v), pct * m * (a.care - b.care), pct * (a.m - b.m) * (a.paid + b.paid) / 2,
                   pct * m * (a.travel - b.travel), pct * m * (a.waiting - b.waiting),
                   pct * (m * (a.breaks - b.breaks) + a.prices - b.prices)
            FROM pairs ORDER BY a.instance""";

    private static final String SPLITS = """
            FROM visits a JOIN visits b ON a.run_id = b.run_id AND a.split_part = 1 AND b.visit_id = a.visit_id + 1""";

    private static final String[] CAUSES = {
        "vs_no_splitting_pct", "by_care_pct", "by_wage_pct", "by_travel_pct", "by_waiting_pct", "by_other_pct"
    };

    @TempDir
    static Path folder;

    private static Path results;

    @BeforeAll
    static void sweep() throws IOException {
        Instance workday = Scenario.AS_IS
                .with(Axis.SPLIT_FROM, "60")
                .with(Axis.SPLIT_RELAX, "first")
                .with(Axis.SPLIT_EXTRA, "5")
                .apply(Solver.read(Path.of("jobs/working-day")));
        Days.write(workday, folder.resolve("days/working"));
        Days.write(Generator.generate(20, 1), folder.resolve("days/plain-1"));
        Days.write(Generator.generate(20, 2), folder.resolve("days/plain-2"));
        Path job = Files.writeString(
                folder.resolve("job.yaml"),
                "{instances: days/*, scenarios: {splitting: [none, optional]}, solvers: {s: {iterations: 300}}, seeds: 1..3}");
        results = folder.resolve("out");
        Call.of("sweep", job, "--out", results).expect(0);
    }

    private static double[] numbers(List<String> rows) {
        return rows.stream()
                .filter(row -> !row.isBlank())
                .flatMap(row -> Arrays.stream(row.split(" ")))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    @Test
    void thePartsEqualAnIndependentCalculation() throws IOException {
        double[] expected = numbers(Duck.lines(results, PARTS));

        assertThat(numbers(Reports.csv(results.resolve("summary.csv"), CAUSES)))
                .hasSize(18)
                .containsExactly(expected, within(1e-6));
        assertThat(expected[17]).as("the working day's prices").isNotZero();
    }

    @Test
    void handoversAndWaitsAreThoseOfThePlans() throws IOException {
        assertThat(Duck.lines(results, "SELECT run_id, handovers FROM runs WHERE handovers > 0 ORDER BY 1"))
                .isNotEmpty()
                .isEqualTo(Duck.lines(
                        results,
                        "SELECT a.run_id, count(*) " + SPLITS + " WHERE a.route <> b.route GROUP BY 1 ORDER BY 1"));

        JsonNode waits = Reports.data(results).at("/split_visits/scenarios/0/handover");
        assertThat(Stream.of("splits", "overlapping", "at_once", "median", "longest")
                        .map(key -> waits.get(key).asInt() + ""))
                .isEqualTo(Duck.query(results, """
                        SELECT count(*), count_if(wait < 0), count_if(wait = 0),
                               (quantile_disc(wait, 0.5) FILTER (wait > 0))::INT, max(wait)::INT
                        FROM (SELECT greatest(b.start - a.end, a.start - b.end) AS wait %s WHERE a.route <> b.route)""".formatted(SPLITS)).get(0));
    }

    @Test
    void theRatesAreThoseOfTheVisitsTable() throws IOException {
        JsonNode rates = Reports.data(results).at("/split_visits/scenarios/0/rates");

        Map.of(
                        "Level",
                        "whole_level",
                        "Skill",
                        "relaxed_part",
                        "Parts together",
                        "sign(parts_duration - whole_duration)")
                .forEach((trait, column) -> assertThat(rates.valueStream()
                                .filter(rate -> rate.get("trait").asText().equals(trait))
                                .map(rate -> rate.get("visits") + " " + rate.get("splits")))
                        .hasSizeGreaterThan(1)
                        .isEqualTo(Duck.lines(results, """
                                SELECT count(*), count_if(split_part = 1) FROM visits JOIN runs USING (run_id)
                                WHERE splitting = 'optional' AND kind = 'visit' AND split_part < 2 AND parts_duration > 0
                                GROUP BY %1$s ORDER BY %1$s""".formatted(column))));
    }

    @Test
    void theVisitsTableDescribesTheWholeOfEachPart() {
        assertThat(Duck.lines(results, """
                SELECT DISTINCT a.parts_duration = a.end - a.start + b.end - b.start, a.parts_duration - a.whole_duration,
                       a.level, b.level = a.whole_level, a.relaxed_part = (a.whole_level > 1)
                %s JOIN runs ON runs.run_id = a.run_id WHERE instance = 'working'""".formatted(SPLITS))).containsExactly("true 5.0 1 true true");
    }

    @Test
    void resultsOfEarlierReleasesGetTheSamePartsAndHandovers() throws IOException {
        Path stored = folder.resolve("stored");
        FileUtils.copyDirectory(results.toFile(), stored.toFile());
        Map.of(
                        "runs", "handovers, split_apart, split_gap, break_time, left_out_price, preference_price",
                        "visits", "level, whole_level, whole_duration, parts_duration, relaxed_part")
                .forEach((table, later) -> FileUtils.listFiles(
                                stored.resolve(table).toFile(), new String[] {"parquet"}, false)
                        .forEach(file -> Duck.rewrite(file.toPath(), "* EXCLUDE (" + later + ")")));
        Call.of("report", stored).expect(0);

        assertThat(stored.resolve("summary.csv")).hasSameTextualContentAs(results.resolve("summary.csv"));
        JsonNode plans = Reports.data(stored).at("/split_visits/scenarios/0");
        assertThat(plans.get("older_plans").asInt()).isEqualTo(9);
        assertThat(plans.get("handover")).isEqualTo(Reports.data(results).at("/split_visits/scenarios/0/handover"));
    }
}
