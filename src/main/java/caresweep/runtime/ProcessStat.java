package caresweep.runtime;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;

/**
 * What Linux says of a process.
 *
 * @param started in ticks since the boot, which no change of the clock can move
 * @param ownSeconds the processor time of its threads
 * @param childSeconds that of the children that it has collected, and of theirs
 */
public record ProcessStat(
        long pid, char state, long parent, long session, long started, double ownSeconds, double childSeconds) {
    public static final boolean AVAILABLE = new File("/proc/self/stat").exists();

    private static final double TICKS_PER_SECOND = 100;

    /** Empty if it is gone, and on other systems. */
    public static Optional<ProcessStat> of(long pid) {
        String line = read(pid, "stat");
        // The fields of proc(5) from the third on. The name before them may hold anything.
        String[] fields = line.substring(line.lastIndexOf(')') + 1).strip().split(" ", -1);
        if (fields.length < 20) {
            return Optional.empty();
        }
        return Optional.of(new ProcessStat(
                pid,
                fields[0].charAt(0),
                Long.parseLong(fields[1]),
                Long.parseLong(fields[3]),
                Long.parseLong(fields[19]),
                seconds(fields[11], fields[12]),
                seconds(fields[13], fields[14])));
    }

    private static double seconds(String user, String system) {
        return (Long.parseLong(user) + Long.parseLong(system)) / TICKS_PER_SECOND;
    }

    /** The ids of all processes. */
    public static Set<Long> pids() {
        Set<Long> pids = new HashSet<>();
        for (String name : Objects.requireNonNullElse(new File("/proc").list(), new String[0])) {
            if (Character.isDigit(name.charAt(0))) {
                pids.add(Long.valueOf(name));
            }
        }
        return pids;
    }

    /** The memory that a process holds; 0 if it is gone, and on other systems. */
    public static long residentBytes(long pid) {
        return bytes(read(pid, "status"), "VmRSS:").orElse(0);
    }

    /** The same, with each shared page divided among its holders, where the kernel tells that. */
    public static long proportionalBytes(long pid) {
        return bytes(read(pid, "smaps_rollup"), "Pss:").orElseGet(() -> residentBytes(pid));
    }

    private static OptionalLong bytes(String table, String key) {
        return table.lines()
                .filter(line -> line.startsWith(key))
                .mapToLong(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")))
                .findFirst();
    }

    /** Whether it was started with NAME=VALUE. */
    public boolean hasVariable(String setting) {
        return read(pid, "environ").contains(setting + "\0");
    }

    /** It has ended, and its parent has not collected it yet. */
    public boolean isZombie() {
        return state == 'Z';
    }

    public boolean isSuspended() {
        return Character.toUpperCase(state) == 'T';
    }

    private static String read(long pid, String file) {
        try {
            return Files.readString(Path.of("/proc", Long.toString(pid), file), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            return "";
        }
    }
}
