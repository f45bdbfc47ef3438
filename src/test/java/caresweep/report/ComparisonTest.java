package caresweep.report;

import static caresweep.testing.Journals.run;
import static org.assertj.core.api.Assertions.assertThat;

import caresweep.results.ResultFolder;
import caresweep.results.storage.Location;
import caresweep.testing.Journals;
import caresweep.testing.Reports;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComparisonTest {
    @TempDir
    Path path;

    private final List<String> messages = new ArrayList<>();

    private void report(ObjectNode... runs) {
        ResultFolder folder = new ResultFolder(Location.of(path.toString(), Configuration::new));
        Journals.add(folder, runs);
        Reports.write(folder, messages::add);
    }

    @Test
    void solversStandSideBySideAndOnlyCommonRowsAreAveraged() throws IOException {
        report(
                run("9S", "none", "a", 1, 99).put("best_known", 100),
                run("9S", "none", "a", 2, 104).put("seconds", 2),
                run("9S", "none", "b", 1, 110).put("cpu_seconds", 4),
                run("9S", "none", "b", 2, null).put("status", "FAILED"),
                run("10S", "none", "a", 1, 50),
                run("10S", "none", "b", 1, null).put("status", "REJECTED"));

        assertThat(Files.readAllLines(path.resolve("comparison.csv")))
                .containsExactly(
                        "instance,best_known,a:runs,a:feasible,a:best,a:mean,a:gap_pct,a:seconds,a:cpu_seconds,b:runs,b:feasible,b:best,b:mean,b:gap_pct,b:seconds,b:cpu_seconds,source,a:late,a:score,b:late,b:score",
                        "9S,100,2,2,99,101.5,1.5,1.5,,2,1,110,110,10,1,4,2,0,1.5,0,500005",
                        "10S,,1,1,50,50,0,1,,1,0,,,,1,,1,0,0,0,1000000");
        assertThat(Files.readAllLines(path.resolve("comparison.tex")))
                .containsSubsequence(
                        "9S & 100 & \\textbf{99} & 101.5 & 1.50 & 1.50 & 110 & 110.0$^{1/2}$ & 10.00 & 1.00 \\\\",
                        "10S & (50) & \\textbf{50} & 50.0 & 0.00 & 1.00 & -- & -- & -- & 1.00 \\\\",
                        "\\multicolumn{2}{l}{mean of 1 with all gaps} &  &  & 1.50 & 1.50 &  &  & 10.00 & 1.00 \\\\");
    }

    @Test
    void aTunedSolversNameIsStackedToKeepItsColumnsNarrow() {
        report(run("a", "none", "s/x=1/y=2", 1, 5));

        assertThat(path.resolve("comparison.tex")).content().contains("{\\shortstack{s/\\\\x=1/\\\\y=2}}");
    }

    @Test
    void namesStayText() {
        report(run("=[a]\\input{x}\n50%_#&$^~---<|>", "none", "@b_1", 1, 5));

        assertThat(path.resolve("comparison.tex"))
                .content()
                .contains(
                        "{@b\\_1}",
                        "\n={[}a{]}\\textbackslash{}input\\{x\\} 50\\%\\_\\#\\&\\$\\textasciicircum{}\\textasciitilde{}-{}-{}-\\textless{}\\textbar{}\\textgreater{} & ");
        assertThat(path.resolve("comparison.csv")).content().contains(",'@b_1:best,", "\"'=[a]");
    }

    @Test
    void aUsersFileOfTheSameNameIsKeptAndOursIsRenewed() throws IOException {
        report(run("a", "none", "s", 1, 5));
        Files.writeString(path.resolve("comparison.csv"), "instance,my notes");

        report(run("b", "none", "s", 1, 5));

        assertThat(path.resolve("comparison.csv")).hasContent("instance,my notes");
        assertThat(path.resolve("comparison.tex")).content().contains("\nb & ");
        assertThat(messages).singleElement().asString().contains("comparison.csv is not a sweep's");
    }
}
