package caresweep.testing;

import caresweep.results.ResultFolder;
import caresweep.results.storage.Location;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import org.apache.commons.io.FileUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.StreamCapabilities;
import org.apache.hadoop.fs.Syncable;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.hadoop.util.Progressable;

/** A Hadoop file system whose root is a local folder. It notes what is done to it, and goes wrong on request. */
public final class Bucket extends RawLocalFileSystem {
    private File root;
    private URI uri;

    /** As in "delete /runs/a.parquet". */
    public final List<String> steps = new CopyOnWriteArrayList<>();
    /** Hears of each step before it is taken, and may throw. */
    public volatile Step before = step -> {};
    /** What is stored of the bytes that were written to a Parquet file. */
    public volatile UnaryOperator<byte[]> storing = bytes -> bytes;

    public interface Step {
        void take(String step) throws IOException;
    }

    public static Bucket in(java.nio.file.Path folder) {
        try {
            Bucket bucket = (Bucket)
                    org.apache.hadoop.fs.FileSystem.get(URI.create("bucket://" + UUID.randomUUID()), settings());
            bucket.root = folder.toFile();
            return bucket;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Configuration settings() {
        Configuration settings = new Configuration(false);
        settings.set("fs.bucket.impl", Bucket.class.getName());
        return settings;
    }

    /** A result folder at the very root. */
    public ResultFolder results() {
        return new ResultFolder(Location.of(uri.toString(), Bucket::settings));
    }

    @Override
    public void initialize(URI name, Configuration settings) throws IOException {
        uri = name;
        super.initialize(name, settings);
    }

    @Override
    public URI getUri() {
        return uri == null ? super.getUri() : uri;
    }

    @Override
    public File pathToFile(Path path) {
        return new File(root, path.toUri().getPath());
    }

    @Override
    public void setPermission(Path path, FsPermission permission) {}

    private void note(String action, Path path) throws IOException {
        before.take(action + " " + path.toUri().getPath());
        steps.add(action + " " + path.toUri().getPath());
    }

    @Override
    public org.apache.hadoop.fs.FSDataInputStream open(Path path, int buffer) throws IOException {
        before.take("open " + path.toUri().getPath());
        return super.open(path, buffer);
    }

    @Override
    public boolean delete(Path path, boolean recursive) throws IOException {
        if (pathToFile(path).exists()) {
            note("delete", path);
        }
        return super.delete(path, recursive);
    }

    @Override
    public boolean rename(Path from, Path to) throws IOException {
        note("rename", to);
        return super.rename(from, to);
    }

    @Override
    public FSDataOutputStream create(
            Path path, boolean overwrite, int buffer, short copies, long block, Progressable progress)
            throws IOException {
        note("create", path);
        FileUtils.writeByteArrayToFile(pathToFile(path), new byte[0]);
        return new FSDataOutputStream(new Content(path), null);
    }

    @Override
    public FSDataOutputStream create(
            Path path,
            FsPermission permission,
            boolean overwrite,
            int buffer,
            short copies,
            long block,
            Progressable progress)
            throws IOException {
        return create(path, overwrite, buffer, copies, block, progress);
    }

    private final class Content extends ByteArrayOutputStream implements Syncable, StreamCapabilities {
        private final Path path;

        Content(Path path) {
            this.path = path;
        }

        @Override
        public boolean hasCapability(String capability) {
            return true;
        }

        @Override
        public void hflush() {}

        @Override
        public void hsync() throws IOException {
            note("sync", path);
        }

        @Override
        public void close() throws IOException {
            FileUtils.writeByteArrayToFile(
                    pathToFile(path),
                    path.getName().endsWith(".parquet") ? storing.apply(toByteArray()) : toByteArray());
        }
    }
}
