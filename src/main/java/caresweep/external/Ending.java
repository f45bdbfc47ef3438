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
 * @param output the end of its error output, or else of its standard output
 */
record Ending(String failure, double seconds, double cpuSeconds, String output) {
    void write(Path file) throws IOException {
        try (DataOutputStream out = new DataOutputStream(FileUtils.openOutputStream(file.toFile()))) {
            out.writeUTF(failure);
            out.writeDouble(seconds);
            out.writeDouble(cpuSeconds);
            out.writeUTF(output);
        }
    }

    static Ending read(Path file) throws IOException {
        try (DataInputStream in = new DataInputStream(Files.newInputStream(file))) {
            return new Ending(in.readUTF(), in.readDouble(), in.readDouble(), in.readUTF());
        }
    }
}
