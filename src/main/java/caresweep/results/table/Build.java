package caresweep.results.table;

import caresweep.runtime.Jvm;
import caresweep.runtime.Versions;
import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipFile;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.FileUtils;

/**
 * The build of caresweep that made a run. Rows of the first releases have just the version.
 *
 * @param commit empty if it was built outside a git checkout
 * @param code a hash of the compiled code. Unlike the commit, it changes with an edit that is not committed, and stays
 *     through one to the manual.
 */
public record Build(String version, String commit, String code) implements Serializable {
    public static final List<String> COLUMNS = List.of("caresweep_version", "caresweep_commit", "caresweep_build");

    private static final class Holder {
        static final Build RUNNING =
                new Build(Versions.of("caresweep"), Versions.of("commit").replaceFirst("^\\$.*", ""), hashOfCode());
    }

    public static Build running() {
        return Holder.RUNNING;
    }

    public static Build of(ResultRow run) {
        return new Build(run.text("caresweep_version"), run.text("caresweep_commit"), run.text("caresweep_build"));
    }

    public boolean isRunning() {
        return code.equals(running().code);
    }

    private static String hashOfCode() {
        try {
            Map<String, Long> checksums = Files.isDirectory(Jvm.home()) ? inFolder(Jvm.home()) : inJar(Jvm.home());
            checksums
                    .keySet()
                    .removeIf(name -> !name.startsWith("caresweep/")
                            || name.startsWith("caresweep/shaded/")
                            || !name.endsWith(".class"));
            return DigestUtils.sha256Hex(Versions.of("ortools") + checksums).substring(0, 12);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Map<String, Long> inJar(Path jar) throws IOException {
        Map<String, Long> checksums = new TreeMap<>();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            zip.stream().forEach(entry -> checksums.put(entry.getName(), entry.getCrc()));
        }
        return checksums;
    }

    private static Map<String, Long> inFolder(Path folder) throws IOException {
        Map<String, Long> checksums = new TreeMap<>();
        for (File file : FileUtils.listFiles(folder.toFile(), null, true)) {
            checksums.put(folder.relativize(file.toPath()).toString(), FileUtils.checksumCRC32(file));
        }
        return checksums;
    }

    @Override
    public String toString() {
        return version + (commit.isEmpty() ? "" : ", commit " + commit) + (code.isEmpty() ? "" : ", build " + code);
    }
}
