package caresweep.sweep;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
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

    /** False too for a killed process that its parent has not collected yet. */
    static boolean isRunning(long pid) {
        return ProcessHandle.of(pid).isPresent()
                && firstLine("/proc/" + pid + "/status", "State:\tZ").isEmpty();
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
