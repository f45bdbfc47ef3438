package caresweep.external;

import caresweep.runtime.ProcessStat;
import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;

/**
 * A process and all that it has started. A child whose parent has ended is no descendant any more, so on Linux the
 * members are also known by their session, and by a variable that they inherit. Elsewhere they are known by descent.
 */
final class ProcessFamily {
    static final String VARIABLE = "CARESWEEP_RUN";

    private static final Duration PAUSE = Duration.ofMillis(10);
    private static final int PAUSES_TO_STOP = 30;
    private static final int MAX_KILLS = 200;

    private final ProcessHandle first;
    private final String setting;

    /** Parents before their children. */
    private final Map<Long, ProcessHandle> members = new LinkedHashMap<>();

    private Set<Long> seen = Set.of();
    private double cpuSeconds;

    ProcessFamily(ProcessHandle first, String mark) {
        this.first = first;
        setting = VARIABLE + "=" + mark;
        members.put(first.pid(), first);
    }

    /** Takes in new members, and counts the time that all have used. */
    void update() {
        members.values().removeIf(member -> !member.isAlive());
        if (ProcessStat.AVAILABLE) {
            Set<Long> pids = ProcessStat.pids();
            pids.stream()
                    .filter(pid -> !seen.contains(pid))
                    .flatMap(pid -> ProcessStat.of(pid).stream())
                    .sorted(Comparator.comparingLong(ProcessStat::started).thenComparingLong(ProcessStat::pid))
                    .forEachOrdered(this::consider);
            seen = pids;
        } else {
            first.descendants().forEach(member -> members.put(member.pid(), member));
        }
        cpuSeconds = Math.max(cpuSeconds, countSeconds());
    }

    private void consider(ProcessStat process) {
        if (process.session() == first.pid() || members.containsKey(process.parent()) || process.hasVariable(setting)) {
            ProcessHandle.of(process.pid()).ifPresent(member -> members.put(member.pid(), member));
        }
    }

    /** A child's time passes to whoever collects it. Since that one is read first, none is counted twice. */
    private double countSeconds() {
        double seconds = ProcessStat.of(ProcessHandle.current().pid())
                .map(ProcessStat::childSeconds)
                .orElse(0.0);
        for (ProcessHandle member : members.values()) {
            seconds += ProcessStat.of(member.pid())
                    .map(stat -> stat.ownSeconds() + stat.childSeconds())
                    .orElseGet(() -> member.info()
                                    .totalCpuDuration()
                                    .orElse(Duration.ZERO)
                                    .toNanos()
                            / 1e9);
        }
        return seconds;
    }

    /** Right only in a process that has no other child than the first member. */
    double cpuSeconds() {
        return cpuSeconds;
    }

    /** Pages that several members share count once. They are slow to tell apart, so that is left until it matters. */
    boolean holdsMoreThan(long bytes) {
        return members.keySet().stream().mapToLong(ProcessStat::residentBytes).sum() > bytes
                && members.keySet().stream()
                                .mapToLong(ProcessStat::proportionalBytes)
                                .sum()
                        > bytes;
    }

    /** Asks all to stop, and soon kills them, with any that they have started meanwhile. */
    void stop() {
        update();
        members.values().forEach(ProcessHandle::destroy);
        for (int pauses = 0; pauses < PAUSES_TO_STOP && anyRuns(); pauses++) {
            LockSupport.parkNanos(PAUSE.toNanos());
        }
        update();
        for (int kills = 0; kills < MAX_KILLS && !members.isEmpty() && (kills == 0 || anyRuns()); kills++) {
            members.values().forEach(ProcessHandle::destroyForcibly);
            LockSupport.parkNanos(PAUSE.toNanos());
            update();
        }
    }

    private boolean anyRuns() {
        return members.values().stream()
                .anyMatch(member -> member.isAlive()
                        && ProcessStat.of(member.pid())
                                .filter(ProcessStat::isZombie)
                                .isEmpty());
    }
}
