package caresweep.solve.ortools;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** OR-Tools' native libraries. */
public final class Natives {
    private static final Path MAPPED_FILES = Path.of("/proc/self/maps");
    private static final Pattern UNPACKED = Pattern.compile(" (/.*/ortools-java\\d+)/[^/]+/libjniortools\\.so$");
    private static boolean loaded;

    private Natives() {}

    /** Loads them once per process, which takes about half a second. */
    public static synchronized void load() {
        if (loaded) {
            return;
        }
        try {
            Loader.loadNativeLibraries();
            // The loader swallows its errors; only a native call shows them.
            OrToolsVersion.getVersionString();
        } catch (LinkageError | RuntimeException e) {
            throw new IllegalStateException(
                    "OR-Tools' native libraries did not load. They need macOS or a Linux with glibc (not Alpine), and a "
                            + "temporary folder with 100 MB free that is not mounted noexec; java.io.tmpdir is "
                            + System.getProperty("java.io.tmpdir"),
                    e);
        }
        loaded = true;
        removeUnpacked();
    }

    /** A killed process would leave 70 MB behind each time. Linux keeps a loaded library alive without its file. */
    private static void removeUnpacked() {
        if (!Files.isReadable(MAPPED_FILES)) {
            return;
        }
        try (Stream<String> lines = Files.lines(MAPPED_FILES)) {
            lines.map(UNPACKED::matcher)
                    .filter(Matcher::find)
                    .findFirst()
                    .ifPresent(folder -> FileUtils.deleteQuietly(new File(folder.group(1))));
        } catch (IOException | UncheckedIOException | InvalidPathException e) {
            // The loader's own clean-up at exit still stands.
        }
    }
}
