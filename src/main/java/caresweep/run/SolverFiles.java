package caresweep.run;

import caresweep.format.base.InstanceSource;
import caresweep.format.text.InputFile;
import caresweep.format.text.Text;
import caresweep.model.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.io.IOUtils;
import org.apache.commons.lang3.StringUtils;

/** Reads the files of a job's external solvers, each once. */
public final class SolverFiles {
    /** The driver and every executor hold them in memory. */
    private static final long MAX_BYTES = 256 * Text.MEGABYTE;

    private static final int MAX_FILES = 10_000;
    private static final int MAX_DEPTH = 20;

    private final Function<String, InstanceSource> opener;
    private final Map<String, List<SolverFile>> byPath = new HashMap<>();
    private long bytes;
    private int count;

    /** {@code opener} takes a path as the job file means it. */
    public SolverFiles(Function<String, InstanceSource> opener) {
        this.opener = opener;
    }

    /** What a file or folder is called in the working folder. */
    public static String nameOf(String path) {
        String bare = StringUtils.stripEnd(path, "/");
        return bare.substring(bare.lastIndexOf('/') + 1);
    }

    /** A file, or all files below a folder. */
    public List<SolverFile> read(String path) {
        return byPath.computeIfAbsent(path, key -> read(StringUtils.stripEnd(path, "/"), nameOf(path)));
    }

    private List<SolverFile> read(String path, String name) {
        InstanceSource source = opener.apply(path);
        if (++count > MAX_FILES || StringUtils.countMatches(name, '/') > MAX_DEPTH) {
            throw overLimit(source.path(), MAX_FILES + " files in folders " + MAX_DEPTH + " deep");
        }
        if (source instanceof InstanceSource.Folder folder) {
            return folder.names().stream()
                    // These change when a solver is merely run or committed, and would give its runs new ids.
                    .filter(inner -> !inner.startsWith(".") && !inner.equals("__pycache__"))
                    .flatMap(inner -> read(path + "/" + inner, name + "/" + inner).stream())
                    .toList();
        }
        return List.of(new SolverFile(name, content(((InstanceSource.File) source).file())));
    }

    private byte[] content(InputFile file) {
        bytes += file.size();
        if (bytes > MAX_BYTES) {
            throw overLimit(file.path(), MAX_BYTES / Text.MEGABYTE + " MB");
        }
        if (file.size() == 0) {
            // It may be a pipe, which would never open.
            return new byte[0];
        }
        try (InputStream in = file.opener().open()) {
            return IOUtils.toByteArray(in, file.size());
        } catch (IOException e) {
            throw InputFile.unreadable(file.path(), e);
        }
    }

    private static BadInputException overLimit(String path, String limit) {
        return new BadInputException(
                "%s: a job's solvers are over the limit of %s; install what is large on the executors"
                        .formatted(path, limit));
    }
}
