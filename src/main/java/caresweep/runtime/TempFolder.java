package caresweep.runtime;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.IOUtils;

/**
 * A temporary folder that goes away however its process ends. A shell outside the process group deletes it after a
 * kill. If that shell is killed too, as with a container or a batch job, the next process that makes one does.
 */
public final class TempFolder implements AutoCloseable {
    private static final String PREFIX = "caresweep-";

    /** Held while the folder is in use. A shared disk may not show locks to other hosts, so each judges its own. */
    private static final String LOCK = "lock-" + host();

    /** Its input ends with this process. The pause lets those who write into the folder notice that as well. */
    private static final String CLEANER = "trap '' HUP INT TERM; read -r line; sleep 1; rm -rf -- \"$0\"";

    private static boolean tidied;

    private final Path root;
    private final FileChannel lock;
    private final Optional<Process> cleaner;

    private TempFolder(Path root) throws IOException {
        this.root = root;
        lock = lock(root);
        cleaner = startCleaner(root);
    }

    /** The purpose becomes part of the folder's name. */
    public static TempFolder create(String purpose) throws IOException {
        Path root = Files.createTempDirectory(PREFIX + purpose + "-").toAbsolutePath();
        tidyOnceBeside(root);
        try {
            return new TempFolder(root);
        } catch (IOException e) {
            FileUtils.deleteQuietly(root.toFile());
            throw e;
        }
    }

    public Path root() {
        return root;
    }

    private static String host() {
        try {
            return Files.readString(Path.of("/proc/sys/kernel/hostname")).replaceAll("[^\\w.-]", "");
        } catch (IOException notLinux) {
            return "";
        }
    }

    /** The file gets its name only once it is locked, so that nobody takes a new folder for an abandoned one. */
    private static FileChannel lock(Path root) throws IOException {
        Path fresh = root.resolve("unlocked");
        FileChannel channel = FileChannel.open(fresh, CREATE_NEW, WRITE);
        try {
            channel.lock();
            Files.move(fresh, root.resolve(LOCK));
        } catch (IOException e) {
            // On a disk without locks, only the cleaner tidies up.
        }
        return channel;
    }

    private static Optional<Process> startCleaner(Path root) {
        try {
            return Optional.of(Executables.inOwnSession(List.of("sh", "-c", CLEANER, root.toString()))
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start());
        } catch (IOException noShell) {
            return Optional.empty();
        }
    }

    /** Before this process holds any lock, since it would lose one by trying it. */
    private static synchronized void tidyOnceBeside(Path own) {
        if (tidied) {
            return;
        }
        tidied = true;
        try (DirectoryStream<Path> folders = Files.newDirectoryStream(own.resolveSibling("."), PREFIX + "*")) {
            for (Path folder : folders) {
                if (isAbandoned(folder, own)) {
                    FileUtils.deleteQuietly(folder.toFile());
                }
            }
        } catch (IOException | DirectoryIteratorException e) {
            // A temporary folder need not be listable.
        }
    }

    private static boolean isAbandoned(Path folder, Path own) {
        try {
            return Files.isDirectory(folder, NOFOLLOW_LINKS)
                    && Files.getOwner(folder, NOFOLLOW_LINKS).equals(Files.getOwner(own))
                    && isFree(folder.resolve(LOCK));
        } catch (IOException | OverlappingFileLockException notOursToJudge) {
            return false;
        }
    }

    private static boolean isFree(Path lockFile) throws IOException {
        try (FileChannel channel = FileChannel.open(lockFile, WRITE, NOFOLLOW_LINKS)) {
            return channel.tryLock() != null;
        }
    }

    @Override
    public void close() {
        // NFS keeps a file that is open, and with it the folder.
        IOUtils.closeQuietly(lock);
        FileUtils.deleteQuietly(root.toFile());
        cleaner.ifPresent(Process::destroyForcibly);
    }
}
