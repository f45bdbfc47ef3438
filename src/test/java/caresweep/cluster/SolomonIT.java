package caresweep.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.Solver;
import caresweep.model.Instance;
import caresweep.model.Objective;
import caresweep.solve.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shipped converter for routing instances. */
class SolomonIT {
    private static final Path SCRIPT = Lab.PROJECT.resolve("jobs/solvers/from_solomon.py");

    /** One vehicle cannot reach both customers in time. They are 5 and 1.41 from the depot. */
    private static final String INSTANCE = """
            TINY

            VEHICLE
            NUMBER     CAPACITY
              2         10

            CUSTOMER
            CUST NO.  XCOORD.  YCOORD.  DEMAND  READY TIME  DUE DATE  SERVICE TIME

                0        0        0        0        0         100          0
                1        3        4       50        5           6         10
                2        1        1       50        5           6         10
            """;

    @TempDir
    Path folder;

    @Test
    void aDayHasTheWindowsAndTheCutOffDistancesInTenths() throws Exception {
        try (Lab lab = new Lab(folder)) {
            lab.start("python3", SCRIPT, folder, Files.writeString(folder.resolve("tiny.txt"), INSTANCE))
                    .expect(0);
        }
        Instance day = Solver.read(folder.resolve("tiny")).withObjective(Objective.TRAVEL);

        assertThat(new Solver(Settings.DEFAULT.withIterations(10))
                        .solve(day)
                        .value()
                        .orElseThrow())
                .isEqualByComparingTo("128");
    }

    @Test
    void aCustomerThatCannotBeReadIsNotLeftOut() throws Exception {
        Path file = Files.writeString(folder.resolve("bad.txt"), INSTANCE.replace("2        1 ", "2        1.5 "));
        try (Lab lab = new Lab(folder)) {
            assertThat(lab.start("python3", SCRIPT, folder, file).expect(1)).contains("bad.txt, line 12");
        }
    }
}
