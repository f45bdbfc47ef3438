package caresweep.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;

/** Starts real processes in a folder, all on loopback, and stops them afterwards. */
final class Lab implements AutoCloseable {
    static final Path PROJECT = Path.of("").toAbsolutePath();
    static final String SPARK_JARS = "target/lib/spark/jars";
    static final Path SUBMIT = PROJECT.resolve("jobs/submit.sh");
    static final Path LAUNCHER = PROJECT.resolve("bin/caresweep");

    /** Only so that a hang ends; no test asserts on speed. */
    private static final Duration PATIENCE = Duration.ofMinutes(8);

    private static final int FIRST_EPHEMERAL_PORT = 32_768;
    private static final AtomicInteger NEXT_PORT =
            new AtomicInteger(20_000 + (int) (ProcessHandle.current().pid() % 100) * 100);

    final Path folder;
    final Map<String, String> environment =
            new HashMap<>(Map.of("SPARK_LOCAL_IP", "127.0.0.1", "SPARK_LOCAL_HOSTNAME", "127.0.0.1"));
    private final List<Started> started = new ArrayList<>();

    record Started(Process process, Path log) {
        String output() {
            return read(log);
        }

        String expect(int code) throws InterruptedException {
            assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
                    .as("ended:%n%s", output())
                    .isTrue();
            assertThat(process.exitValue()).as("exit code of:%n%s", output()).isEqualTo(code);
            return output();
        }

        /** Waits for something that is to happen while the process runs. */
        void await(String what, BooleanSupplier condition) throws InterruptedException {
            long deadline = System.nanoTime() + PATIENCE.toNanos();
            while (!condition.getAsBoolean()) {
                if (!process.isAlive() || System.nanoTime() > deadline) {
                    throw new AssertionError("never saw " + what + ":\n" + output());
                }
                Thread.sleep(20);
            }
        }

        /** Ends it with all that it has started. */
        void stop() {
            Stream.concat(Stream.of(process.toHandle()), process.descendants())
                    .toList()
                    .forEach(ProcessHandle::destroyForcibly);
            process.onExit().join();
        }

        /** kill -9 of this process alone; whatever it started has to notice by itself. */
        void kill() {
            List<ProcessHandle> children = process.children().toList();
            process.destroyForcibly().onExit().join();
            children.forEach(child -> {
                while (child.isAlive()
                        && !read(Path.of("/proc/" + child.pid() + "/status")).contains("zombie")) {
                    Thread.yield();
                }
            });
        }
    }

    Lab(Path folder) {
        this.folder = folder;
        environment.put("XDG_CACHE_HOME", folder.resolve("cache").toString());
    }

    static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException gone) {
            return "";
        }
    }

    /** Never the same twice, and below those that the system hands out, which any process may get before ours binds it. */
    static int freePort() throws IOException {
        while (true) {
            int port = NEXT_PORT.getAndIncrement();
            try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
                return socket.getLocalPort();
            } catch (BindException taken) {
                assertThat(port).as("a free port").isLessThan(FIRST_EPHEMERAL_PORT);
            }
        }
    }

    Started start(Object... command) throws IOException {
        Path log = folder.resolve("process-" + started.size() + ".log");
        ProcessBuilder builder = new ProcessBuilder(
                        Arrays.stream(command).map(String::valueOf).toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().putAll(environment);
        started.add(new Started(builder.start(), log));
        return started.get(started.size() - 1);
    }

    /** Sweeps job.yaml. What a killed process leaves in its temporary folders goes with the test's. */
    Started submitToTwoExecutors(String out) throws IOException {
        return start(
                SUBMIT,
                "--master",
                "local-cluster[2,1,2048]",
                "--conf",
                "spark.ui.enabled=false",
                "--conf",
                "spark.local.dir=" + folder.resolve("spark-tmp"),
                "--conf",
                "spark.hadoop.hadoop.tmp.dir=" + folder.resolve("hadoop-tmp"),
                "--",
                "job.yaml",
                "--out",
                out);
    }

    /** A Spark installation made of Maven's jars, with the two scripts that a real one has. */
    Path installSpark(String scala, String... folders) throws IOException {
        Path home = Files.createDirectories(folder.resolve("spark-" + scala + "/bin"))
                .getParent();
        Path jars = Files.createDirectory(home.resolve("jars"));
        for (String source : folders) {
            for (File jar : PROJECT.resolve(source).toFile().listFiles()) {
                Files.copy(jar.toPath(), jars.resolve(jar.getName()));
            }
        }
        Files.createFile(home.resolve("RELEASE"));
        Files.copy(PROJECT.resolve("conf/java.options"), home.resolve("java.options"));
        String java = "#!/bin/sh\nexec java '@%s/java.options' -Xmx1g -cp '%s/jars/*':\"$HADOOP_CONF_DIR\" "
                .formatted(home, home);
        Files.writeString(home.resolve("bin/spark-class"), java + "\"$@\"\n")
                .toFile()
                .setExecutable(true);
        Files.writeString(home.resolve("bin/spark-submit"), java + "org.apache.spark.deploy.SparkSubmit \"$@\"\n")
                .toFile()
                .setExecutable(true);
        environment.putAll(Map.of("SPARK_HOME", home.toString(), "SPARK_SCALA_VERSION", scala));
        return home;
    }

    void configureHadoop(String file, Configuration site) throws IOException {
        Path conf = Files.createDirectories(folder.resolve("hadoop-conf"));
        try (OutputStream out = Files.newOutputStream(conf.resolve(file))) {
            site.writeXml(out);
        }
        environment.put("HADOOP_CONF_DIR", conf.toString());
    }

    @Override
    public void close() {
        started.forEach(Started::stop);
    }
}
