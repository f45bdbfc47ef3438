package caresweep.format.fourfile;

import caresweep.format.text.CsvTable;
import caresweep.format.text.Faults;
import caresweep.format.text.Fields;
import caresweep.format.text.InputCell;
import caresweep.format.text.InputFile;
import caresweep.format.text.Numbers;
import caresweep.format.text.Text;
import caresweep.format.text.Times;
import caresweep.model.Dependency;
import caresweep.model.Dependency.Lag;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads temp_dep.txt. */
final class DependencyFile {
    static final String NAME = "temp_dep.txt";
    private static final List<String> COLUMNS =
            List.of("visit_1", "visit_2", "order_num", "min_diff", "max_diff", "fixed_order", "type");
    private static final String APART = "apart";

    /** With the optional one. It needs a header, or a line with an index before it could pass for one that has it. */
    static final List<String> KNOWN_COLUMNS =
            Stream.concat(COLUMNS.stream(), Stream.of(APART)).toList();

    private static final Pattern COUNT = Pattern.compile("(?i)\\W*(?:temp[\\w .]{0,20}?\\W+)?(\\d{1,9})\\W*");
    private static final int MAX_LINES = 400_000;

    private final InputFile file;
    private final int rowCount;
    private final Faults faults;
    private final Numbers numbers;
    private final Times times;
    private final List<Dependency> dependencies = new ArrayList<>();
    private final Map<List<Integer>, Deque<Half>> unpaired = new LinkedHashMap<>();
    private final List<Integer> statedCounts = new ArrayList<>();
    private final Set<Integer> inBrokenLines = new HashSet<>();
    private List<String> header = COLUMNS.stream().map(Text::key).toList();
    private boolean headed;
    private char separator = ' ';
    private int lines;

    /** {@code apart} is null where the line does not say. */
    private record Half(
            long line,
            int from,
            int to,
            Lag lag,
            int label,
            @Nullable Boolean apart) {}

    private DependencyFile(InputFile file, int rowCount, Faults faults) {
        this.file = file;
        this.rowCount = rowCount;
        this.faults = faults;
        numbers = new Numbers(faults);
        times = new Times(numbers, faults);
    }

    /** Reads the pairs; {@code rowCount} is that of visits.csv, or 0 if it is not known. */
    static List<Dependency> read(InputFile file, int rowCount, Faults faults) {
        DependencyFile reader = new DependencyFile(file, rowCount, faults);
        Text.lines(file, Text.MAX_TABLE_BYTES, reader::readLine);
        reader.numbers.settleMarks(reader.separator);
        reader.reportUnpaired();
        reader.checkCount();
        return reader.dependencies;
    }

    private boolean readLine(long number, String line) {
        Fields fields = Fields.of(line);
        if (fields.isBlankOrComment()) {
            return true;
        }
        Matcher count = COUNT.matcher(line);
        List<String> keys =
                fields.size() < 100 ? fields.values().stream().map(Text::key).toList() : List.of();
        if (line.length() < 100 && count.matches() && (lines == 0 || !fields.mostlyNumbers())) {
            statedCounts.add(Integer.valueOf(count.group(1)));
        } else if (COLUMNS.stream().map(Text::key).allMatch(keys::contains)) {
            header = keys;
            headed = true;
            KNOWN_COLUMNS.stream()
                    .filter(name -> Collections.frequency(keys, Text.key(name)) > 1)
                    .forEach(name -> faults.add(file, number, "two columns are named " + name + "; remove one"));
            faults.warnOfIgnored(
                    file,
                    fields.values().stream()
                            .filter(name -> !CsvTable.isAmong(name, KNOWN_COLUMNS) && !CsvTable.isIndex(name))
                            .toList());
        } else if (lines > 0 || headed || (fields.mostlyNumbers() && fields.size() > 1)) {
            readData(number, fields);
        } else if (fields.values().stream().filter(Numbers::looksLikeOne).count() > 2) {
            faults.add(file, number, Faults.quote(line) + " is neither a title nor a dependency; correct or remove it");
        }
        if (lines > MAX_LINES) {
            faults.add(file, number, "over the limit of " + MAX_LINES / 2 + " dependencies");
        }
        return lines <= MAX_LINES;
    }

