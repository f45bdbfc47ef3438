package caresweep.external;

import caresweep.runtime.TempFolder;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.file.PathUtils;

/** The temporary folder of one run of an external solver. */
public record RunFolder(Path root) {
    static RunFolder in(TempFolder temp) throws IOException {
        RunFolder folder = new RunFolder(temp.root());
        Files.createDirectory(folder.work());
        return folder;
    }

    /** The solver's working folder, which holds just its own files. */
    Path work() {
        return root.resolve("work");
    }

    Path input() {
        return root.resolve("day");
    }

    Path plan() {
        return root.resolve("plan.json");
    }

    /** The file that the solver appends its plans to. */
    Path plans() {
        return root.resolve("plans.jsonl");
    }

    /** The monitor's copy of those lines, with the time of each. */
    Path received() {
        return root.resolve("received");
    }

    /** Written when a plugin is called. */
    Path start() {
        return root.resolve("start");
    }

    Path exit() {
        return root.resolve("ending");
    }

    /** What the solver's processes can be known by. */
    String mark() {
        return String.valueOf(root.getFileName());
    }

    /** 0 if a file went away while they were being counted. */
    long bytes() {
        try {
            return PathUtils.sizeOfDirectory(root);
        } catch (IOException | UncheckedIOException e) {
            return 0;
        }
    }

    /** Without this folder's random name, so that like messages are equal. */
    String anonymous(String text) {
        return text.replace(work() + File.separator, "").replace(root + File.separator, "");
    }

    void delete() {
        FileUtils.deleteQuietly(root.toFile());
    }
}
