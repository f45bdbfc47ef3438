package caresweep.format.base;

import caresweep.format.text.InputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What a user has named as an instance, on any file system: a file or a folder. */
public sealed interface InstanceSource {
    /** For messages. */
    String path();

    /** One file. */
    record File(InputFile file) implements InstanceSource {
        @Override
        public String path() {
            return file.path();
        }
    }

    /** A folder, with the sorted names of all that it holds. */
    record Folder(String path, List<String> names, Function<String, InputFile> file, Predicate<String> isFolder)
            implements InstanceSource {}

    static InstanceSource at(Path path) {
        if (!Files.isDirectory(path)) {
            return new File(InputFile.of(path));
        }
        try (Stream<Path> listing = Files.list(path)) {
            return new Folder(
                    path.toString(),
                    listing.map(file -> file.getFileName().toString()).sorted().toList(),
                    name -> InputFile.of(path.resolve(name)),
                    name -> Files.isDirectory(path.resolve(name)));
        } catch (IOException e) {
            throw InputFile.unreadable(path.toString(), e);
        }
    }
}
