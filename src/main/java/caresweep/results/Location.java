package caresweep.results;

import caresweep.format.text.InputFile;
import caresweep.host.FullDisk;
import caresweep.model.BadInputException;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSError;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;

/** A file or folder on any Hadoop file system. A path without a scheme is on this machine's disk. */
public final class Location {
    private static final Pattern SCHEME = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]+:/.*");

    private static final int BUFFER_BYTES = 1 << 16;

    private final FileSystem files;
    private final Path path;

    /** What a folder's listing says of a file. */
    record Listed(Location location, long bytes, boolean isFolder) {}

    /** Fills a new file. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private interface Call<T> {
        T run() throws IOException;
    }

    /** The local disk without checksum side files, and without a chmod process for every file. */
    private static final class PlainDisk extends RawLocalFileSystem {
        @Override
        public void setPermission(Path file, FsPermission permission) {
            // The user's umask has applied already.
        }

        /** Hadoop does not say why a folder cannot be made. */
        @Override
        protected boolean mkOneDirWithMode(Path path, File folder, FsPermission permission) throws IOException {
            try {
                Files.createDirectory(folder.toPath());
                return true;
            } catch (IOException e) {
                if (FullDisk.causeIn(e).isPresent()) {
                    throw e;
                }
                return false;
            }
        }
    }

    private Location(FileSystem files, Path path) {
        this.files = files;
        this.path = path;
    }

    public static boolean hasScheme(String text) {
        return SCHEME.matcher(text).matches();
    }

    /** {@code hadoop} is asked only for a path that is not on the local disk, since it is slow to load. */
    public static Location of(String text, Supplier<Configuration> hadoop) {
        try {
            Path path = hasScheme(text)
                    ? new Path(text)
                    : new Path(
                            "file",
                            null,
                            new File(text).toPath().toAbsolutePath().normalize().toString());
            if (!"file".equals(path.toUri().getScheme())) {
                // Without a path, as in s3a://bucket, it is the root that is meant, and not the user's home.
                Path absolute = path.toUri().getPath().isEmpty() ? new Path(path, "/") : path;
                FileSystem files = path.getFileSystem(hadoop.get());
                return new Location(files, files.makeQualified(absolute));
            }
            FileSystem disk = new PlainDisk();
            disk.initialize(URI.create("file:///"), new Configuration(false));
            return new Location(disk, path);
        } catch (IOException | RuntimeException e) {
            throw new BadInputException(text + ": this file system cannot be opened: " + e.getMessage());
        }
    }

    /** A path below this one, taken literally: colons and glob characters mean nothing in it. */
    public Location child(String name) {
        Path below = new Path(path, new Path(null, null, name));
        // Resolving "." or ".." leaves a slash at the end, which a second reading drops.
        return new Location(
                files,
                new Path(
                        below.toUri().getScheme(),
                        below.toUri().getAuthority(),
                        below.toUri().getPath()));
    }

    public Location parent() {
        return path.isRoot() ? this : new Location(files, path.getParent());
    }

    public String name() {
        return path.getName();
    }

    /** The full path with its scheme, which {@link #of} takes on any machine. */
    public String uri() {
        return path.toString();
    }

    /** Whether this is the folder, or lies below it. */
    public boolean isWithin(Location folder) {
        return (uri() + "/").startsWith(folder.uri() + "/");
    }

    /** The way here from a folder above. */
    String below(Location top) {
        return path.toUri()
                .getPath()
                .substring(top.path.toUri().getPath().length())
                .replaceFirst("^/", "");
    }

    /** The path for people: relative, if it lies below the working folder. */
    public String brief() {
        String here = new File("").getAbsolutePath() + "/";
        return toString().startsWith(here) ? toString().substring(here.length()) : toString();
    }

    public boolean exists() {
        return call(() -> files.exists(path));
    }

    public boolean isFolder() {
        return exists() && call(() -> files.getFileStatus(path).isDirectory());
    }

    public long size() {
        return call(() -> files.getFileStatus(path).getLen());
    }

    /** What is in this folder, by name; nothing if it is not there. */
    public List<Location> list() {
        return listing().stream().map(Listed::location).toList();
    }

    List<Listed> listing() {
        return call(() -> {
            try {
                return Arrays.stream(files.listStatus(path))
                        .sorted(Comparator.comparing(status -> status.getPath().getName()))
                        .map(status ->
                                new Listed(child(status.getPath().getName()), status.getLen(), status.isDirectory()))
                        .toList();
            } catch (FileNotFoundException e) {
                return List.of();
            }
        });
    }

    public FSDataInputStream open() throws IOException {
        return files.open(path, BUFFER_BYTES);
    }

    byte[] bytes() {
        return call(() -> {
            try (InputStream in = open()) {
                // In one piece, where the stream knows its length.
                byte[] known = new byte[in.available()];
                IOUtils.readFully(in, known);
                byte[] rest = in.readAllBytes();
                return rest.length == 0 ? known : ArrayUtils.addAll(known, rest);
            }
        });
    }

    public InputFile asInput() {
        try {
            FileStatus status = files.getFileStatus(path);
            if (status.isDirectory()) {
                throw new BadInputException(this + ": this is a folder; name a file");
            }
            return new InputFile(toString(), status.getLen(), this::open);
        } catch (IOException e) {
            throw InputFile.unreadable(toString(), e);
        }
    }

    /** The file's text, if it is there. */
    public Optional<String> read() {
        return call(() -> {
            try (InputStream in = open()) {
                return Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
            } catch (FileNotFoundException e) {
                if (files.exists(path)) {
                    throw e;
                }
                return Optional.empty();
            }
        });
    }

    /** Or its first part, if it is long. Empty for a folder. */
    public String firstLine() {
        return isFolder()
                ? ""
                : call(() -> {
                    try (InputStream in = open()) {
                        return new String(in.readNBytes(BUFFER_BYTES), StandardCharsets.UTF_8)
                                .lines()
                                .findFirst()
                                .orElse("");
                    }
                });
    }

    public void write(String text) {
        write(out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Writes under a hidden name first, so that the file is never seen half written. */
    public void write(Content content) {
        Location hidden = parent().child("." + UUID.randomUUID() + ".tmp");
        try {
            call(() -> {
                try (OutputStream out = hidden.create()) {
                    content.writeTo(CloseShieldOutputStream.wrap(out));
                }
                return true;
            });
        } catch (RuntimeException e) {
            hidden.deleteAfter(e);
            throw e;
        }
        hidden.moveTo(this);
        parent().syncFolder();
    }

    /** Deletes what a failure has left unfinished, without hiding that failure. */
    public void deleteAfter(Throwable failure) {
        try {
            delete();
        } catch (UncheckedIOException e) {
            failure.addSuppressed(e);
        }
    }

    /** A new file, which is on the disk and not just in a cache once it is closed. */
    OutputStream create() throws IOException {
        return new DurableOutput(files.create(path, true, BUFFER_BYTES));
    }

    /** Makes the names in a local folder outlast a power cut. Other file systems do that by themselves. */
    void syncFolder() {
        if (files instanceof PlainDisk) {
            try (FileChannel folder = FileChannel.open(new File(toString()).toPath())) {
                folder.force(true);
            } catch (IOException e) {
                // Some network mounts cannot, and have stored the names already.
            }
        }
    }

    /** Makes this folder. */
    public void makeFolder() {
        call(() -> files.mkdirs(path));
    }

    /** Writes in place, so that the file is never seen missing. */
    public void overwrite(String text) {
        call(() -> {
            try (OutputStream out = files.create(path, true)) {
                out.write(text.getBytes(StandardCharsets.UTF_8));
            }
            return true;
        });
    }

    /** Moves a file, replacing any that is there. */
    public void moveTo(Location target) {
        call(() -> {
            files.mkdirs(target.path.getParent());
            // Only the local disk replaces a file by renaming another onto it.
            if (!(files instanceof PlainDisk)) {
                files.delete(target.path, false);
            }
            if (!files.rename(path, target.path)) {
                throw new IOException("it could not be renamed to " + target);
            }
            return true;
        });
    }

    /** Deletes a file, or a folder with all that is in it. */
    public void delete() {
        call(() -> {
            if (!files.delete(path, true) && files.exists(path)) {
                throw new IOException("it could not be deleted");
            }
            return true;
        });
    }

    private <T> T call(Call<T> call) {
        try {
            return call.run();
        } catch (IOException e) {
            throw failure(e);
        } catch (FSError e) {
            throw failure(DurableOutput.unwrapped(e));
        }
    }

    UncheckedIOException failure(IOException cause) {
        return new UncheckedIOException(this + ": " + cause.getMessage(), cause);
    }

    @Override
    public String toString() {
        return files instanceof PlainDisk ? path.toUri().getPath() : uri();
    }
}
