package caresweep.cli;

import caresweep.format.Formats;
import caresweep.format.text.InputFile;
import caresweep.model.BadInputException;
import caresweep.model.Instance;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.io.function.IOFunction;

/** Keeps what a command writes from destroying an instance, and from being left half written. */
final class Outputs {
    private Outputs() {}

    /** Refuses a file that cannot be written, or that belongs to {@code source} or any other instance. */
    static void requireFree(Path file, Path source) throws IOException {
        boolean exists = Files.exists(file);
        if (Files.isDirectory(file)
                || !Files.isWritable(exists ? file : file.toAbsolutePath().resolveSibling("."))) {
            throw new IOException(Files.isDirectory(file) ? "it is a folder" : "permission denied");
        }
        if (hasInstanceName(file) || (Files.isRegularFile(file) && holdsInstance(file, source))) {
            throw new BadInputException(
                    file + ": this is the name of an instance's file, which must not be lost; name another file");
        }
    }

    private static boolean holdsInstance(Path file, Path source) throws IOException {
        for (Path own : Files.isDirectory(source) ? instanceFiles(source) : List.of(source)) {
            if (Files.isSameFile(file, own)) {
                return true;
            }
        }
        return hasInstanceName(file.toRealPath()) || Formats.isWholeInstance(InputFile.of(file));
    }

    static boolean areOneFile(Path one, Path other) throws IOException {
        if (Files.exists(one) && Files.exists(other)) {
            // A device or a pipe takes any number of outputs.
            return Files.isRegularFile(one) && Files.isSameFile(one, other);
        }
        return one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    }

    /** Writes under a hidden name first, so that a failure leaves the file as it was. */
    static BaseCommand.FileWriter whole(BaseCommand.FileWriter writer) {
        return file -> {
            if (!isReplaceable(file)) {
                writer.write(file);
                return;
            }
            Path target = Files.exists(file) ? file.toRealPath() : file;
            Path hidden = target.resolveSibling("." + UUID.randomUUID() + ".tmp");
            try {
                writer.write(hidden);
                replace(target, hidden);
            } finally {
                Files.deleteIfExists(hidden);
            }
        };
    }

    /** Not a device or a pipe; nor /dev/stdout, which may lead to a file that the shell holds open. */
    private static boolean isReplaceable(Path file) throws IOException {
        if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            return true;
        }
        return Files.isRegularFile(file)
                && !file.toAbsolutePath().normalize().toString().matches("/dev/(std|fd/).*|/proc/.*")
                && Files.isWritable(file.toRealPath().resolveSibling("."));
    }

    private static void replace(Path target, Path hidden) throws IOException {
        try {
            if (Files.exists(target) && PathUtils.isPosix(target)) {
                Files.setPosixFilePermissions(hidden, Files.getPosixFilePermissions(target));
            }
            Files.move(hidden, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (FileSystemException e) {
            // A file that is mounted into a container may be written, but not replaced.
            Files.write(target, Files.readAllBytes(hidden));
        }
    }

    /**
     * Writes a day's files, and gives what to read it from. Those that the folder has already must be the same, so a command can be repeated.
     */
    static Path writeDay(Instance instance, Path folder) throws IOException {
        return writeDay(folder, fresh -> Formats.of(instance).write(instance, fresh));
    }

    /** {@code writer} writes the day into a folder, and gives what to read it from. */
    static Path writeDay(Path folder, IOFunction<Path, Path> writer) throws IOException {
        if (Files.isDirectory(folder)) {
            return addDay(writer, folder);
        }
        Files.createDirectories(folder);
        try {
            return addDay(writer, folder);
        } catch (IOException e) {
            // An empty folder would pass for a broken day. One that is not empty stays.
            folder.toFile().delete();
            throw e;
        }
    }

    private static Path addDay(IOFunction<Path, Path> writer, Path folder) throws IOException {
        List<Path> present = list(folder);
        Path fresh = Files.createTempDirectory(folder, ".new");
        try {
            Path written = writer.apply(fresh);
            for (Path file : present) {
                dropIfSame(fresh, file);
            }
            for (Path missing : list(fresh)) {
                Files.move(missing, folder.resolve(missing.getFileName()));
            }
            return folder.resolve(fresh.relativize(written));
        } finally {
            PathUtils.deleteDirectory(fresh);
        }
    }

    private static void dropIfSame(Path fresh, Path present) throws IOException {
        Path copy = fresh.resolve(String.valueOf(present.getFileName()).toLowerCase(Locale.ROOT));
        if (Files.exists(copy) && Files.mismatch(copy, present) >= 0) {
            throw new BadInputException(
                    present
                            + ": this file of another instance would be lost; give --out another folder, or delete that instance first");
        }
        Files.deleteIfExists(copy);
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    private static List<Path> instanceFiles(Path folder) throws IOException {
        return list(folder).stream().filter(Outputs::hasInstanceName).toList();
    }

    private static boolean hasInstanceName(Path file) {
        return Formats.isInstanceFileName(String.valueOf(file.getFileName()));
    }
}
