package caresweep.sweep;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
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

    private static final int STATE = 0;
    private static final int START_TIME = 19;

    private Machine() {}

    /** When a process started. Empty if it is gone, even if its parent has not collected it yet. */
    static Optional<String> started(long pid) {
        if (!Files.exists(Path.of("/proc/self/stat"))) {
            return ProcessHandle.of(pid)
                    .map(process ->
                            process.info().startInstant().map(Instant::toString).orElse(""));
        }
        // In ticks since the boot, which no change of the clock can move.
        return stat(pid).filter(fields -> !fields.get(STATE).equals("Z")).map(fields -> fields.get(START_TIME));
    }

    static boolean isSuspended(long pid) {
        return stat(pid)
                .filter(fields -> fields.get(STATE).equalsIgnoreCase("T"))
                .isPresent();
    }

    /** What Linux says of a process after its name, which may hold anything. */
    private static Optional<List<String>> stat(long pid) {
        return firstLine("/proc/" + pid + "/stat", "")
                .map(line -> List.of(line.substring(line.lastIndexOf(')') + 2).split(" ", -1)))
                .filter(fields -> fields.size() > START_TIME);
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
