package caresweep.external;

import caresweep.run.MemoryLimit;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link SolverMonitor} is told.
 *
 * @param seconds after which the solver is stopped
 */
record MonitorOrder(
        RunFolder folder, double seconds, @Nullable MemoryLimit memory, List<String> command) {
    void write(OutputStream monitor) throws IOException {
        DataOutputStream out = new DataOutputStream(monitor);
        out.writeUTF(folder.root().toString());
        out.writeDouble(seconds);
        out.writeLong(memory == null ? 0 : memory.megabytes());
        out.writeInt(command.size());
        for (String word : command) {
            out.writeUTF(word);
        }
        out.flush();
    }

    static MonitorOrder read(InputStream sweep) throws IOException {
        DataInputStream in = new DataInputStream(sweep);
        RunFolder folder = new RunFolder(Path.of(in.readUTF()));
        double seconds = in.readDouble();
        long megabytes = in.readLong();
        List<String> command = new ArrayList<>();
        for (int words = in.readInt(); words > 0; words--) {
            command.add(in.readUTF());
        }
        return new MonitorOrder(folder, seconds, megabytes == 0 ? null : new MemoryLimit(megabytes), command);
    }
}
