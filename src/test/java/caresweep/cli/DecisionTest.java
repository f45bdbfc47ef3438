package caresweep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import caresweep.testing.Duck;
import caresweep.testing.Exports;
import caresweep.testing.Reports;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From an export to a decision, on days so small that the answers can be worked out on paper. */
class DecisionTest {
    /** A nurse costs 1 a minute, an aide half of that, and no journey takes time. */
    private static final Exports EXPORT = new Exports()
            .with("clients", "client,lat,lon\noffice,52,5\nA,52,5\n=B,52,5\n")
            .with(
                    "staff",
                    "date,name,level,start,end,hourly_wage\n"
                            + onBothDays("Nurse 1,2,07:00,15:00,60", "=1+1,1,07:00,15:00,30"))
            .with(
                    "visits",
                    "date,visit,client,care,level,earliest,latest,minutes\n"
                            + onBothDays("1,A,Wash and wound care,2,08:00,08:00,120", "2,=B,Infusion,2,10:00,10:00,60"))
            .with(
                    "worked",
                    "date,visit,name,start,end\n" + onBothDays("1,Nurse 1,08:00,10:05", "2,Nurse 1,10:05,11:05"));

    @TempDir
    static Path folder;

    private static Path job;
    private static Path results;
    private static String printed;

    /** Two Mondays. */
    private static String onBothDays(String... rows) {
        return Stream.of("2026-03-02,", "2026-03-09,")
                .flatMap(date -> Arrays.stream(rows).map(row -> date + row + "\n"))
                .collect(Collectors.joining());
    }

    @BeforeAll
    static void importAndSweep() throws IOException {
        Call.of("import", EXPORT.write(folder.resolve("export")), "--out", folder.resolve("days"))
                .expect(0);
        job = folder.resolve("days/job.yaml");
        Files.writeString(
                job,
                Files.readString(job)
                        .replace("time_limit: 15ms/visit", "iterations: 300, subproblem: false")
                        .replace("split_extra: 5", "split_extra: 0"));
        results = folder.resolve("results");
        printed = Call.of("sweep", job, "--out", results).expect(0).out().replaceAll("\n +", " ");
    }

    @Test
    void theTerminalAndThePageAnswerEachQuestion() throws IOException {
        JsonNode data = Reports.data(results);
        assertThat(data.get("decision_leads").asBoolean()).isTrue();
        List<String> answers = data.get("decisions").get(0).get("answers").findValuesAsText("text");
        assertThat(printed).contains(answers);
        // Whole, the nurse works 180 minutes. With the aide for the first hour she works 120, and the aide 60.
        assertThat(answers.get(0))
                .startsWith("Yes, it pays.")
                .contains(
                        "cost 300 with splitting and 360 without, which is 60.00 or 16.7% less",
                        "any caregiver may do the first part");
        // If the aide took half of the infusion, the nurse would only wait for as long.
        assertThat(answers.get(1))
                .contains(
                        "on its own: \"Wash and wound care\" (about 1,600 a year).",
                        "No saving beyond the search's noise is shown for \"Infusion\"");
        assertThat(answers.get(2))
                .contains(
                        "About 1,600",
                        "about 9,390 a year",
                        "Tuesdays, Wednesdays, Thursdays, Fridays, Saturdays and Sundays are not");
        assertThat(answers.get(3))
                .contains(
                        "With splitting, the cheapest that serves all 2 days is the team as it is (2), at 300. The smallest that does is a team of 1, which costs 60.00 more.",
                        "Without splitting, the cheapest that serves all 2 days is a team of 1");
        assertThat(answers.get(4))
                .contains("1.50 different caregivers with splitting, and 1.00 without; as worked, it was 1.00");
        assertThat(answers.get(5)).contains("2.0 caregivers work on an average day, from 1.0 h to 2.0 h each");
        assertThat(answers.get(6)).contains("2 days as worked cost 370", "2.7% less", "window 2 times");
    }

    @Test
    void theScheduleAsWorkedIsNotHeldAgainstPaddedPlans() throws IOException {
        Path padded = Files.writeString(folder.resolve("padded.yaml"), """
                instances: [days/2026-03-02]
                scenarios: {buffer: [0, 0.1], splitting: [none, optional], split_from: 60, split_relax: first, split_slack: 30}
                solvers: {s: {iterations: 30, subproblem: false}}
                """);
        Call.of("sweep", padded, "--out", folder.resolve("padded")).expect(0);

        assertThat(Reports.data(folder.resolve("padded")).get("decisions"))
                .map(decision -> decision.toString().contains("as worked"))
                .containsExactly(true, false);
    }

    @Test
    void theTablesHaveTheNamesAndTheTotals() throws IOException {
        assertThat(Duck.lines(results, "SELECT DISTINCT caregiver, client, care FROM visits WHERE split_part = 1"))
                .containsExactly("=1+1 A Wash and wound care");
        assertThat(Duck.lines(results, "SELECT DISTINCT worked_cost, worked_violations, clients FROM runs"))
                .containsExactly("185.0 {window=1} 2");
        assertThat(Reports.csv(
                        results.resolve("totals.csv"),
                        "splitting",
                        "staff_count",
                        "split_care",
                        "days_served",
                        "total_cost"))
                .contains(
                        "optional as-is Infusion 2 360",
                        "optional as-is Wash and wound care 2 300",
                        "none 1 Wash and wound care+Infusion 2 360");
        assertThat(Reports.csv(results.resolve("summary.csv"), "instance", "split_care", "vs_no_splitting_pct"))
                .contains("2026-03-02 Wash and wound care -16.666667");
    }

