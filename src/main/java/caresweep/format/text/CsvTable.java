package caresweep.format.text;

import caresweep.model.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A CSV file whose columns are found by name, below any title lines and with whatever separator it uses. */
public final class CsvTable {
    private static final int HEADER_WITHIN_LINES = 100;
    private static final int MAX_COLUMNS = 2_000;
    private static final long MAX_CELLS = 2_000_000;

    private final InputFile file;
    private final Faults faults;
    private final Header header;
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final List<Line> rows = new ArrayList<>();
    private final Set<String> askedFor = new HashSet<>();

    private record Header(int line, char separator, List<String> names, long score) {}

    /** A data row. One that is not {@code sound} has the wrong number of values, and has been reported. */
    public final class Line {
        public final long number;
        public final boolean sound;
        private final List<String> values;

        private Line(long number, List<String> values, boolean sound) {
            this.number = number;
            this.values = values;
            this.sound = sound;
        }

        public InputCell cell(String column) {
            int index = Objects.requireNonNull(columns.get(Text.key(column)));
            return new InputCell(file, number, column, index < values.size() ? values.get(index) : "");
        }

        /** Whether the column is there, and has a value in this row. */
        public boolean isFilled(String column) {
            return has(column)
                    && !cell(column).text().isEmpty()
                    && !Markers.isMissing(cell(column).text());
        }

        /** A number, or {@link Numbers#BAD} if the column is missing, which is reported once and not for each row. */
        public long read(String column, ToLongFunction<InputCell> reader) {
            return has(column) ? reader.applyAsLong(cell(column)) : Numbers.BAD;
        }
    }

    /**
     * Reads the file.
     *
     * @param expected the names by which the header is recognised
     * @param ofText those of them whose values are text
     */
    public CsvTable(InputFile file, List<String> expected, List<String> ofText, int maxRows, Faults faults) {
        this.file = file;
        this.faults = faults;
        String text = Text.read(file, Text.MAX_TABLE_BYTES);
        header = findHeader(file, text, expected);
        for (int i = 0; i < header.names.size(); i++) {
            String name = header.names.get(i);
            if (columns.putIfAbsent(Text.key(name), i) != null && (isAmong(name, expected) || isTypeColumn(name))) {
                faults.add(file, header.line, "two columns are named " + name + "; remove one");
            }
        }
        String first = header.names.get(0);
        boolean startsWithText =
                isAmong(first, ofText) || !(isAmong(first, expected) || isTypeColumn(first) || isIndex(first));
        readRows(
                body(text, new Comments(file, header.separator, filledWidth(header.names), startsWithText, faults)),
                maxRows);
    }

    public static boolean isAmong(String name, List<String> names) {
        return names.stream().map(Text::key).anyMatch(Text.key(name)::equals);
    }

    private static boolean isTypeColumn(String name) {
        return Text.key(name).matches("q\\d+");
    }

    /** The row numbers of R and pandas, also after being read and saved again. */
    public static boolean isIndex(String name) {
        return Text.key(name).matches("|x|index|unnamed\\d+");
    }

    private static Header findHeader(InputFile file, String text, List<String> expected) {
        Set<String> keys = expected.stream().map(Text::key).collect(Collectors.toSet());
        Header best = new Header(0, ',', List.of(), 0);
        List<String> lines = text.lines().limit(HEADER_WITHIN_LINES).toList();
        for (int i = 0; i < lines.size(); i++) {
            for (char separator : ",;\t| ".toCharArray()) {
                String line = evenOut(lines.get(i), separator);
                checkWidth(file, i + 1, line, separator);
                List<String> names =
                        Fields.split(line, separator).stream().map(Text::trim).toList();
                long known = names.stream()
                        .map(Text::key)
                        .filter(keys::contains)
                        .distinct()
                        .count();
                // NumPy writes its header as a comment; but more often, a comment only speaks of the columns.
                long score = known == 0 || names.get(0).startsWith("#") ? known : 2 * known + 1;
                if (score > best.score) {
                    best = new Header(i + 1, separator, names, score);
                }
            }
        }
        if (best.score == 0) {
            throw new BadInputException("%s, line 1: %s; start it with a header that names the columns %s"
                    .formatted(
                            file.path(),
                            text.isBlank() ? "the file is empty" : "no header found",
                            String.join(", ", expected)));
        }
        return best;
    }

