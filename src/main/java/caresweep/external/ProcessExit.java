package caresweep.external;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.OptionalDouble;
import org.apache.commons.io.FileUtils;

/**
 * How a solver's process ended.
 *
 * @param failure what it did wrong; empty if it ended by itself with exit code 0
 * @param began when it started, by the clock that dates files
 * @param output the end of its standard output, and then that of its error output
 */
record ProcessExit(Kind kind, String failure, Instant began, double seconds, double cpuSeconds, String output) {
    enum Kind {
        /** Its exit code says that a program was missing or could not be run. */
        NOT_STARTED,
        /** It was still running when its time was up. */
        OUT_OF_TIME,
        OTHER
    }

    /** From the start of the process to the last change of a file; empty if there is no such file. */
    OptionalDouble secondsUntilWritten(Path file) {
        try {
            double until = Duration.between(began, lastChange(file).toInstant()).toMillis() / 1e3;
            return OptionalDouble.of(Math.max(0, Math.min(seconds, until)));
        } catch (IOException e) {
            return OptionalDouble.empty();
        }
    }

    /** Unlike the date of its content, this one shows when a file was moved into place. */
    private static FileTime lastChange(Path file) throws IOException {
        return file.getFileSystem().supportedFileAttributeViews().contains("unix")
                ? (FileTime) Files.getAttribute(file, "unix:ctime")
                : Files.getLastModifiedTime(file);
    }

    void write(Path file) throws IOException {
        try (DataOutputStream out = new DataOutputStream(FileUtils.openOutputStream(file.toFile()))) {
            out.writeUTF(kind.name());
            out.writeUTF(failure);
            out.writeLong(began.toEpochMilli());
            out.writeDouble(seconds);
            out.writeDouble(cpuSeconds);
            out.writeUTF(output);
        }
    }

    static ProcessExit read(Path file) throws IOException {
        try (DataInputStream in = new DataInputStream(Files.newInputStream(file))) {
            return new ProcessExit(
                    Kind.valueOf(in.readUTF()),
                    in.readUTF(),
                    Instant.ofEpochMilli(in.readLong()),
                    in.readDouble(),
                    in.readDouble(),
                    in.readUTF());
        }
    }
}
