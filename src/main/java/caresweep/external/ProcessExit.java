package caresweep.external;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;

/**
 * How a solver's process ended.
 *
 * @param failure what it did wrong; empty if it ended by itself with exit code 0
 * @param started false if its exit code says that a program was missing or could not be run
 * @param output the end of its standard output, and then that of its error output
 */
record ProcessExit(String failure, boolean started, double seconds, double cpuSeconds, String output) {
    void write(Path file) throws IOException {
        try (DataOutputStream out = new DataOutputStream(FileUtils.openOutputStream(file.toFile()))) {
            out.writeUTF(failure);
            out.writeBoolean(started);
            out.writeDouble(seconds);
            out.writeDouble(cpuSeconds);
            out.writeUTF(output);
        }
    }

    static ProcessExit read(Path file) throws IOException {
        try (DataInputStream in = new DataInputStream(Files.newInputStream(file))) {
            return new ProcessExit(in.readUTF(), in.readBoolean(), in.readDouble(), in.readDouble(), in.readUTF());
        }
    }
}
