package caresweep.sweep;

import caresweep.runtime.Phase;
import caresweep.runtime.Ticker;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;

/** Shows how far the solving is: a bar on a terminal, plain lines elsewhere. */
final class Progress implements AutoCloseable {
    private static final int BAR_WIDTH = 30;

    private final List<Bundle> bundles;
    private final PrintWriter out;
    private final boolean terminal;
    private final long began = System.nanoTime();
    private final int runs;
    private final double work;
    private final Ticker ticker;
    private int tasksDone;
    private int runsDone;
    private double workDone;
    private double expectedEnd;
    private double nextLine = Phase.nextLineAfter(0);
    private boolean closed;

    Progress(List<Bundle> bundles, int cores, PrintWriter out, boolean terminal) {
        this.bundles = bundles;
        this.out = out;
        this.terminal = terminal;
        runs = bundles.stream()
                .mapToInt(bundle -> bundle.runs().getCardinality())
                .sum();
        work = bundles.stream().mapToDouble(Bundle::seconds).sum();
        expectedEnd = Math.max(bundles.get(0).seconds(), work / cores);
        ticker = new Ticker("caresweep progress", Duration.ofMillis(500), this::show);
    }

    /** To be called once for each task that has ended well. */
    synchronized void finish(int task) {
        tasksDone++;
        runsDone += bundles.get(task).runs().getCardinality();
        workDone += bundles.get(task).seconds();
        // The first tasks say little: the others that began with them are not counted yet.
        double trust = Math.min(1, tasksDone / Math.min(10.0, bundles.size()));
        expectedEnd += trust * (elapsed() * work / workDone - expectedEnd);
    }

    private double elapsed() {
        return (System.nanoTime() - began) / 1e9;
    }

    private synchronized void show() {
        if (closed) {
            return;
        }
        String state =
                "%s/%s runs, %s left".formatted(runsDone, runs, Phase.clock(Math.max(0, expectedEnd - elapsed())));
        if (terminal) {
            int filled = (int) (BAR_WIDTH * workDone / work);
            out.print("\r[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + state + "\033[K");
            out.flush();
        } else if (elapsed() >= nextLine) {
            nextLine = Phase.nextLineAfter(elapsed());
            out.println(state);
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        ticker.close();
        if (terminal) {
            out.print("\r\033[K");
            out.flush();
        }
    }
}
