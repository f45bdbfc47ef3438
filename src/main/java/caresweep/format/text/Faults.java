package caresweep.format.text;

import caresweep.model.BadInputException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Gathers what is wrong with some input, so that the user hears all of it at once. */
public final class Faults {
    private static final int MAX_SHOWN_PER_FILE = 50;
    private static final int MAX_WARNINGS_OF_A_KIND = 10;
    private static final int MAX_VALUE_LENGTH = 40;

    private final Set<String> shown = new LinkedHashSet<>();
    private final Set<List<String>> warnedColumns = new HashSet<>();
    private final Map<String, Integer> countByFile = new LinkedHashMap<>();
    private final Consumer<String> warnings;
    private int count;

    public Faults(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    public void add(InputFile file, String problem) {
        add(file.path(), file.path() + ": " + problem);
    }

    public void add(InputFile file, long line, String problem) {
        add(file.path(), file.at(line) + ": " + problem);
    }

    /** Adds a fault of one value; {@code problem} goes on from the quoted value. */
    public void add(InputCell cell, String problem) {
        add(cell.file().path(), cell.says(problem));
    }

    private void add(String file, String message) {
        count++;
        // Each user of a faulty item may run into the same fault.
        if (!shown.contains(message) && countByFile.merge(file, 1, Integer::sum) <= MAX_SHOWN_PER_FILE) {
            shown.add(message);
        }
    }

    public void warn(String message) {
        warnings.accept(message);
    }

    /** For a word that may fill a whole column. */
    public void warnOncePerColumn(InputCell cell, String problem) {
        if (warnedColumns.add(List.of(cell.file().path(), cell.column()))) {
            warn(cell.says(problem));
        }
    }

    /** The first few of one kind, and how many more there are. */
    public void warnOfEach(List<String> messages) {
        int more = messages.size() - MAX_WARNINGS_OF_A_KIND;
        for (int i = 0; i < Math.min(messages.size(), MAX_WARNINGS_OF_A_KIND); i++) {
            boolean cut = more > 0 && i == MAX_WARNINGS_OF_A_KIND - 1;
            warn(messages.get(i) + (cut ? " (and " + more + " more like it)" : ""));
        }
    }

    /** Puts their one cause in place of a file's faults. */
    public void replace(InputFile file, long line, String cause) {
        shown.removeIf(message -> message.startsWith(file.path()));
        countByFile.remove(file.path());
        add(file, line, cause);
    }

    /** A column that nothing reads may hold a rule, or be a known one misspelt. */
    public void warnOfIgnored(InputFile file, List<String> columns) {
        if (!columns.isEmpty()) {
            warn("%s: %s ignored: %s"
                    .formatted(
                            file.path(),
                            columns.size() == 1 ? "this column is" : "these columns are",
                            columns.stream().map(Faults::quote).collect(Collectors.joining(", "))));
        }
    }

    public int count() {
        return count;
    }

    /** Runs a step that may give up on its file; the other files are still read. */
    public <T> Optional<T> attempt(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (BadInputException e) {
            add("the input", e.getMessage());
            return Optional.empty();
        }
    }

    /** Handles every item, even if some are at fault. */
    public <T> void each(List<T> items, Consumer<T> handler) {
        for (T item : items) {
            attempt(() -> {
                handler.accept(item);
                return item;
            });
        }
    }

    public void throwIfAny() {
        if (count == 0) {
            return;
        }
        List<String> lines = new ArrayList<>(shown);
        countByFile.forEach((file, faults) -> {
            if (faults > MAX_SHOWN_PER_FILE) {
                lines.add(file + ": and " + (faults - MAX_SHOWN_PER_FILE) + " more faults");
            }
        });
        throw new BadInputException(String.join("\n", lines));
    }

    /** A user's value, short and without control characters, fit for a terminal. */
    public static String quote(String value) {
        String brief = value.length() > MAX_VALUE_LENGTH ? value.substring(0, MAX_VALUE_LENGTH) + "..." : value;
        return "'" + brief.replaceAll("\\p{Cc}", "?") + "'";
    }
}
