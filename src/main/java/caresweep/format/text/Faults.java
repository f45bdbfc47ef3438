package caresweep.format.text;

import caresweep.model.BadInputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Gathers what is wrong with some input, so that the user hears all of it at once. */
public final class Faults {
    private static final int MAX_SHOWN_PER_FILE = 50;
    private static final int MAX_VALUE_LENGTH = 40;

    private final List<String> shown = new ArrayList<>();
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
        add(file.path(), file.path() + ", line " + line + ": " + problem);
    }

    /** Adds a fault of one value; {@code problem} goes on from the quoted value. */
    public void add(InputCell cell, String problem) {
        add(cell.file().path(), cell.place() + ": " + quote(cell.text()) + " " + problem);
    }

    private void add(String file, String message) {
        count++;
        if (countByFile.merge(file, 1, Integer::sum) <= MAX_SHOWN_PER_FILE) {
            shown.add(message);
        }
    }

    public void warn(String message) {
        warnings.accept(message);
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
