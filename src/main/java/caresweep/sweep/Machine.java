package caresweep.sweep;

import caresweep.runtime.ProcessStat;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** The machine that this process runs on. */
final class Machine {
    static final String HOST = firstLine("/proc/sys/kernel/hostname", "").orElseGet(Machine::lookUpHost);
    static final String CPU = firstLine("/proc/cpuinfo", "model name")
            .map(line -> line.substring(line.indexOf(':') + 1).strip())
            .orElse(System.getProperty("os.arch"));

    /** Equal for two processes only if each can see the other's process id: one host, one boot, one container. */
    static final String PROCESS_SPACE =
            HOST + "/" + firstLine("/proc/sys/kernel/random/boot_id", "").orElse("") + "/" + pidNamespace();

    private Machine() {}

    /** When a process started. Empty if it is gone, even if its parent has not collected it yet. */
    static Optional<String> started(long pid) {
        if (!ProcessStat.AVAILABLE) {
            return ProcessHandle.of(pid)
                    .map(process ->
                            process.info().startInstant().map(Instant::toString).orElse(""));
        }
        return ProcessStat.of(pid).filter(stat -> !stat.isZombie()).map(stat -> Long.toString(stat.started()));
    }

    static boolean isSuspended(long pid) {
        return ProcessStat.of(pid).filter(ProcessStat::isSuspended).isPresent();
    }

    private static Optional<String> firstLine(String file, String prefix) {
        try (Stream<String> lines = Files.lines(Path.of(file))) {
            return lines.filter(line -> line.startsWith(prefix)).findFirst();
        } catch (IOException | UncheckedIOException e) {
            return Optional.empty();
        }
    }

    private static String lookUpHost() {
        try {
            return InetAddress.getLocalHost().getHostName();
        } catch (IOException e) {
            return "unknown-" + UUID.randomUUID();
        }
    }

    private static String pidNamespace() {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/ns/pid")).toString();
        } catch (IOException e) {
            return "";
        }
    }
}
