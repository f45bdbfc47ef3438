package caresweep.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.testing.Duck;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shipped tuning example, with the real irace. */
class IraceIT {
    @TempDir
    Path folder;

    @Test
    void iraceTunesOnSomeDaysAndTestsOnOthers() throws Exception {
        try (Lab lab = new Lab(folder)) {
            Path tuning = folder.resolve("a tuning");
            lab.environment.put("TIME_LIMIT", "50ms");

            String log = lab.start(
                            Lab.PROJECT.resolve("jobs/solvers/irace/tune.sh"),
                            tuning,
                            "--parallel",
                            2,
                            "--max-experiments",
                            24,
                            "--iterations",
                            1,
                            "--first-test",
                            2,
                            "--mu",
                            2)
                    .expect(0);

            assertThat(log)
                    .containsSubsequence(
                            "Best configurations as commandlines",
                            "--param=start_temperature=",
                            "Testing results",
                            "Of 2 solvers");
            assertThat(tuning.resolve("train").toFile().list())
                    .isNotEmpty()
                    .doesNotContain(tuning.resolve("test").toFile().list());
            assertThat(log).containsPattern("6t +\\d{5}\\b");
            assertThat(Duck.lines(
                            tuning.resolve("results"),
                            "SELECT solver, settings LIKE '%mean_removed%', count(*) FROM runs GROUP BY ALL"))
                    .containsOnly("default false 30", "tuned true 30");
        }
    }
}
