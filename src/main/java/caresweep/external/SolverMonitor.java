package caresweep.external;

import caresweep.run.MemoryLimit;
import caresweep.runtime.Executables;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/**
 * The small program that runs one external solver and holds it to its limits. As a process of its own, it outlives a
 * sweep that is killed, and so can stop the solver; and its children's processor time is that solver's alone.
 */
public final class SolverMonitor {
    private static final long POLL_MILLIS = 50;
    private static final int POLLS_PER_SCAN = 10;
    private static final long MAX_FOLDER_BYTES = 2L << 30;
    private static final int KILLED = 128;
    private static final int LAST_SIGNAL = 64;

    /** By convention: found but not executable, and not found. */
    private static final Set<Integer> NOT_STARTED = Set.of(126, 127);

    private static final String OVERRUN = "was stopped for overrunning its time limit";

    private final MonitorOrder order;
    private final RunFolder folder;
    private final long began;
    private final Instant beganAt;
    private final Process process;
    private final ProcessFamily family;
    private final OutputTail output;
    private final OutputTail errors;
    private final PlanWatch plans;

    private SolverMonitor(MonitorOrder order) throws IOException {
        this.order = order;
        folder = order.folder();
        plans = new PlanWatch(folder);
        ProcessBuilder builder = Executables.inOwnSession(order.command())
                .directory(folder.work().toFile());
        builder.environment().put(ProcessFamily.VARIABLE, folder.mark());
        process = builder.start();
        began = System.nanoTime();
        beganAt = Instant.now();
        plans.start(this::elapsed);
        process.getOutputStream().close();
        family = new ProcessFamily(process.toHandle(), folder.mark());
        output = new OutputTail(process.getInputStream());
        errors = new OutputTail(process.getErrorStream());
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        MonitorOrder order = MonitorOrder.read(System.in);
        volunteerForOomKiller();
        SolverMonitor monitor = new SolverMonitor(order);
        Thread listener = new Thread(monitor::abandonWhenInputEnds, "caresweep sweep watch");
        listener.setDaemon(true);
        listener.start();
        monitor.watch();
    }

    /** The solver inherits this, so that Linux takes it before the sweep when memory runs out. */
    private static void volunteerForOomKiller() {
        try {
            Files.writeString(Path.of("/proc/self/oom_score_adj"), "1000", StandardOpenOption.WRITE);
        } catch (IOException e) {
            // Not Linux.
        }
    }

    /** The pipe closes when the run is cancelled, and when the sweep ends in any way. */
    private void abandonWhenInputEnds() {
        try {
            System.in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            // A broken pipe says the same.
        }
        synchronized (this) {
            family.stop();
            folder.delete();
            Runtime.getRuntime().halt(1);
        }
    }

    private void watch() throws IOException, InterruptedException {
        String breach = "";
        for (int polls = 1; breach.isEmpty() && !process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS); polls++) {
            breach = breach(polls % POLLS_PER_SCAN == 0);
        }
        finish(breach, elapsed());
    }

    private synchronized String breach(boolean scan) {
        MemoryLimit memory = order.memory();
        if (scan || memory != null) {
            family.update();
        }
        if (scan && folder.bytes() > MAX_FOLDER_BYTES) {
            return "was stopped for writing over " + (MAX_FOLDER_BYTES >> 30) + " GB of files";
        }
        if (memory != null && family.holdsMoreThan(memory.bytes())) {
            return "was stopped for passing its memory limit of " + memory;
        }
        return elapsed() > order.seconds() ? OVERRUN : flood();
    }

    private String flood() {
        return output.bytes() + errors.bytes() > OutputTail.MAX_BYTES
                ? "was stopped for printing over " + (OutputTail.MAX_BYTES >> 20) + " MB of output"
                : plans.breach();
    }

    private synchronized void finish(String breach, double elapsed) throws IOException, InterruptedException {
        family.stop();
        plans.finish();
        output.drain();
        errors.drain();
        String failure = breach.isEmpty() ? flood() : breach;
        ProcessExit.Kind kind = failure.equals(OVERRUN) ? ProcessExit.Kind.OUT_OF_TIME : ProcessExit.Kind.OTHER;
        new ProcessExit(
                        failure.isEmpty() && NOT_STARTED.contains(process.exitValue())
                                ? ProcessExit.Kind.NOT_STARTED
                                : kind,
                        failure.isEmpty() ? crash(process.exitValue()) : failure,
                        beganAt,
                        elapsed,
                        family.cpuSeconds(),
                        (output.text() + "\n" + errors.text()).strip())
                .write(folder.exit());
        // A thread that waits for input would hold up an ordinary exit by a third of a second.
        Runtime.getRuntime().halt(0);
    }

    private static String crash(int code) {
        if (code == 0) {
            return "";
        }
        return "ended with exit code " + code
                + (code > KILLED && code <= KILLED + LAST_SIGNAL ? ", as after signal " + (code - KILLED) : "");
    }

    private double elapsed() {
        return (System.nanoTime() - began) / 1e9;
    }
}
