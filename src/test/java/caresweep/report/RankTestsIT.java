package caresweep.report;

import static caresweep.testing.Journals.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import caresweep.results.ResultFolder;
import caresweep.results.storage.Location;
import caresweep.testing.Journals;
import caresweep.testing.Manual;
import caresweep.testing.Reports;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The manual's R script on a report's own CSV file, for results with many ties and missing plans. */
class RankTestsIT {
    @TempDir
    Path path;

    @ParameterizedTest
    @CsvSource({"5, 3, 0.2", "9, 1000, 0", "12, 4, 0.1", "20, 1000, 0.05", "30, 2, 0.4", "70, 1000, 0", "70, 6, 0.1"})
    void thePValuesAreThoseOfR(int days, int values, double withoutPlan) throws Exception {
        Random random = new Random(days + values);
        List<ObjectNode> runs = new ArrayList<>();
        for (int run = 0; run < days * 16; run++) {
            int solver = run % 4;
            Integer value =
                    random.nextDouble() < withoutPlan ? null : 1_000 + random.nextInt(values + solver * values / 4);
            ObjectNode row = run("day-" + run / 16, run % 8 < 4 ? "none" : "optional", "s" + solver, run, value);
            runs.add(value == null ? row.put("status", run % 3 == 0 ? "FAILED" : "UNKNOWN") : row);
        }
        ResultFolder folder = new ResultFolder(Location.of(path.toString(), Configuration::new));
        Journals.add(folder, runs.toArray(ObjectNode[]::new));
        Reports.write(folder, message -> {});

        List<String> ours = new ArrayList<>(
                Reports.csv(path.resolve("ranking.csv"), "friedman_p").subList(0, 1));
        ours.addAll(Reports.csv(path.resolve("duels.csv"), "p"));
        ours.addAll(Reports.csv(path.resolve("duels.csv"), "p_holm"));
        List<String> theirs = inR(Manual.block("docs/report.md", "r", "friedman.test"));

        assertThat(theirs).hasSize(13);
        for (int i = 0; i < theirs.size(); i++) {
            double p = Double.parseDouble(theirs.get(i));
            assertThat(Double.parseDouble(ours.get(i))).as("p %s", i).isCloseTo(p, within(1e-6 * p));
        }
    }

    private List<String> inR(String script) throws Exception {
        Files.writeString(path.resolve("tests.R"), script);
        Process r = new ProcessBuilder("Rscript", "tests.R")
                .directory(path.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        List<String> numbers = r.inputReader()
                .lines()
                .flatMap(line -> Stream.of(line.strip().split(" +")))
                .toList();
        assertThat(r.waitFor()).isZero();
        return numbers;
    }
}
