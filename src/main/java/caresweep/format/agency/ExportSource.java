package caresweep.format.agency;

import caresweep.format.base.InstanceSource;
import caresweep.format.text.Faults;
import caresweep.format.text.InputFile;
import caresweep.format.text.Spelling;
import caresweep.format.text.Text;
import caresweep.model.BadInputException;
import caresweep.model.Words;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The tables of an export: the CSV files of a folder, or the sheets of a workbook. */
final class ExportSource {
    private static final Pattern TEXT_FILE = Pattern.compile("(?i)\\.(csv|tsv|txt)$");

    final Faults faults;
    final ImportOptions options;
    final LocalDate epoch;
    private final Path path;
    private final boolean isFolder;
    private final Map<TableKind, InputFile> files = new EnumMap<>(TableKind.class);
    private final Set<String> usedNames = new HashSet<>();

    ExportSource(Path path, ImportOptions options, Faults faults) {
        this.path = path;
        this.options = options;
        this.faults = faults;
        requireKnownColumns();
        InstanceSource source = InstanceSource.at(path);
        isFolder = source instanceof InstanceSource.Folder;
        if (source instanceof InstanceSource.Folder folder) {
            epoch = Sheets.USUAL_EPOCH;
            take(
                    folder.names().stream()
                            .filter(name ->
                                    !name.startsWith(".") && !folder.isFolder().test(name))
                            .toList(),
                    folder.file());
        } else if (Text.isZip(InputFile.of(path))) {
            Sheets sheets = new Sheets(path, name -> kindOf(name).isPresent(), faults);
            epoch = sheets.epoch();
            take(sheets.byName().keySet(), sheets.byName()::get);
        } else {
            throw new BadInputException(
                    path
                            + ": this is neither a folder of CSV files nor an .xlsx workbook; name the folder, or save the workbook as .xlsx without a password");
        }
    }

    private void requireKnownColumns() {
        List<String> known = Arrays.stream(TableKind.values())
                .flatMap(kind -> kind.columns().stream().flatMap(column -> Stream.of(column, kind + "." + column)))
                .toList();
        options.columns().keySet().stream()
                .filter(name -> !known.contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw new BadInputException(
                            "--column %s: no table has such a column%s; write our name first, as in minutes=Duur"
                                    .formatted(
                                            Faults.quote(name),
                                            Spelling.hint(name, known).replace("?", "")));
                });
    }

    private static Optional<TableKind> kindOf(String name) {
        String key = Text.key(TEXT_FILE.matcher(name).replaceFirst(""));
        return Arrays.stream(TableKind.values())
                .filter(kind -> kind.toString().equals(key))
                .findFirst();
    }

    private void take(Collection<String> names, Function<String, InputFile> file) {
        List<String> others = new ArrayList<>();
        for (String name : names) {
            Optional<TableKind> kind = kindOf(name);
            if (kind.isEmpty()) {
                others.add(Faults.quote(name));
            } else if (files.put(kind.get(), file.apply(name)) != null) {
                throw new BadInputException(
                        "%s: %s is a second table %s; remove one".formatted(path, Faults.quote(name), kind.get()));
            }
        }
        if (!others.isEmpty()) {
            faults.warn("%s: ignored, since the tables are called %s: %s"
                    .formatted(
                            path,
                            Words.and(Arrays.stream(TableKind.values())
                                    .map(String::valueOf)
                                    .toList()),
                            String.join(", ", others)));
        }
    }

    boolean has(TableKind kind) {
        return files.containsKey(kind);
    }

    InputFile file(TableKind kind) {
        InputFile file = files.get(kind);
        if (file == null) {
            throw new BadInputException("%s: the %s is missing; add it, with the columns %s"
                    .formatted(
                            path,
                            isFolder ? "file " + kind + ".csv" : "sheet " + kind,
                            String.join(", ", kind.required)));
        }
        return file;
    }

    /** The key of {@code --column} that applies to a table's column. */
    Optional<String> ownKey(TableKind kind, String column) {
        return Stream.of(kind + "." + column, column)
                .filter(options.columns()::containsKey)
                .findFirst();
    }

    void noteUse(String key) {
        usedNames.add(key);
    }

    /** Once all tables are read. */
    void requireOwnNamesUsed() {
        options.columns().forEach((key, own) -> {
            if (!usedNames.contains(key)) {
                throw new BadInputException("--column %s=%s: no table that has a column %s has one called %s"
                        .formatted(key, own, key, Faults.quote(own)));
            }
        });
    }
}
