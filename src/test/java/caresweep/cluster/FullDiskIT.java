package caresweep.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Commands on a small disk that is really full, and then no longer. */
class FullDiskIT {
    /** Takes the launcher, the jobs, a command to prepare with, the kilobytes to leave free, and the command. */
    private static final String SCRIPT = """
            jobs=$1
            mount -t tmpfs -o size=16m none disk
            eval "$2" >/dev/null 2>&1
            head -c "$3"k /dev/zero >disk/room
            cat /dev/zero >disk/filler 2>/dev/null
            rm disk/room
            find disk -type f -exec cksum {} + | sort >before
            eval "\\"$0\\" $4" >/dev/null 2>errors
            echo "full: $?"
            find disk -type f -exec cksum {} + | sort >after
            find disk -mindepth 1 -name '.*' -o -type f -empty ! -name '_*' -o -path '*/staging/*' >litter
            rm disk/filler
            eval "\\"$0\\" $4" >/dev/null 2>&1
            echo "again: $?"
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            :                                                  | 4  | convert $jobs/days/day-1 --out disk/day
            :                                                  | 0  | generate --visits 20 --out disk/day
            echo earlier >disk/plan.json                       | 0  | solve $jobs/days/day-1 --iterations 99 --plan disk/plan.json
            :                                                  | 64 | solve $jobs/days/day-1 --iterations 99 --html disk/day.html
            $0 sweep $jobs/working-day.yaml --out disk/out     | 64 | report disk/out
            :                                                  | 4  | sweep $jobs/working-day.yaml --out disk/out
            :                                                  | 28 | sweep $jobs/working-day.yaml --out disk/out
            :                                                  | 64 | sweep $jobs/working-day.yaml --out disk/out
            export JAVA_OPTS=-Djava.io.tmpdir=$PWD/disk        | 64 | sweep $jobs/working-day.yaml --out out
            """)
    void oneLineNamesTheCauseNothingIsLostAndTheRetryWorks(String prepare, int free, String command) throws Exception {
        assumeTrue(new ProcessBuilder("unshare", "-rm", "true").start().waitFor() == 0, "needs a mount namespace");
        Files.createDirectory(folder.resolve("disk"));
        try (Lab lab = new Lab(folder)) {
            String codes = lab.start(
                            "unshare",
                            "-rm",
                            "sh",
                            "-c",
                            SCRIPT,
                            Lab.LAUNCHER,
                            Lab.PROJECT.resolve("jobs"),
                            prepare,
                            free,
                            command)
                    .expect(0);

            String errors = Files.readString(folder.resolve("errors"));
            assertThat(codes).as(errors).isEqualTo("full: 2\nagain: 0\n");
            assertThat(errors).containsOnlyOnce("No space left on device").doesNotContain("Exception", "\tat ");
            assertThat(Files.readAllLines(folder.resolve("after")))
                    .containsAll(Files.readAllLines(folder.resolve("before")));
            assertThat(folder.resolve("litter")).isEmptyFile();
        }
    }
}
