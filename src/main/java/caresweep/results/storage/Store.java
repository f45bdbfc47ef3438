package caresweep.results.storage;

import caresweep.runtime.FullDisk;
import java.io.File;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.net.URI;
import java.nio.file.Files;
import java.util.Set;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.CommonPathCapabilities;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FSDataOutputStreamBuilder;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;
import org.jspecify.annotations.Nullable;

/** A Hadoop file system that can be sent to an executor with its settings. It is opened when it is first used. */
final class Store implements Serializable {
    private static final long serialVersionUID = 1;
    private static final Set<String> OBJECT_STORES =
            Set.of("s3a", "s3", "s3n", "gs", "abfs", "abfss", "wasb", "wasbs", "oss", "cos", "cosn", "obs");
    static final Store DISK = new Store(URI.create("file:///"), null);

    private final URI uri;
    /** Null for the local disk. */
    private transient @Nullable Configuration settings;

    private transient volatile @Nullable FileSystem opened;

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

    private Store(URI uri, @Nullable Configuration settings) {
        this.uri = uri;
        this.settings = settings;
    }

    static Store of(URI uri, Configuration settings) {
        return new Store(uri, settings);
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        out.writeBoolean(settings != null);
        if (settings != null) {
            settings.write(out);
        }
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        if (in.readBoolean()) {
            settings = new Configuration(false);
            settings.readFields(in);
        }
    }

    FileSystem files() throws IOException {
        FileSystem files = opened;
        if (files == null) {
            if (settings == null) {
                files = new PlainDisk();
                files.initialize(uri, new Configuration(false));
            } else {
                files = FileSystem.get(uri, settings);
            }
            opened = files;
        }
        return files;
    }

    boolean isDisk() {
        return settings == null;
    }

    boolean isObjectStore() {
        return OBJECT_STORES.contains(uri.getScheme());
    }

    boolean isS3A() {
        return "s3a".equals(uri.getScheme());
    }

    /** Whether a new file shows only when it is closed, and not at all if it is given up. */
    boolean showsWholeFilesOnly(Path file) throws IOException {
        return files().hasPathCapability(file, CommonPathCapabilities.ABORTABLE_STREAM);
    }

    FSDataOutputStream create(Path file, int bufferBytes) throws IOException {
        if (!isObjectStore()) {
            return files().create(file, true, bufferBytes);
        }
        // S3A would first ask whether there is a folder of that name.
        FSDataOutputStreamBuilder<?, ?> builder = files().createFile(file);
        return builder.overwrite(true)
                .recursive()
                .opt("fs.s3a.create.performance", "true")
                .build();
    }
}
