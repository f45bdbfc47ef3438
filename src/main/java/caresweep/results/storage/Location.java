package caresweep.results.storage;

import caresweep.format.text.InputFile;
import caresweep.model.BadInputException;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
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
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FSError;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.util.functional.FutureIO;
import org.jspecify.annotations.Nullable;

/** A file or folder on any Hadoop file system. A path without a scheme is on this machine's disk. */
public final class Location implements Serializable {
    private static final long serialVersionUID = 1;
    private static final Pattern SCHEME = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]+:/.*");

    private static final int BUFFER_BYTES = 1 << 16;

    private final Store store;
    private final Path path;
    /** What S3A has said of this file, and need not be asked again. Others' answers may not be serializable. */
    private final @Nullable FileStatus known;

    /** What a folder's listing says of a file. Its location is {@link #settled}. */
    public record Listed(Location location, long bytes, boolean isFolder) {}

    /** Fills a new file. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private interface Call<T> {
        T run() throws IOException;
    }

    private Location(Store store, Path path) {
        this(store, path, null);
    }

    private Location(Store store, Path path, @Nullable FileStatus known) {
        this.store = store;
        this.path = path;
        this.known = known;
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
                Store store = Store.of(path.toUri(), hadoop.get());
                return new Location(store, store.files().makeQualified(absolute));
            }
            return new Location(Store.DISK, path);
        } catch (IOException | RuntimeException e) {
            throw new BadInputException(text + ": this file system cannot be opened: " + e.getMessage());
        }
    }

    /** A path below this one, taken literally: colons and glob characters mean nothing in it. */
    public Location child(String name) {
        Path below = new Path(path, new Path(null, null, name));
        // Resolving "." or ".." leaves a slash at the end, which a second reading drops.
        return new Location(
                store,
                new Path(
                        below.toUri().getScheme(),
                        below.toUri().getAuthority(),
                        below.toUri().getPath()));
    }

    public Location parent() {
        return path.isRoot() ? this : new Location(store, path.getParent());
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
    public String below(Location top) {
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
        return call(() -> store.files().exists(path));
    }

    public boolean isFolder() {
        return call(() -> {
            try {
                return store.files().getFileStatus(path).isDirectory();
            } catch (FileNotFoundException e) {
                return false;
            }
        });
    }

    public long size() {
        return status().getLen();
    }

    private FileStatus status() {
        return known != null ? known : call(() -> store.files().getFileStatus(path));
    }

    /** For reading a file that is never written again. On S3A, that saves a request each time. */
    public Location settled() {
        return store.isS3A() ? new Location(store, path, status()) : this;
    }

    /** What is in this folder, by name; nothing if it is not there. */
    public List<Location> list() {
        return listing().stream()
                .map(file -> new Location(store, file.location.path))
                .toList();
    }

    public List<Listed> listing() {
        return call(() -> {
            try {
                return Arrays.stream(store.files().listStatus(path))
                        .sorted(Comparator.comparing(status -> status.getPath().getName()))
                        .map(this::listed)
                        .toList();
            } catch (FileNotFoundException e) {
                return List.of();
            }
        });
    }

    private Listed listed(FileStatus status) {
        Path below = child(status.getPath().getName()).path;
        Location file = new Location(store, below, store.isS3A() && status.isFile() ? status : null);
        return new Listed(file, status.getLen(), status.isDirectory());
    }

    public FSDataInputStream open() throws IOException {
        return known == null
                ? store.files().open(path, BUFFER_BYTES)
                : FutureIO.awaitFuture(
                        store.files().openFile(path).withFileStatus(known).build());
    }

    public byte[] bytes() {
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
            FileStatus status = store.files().getFileStatus(path);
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
                if (store.files().exists(path)) {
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

    /** The file is never seen half written. */
    public void write(Content content) {
        if (call(() -> store.showsWholeFilesOnly(path))) {
            call(() -> writeOrAbort(content));
        } else {
            writeHiddenFirst(content);
        }
    }

    private boolean writeOrAbort(Content content) throws IOException {
        FSDataOutputStream out = store.create(path, BUFFER_BYTES);
        try {
            content.writeTo(CloseShieldOutputStream.wrap(out));
        } catch (IOException | RuntimeException e) {
            out.abort();
            throw e;
        }
        out.close();
        return true;
    }

    private void writeHiddenFirst(Content content) {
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
    public DurableOutput create() throws IOException {
        return new DurableOutput(store.create(path, BUFFER_BYTES));
    }

    /** Makes the names in a local folder outlast a power cut. Other file systems do that by themselves. */
    public void syncFolder() {
        if (store.isDisk()) {
            try (FileChannel folder = FileChannel.open(new File(toString()).toPath())) {
                folder.force(true);
            } catch (IOException e) {
                // Some network mounts cannot, and have stored the names already.
            }
        }
    }

    /** Whether each file costs several requests, and none can be added to. */
    public boolean isInObjectStore() {
        return store.isObjectStore();
    }

    /** Makes this folder, where there are real ones. */
    public void makeFolder() {
        call(() -> store.isObjectStore() || store.files().mkdirs(path));
    }

    /** Writes in place, so that the file is never seen missing. */
    public void overwrite(String text) {
        call(() -> {
            try (OutputStream out = store.create(path, BUFFER_BYTES)) {
                out.write(text.getBytes(StandardCharsets.UTF_8));
            }
            return true;
        });
    }

    /** Moves a file, replacing any that is there. */
    public void moveTo(Location target) {
        call(() -> {
            // S3A needs no folder to move a file into.
            if (!store.showsWholeFilesOnly(path)) {
                store.files().mkdirs(target.path.getParent());
            }
            // Only the local disk replaces a file by renaming another onto it.
            if (!store.isDisk()) {
                store.files().delete(target.path, false);
            }
            if (!store.files().rename(path, target.path)) {
                throw new IOException("it could not be renamed to " + target);
            }
            return true;
        });
    }

    /** Deletes a file, or a folder with all that is in it. */
    public void delete() {
        call(() -> {
            if (!store.files().delete(path, true) && store.files().exists(path)) {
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

    public UncheckedIOException failure(IOException cause) {
        return new UncheckedIOException(this + ": " + cause.getMessage(), cause);
    }

    @Override
    public String toString() {
        return store.isDisk() ? path.toUri().getPath() : uri();
    }
}
