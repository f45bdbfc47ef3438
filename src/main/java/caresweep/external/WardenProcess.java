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

/** The sweep's side of a {@link Warden}. */
final class WardenProcess {
    private static final long POLL_MILLIS = 100;

    /** A warden that takes so much longer than its solver may, has been suspended. */
    private static final double SPARE_SECONDS = 30;

    private static final long SECONDS_TO_WRAP_UP = 4;

    private WardenProcess() {}

    /** Runs a command for at most so many seconds, and leaves none of its processes behind. */
    static Ending run(List<String> command, RunFolder folder, double seconds, BooleanSupplier cancelled)
            throws IOException {
        Process warden = Executables.inOwnSession(List.of(
                        Jvm.executable(),
                        "-XX:ActiveProcessorCount=1",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:-UsePerfData",
                        "-Xmn8m",
                        "-Dfile.encoding=UTF-8",
                        "-cp",
                        String.join(File.pathSeparator, Jvm.classPath()),
                        Warden.class.getName()))
                .redirectErrorStream(true)
                .start();
        OutputTail log = new OutputTail(warden.getInputStream());
        boolean ended = false;
        try {
            Warden.order(folder, seconds, command, warden.getOutputStream());
            ended = await(warden, new Budget(seconds + SPARE_SECONDS, cancelled)) && warden.exitValue() == 0;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            if (!ended) {
                stop(warden, folder);
            }
        }
        if (!ended) {
            throw new NotRunException(
                    cancelled.getAsBoolean()
                            ? "the run was cancelled"
                            : ("the process that watched the solver was killed or suspended\n" + log.text()).strip());
        }
        return Ending.read(folder.ending());
    }

    private static boolean await(Process warden, Budget budget) throws InterruptedException {
        while (!warden.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
            if (budget.isOver()) {
                return false;
            }
        }
        return true;
    }

    /** The warden knows the solver's processes best. What it cannot do any more is done from here. */
    private static void stop(Process warden, RunFolder folder) {
        IOUtils.closeQuietly(warden.getOutputStream());
        warden.onExit()
                .completeOnTimeout(warden, SECONDS_TO_WRAP_UP, TimeUnit.SECONDS)
                .join();
        new ProcessFamily(warden.toHandle(), folder.mark()).stop();
    }
}
