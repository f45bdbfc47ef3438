package caresweep.external;

import caresweep.runtime.Executables;
import caresweep.runtime.Jvm;
import caresweep.solve.Budget;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.apache.commons.io.IOUtils;

/** The sweep's side of a {@link SolverMonitor}. */
final class MonitorProcess {
    private static final long POLL_MILLIS = 100;

    /** A monitor that takes so much longer than its solver may, has been suspended. */
    private static final double SPARE_SECONDS = 30;

    private static final long SECONDS_TO_WRAP_UP = 4;

    private MonitorProcess() {}

    /** Runs a command within its limits, and leaves none of its processes behind. */
    static ProcessExit run(MonitorOrder order, BooleanSupplier cancelled) throws IOException {
        RunFolder folder = order.folder();
        Process monitor = Executables.inOwnSession(List.of(
                        Jvm.executable(),
                        "-XX:ActiveProcessorCount=1",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:-UsePerfData",
                        "-Xmn8m",
                        "-Dfile.encoding=UTF-8",
                        "-cp",
                        String.join(File.pathSeparator, Jvm.classPath()),
                        SolverMonitor.class.getName()))
                .redirectErrorStream(true)
                .start();
        OutputTail log = new OutputTail(monitor.getInputStream());
        boolean ended = false;
        try {
            // The stream stays open for as long as the run is wanted.
            order.write(monitor.getOutputStream());
            ended = await(monitor, new Budget(order.seconds() + SPARE_SECONDS, cancelled)) && monitor.exitValue() == 0;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            if (!ended) {
                stop(monitor, folder);
            }
        }
        if (!ended) {
            throw new NotRunException(
                    cancelled.getAsBoolean()
                            ? "the run was cancelled"
                            : ("the process that watched the solver was killed or suspended\n" + log.text()).strip());
        }
        return ProcessExit.read(folder.exit());
    }

    private static boolean await(Process monitor, Budget budget) throws InterruptedException {
        while (!monitor.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
            if (budget.isOver()) {
                return false;
            }
        }
        return true;
    }

    /** The monitor knows the solver's processes best. What it cannot do any more is done from here. */
    private static void stop(Process monitor, RunFolder folder) {
        IOUtils.closeQuietly(monitor.getOutputStream());
        monitor.onExit()
                .completeOnTimeout(monitor, SECONDS_TO_WRAP_UP, TimeUnit.SECONDS)
                .join();
        new ProcessFamily(monitor.toHandle(), folder.mark()).stop();
    }
}
