package caresweep.external;

import caresweep.runtime.Executables;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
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

    private final RunFolder folder;
    private final double seconds;
    private final long began;
    private final Process process;
    private final ProcessFamily family;
    private final OutputTail output;
    private final OutputTail errors;

    private SolverMonitor(RunFolder folder, double seconds, List<String> command) throws IOException {
        this.folder = folder;
        this.seconds = seconds;
        ProcessBuilder builder =
                Executables.inOwnSession(command).directory(folder.work().toFile());
        builder.environment().put(ProcessFamily.VARIABLE, folder.mark());
        process = builder.start();
        began = System.nanoTime();
        process.getOutputStream().close();
        family = new ProcessFamily(process.toHandle(), folder.mark());
        output = new OutputTail(process.getInputStream());
        errors = new OutputTail(process.getErrorStream());
    }

    /** What {@link #main} reads. The stream must then stay open for as long as the run is wanted. */
    static void order(RunFolder folder, double seconds, List<String> command, OutputStream input) throws IOException {
        DataOutputStream out = new DataOutputStream(input);
        out.writeUTF(folder.root().toString());
        out.writeDouble(seconds);
        out.writeInt(command.size());
        for (String word : command) {
            out.writeUTF(word);
        }
        out.flush();
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        DataInputStream in = new DataInputStream(System.in);
        RunFolder folder = new RunFolder(Path.of(in.readUTF()));
        double seconds = in.readDouble();
        List<String> command = new ArrayList<>();
        for (int words = in.readInt(); words > 0; words--) {
            command.add(in.readUTF());
        }
        volunteerForOomKiller();
        SolverMonitor monitor = new SolverMonitor(folder, seconds, command);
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
        if (scan) {
            family.update();
            if (folder.bytes() > MAX_FOLDER_BYTES) {
                return "was stopped for writing over " + (MAX_FOLDER_BYTES >> 30) + " GB of files";
            }
        }
        return elapsed() > seconds ? "was stopped for overrunning its time limit" : flood();
    }

    private String flood() {
        return output.bytes() + errors.bytes() > OutputTail.MAX_BYTES
                ? "was stopped for printing over " + (OutputTail.MAX_BYTES >> 20) + " MB of output"
                : "";
    }

    private synchronized void finish(String breach, double elapsed) throws IOException, InterruptedException {
        family.stop();
        output.drain();
        errors.drain();
        String failure = breach.isEmpty() ? flood() : breach;
        new ProcessExit(
                        failure.isEmpty() ? crash(process.exitValue()) : failure,
                        !failure.isEmpty() || !NOT_STARTED.contains(process.exitValue()),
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
