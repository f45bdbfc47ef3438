package caresweep.format;

import caresweep.model.BadInputException;
import caresweep.model.Dependency;
import caresweep.model.Instance;
import caresweep.model.StaffRow;
import caresweep.model.TravelMatrix;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The files of one instance: a folder's four, or one in the Udine format.
 *
 * @param path the folder or file, for messages
 * @param folder whether {@code files} are the contents of a folder
 */
public record InstanceFiles(String path, boolean folder, List<InputFile> files) {
    public static final List<String> NAMES =
            List.of(StaffFile.NAME, VisitsFile.NAME, MatrixFile.NAME, DependencyFile.NAME);

    public static InstanceFiles at(Path path) {
        if (!Files.isDirectory(path)) {
            return new InstanceFiles(path.toString(), false, List.of(InputFile.of(path)));
        }
        try (Stream<Path> listing = Files.list(path)) {
            List<InputFile> files = listing.filter(
                            file -> isOneOfTheFour(file.getFileName().toString()))
                    .sorted()
                    .map(InputFile::of)
                    .toList();
            return new InstanceFiles(path.toString(), true, files);
        } catch (IOException e) {
            throw InputFile.unreadable(path.toString(), e);
        }
    }

    public static boolean isOneOfTheFour(String fileName) {
        return NAMES.contains(fileName.toLowerCase(Locale.ROOT));
    }

    /** Whether a file's content, whatever its name, could be a Udine instance. */
    public static boolean isJson(InputFile file) {
        try {
            return Json.startsAnObject(file);
        } catch (BadInputException e) {
            return false;
        }
    }

    /** Reads the instance, or throws a {@link BadInputException} with all of its faults. */
    public Instance read(Consumer<String> warnings) {
        Faults faults = new Faults(warnings);
        if (folder) {
            return readFour(faults);
        }
        if (!Json.startsAnObject(files.get(0))) {
            throw new BadInputException("%s: not an instance; name a folder that holds %s, or a Udine JSON file"
                    .formatted(path, String.join(", ", NAMES)));
        }
        return UdineFile.read(files.get(0), faults);
    }

    private Instance readFour(Faults faults) {
        Optional<VisitsFile> visits = faults.attempt(() -> new VisitsFile(file(VisitsFile.NAME), faults));
        List<Integer> types = visits.map(VisitsFile::types).orElse(List.of());
        int rows = visits.map(VisitsFile::rowCount).filter(count -> count >= 2).orElse(0);
        Optional<List<StaffRow>> staff = faults.attempt(() -> StaffFile.read(file(StaffFile.NAME), types, faults));
        Optional<TravelMatrix> travel = faults.attempt(() -> file(MatrixFile.NAME))
                .filter(file -> rows > 0)
                .flatMap(file -> faults.attempt(() -> MatrixFile.read(file, rows, faults)));
        Optional<List<Dependency>> dependencies =
                faults.attempt(() -> DependencyFile.read(file(DependencyFile.NAME), rows, faults));
        faults.throwIfAny();
        return Instance.of(
                types,
                staff.orElseThrow(),
                visits.orElseThrow().visits(),
                travel.orElseThrow(),
                dependencies.orElseThrow());
    }

    private InputFile file(String name) {
        List<InputFile> found = files.stream()
                .filter(file -> file.name().equalsIgnoreCase(name))
                .toList();
        if (found.isEmpty()) {
            String cure =
                    name.equals(DependencyFile.NAME) ? "for a day without dependencies, add an empty one" : "add it";
            throw new BadInputException("%s: the file %s is missing; %s".formatted(path, name, cure));
        }
        if (found.size() > 1) {
            throw new BadInputException("%s: both %s and %s are there; remove one"
                    .formatted(path, found.get(0).name(), found.get(1).name()));
        }
        return found.get(0);
    }
}
