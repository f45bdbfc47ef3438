package caresweep.format.text;

import caresweep.model.BadInputException;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/**
 * A file to read, wherever it lies: on disk, on a cluster's file system or in an archive.
 *
 * @param isSheet whether it is the sheet of a workbook as text, with a line for each row
 */
public record InputFile(String path, long size, Opener opener, boolean isSheet) {
    public InputFile(String path, long size, Opener opener) {
        this(path, size, opener, false);
    }

    /** A line's place, for a message. */
    public String at(long line) {
        return path + ", " + line(line);
    }

    /** As in "line 3". */
    public String line(long number) {
        return (isSheet ? "row " : "line ") + number;
    }

    /** Opens the file anew on every call. */
    public interface Opener {
        InputStream open() throws IOException;
    }

    public static InputFile of(Path file) {
        try {
            if (Files.isDirectory(file)) {
                throw new BadInputException(file + ": this is a folder; name a file");
            }
            return new InputFile(file.toString(), Files.size(file), () -> Files.newInputStream(file));
        } catch (IOException e) {
            throw unreadable(file.toString(), e);
        }
    }

    /** The last part of the path. */
    public String name() {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf(File.separatorChar)) + 1);
    }

    public static BadInputException unreadable(String path, IOException cause) {
        if (cause instanceof NoSuchFileException || cause instanceof FileNotFoundException) {
            return new BadInputException(path + ": no such file or folder; check the path");
        }
        String why = cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
        return new BadInputException(path + ": cannot be read: " + why);
    }
}
