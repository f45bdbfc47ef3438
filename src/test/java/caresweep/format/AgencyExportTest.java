package caresweep.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import caresweep.check.AsWorked;
import caresweep.format.agency.AgencyExport;
import caresweep.format.agency.DateOrder;
import caresweep.format.agency.ImportOptions;
import caresweep.model.BadInputException;
import caresweep.model.Dependency;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.StaffRow;
import caresweep.model.StaffTerms;
import caresweep.model.Visit;
import caresweep.model.WorkedVisit;
import caresweep.testing.Days;
import caresweep.testing.Exports;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AgencyExportTest {
    private static final LocalDate MONDAY = LocalDate.of(2026, 3, 2);
    private static final String NIGHTS = """
            date,name,start,end,hourly_wage,break_from,break_to,break_minutes
            2026-03-02,Nurse 1,22:00,06:00,60,01:00,02:00,30
            2026-03-03,Nurse 1,22:00,06:00,60,,,
            """;

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();
    private ImportOptions options = ImportOptions.DEFAULT;

    private AgencyExport read(Exports export) {
        return new AgencyExport(export.write(folder.resolve("export" + System.nanoTime())), options, warnings::add);
    }

    private Instance monday(Exports export) {
        return read(export).day(MONDAY);
    }

    private void assertRefused(Exports export, String... words) {
        assertThatThrownBy(() -> read(export))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(words);
    }

    @Test
    void aDayHasItsStaffVisitsLabelsAndEstimatedJourneys() {
        AgencyExport export = read(new Exports());
        Instance day = export.day(MONDAY);
        assertThat(day.staff())
                .containsExactly(
                        new StaffRow(
                                2,
                                1,
                                Days.time(420),
                                Days.time(900),
                                Millionths.ONE,
                                StaffTerms.NONE.withPay(Days.time(120), 0)),
                        new StaffRow(1, 1, Days.time(420), Days.time(720), Millionths.ONE / 2));
        assertThat(day.realVisits()).map(Visit::qualified).containsExactly(Set.of(1, 2), Set.of(2));
        assertThat(day.nameOf(3)).isEqualTo("visit 3 (Wound care at B)");
        assertThat(day.caregiverOf(2)).isEqualTo("Aide 1");
        // 1.11 km north, and 2.05 km east at this latitude: 3 minutes plus 2.6 for each.
        assertThat(day.travel().from(1)).containsExactly(0, Days.time(6), Days.time(8), 0);
        assertThat(export.notes()).singleElement().asString().contains("estimated", "52.00 north, 5.00 east");
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aWorkbookGivesTheSameDay(boolean formatted) throws IOException {
        Path book = new Exports().writeWorkbook(folder.resolve("export.xlsx"), formatted);
        assertThat(new AgencyExport(book, options, warnings::add).day(MONDAY)).isEqualTo(monday(new Exports()));
        assertThat(warnings).isEmpty();
    }

    @Test
    void aFaultInAWorkbookHasItsSheetRowAndColumn() throws IOException {
        Path book =
                new Exports().replace("visits", ",60", ",an hour").writeWorkbook(folder.resolve("export.xlsx"), true);
        assertThatThrownBy(() -> new AgencyExport(book, options, warnings::add))
                .hasMessageContaining("export.xlsx, sheet Visits, row 5, column minutes: 'an hour' is not a number");
        Path damaged = Files.write(folder.resolve("damaged.xlsx"), Arrays.copyOf(Files.readAllBytes(book), 300));
        assertThatThrownBy(() -> new AgencyExport(damaged, options, warnings::add))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("cannot be read as a workbook");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "46083",
                "46083.0",
                "20260302",
                "2026/3/2",
                "2026-03-02 00:00:00",
                "2 Mar 2026",
                "02-Mar-26",
                "\"Monday, March 2, 2026\""
            })
    void aDateMayBeWrittenInAnyWayThatIsClear(String date) {
        assertThat(monday(new Exports().replace("visits", "2026-03-02", date))).isEqualTo(monday(new Exports()));
        assertThat(warnings).isEmpty();
    }

    @Test
    void aDateWithTwoReadingsNeedsTheTableOrTheUserToSettleIt() {
        Exports unclear = new Exports().replace("visits", "2026-03-02", "02/03/2026");
        assertRefused(unclear, "visits.csv, line 2, column date", "2026-03-02 or 2026-02-03", "--dates dmy");
        Exports dotted = new Exports().replace("visits", "2026-03-02", "2.3.2026");
        assertRefused(dotted, "2026-03-02 or 2026-02-03", "--dates dmy");
        Exports settled = new Exports()
                .replace("staff", "2026-03-02", "3/2/2026")
                .replace("staff", "30,\n", "30,\n3/13/2026,Aide 1,1,07:00,12:00,30,\n");
        assertThat(monday(settled)).isEqualTo(monday(new Exports()));
        assertThat(warnings).singleElement().asString().contains("2026-03-13 has staff but no visits");
        assertRefused(
                settled.replace("staff", "3/2/2026,Nurse", "14/3/2026,Nurse"),
                "'3/13/2026' is no date in the order dmy");
        options = new ImportOptions(Map.of(), DateOrder.DMY, 30, 1.3, 3);
        assertThat(monday(unclear)).isEqualTo(monday(new Exports()));
        assertThat(monday(dotted)).isEqualTo(monday(new Exports()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.354166666666667",
                "0.3542",
                "8:30 AM",
                "08:30:00",
                "2026-03-02 08:30",
                "1899-12-30 08:30:00",
                "46083.354166667"
            })
    void soMayATime(String time) {
        assertThat(monday(new Exports().replace("visits", "08:30", time))).isEqualTo(monday(new Exports()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            visits  | 08:30      | 8.30             | column earliest: '8.30' could be hours, minutes, or both
            visits  | 08:30      | 2026-03-09 08:30 | is no time on 2026-03-02 or the day after
            visits  | 09:00      | 08:00            | '08:00' is before earliest 08:30; swap or correct them
            visits  | ,45        | ,0.03125         | could be a fraction of a day or of an hour
            visits  | ,45        | ,45:00           | is more than a day
            visits  | Wash,1     | Wash,            | column level: '' is no level
            visits  | 7,A        | 7,C              | 'C' is not in the table clients
            visits  | ,8,        | ,7,              | line 3, column visit: '7' is also in line 2
            visits  | -02,8      | -04,8            | nobody is on duty on 2026-03-04
            visits  | minutes    | Duur             | column minutes is missing; add it, or if it has another name, pass --column minutes=NAME
            staff   | 07:00,15:00| 15:00,07:00      | '07:00' is before start 15:00
            staff   | 60,2       | 60,36            | column min_hours: '36' is more than a day
            staff   | Aide 1     | Nurse 1          | is on duty at the same time in line 2
            clients | 52.01,5.00 | ,                | line 3, column client: 'A' has no coordinates
            clients | 52.01,5.00 | 0,0              | 'A' has no coordinates
            clients | 52.01,5.00 | 5.00,52.01       | its lat and lon are swapped
            clients | 52.01,5.00 | 100,52           | is beyond the pole; lat and lon may be swapped
            clients | 52.01,5.00 | 52.01,           | is half a position
            clients | office     | depot            | no client is called office
            """)
    void whatCouldBeMisreadIsRefusedWithItsCause(String table, String old, String text, String message) {
        assertRefused(new Exports().replace(table, old, text), message);
    }

    @Test
    void swappedColumnsOfCoordinatesAreSuspectedAndCanBeSwappedBack() {
        Exports swapped = new Exports().replace("clients", "lat,lon", "lon,lat");
        read(swapped);
        assertThat(warnings)
                .singleElement()
                .asString()
                .contains("5.00 north, 52.00 east", "would lie in Europe", "--column lat=lon");
        options = new ImportOptions(Map.of("lat", "lon", "lon", "lat"), null, 30, 1.3, 3);
        assertThat(monday(swapped).travel().from(1)).containsExactly(0, Days.time(6), Days.time(8), 0);
    }

    @Test
    void columnsMayHaveOtherNamesAndNoneIsIgnoredInSilence() {
        Instance usual = monday(new Exports());
        options = new ImportOptions(Map.of("minutes", "Duur", "staff.start", "Van"), null, 30, 1.3, 3);
        assertThat(monday(new Exports().replace("visits", "minutes", "Duur").replace("staff", "start", "van")))
                .isEqualTo(usual);
        assertRefused(new Exports().replace("visits", "minutes", "Duur"), "--column staff.start=Van: no table");
        options = ImportOptions.DEFAULT;
        read(new Exports().replace("staff", "min_hours", "min_hour").with("notes", "text"));
        assertThat(String.join("\n", warnings)).contains("this column is ignored: 'min_hour'", "'notes.csv'");
    }

    @Test
    void aVisitAfterMidnightGoesToTheNightShiftThatCanServeIt() {
        String visits = """
                date,visit,client,earliest,latest,minutes
                2026-03-02,1,A,23:30,00:30,20
                2026-03-03,2,B,03:00,04:00,20
                2026-03-03,3,B,27:00,28:00,20
                """;
        String worked = """
                date,visit,name,start,end
                2026-03-03,1,Nurse 1,00:10,00:30
                2026-03-03,2,Nurse 1,03:00,03:20
                """;
        AgencyExport export =
                read(new Exports().with("staff", NIGHTS).with("visits", visits).with("worked", worked));
        Instance day = export.day(MONDAY);
        assertThat(day.staff().get(0).shiftEnd()).isEqualTo(Days.time(30 * 60));
        assertThat(day.staff().get(0).terms().breakRule().earliest()).isEqualTo(Days.time(25 * 60));
        assertThat(day.realVisits()).map(Visit::latest).containsExactly(Days.time(24 * 60 + 30), Days.time(28 * 60));
        assertThat(day.legend().worked())
                .map(WorkedVisit::start)
                .containsExactly(Days.time(24 * 60 + 10), Days.time(27 * 60));
        assertThat(AsWorked.of(day).orElseThrow().broken()).isEmpty();
        assertThat(export.day(MONDAY.plusDays(1)).realVisits()).hasSize(1);
        assertThat(String.join("\n", warnings))
                .contains("is read as a time on the next day", "falls into the night shift of 2026-03-02");
        assertRefused(
                new Exports().with("staff", NIGHTS).with("visits", visits.replace("2026-03-03,2", "2026-03-02,2")),
                "is before that date's shifts",
                "write 27:00");
    }

    @Test
    void personsStartTogetherAndAClientsOtherVisitsDoNotOverlap() {
        Instance day = monday(new Exports().with("visits", """
                date,client,earliest,latest,minutes,persons,skip_price,preferred
                2026-03-02,A,08:00,09:00,30,2,50,aide 1
                2026-03-02,A,09:00,10:00,20,,,
                2026-03-02,A,11:00,11:30,20,,,
                """));
        assertThat(day.dependencies())
                .containsExactly(Dependency.together(2, 3), Dependency.disjoint(day.visit(2), day.visit(4)));
        assertThat(day.realVisits().subList(0, 2))
                .map(visit -> visit.terms().skipPrice())
                .containsExactly(Days.time(50), 0L);
        assertThat(day.realVisits().subList(0, 2))
                .map(visit -> visit.terms().preferred())
                .containsExactly(Set.of(2), Set.of());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "from,to,minutes\noffice,A,4\nA,office,5\nB,office,7\nA,B,9\n",
                ",B,A,office\noffice,7,4,0\nA,9,0,5\nB,0,9,7\n",
                "B,A,office,client\n7,4,0,office\n9,0,5,A\n0,9,7,B\n",
                "from / to;office;A;B\noffice;;4;7\nA;5;;9\nB;;;\n"
            })
    void travelTimesMayComeFromATableInEitherForm(String travel) {
        Instance day =
                monday(new Exports().with("clients", "client\noffice\nA\nB\n").with("travel", travel));
        assertThat(day.travel().from(1)).containsExactly(0, Days.time(4), Days.time(7), 0);
        assertThat(day.travel().from(2)).containsExactly(Days.time(5), 0, Days.time(9), Days.time(5));
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"1234", "1234.0", "1.234E+03", "\"1,234\"", "1\u00a0234"})
    void anIdOrNameMayBeSpeltAnotherWayInAnotherTable(String id) {
        Instance day = monday(new Exports()
                .replace("visits", ",7,", ",1234,")
                .with("worked", "date,visit,name,start,end\n2026-03-02," + id + ",aide\u00a0 1,08:30,09:15\n"));
        assertThat(day.legend().worked()).containsExactly(new WorkedVisit(2, 2, Days.time(510), Days.time(555)));
        assertThat(warnings).isEmpty();
    }

    @Test
    void aTravelTableWithAGapOrInSecondsIsRefused() {
        assertRefused(
                new Exports().with("travel", "from,to,minutes\noffice,A,4\noffice,B,7\n"),
                "there is no time between 'A' and 'B'");
        assertRefused(
                new Exports().with("travel", "from,to,minutes\noffice,A,240\noffice,B,420\nA,B,540\n"),
                "likely in another unit");
    }

    @Test
    void aCaregiverWithCoordinatesStartsFromHome() {
        Instance day = monday(new Exports()
                .replace("staff", "min_hours", "lat,lon")
                .replace("staff", "60,2", "60,52.01,5.00")
                .replace("staff", "30,", "30,,"));
        assertThat(day.staff()).map(day::startOf).containsExactly(5, 1);
        assertThat(day.travel().between(5, 2)).isZero();
    }

    @Test
    void theScheduleAsWorkedIsPricedByTheSameRulesAndWhatItBreaksIsCounted() {
        Instance day = monday(new Exports().with("worked", """
                date,visit,name,start,end
                2026-03-02,7,Nurse 1,09:10,09:40
                2026-03-02,8,Aide 1,10:00,11:10
                2026-03-02,9,Aide 1,11:30,11:40
                """));
        AsWorked worked = AsWorked.of(day).orElseThrow();
        // The nurse's 42 minutes are paid as two hours, and the aide works 8 + 70 + 8.
        assertThat(worked.cost()).isEqualTo(120 + 86 * 0.5);
        assertThat(worked.unusedPaidTime()).isEqualTo(78);
        assertThat(worked.broken()).isEqualTo(Map.of("window", 1, "qualification", 1));
        assertThat(warnings)
                .singleElement()
                .asString()
                .contains("line 4, column visit: '9' is not in the table visits");
    }
}
