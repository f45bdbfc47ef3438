package caresweep.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import caresweep.model.BadInputException;
import caresweep.scenario.Generator;
import caresweep.testing.Bucket;
import caresweep.testing.Days;
import caresweep.testing.Duck;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.apache.commons.io.FileUtils;
import org.apache.spark.TaskContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerJobStart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What may happen to a sweep's Spark jobs, on embedded Spark. */
class DispatchTest {
    @TempDir
    Path home;

    private final StringWriter messages = new StringWriter();

    /** {@code meddling} starts along with the solving. */
    private void sweep(String solver, Bucket bucket, Consumer<Cluster> meddling) throws IOException {
        Path job = Files.writeString(
                home.resolve("job.yaml"), "instances: day\nseeds: 1..3\nsolvers: {s: " + solver + "}");
        PrintWriter out = new PrintWriter(messages, true);
        try (Cluster cluster = new Cluster("test", Optional.of("local[1]"), out::println)) {
            new Sweep(cluster, () -> null, job.toString(), List.of(), bucket.results(), out)
                    .run(
                            new Sweep.Redo(false, false),
                            new Sweep.Surroundings(false, false, begins -> meddling.accept(cluster)),
                            runs -> runs);
        }
    }

    @Test
    void aPassingFailureToReadAnInstanceCostsATryAndNoRow() throws IOException {
        Days.write(Generator.generate(9, 7_001), home.resolve("day"));
        Bucket bucket = Bucket.in(home.resolve("out"));
        AtomicInteger opened = new AtomicInteger();
        bucket.before = step -> {
            if (step.startsWith("rename /state/instances")) {
                InstanceStore.forget();
            } else if (step.startsWith("open /state/instances") && opened.incrementAndGet() == 1) {
                throw new IOException("a hiccup");
            }
        };

        sweep("{iterations: 9, subproblem: false}", bucket, cluster -> {});

        assertThat(messages.toString()).contains("a hiccup", "trying what is missing again");
        assertThat(Duck.lines(home.resolve("out"), "SELECT count(*) FROM runs WHERE status <> 'ERROR'"))
                .containsExactly("3");
    }

    @Test
    void aRunThatReachesTheJournalLateIsNotSolvedAgain() throws IOException {
        // The fixture's journal has seeds 2 and 3, in a file each.
        FileUtils.copyDirectory(
                new File("src/test/resources/format-2/stored"),
                home.resolve("out").toFile());
        FileUtils.copyDirectory(
                new File("src/test/resources/format-1/day"), home.resolve("day").toFile());
        Path late = FileUtils.listFiles(home.toFile(), new String[] {"avro"}, true)
                .iterator()
                .next()
                .toPath();
        Path held = Files.move(late, home.resolve("held"));
        Bucket bucket = Bucket.in(home.resolve("out"));
        bucket.before = step -> {
            // The job is noted between the inventory and the rewriting.
            if (step.equals("rename /state/job") && Files.exists(held)) {
                Files.move(held, late);
            }
        };

        sweep("{time_limit: 1s, subproblem: false}", bucket, cluster -> {});

        assertThat(Duck.lines(home.resolve("out"), "SELECT seed, host FROM runs ORDER BY 1"))
                .containsExactly("1 fixture", "2 fixture", "3 fixture");
    }

    @Test
    void aJobThatIsCancelledInSparkEndsTheSweep() {
        Days.write(Generator.generate(9, 1), home.resolve("day"));
        Consumer<Cluster> cancelling = cluster -> cluster.context().sc().addSparkListener(new SparkListener() {
            @Override
            public void onJobStart(SparkListenerJobStart start) {
                // As the link in Spark's page does.
                if (start.properties().getProperty("spark.job.description").startsWith("solve")) {
                    cluster.context().sc().cancelJob(start.jobId(), "killed via Web UI");
                }
            }
        });

        assertThatThrownBy(
                        () -> sweep("{time_limit: 1h, subproblem: false}", Bucket.in(home.resolve("out")), cancelling))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("cancelled in Spark");
        assertThat(messages.toString()).doesNotContain("again");
    }

    @Test
    void whatTheExecutorsCannotDoTheDriverDoes() {
        List<String> done = new ArrayList<>();
        try (Cluster cluster = new Cluster("test", Optional.of("local[1]"), messages::write)) {
            cluster.context();
            cluster.runAll(
                    "counting",
                    3,
                    1_000,
                    number -> {
                        if (number == 1 && TaskContext.get() != null) {
                            throw new IllegalStateException("no mount");
                        }
                        return number + (TaskContext.get() == null ? " here" : " there");
                    },
                    done::add);
        }

        assertThat(done).containsExactly("0 there", "1 here", "2 here");
        assertThat(messages.toString()).contains("the driver has taken over", "no mount");
    }
}
