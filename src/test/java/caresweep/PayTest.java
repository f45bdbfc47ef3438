package caresweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import caresweep.check.Metrics;
import caresweep.model.BadInputException;
import caresweep.model.Instance;
import caresweep.model.InstanceBuilder;
import caresweep.model.Millionths;
import caresweep.model.Objective;
import caresweep.model.StaffRow;
import caresweep.model.StaffTerms;
import caresweep.model.Window;
import caresweep.scenario.Axis;
import caresweep.scenario.Generator;
import caresweep.scenario.Scenario;
import caresweep.solve.Method;
import caresweep.solve.Settings;
import caresweep.testing.Days;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Guaranteed hours and shift costs, from the files to the plan. */
class PayTest {
    private static final Solver SOLVER = new Solver(Settings.DEFAULT.withIterations(1_000));

    /** Two visits of 20, with a wait of 30 between them on one route. */
    private static Instance day(double minPaid, double shiftCost) {
        InstanceBuilder day = new InstanceBuilder(new double[][] {{0, 5}, {5, 0}})
                .staff(1, 2, 0, 300, 2)
                .minPaid(minPaid)
                .shiftCost(shiftCost);
        day.visit(1, 50, 50, 20, 1);
        day.visit(1, 100, 200, 20, 1);
        return day.build();
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0, 120, 120, 2, 0",
        "35, 0, 140, 140, 2, 10",
        "45, 0, 160, 160, 1, 0",
        "400, 0, 800, 800, 1, 320",
        "0, 39, 198, 120, 2, 0",
        "0, 41, 201, 160, 1, 0"
    })
    void whoeverWorksIsPaidTheLeastTimeAndCostsTheShift(
            int minPaid, int shiftCost, String value, String wages, int caregivers, String unused) {
        Metrics metrics = SOLVER.solve(day(minPaid, shiftCost)).verdict().metrics();
        assertThat(metrics.value()).isEqualByComparingTo(value);
        assertThat(metrics.cost()).isEqualByComparingTo(wages);
        assertThat(metrics.caregiversUsed()).isEqualTo(caregivers);
        assertThat(metrics.unusedPaidTime()).isEqualByComparingTo(unused);
    }

    @Test
    void neitherCountsWhereTravelIsMinimised() {
        assertThat(SOLVER.solve(day(400, 41).withObjective(Objective.TRAVEL))
                        .value()
                        .orElseThrow())
                .isEqualByComparingTo("10");
    }

    @ParameterizedTest
    @EnumSource(names = {"EXACT", "ROUTING"})
    void otherMethodsDeclineThemByName(Method method) {
        assertThatThrownBy(() -> new Solver(Settings.DEFAULT.withMethod(method)).solve(day(60, 10)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("min_paid", "shift_cost");
    }

    @Test
    void timeThatIsPaidAnywayIsNotSpentOnDetoursOrSplits() {
        Instance plain = Generator.generate(12, 3);
        Instance roomy = Scenario.AS_IS
                .with(Axis.SPLIT_FROM, "20")
                .with(Axis.SPLIT_EXTRA, "1")
                .apply(Days.withoutDependencies(plain));
        Instance day = roomy.withVisits(roomy.visits().stream()
                        .map(visit -> visit.withWindows(List.of(new Window(0, Days.time(9_000)))))
                        .toList())
                .withStaff(List.of(new StaffRow(
                        3, 1, 0, Days.time(9_000), Millionths.ONE, StaffTerms.NONE.withPay(Days.time(9_000), 0))));
        Solver solver = new Solver(Settings.DEFAULT.withIterations(20_000).withSubproblem(false));
        Metrics metrics = solver.solve(day).verdict().metrics();
        assertThat(metrics.splits()).isZero();
        assertThat(metrics.waitingTime()).isZero();
        assertThat(metrics.travel())
                .isEqualByComparingTo(solver.solve(day.withObjective(Objective.TRAVEL))
                        .value()
                        .orElseThrow());
    }

    @Test
    void theFilesHoldPayLabelsAndNamesInLists(@TempDir Path folder) throws IOException {
        Path files = Days.write(day(0, 0), folder.resolve("day"));
        Files.writeString(files.resolve("staff.csv"), """
                name,qual_type,num,ear_start,lat_end,wage,min_paid,shift_cost
                Nurse 1,1,1,0,300,2,1:30,12.5
                "Aide 1, nights",1,1,0,300,1,,
                '=1+1,1,1,0,300,1,,
                """);
        String visits = """
                id,lb_tw,ub_tw,dur,Q1,client,care,preferred_staff,excluded_staff
                1,0,300,0,1,,,,
                2,50,50,20,1,C-1,Wash,"nurse 1; Aide 1, nights",
                3,100,200,20,1,C-1,,,=1+1; 1
                4,0,300,0,1,,,,
                """;
        Files.writeString(files.resolve("visits.csv"), visits);
        Instance day = Solver.read(files);
        assertThat(day.staff().get(0).terms()).isEqualTo(StaffTerms.NONE.withPay(Days.time(90), 12_500_000));
        assertThat(day.visit(2).terms().preferred()).containsOnly(1, 2);
        assertThat(day.visit(3).terms().excluded()).containsOnly(1, 3);
        assertThat(day.caregiverOf(3)).isEqualTo("=1+1");
        assertThat(Solver.read(Days.write(day, folder.resolve("again")))).isEqualTo(day);
        Files.writeString(files.resolve("visits.csv"), visits.replace("nurse 1", "Nurce 1"));
        assertThatThrownBy(() -> Solver.read(files))
                .hasMessageContainingAll("line 3, column preferred_staff", "did you mean 'Nurse 1'?");
    }
}