    @Test
    void anExportHasARosterForEachScenarioAndRepeatsTheStudy() throws IOException {
        Path target = folder.resolve("published");
        Call.of("export", results, "--out", target).expect(0);
        Path roster = target.resolve("rosters/splitting=optional,staff_count=as-is,split_care=Wash_and_wound_care.csv");
        assertThat(Reports.csv(roster, "caregiver", "activity", "start", "end", "client", "part", "with")
                        .subList(0, 7))
                .containsExactlyInAnyOrder(
                        "Nurse 1 leave 09:00    ",
                        "Nurse 1 visit 09:00 10:00 A 2 of 2 '=1+1",
                        "Nurse 1 visit 10:00 11:00 '=B  ",
                        "Nurse 1 return 11:00    ",
                        "'=1+1 leave 08:00    ",
                        "'=1+1 visit 08:00 09:00 A 1 of 2 Nurse 1",
                        "'=1+1 return 09:00    ");
        assertThat(roster.resolveSibling(roster.getFileName().toString().replace(".csv", ".xlsx")))
                .isNotEmptyFile();
        assertThat(target.resolve("days/2026-03-02/as_worked.csv")).exists();
        assertThat(Call.of("sweep", target.resolve("job.yaml"), "--out", results, "--dry-run")
                        .expect(0)
                        .out())
                .contains("36 stored, 0 to do");
    }

    @Test
    void aWorkbookHoldsNamesAsTextAndTimesAsTimes() throws IOException {
        Path book = folder.resolve("roster.xlsx");
        assertThat(Call.of(
                                "solve",
                                folder.resolve("days/2026-03-02"),
                                "--iterations",
                                300,
                                "--split-from",
                                90,
                                "--split-relax",
                                "first",
                                "--roster",
                                book)
                        .expect(0)
                        .out())
                .contains("(=1+1): staff row 2", "(Infusion at =B, org_id 2)");
        try (ReadableWorkbook read = new ReadableWorkbook(book.toFile())) {
            Row visit = read.getFirstSheet().read().stream()
                    .filter(row -> row.getCellText(1).equals("=1+1"))
                    .toList()
                    .get(1);
            assertThat(visit.getCell(1).getType()).isEqualTo(CellType.STRING);
            assertThat(visit.getCell(3).asNumber().doubleValue()).isCloseTo(8 / 24.0, within(1e-9));
        }
        assertThat(Call.of("solve", folder.resolve("days/2026-03-02"), "--roster", folder.resolve("roster.ods"))
                        .expect(2)
                        .err())
                .contains(".xlsx or .csv");
    }

    @Test
    void runsAreSolvedAgainOnlyIfALabelDecidesWhatIsSplit(@TempDir Path copy) throws IOException {
        FileUtils.copyDirectory(folder.resolve("days").toFile(), copy.toFile());
        Path visits = copy.resolve("2026-03-02/visits.csv");
        Files.writeString(visits, Files.readString(visits).replace(",A,", ",Anonymous,"));
        assertThat(Call.of("sweep", copy.resolve("job.yaml"), "--out", results, "--dry-run")
                        .expect(0)
                        .out())
                .contains("36 stored, 0 to do");
        Files.writeString(visits, Files.readString(visits).replace("Infusion", "Drip"));
        Files.writeString(copy.resolve("job.yaml"), Files.readString(job).replace("- 'Infusion'", "- 'Infusoin'"));
        Call changed = Call.of("sweep", copy.resolve("job.yaml"), "--out", results, "--dry-run")
                .expect(0);
        assertThat(changed.out()).contains("18 stored, 18 to do");
        assertThat(changed.err())
                .contains("split_care names 'Infusoin', which no day has as a kind of care; did you mean 'Infusion'?");
    }

    @Test
    void anImportLosesNeitherAnEditedJobNorAnotherDay() throws IOException {
        String edited = Files.readString(job);
        assertThat(Call.of("import", folder.resolve("export"), "--out", folder.resolve("days"))
                        .expect(0)
                        .out())
                .contains("left as it is");
        assertThat(job).hasContent(edited);
        assertThat(Call.of("import", new Exports().write(folder.resolve("other")), "--out", folder.resolve("days"))
                        .expect(2)
                        .err())
                .contains("would be lost");
    }

    @Test
    void twoBlocksOfScenariosMayNotShareOne(@TempDir Path other) throws IOException {
        Path twice = Files.writeString(
                other.resolve("job.yaml"), "scenarios:\n- splitting: [none, optional]\n- demand: [as-is, 2]\n");
        assertThat(Call.of("sweep", twice, "--dry-run").expect(2).err()).contains("line 3", "repeats a scenario");
    }
}