    private void readData(long number, Fields fields) {
        lines++;
        separator = fields.separator();
        List<String> values = fields.values();
        // An index column without a name, as R and pandas write it.
        if (values.size() == header.size() + 1 && isIndex(values.get(0))) {
            values = values.subList(1, values.size());
        }
        // Blanks cannot show an empty cell, so a line that is short may have lost any of its values.
        List<String> columns = separator == ' ' && header.contains(APART) ? KNOWN_COLUMNS : COLUMNS;
        int needed = columns.stream()
                        .mapToInt(name -> header.indexOf(Text.key(name)))
                        .max()
                        .orElseThrow()
                + 1;
        if (values.size() < needed || values.size() > header.size()) {
            faults.add(
                    file,
                    number,
                    "%s has %s values; a line needs %s%s"
                            .formatted(
                                    Faults.quote(String.join(" ", values)),
                                    values.size(),
                                    String.join(" ", columns),
                                    !headed && values.size() == KNOWN_COLUMNS.size()
                                            ? ", and may have apart only under a header with all eight names"
                                            : ""));
            values.stream()
                    .limit(2)
                    .filter(v -> v.matches("\\d{1,9}"))
                    .forEach(v -> inBrokenLines.add(Integer.valueOf(v)));
            return;
        }
        List<String> row = values;
        readHalf(number, column -> new InputCell(file, number, column, valueOf(column, row)));
    }

    private String valueOf(String column, List<String> row) {
        int index = header.indexOf(Text.key(column));
        return index < 0 || index >= row.size() ? "" : row.get(index);
    }

    private boolean isIndex(String value) {
        return headed && (value.equals(Integer.toString(lines)) || value.equals(Integer.toString(lines - 1)));
    }

    private void readHalf(long number, Function<String, InputCell> cell) {
        int from = visitId(cell.apply("visit_1"));
        int to = visitId(cell.apply("visit_2"));
        numbers.whole(cell.apply("order_num"));
        Lag lag = new Lag(
                times.minLag(cell.apply("min_diff")),
                times.maxLag(cell.apply("max_diff")),
                numbers.flag(cell.apply("fixed_order")));
        int label = numbers.whole(cell.apply("type"));
        Boolean apart = stated(cell.apply(APART));
        if (from == Numbers.BAD || to == Numbers.BAD) {
            inBrokenLines.addAll(List.of(from, to));
        } else if (from == to) {
            faults.add(cell.apply("visit_2"), "ties a visit to itself; name two different visits");
            inBrokenLines.add(from);
        } else {
            pair(new Half(number, from, to, lag, label, apart));
        }
    }

    /** Null for a flag that is empty or bad, so that it contradicts no other. */
    private @Nullable Boolean stated(InputCell cell) {
        if (cell.text().isEmpty()) {
            return null;
        }
        int before = faults.count();
        boolean flag = numbers.flag(cell);
        return faults.count() == before ? flag : null;
    }

    private int visitId(InputCell cell) {
        int id = numbers.whole(cell);
        if (id != Numbers.BAD && rowCount > 0 && (id <= 1 || id >= rowCount)) {
            String what = id == 1 || id == rowCount ? "is the artificial start or end" : "is an unknown id";
            faults.add(cell, "%s; use an id of visits.csv from 2 to %s".formatted(what, rowCount - 1));
            return (int) Numbers.BAD;
        }
        return id;
    }

    private void pair(Half half) {
        List<Integer> reverse = List.of(half.to, half.from);
        Deque<Half> waiting = unpaired.get(reverse);
        if (waiting == null) {
            unpaired.computeIfAbsent(List.of(half.from, half.to), ids -> new ArrayDeque<>(1))
                    .add(half);
            return;
        }
        Half first = waiting.remove();
        if (waiting.isEmpty()) {
            unpaired.remove(reverse);
        }
        dependencies.add(new Dependency(first.from, first.to, first.lag, half.lag, first.label, isApart(first, half)));
    }

    private boolean isApart(Half first, Half second) {
        if (first.apart != null && second.apart != null && !first.apart.equals(second.apart)) {
            faults.add(
                    file,
                    second.line,
                    "apart differs from line %s, the other half of this dependency; write 1 on both lines if ids %s and %s need different caregivers, or else 0"
                            .formatted(first.line, first.from, first.to));
        }
        return Boolean.TRUE.equals(first.apart) || Boolean.TRUE.equals(second.apart);
    }

    private void reportUnpaired() {
        unpaired.values().stream()
                .flatMap(Deque::stream)
                .filter(half -> !inBrokenLines.contains(half.from) && !inBrokenLines.contains(half.to))
                .forEach(half -> faults.add(
                        file,
                        half.line,
                        "'%s %s' is half a dependency; add the line '%s %s ...' for the other starting order"
                                .formatted(half.from, half.to, half.to, half.from)));
    }

    private void checkCount() {
        if (statedCounts.size() == 1 && statedCounts.get(0) != lines && 2 * statedCounts.get(0) != lines) {
            faults.warn("%s: it announces %s dependencies but holds %s, in %s lines; the file may be cut short"
                    .formatted(file.path(), statedCounts.get(0), lines / 2, lines));
        }
    }
}