    private static void checkWidth(InputFile file, long number, String line, char separator) {
        if (line.chars().filter(c -> c == separator).count() > MAX_COLUMNS) {
            throw new BadInputException(
                    "%s, line %s: over the limit of %s columns".formatted(file.path(), number, MAX_COLUMNS));
        }
    }

    private static String evenOut(String line, char separator) {
        return separator == ' ' ? line.strip().replaceAll(" +", " ") : line;
    }

    /** The lines below the header, with comments left blank. */
    private String body(String text, Comments comments) {
        StringBuilder body = new StringBuilder();
        long number = header.line;
        for (Iterator<String> lines = text.lines().skip(header.line).iterator(); lines.hasNext(); ) {
            String line = evenOut(lines.next(), header.separator);
            checkWidth(file, ++number, line, header.separator);
            body.append(comments.isComment(number, line) ? "" : line).append('\n');
        }
        return body.toString();
    }

    private void readRows(String data, int maxRows) {
        long next = header.line + 1L;
        try (CSVParser parser = CSVParser.parse(data, Fields.format(header.separator))) {
            for (CSVRecord record : parser) {
                addRow(next, record, data.charAt((int) record.getCharacterPosition()) == '"');
                next = header.line + parser.getCurrentLineNumber() + 1;
                if (rows.size() > maxRows || (long) rows.size() * header.names.size() > MAX_CELLS) {
                    throw new BadInputException("%s, line %s: over the limit of %s rows and %s values"
                            .formatted(file.path(), next - 1, maxRows, MAX_CELLS));
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException(
                    "%s, line %s: a quote (\") is not closed where its value ends; close or remove it"
                            .formatted(file.path(), next));
        }
    }

    private void addRow(long number, CSVRecord record, boolean startsQuoted) {
        List<String> values = record.stream().map(Text::trim).toList();
        int filled = filledWidth(values);
        if (filled == 0 || (filled == 1 && values.get(0).startsWith("#"))) {
            return;
        }
        int width = filledWidth(header.names);
        // R's write.table puts a quoted row name before each row, and no name for it in the header.
        if (startsQuoted && values.size() == header.names.size() + 1 && filled > width && isRowName(values.get(0))) {
            rows.add(new Line(number, values.subList(1, values.size()), true));
            return;
        }
        boolean sound = filled <= header.names.size() && (filled <= width || values.size() == header.names.size());
        if (!sound) {
            faults.add(
                    file,
                    number,
                    "%s values under %s column names; remove the extra ones, and write decimals with a point"
                            .formatted(filled, width));
        } else if (values.size() < width) {
            sound = false;
            faults.add(
                    file,
                    number,
                    "%s values under %s column names, starting %s; fill in the row up to column %s, or remove it"
                            .formatted(values.size(), width, Faults.quote(values.get(0)), header.names.get(width - 1)));
        }
        rows.add(new Line(number, sound ? values.subList(0, Math.min(values.size(), width)) : List.of(), sound));
    }

    private static boolean isRowName(String value) {
        return value.matches("\\d+");
    }

    static int filledWidth(List<String> values) {
        int width = values.size();
        while (width > 0 && values.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    public boolean has(String column) {
        String key = Text.key(column);
        askedFor.add(key);
        return columns.containsKey(key);
    }

    /** The columns that no one has asked whether the table {@link #has}, apart from an index. */
    public List<String> otherColumns() {
        return header.names.stream()
                .filter(name -> !askedFor.contains(Text.key(name)) && !isIndex(name))
                .distinct()
                .toList();
    }

    /** Reports each of these columns that is not there. */
    public void require(List<String> needed) {
        for (String column : needed) {
            if (!has(column)) {
                reportMissing(column);
            }
        }
    }

    public void reportMissing(String column) {
        faults.add(file, header.line, "column " + column + " is missing; add it to the header and to every row");
    }

    /** The columns' names, as {@link Text#key} gives them. */
    public Set<String> keys() {
        return columns.keySet();
    }

    public List<Line> rows() {
        return rows;
    }

    public char separator() {
        return header.separator;
    }
}
