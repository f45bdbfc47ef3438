package caresweep.run;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.FileUtils;

/** A file of an external solver. It travels with the job, so that a run gets just the content that its id names. */
public final class SolverFile implements Serializable {
    private static final long serialVersionUID = 1;

    private final String name;
    private final byte[] content;
    private final String sha256;

    /** {@code name} is its path in a run's working folder. */
    SolverFile(String name, byte[] content) {
        this.name = name;
        this.content = content;
        sha256 = DigestUtils.sha256Hex(content);
    }

    public String name() {
        return name;
    }

    public InputStream open() {
        return new ByteArrayInputStream(content);
    }

    /** It may be run, since not every file system that it can come from has permissions. */
    public void copyInto(Path folder) throws IOException {
        File copy = folder.resolve(name).toFile();
        FileUtils.writeByteArrayToFile(copy, content);
        copy.setExecutable(true);
    }

    /** Of the names and contents, in any order. */
    public static String hash(List<SolverFile> files) {
        return DigestUtils.sha256Hex(files.stream()
                        .map(file -> file.sha256 + file.name)
                        .sorted()
                        .collect(Collectors.joining("\0")))
                .substring(0, 16);
    }
}
