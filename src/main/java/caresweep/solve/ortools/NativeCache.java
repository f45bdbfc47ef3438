package caresweep.solve.ortools;

import caresweep.runtime.UserCache;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Keeps unpacked native libraries between runs, safe against a second process, a crash and another user. */
final class NativeCache {
    private static final int STICKY = 0b1_000_000_000;
    private static final int GROUP_WRITES = 0b000_010_000;
    private static final int OTHERS_WRITE = 0b000_000_010;
    private static final int NOT_OWNER = 0b000_111_111;

    private NativeCache() {}

    static Path home() throws IOException {
        return UserCache.folder().orElseThrow(() -> new IOException("there is no home folder"));
    }

    /** Makes the folder if need be. Throws if anyone but this user and root could change what is in it. */
    static Path privateFolder(Path wanted) throws IOException {
        Path folder = Files.createDirectories(
                        wanted, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")))
                .toRealPath();
        int self = ownUid(folder);
        if (number(folder, "uid") != self || (number(folder, "mode") & NOT_OWNER) != 0) {
            throw new IOException(folder + " is not this user's alone");
        }
        for (Path above = folder.getParent(); above != null; above = above.getParent()) {
            if (!isTrusted(above, self)) {
                throw new IOException(above + " can be changed by another user");
            }
        }
        return folder;
    }

    /** Java cannot tell for an account without a name, as in most containers. */
    private static int ownUid(Path folder) throws IOException {
        Path own = Files.createFile(
                folder.resolve(".owner-" + ProcessHandle.current().pid() + "-" + System.nanoTime()));
        try {
            return number(own, "uid");
        } finally {
            Files.delete(own);
        }
    }

    private static boolean isTrusted(Path folder, int self) throws IOException {
        int owner = number(folder, "uid");
        int mode = number(folder, "mode");
        return (owner == self || owner == 0) && ((mode & (GROUP_WRITES | OTHERS_WRITE)) == 0 || (mode & STICKY) != 0);
    }

    private static int number(Path file, String attribute) throws IOException {
        return (Integer) Files.getAttribute(file, "unix:" + attribute, LinkOption.NOFOLLOW_LINKS);
    }

    /** Makes the folder hold the jar's files below {@code prefix}, and mends any that differ from them. */
    static synchronized void fill(Path folder, ZipFile jar, String prefix) throws IOException {
        List<ZipEntry> wrong = new ArrayList<>();
        for (ZipEntry entry : Collections.list(jar.entries())) {
            if (entry.getName().startsWith(prefix) && !entry.isDirectory() && !isSound(folder, entry)) {
                wrong.add(entry);
            }
        }
        if (wrong.isEmpty()) {
            return;
        }
        try (FileChannel lock =
                FileChannel.open(folder.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            lock.lock();
            for (ZipEntry entry : wrong) {
                // The process that had the lock before may have done it.
                if (!isSound(folder, entry)) {
                    unpack(jar, entry, folder);
                }
            }
        }
    }

    private static Path place(Path folder, ZipEntry entry) {
        return folder.resolve(entry.getName().substring(entry.getName().lastIndexOf('/') + 1));
    }

    private static boolean isSound(Path folder, ZipEntry entry) throws IOException {
        Path file = place(folder, entry);
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) || Files.size(file) != entry.getSize()) {
            return false;
        }
        try (FileChannel channel = FileChannel.open(file)) {
            CRC32 checksum = new CRC32();
            checksum.update(channel.map(FileChannel.MapMode.READ_ONLY, 0, entry.getSize()));
            return checksum.getValue() == entry.getCrc();
        }
    }

    /** By renaming, since another process may be running the file that is there. */
    private static void unpack(ZipFile jar, ZipEntry entry, Path folder) throws IOException {
        Path unfinished = folder.resolve(".unfinished");
        try (InputStream in = jar.getInputStream(entry)) {
            Files.copy(in, unfinished, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException e) {
            Files.deleteIfExists(unfinished);
            throw e;
        }
        Files.move(unfinished, place(folder, entry), StandardCopyOption.ATOMIC_MOVE);
    }
}
