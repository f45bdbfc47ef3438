package caresweep.testing;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.runtime.ProcessStat;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import org.apache.commons.io.FileUtils;

/** The example solvers, and some that misbehave. */
public final class Examples {
    /** A job's lines for solvers that must neither stall nor end a sweep. */
    public static final String UNRULY = """
              wrong: {command: [sh, -c, 'echo "{\\"routes\\": []}" > "$0"', "{plan}"]}
              crash: {command: [sh, -c, 'echo out of cheese >&2; kill -SEGV $$']}
              hang: {command: [sh, -c, 'trap "" TERM; sleep 600'], time_limit: 1ms}
              flood: {command: ["yes"]}
            """;

    private Examples() {}

    /** Copies them into a folder, with the Java one in its jar. */
    public static void install(Path folder) throws IOException {
        FileUtils.copyDirectory(new File("jobs/solvers"), folder.toFile());
        // A stream ends at its limit, however busy the tests keep the machine.
        Path job = folder.resolve("compare.yaml");
        Files.writeString(job, Files.readString(job).replace("time_limit: 1s", "time_limit: 3s"));
        jar(Files.readString(folder.resolve("Greedy.java")), folder.resolve("greedy.jar"));
    }

    public static void jar(String source, Path jar) throws IOException {
        Path classes = Files.createTempDirectory(jar.getParent(), "classes");
        Programs.compile(source, classes);
        assertThat(ToolProvider.findFirst("jar")
                        .orElseThrow()
                        .run(System.out, System.err, "cf", jar.toString(), "-C", classes.toString(), "."))
                .isZero();
    }

    /** Whether a process runs, and has not just been left uncollected. */
    public static boolean runs(String pid) {
        return ProcessStat.of(Long.parseLong(pid.strip()))
                .filter(stat -> !stat.isZombie())
                .isPresent();
    }
}
