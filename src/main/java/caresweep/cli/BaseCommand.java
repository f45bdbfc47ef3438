package caresweep.cli;

import caresweep.data.DataStore;
import caresweep.model.BadInputException;
import caresweep.runtime.FullDisk;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What all commands share: the two streams, and writing the files that the user has named. */
abstract class BaseCommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    interface FileWriter {
        void write(Path path) throws IOException;
    }

    final PrintWriter out() {
        return Objects.requireNonNull(spec).commandLine().getOut();
    }

    final PrintWriter err() {
        return Objects.requireNonNull(spec).commandLine().getErr();
    }

    final DataStore data() {
        return Main.dataOf(Objects.requireNonNull(spec));
    }

    static void write(Path path, FileWriter writer) {
        try {
            Path parent = path.toAbsolutePath().getParent();
            if (parent != null && !Files.isDirectory(parent)) {
                Files.createDirectories(parent);
            }
            writer.write(path);
        } catch (IOException e) {
            throw new BadInputException(FullDisk.explain(path, e)
                    .orElse("%s: cannot be written (%s); name another place".formatted(path, e)));
        }
    }
}
