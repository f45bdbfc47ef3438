package caresweep.format;

import caresweep.model.BadInputException;
import caresweep.model.Dependency;
import caresweep.model.Instance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The files of one instance: a folder's four, or one in the Udine format.
 *
 * @param path the folder or file, for messages
 * @param folder whether {@code files} are the contents of a folder
 * @param others the names of whatever else the folder holds, each folder's with a slash, for advice
 */
public record InstanceFiles(String path, boolean folder, List<InputFile> files, List<String> others) {
    public static final List<String> NAMES =
            List.of(StaffFile.NAME, VisitsFile.NAME, MatrixFile.NAME, DependencyFile.NAME);

    private static final int MOST_OTHERS = 200;

    public InstanceFiles(String path, boolean folder, List<InputFile> files) {
        this(path, folder, files, List.of());
    }

    public static InstanceFiles at(Path path) {
        if (!Files.isDirectory(path)) {
            return new InstanceFiles(path.toString(), false, List.of(InputFile.of(path)));
        }
        try (Stream<Path> listing = Files.list(path)) {
            List<String> names =
                    listing.map(file -> file.getFileName().toString()).sorted().toList();
            return ofFolder(
                    path.toString(),
                    names,
                    name -> InputFile.of(path.resolve(name)),
                    name -> Files.isDirectory(path.resolve(name)));
        } catch (IOException e) {
            throw InputFile.unreadable(path.toString(), e);
        }
    }

    /** Sorts the contents of a folder on any file system. */
    public static InstanceFiles ofFolder(
            String path, List<String> names, Function<String, InputFile> file, Predicate<String> isFolder) {
        List<InputFile> four =
                names.stream().filter(InstanceFiles::isOneOfTheFour).map(file).toList();
        List<String> others = names.stream()
                .filter(name -> four.size() < NAMES.size() && !isOneOfTheFour(name) && !name.startsWith("."))
                .limit(MOST_OTHERS)
                .map(name -> isFolder.test(name) ? name + "/" : name)
                .toList();
        return new InstanceFiles(path, true, four, others);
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

    /** Whether a file is a Udine instance, sound or not, and so no plan or page. */
    public static boolean isUdine(InputFile file) {
        return isJson(file) && Text.read(file, Json.MAX_BYTES).contains("\"patients\"");
    }

    /** Reads the instance, or throws a {@link BadInputException} with all of its faults. */
    public Instance read(Consumer<String> warnings) {
        Faults faults = new Faults(warnings);
        if (folder) {
            Optional<String> advice = files.isEmpty() ? Advice.forFolderOfDays(path, others) : Optional.empty();
            if (advice.isPresent()) {
                throw new BadInputException(path + ": " + advice.get());
            }
            return readFour(faults);
        }
        if (!isJson(files.get(0))) {

            throw new BadInputException(path + ": not an instance; " + Advice.forFile(files.get(0)));
        }
        return UdineFile.read(files.get(0), faults);
    }

    private Instance readFour(Faults faults) {
        Optional<VisitsFile> visits = faults.attempt(() -> new VisitsFile(file(VisitsFile.NAME), faults));
        List<Integer> types = visits.map(VisitsFile::types).orElse(List.of());
        Optional<VisitsFile> sized = visits.filter(read -> read.rowCount() >= 2);
        Optional<StaffFile> staff = faults.attempt(() -> new StaffFile(file(StaffFile.NAME), types, faults));
        Optional<MatrixFile.Result> matrix = faults.attempt(() -> file(MatrixFile.NAME))
                .filter(file -> sized.isPresent())
                .flatMap(file -> faults.attempt(() -> MatrixFile.read(file, sized.orElseThrow(), faults)))
                .flatMap(read -> read);
        matrix.ifPresent(read -> visits.orElseThrow().warnOfIgnoredColumns(read.labelColumns()));
        int rows =
                sized.filter(VisitsFile::isNumbered).map(VisitsFile::rowCount).orElse(0);
        Optional<List<Dependency>> dependencies =
                faults.attempt(() -> DependencyFile.read(file(DependencyFile.NAME), rows, faults));
        faults.throwIfAny();
        Instance day = Instance.of(
                        types,
                        staff.orElseThrow().rows(),
                        visits.orElseThrow().visits(),
                        matrix.orElseThrow().travel(),
                        dependencies.orElseThrow())
                .withLegend(visits.orElseThrow().legend(staff.orElseThrow().sawClock()));
        Times.overlong(day)
                .ifPresent(
                        problem -> faults.add(file(VisitsFile.NAME), "here and in " + StaffFile.NAME + ", " + problem));
        faults.throwIfAny();
        return day;
    }

    private InputFile file(String name) {
        List<InputFile> found = files.stream()
                .filter(file -> file.name().equalsIgnoreCase(name))
                .toList();
        if (found.isEmpty()) {
            throw new BadInputException(
                    "%s: the file %s is missing; %s".formatted(path, name, Advice.forMissing(name, others)));
        }
        if (found.size() > 1) {
            throw new BadInputException("%s: both %s and %s are there; remove one"
                    .formatted(path, found.get(0).name(), found.get(1).name()));
        }
        return found.get(0);
    }
}
