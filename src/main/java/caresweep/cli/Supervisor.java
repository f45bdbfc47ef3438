package caresweep.cli;

import caresweep.runtime.FullDisk;
import caresweep.runtime.Jvm;
import caresweep.runtime.TempFolder;
import caresweep.sweep.Sweep;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;

/**
 * Runs a sweep in a second JVM, and starts it again if it dies while solving. With embedded Spark the runs share the
 * driver's process, so one crash in native code would otherwise end the night.
 */
final class Supervisor {
    /** Set by the launcher. */
    private static final String WANTED = "caresweep.supervise";

    private static final String TERMINAL = "caresweep.terminal";

    /** Set for the second JVM: a file that is not empty while runs are being solved, and the number of the try. */
    private static final String SOLVING = "caresweep.solving";

    private static final String RESTARTS = "caresweep.restarts";
    private static final int MAX_RESTARTS = 1_000;
    private static final int SECONDS_TO_STOP = 10;

    /** The exit codes after SIGHUP, SIGINT and SIGTERM: somebody wants the sweep to stop. */
    private static final Set<Integer> ASKED_TO_STOP = Set.of(129, 130, 143);

    private Supervisor() {}

    /** Decided before the arguments are parsed, which the second JVM would only do again. */
    static boolean isWanted(List<String> arguments) {
        return Boolean.getBoolean(WANTED)
                && System.getProperty(SOLVING) == null
                && arguments.indexOf("sweep") == 0
                && !arguments.contains("--dry-run");
    }

    static int supervise(List<String> arguments, PrintWriter messages) {
        try {
            return restartWhileSolving(arguments, messages);
        } catch (IOException | InterruptedException e) {
            Optional<String> full = FullDisk.explain(FullDisk.temporaryFolder(), e);
            messages.println(full.map(fault -> "error: " + fault)
                    .orElse("internal error: the sweep's JVM could not be run: " + e));
            return full.isPresent() ? Main.BAD_INPUT : Main.INTERNAL_ERROR;
        }
    }

    private static int restartWhileSolving(List<String> arguments, PrintWriter messages)
            throws IOException, InterruptedException {
        TempFolder temp = TempFolder.create("sweep");
        Path solving = temp.root().resolve("solving");
        AtomicReference<Process> sweep = new AtomicReference<>();
        AtomicBoolean stopping = new AtomicBoolean();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            stopping.set(true);
            Optional.ofNullable(sweep.get())
                    .filter(Process::isAlive)
                    .ifPresent(child -> stop(child.toHandle(), messages));
            temp.close();
        }));
        for (int restarts = 0; ; restarts++) {
            Files.writeString(solving, "");
            Process child = new ProcessBuilder(command(arguments, temp, solving, restarts))
                    .redirectOutput(ProcessBuilder.Redirect.INHERIT)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            sweep.set(child);
            int code = child.waitFor();
            if (code <= Main.NOT_ALL_WELL || stopping.get() || ASKED_TO_STOP.contains(code)) {
                return code;
            }
            boolean again = Files.size(solving) > 0 && restarts < MAX_RESTARTS;
            messages.println("the JVM died with exit code " + code
                    + (again ? "; resuming" : "; run the same command to resume"));
            if (!again) {
                return Main.INTERNAL_ERROR;
            }
        }
    }

    private static List<String> command(List<String> arguments, TempFolder temp, Path solving, int restarts) {
        List<String> command = new ArrayList<>(List.of(Jvm.executable()));
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        // What Spark and the native libraries leave behind in a crash goes with this folder.
        command.add("-Djava.io.tmpdir=" + temp.root());
        command.addAll(List.of("-D" + SOLVING + "=" + solving, "-D" + RESTARTS + "=" + restarts));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(arguments);
        return command;
    }

    private static void stop(ProcessHandle child, PrintWriter messages) {
        child.destroy();
        child.onExit()
                .completeOnTimeout(child, SECONDS_TO_STOP, TimeUnit.SECONDS)
                .join();
        messages.println("\nstopped; finished runs are kept, and the same command resumes");
    }

    /**
     * The sweep's side. A supervised JVM goes down with its supervisor, so that killing the command kills the sweep.
     */
    static Sweep.Surroundings attach() {
        Optional<Path> solving =
                Optional.ofNullable(System.getProperty(SOLVING)).map(Path::of);
        if (solving.isPresent()) {
            Thread watcher = new Thread(Supervisor::haltWhenInputEnds, "caresweep supervisor watch");
            watcher.setDaemon(true);
            watcher.start();
        }
        return new Sweep.Surroundings(
                Boolean.getBoolean(TERMINAL),
                Integer.getInteger(RESTARTS, 0) > 0,
                underWay -> solving.ifPresent(
                        file -> BaseCommand.write(file, path -> Files.writeString(path, underWay ? "solving" : ""))));
    }

    /** Standard input is a pipe from the supervisor, which closes when that process ends in any way. */
    private static void haltWhenInputEnds() {
        try {
            System.in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            // A broken pipe says the same.
        }
        Runtime.getRuntime().halt(Main.INTERNAL_ERROR);
    }
}
