package caresweep.export;

import caresweep.external.CommandProgram;
import caresweep.external.ExternalEntry;
import caresweep.format.Formats;
import caresweep.format.text.Faults;
import caresweep.format.text.InputFile;
import caresweep.job.BestKnown;
import caresweep.results.storage.Location;
import caresweep.run.SolverFile;
import caresweep.run.SolverFiles;
import caresweep.sweep.FoundDay;
import caresweep.sweep.LoadedJob;
import caresweep.sweep.ResolvedJob;
import java.io.InputStream;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Copies the user's own days and the solvers' files into an export, and words the job that names them there. */
final class StudyFiles {
    private static final String BEST_KNOWN = "best-known.csv";

    private final LoadedJob loaded;
    private final Location target;
    private final Consumer<String> messages;

    /** By a day's name in the results, how the exported job names it. */
    private final Map<String, String> days = new LinkedHashMap<>();

    /** By a path of the job, that of its copy. */
    private final Map<String, String> copies = new HashMap<>();

    /** In lower case, since not every file system tells the cases apart. */
    private final Set<String> taken = new HashSet<>();

    StudyFiles(LoadedJob loaded, Location target, Consumer<String> messages) {
        this.loaded = loaded;
        this.target = target;
        this.messages = messages;
    }

    /** Gives the text of the job. */
    String copy() {
        loaded.days()
                .forEach((name, day) ->
                        days.put(name, day instanceof FoundDay.AtPath own ? copyDay(name, own) : day.toString()));
        SolverFiles files = loaded.solverFiles(target);
        loaded.job().solvers().values().stream()
                .flatMap(solver -> solver.paths().stream())
                .distinct()
                .forEach(path -> copies.put(path, copySolverFile(path, files.read(path))));
        loaded.job().solvers().values().stream()
                .flatMap(solver -> solver instanceof ExternalEntry external ? absolutePaths(external) : Stream.empty())
                .distinct()
                .forEach(path -> messages.accept("warning: a solver names " + Faults.quote(path)
                        + ", which is not among its files; the export repeats the study only where that exists"));
        loaded.bestKnown().ifPresent(this::copyBestKnown);
        return ResolvedJob.text(
                loaded.job(), List.copyOf(days.values()), path -> Objects.requireNonNull(copies.get(path)));
    }

    String pathOf(String day) {
        return Objects.requireNonNull(days.get(day));
    }

    /** Under its name, which it then keeps. Whatever else lies in a day's folder stays private. */
    private String copyDay(String name, FoundDay.AtPath day) {
        Location source = day.location();
        String parents = day.names().contains(name) ? name.substring(0, name.lastIndexOf('/') + 1) : "";
        String path = freePath("days", parents + source.name());
        if (source.isFolder()) {
            target.child(path).makeFolder();
            source.list().stream()
                    .filter(file -> Formats.isInstanceFileName(file.name()))
                    .forEach(file -> copy(file::open, target.child(path).child(file.name())));
        } else {
            copy(source::open, target.child(path));
        }
        return path;
    }

    private String copySolverFile(String original, List<SolverFile> files) {
        String path = freePath("solvers", SolverFiles.nameOf(original));
        if (files.isEmpty()) {
            target.child(path).makeFolder();
        }
        files.forEach(file -> copy(file::open, target.child(path).parent().child(file.name())));
        return path;
    }

    /** A second file of one name goes into a numbered folder, since its name is part of what it is. */
    private String freePath(String folder, String name) {
        String path = folder + "/" + name;
        for (int number = 2; !taken.add(path.toLowerCase(Locale.ROOT)); number++) {
            path = folder + "-" + number + "/" + name;
        }
        return path;
    }

    private static void copy(InputFile.Opener source, Location copy) {
        copy.write(out -> {
            try (InputStream in = source.open()) {
                in.transferTo(out);
            }
        });
    }

    private static Stream<String> absolutePaths(ExternalEntry solver) {
        Stream<String> words =
                solver.program() instanceof CommandProgram command ? command.words().stream() : Stream.empty();
        return Stream.concat(words, solver.params().values().stream())
                .map(word -> word.replaceFirst("^[\\w-]+=", ""))
                .filter(word -> word.startsWith("/"));
    }

    /** Anew, since the file may name a day by folders that the export does not have. */
    private void copyBestKnown(BestKnown values) {
        Map<String, List<String>> aliases = new LinkedHashMap<>();
        loaded.days().forEach((name, day) -> aliases.put(name, day.ownAliases(name)));
        target.child(BEST_KNOWN).write(values.toCsv(aliases));
        copies.put(loaded.job().bestKnown().orElseThrow(), BEST_KNOWN);
    }
}
