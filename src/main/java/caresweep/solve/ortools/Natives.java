package caresweep.solve.ortools;

import caresweep.runtime.Versions;
import com.google.ortools.constraintsolver.main;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarFile;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;

/** OR-Tools' native libraries. */
public final class Natives {
    private static final String LIBRARY = "jniortools";

    private static boolean tried;
    private static @Nullable String fault;

    private Natives() {}

    /** Loads them once per process. */
    public static void load() {
        fault().ifPresent(cause -> {
            throw new IllegalStateException(cause);
        });
    }

    /** Why they cannot be loaded, if so. A failure is remembered, since each try unpacks 70 MB. */
    public static synchronized Optional<String> fault() {
        if (!tried) {
            tried = true;
            List<String> causes = new ArrayList<>();
            if (!isInstalled()
                    && !succeeds(Natives::loadFromCache, causes)
                    && !succeeds(Natives::loadFromTemporary, causes)) {
                fault =
                        "OR-Tools' native libraries did not load. They need macOS or a Linux with glibc 2.26 or later (not Alpine), and 100 MB in a cache "
                                + "or temporary folder that is not mounted noexec (" + String.join("; ", causes) + ")";
            }
        }
        return Optional.ofNullable(fault);
    }

    private interface Step {
        void run() throws IOException;
    }

    private static boolean succeeds(Step step, List<String> causes) {
        try {
            step.run();
            return true;
        } catch (IOException | LinkageError | RuntimeException e) {
            causes.add(e.toString());
            return false;
        }
    }

    /** A site may have its own build on java.library.path. */
    private static boolean isInstalled() {
        return succeeds(() -> System.loadLibrary(LIBRARY), new ArrayList<>());
    }

    private static void loadFromCache() throws IOException {
        loadFrom(NativeCache.privateFolder(NativeCache.home().resolve(platform() + "-" + Versions.of("ortools"))));
    }

    private static void loadFromTemporary() throws IOException {
        Path folder = Files.createTempDirectory("caresweep-ortools");
        try {
            loadFrom(folder);
        } finally {
            // A loaded library lives on without its file, and a killed process would leave 70 MB behind.
            FileUtils.deleteQuietly(folder.toFile());
        }
    }

    private static void loadFrom(Path folder) throws IOException {
        String library = System.mapLibraryName(LIBRARY);
        URL packed = Natives.class.getResource("/" + platform() + "/" + library);
        if (packed == null || !(packed.openConnection() instanceof JarURLConnection connection)) {
            throw new FileNotFoundException("no jar on the class path has " + platform());
        }
        connection.setUseCaches(false);
        try (JarFile jar = connection.getJarFile()) {
            NativeCache.fill(folder, jar, platform() + "/");
        }
        System.load(folder.resolve(library).toAbsolutePath().toString());
        // Only a call shows that the libraries fit the classes. This one also loads what a first run would wait for.
        main.defaultRoutingSearchParameters();
    }

    private static String platform() {
        String arch = System.getProperty("os.arch");
        return "ortools-" + (System.getProperty("os.name").startsWith("Mac") ? "darwin-" : "linux-")
                + (arch.equals("amd64") || arch.equals("x86_64") ? "x86-64" : arch);
    }
}
