package caresweep.runtime;

import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** This JVM, and how to start another like it. */
public final class Jvm {
    private Jvm() {}

    public static String executable() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    /** The jar or folder that the product's classes come from. */
    public static Path home() {
        return sourceOf(Jvm.class);
    }

    /** The product and its libraries. An executor's own class path holds Spark, and not these. */
    public static List<String> classPath() {
        Stream<Path> entries = home().equals(sourceOf(FileUtils.class))
                ? Stream.concat(Stream.of(home()), nativesForMacOs())
                : Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                        .map(Path::of);
        return entries.map(entry -> entry.toAbsolutePath().toString()).toList();
    }

    private static Stream<Path> nativesForMacOs() {
        File[] jars =
                home().resolveSibling(".").toFile().listFiles((folder, name) -> name.startsWith("ortools-darwin-"));
        return jars == null ? Stream.empty() : Arrays.stream(jars).map(File::toPath);
    }

    private static Path sourceOf(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
