package caresweep.runtime;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds programs. */
public final class Executables {
    /** With it, Ctrl-C does not reach a solver past its sweep, and a solver that signals its own group hits no more. */
    private static final Optional<Path> SETSID = onPath("setsid");

    private Executables() {}

    /** In the working folder first, and then on the PATH. */
    public static Optional<Path> find(String name, Path work) {
        return Optional.of(work.resolve(name))
                .filter(Executables::canRun)
                .or(() -> name.contains("/") ? Optional.empty() : onPath(name));
    }

    private static Optional<Path> onPath(String name) {
        return Arrays.stream(
                        System.getenv().getOrDefault("PATH", "/usr/bin:/bin").split(File.pathSeparator))
                .map(folder -> Path.of(folder, name).toAbsolutePath())
                .filter(Executables::canRun)
                .findFirst();
    }

    private static boolean canRun(Path file) {
        return Files.isRegularFile(file) && Files.isExecutable(file);
    }

    /** A command that leads a session of its own, where the system has the tool for that. */
    public static ProcessBuilder inOwnSession(List<String> command) {
        return new ProcessBuilder(Stream.concat(SETSID.stream().map(Path::toString), command.stream())
                .toList());
    }
}
