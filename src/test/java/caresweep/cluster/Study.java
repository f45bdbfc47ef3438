package caresweep.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.model.BadInputException;
import caresweep.results.ResultFolder;
import caresweep.results.storage.Location;
import caresweep.results.table.ResultTable;
import caresweep.scenario.Generator;
import caresweep.testing.Days;
import caresweep.testing.Duck;
import caresweep.testing.Journals;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.hadoop.conf.Configuration;

/** The job that the cluster tests share, and what an undisturbed sweep on embedded Spark makes of it. */
final class Study {
    static final int RUNS = 24;

    private static List<String> expected;

    private Study() {}

    static void write(Path folder) throws IOException {
        Days.write(Generator.generate(15, 1), folder.resolve("days/a"));
        Days.write(Generator.generate(20, 2), folder.resolve("days/b"));
        Files.writeString(folder.resolve("job.yaml"), """
                instances: [days/*]
                scenarios: {splitting: [none, optional]}
                solvers: {repeatable: {iterations: 40000}}
                replay: {travel: 0.25, care: 0.1, days: 200}
                seeds: 1..6
                """);
    }

    static synchronized List<String> expected(Path scratch) throws IOException, InterruptedException {
        if (expected == null) {
            write(scratch.resolve("reference"));
            try (Lab lab = new Lab(scratch.resolve("reference"))) {
                lab.start(Lab.LAUNCHER, "sweep", "job.yaml", "--out", "out").expect(0);
                expected = Duck.repeatable(lab.folder.resolve("out"));
            }
        }
        return expected;
    }

    /** The runs in the journal and the tables, each with the moment at which it finished. */
    static Map<String, Instant> stored(Path results) {
        try {
            return Journals.stored(
                            new ResultFolder(Location.of(results.toString(), Configuration::new)), ResultTable.RUNS)
                    .stream()
                    .collect(Collectors.toMap(run -> run.text("run_id"), run -> (Instant) run.get("finished_at")));
        } catch (UncheckedIOException | BadInputException changing) {
            return Map.of();
        }
    }

    static void assertNotSolvedAgain(Path results, Map<String, Instant> before) {
        assertThat(Duck.lines(results, "SELECT run_id, epoch_ms(finished_at) FROM runs"))
                .containsAll(before.entrySet().stream()
                        .map(run -> run.getKey() + " " + run.getValue().toEpochMilli())
                        .toList());
    }
}
