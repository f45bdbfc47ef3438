package caresweep.format.text;

import caresweep.model.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A CSV file whose columns are found by name, below any title lines and with whatever separator it uses. */
public final class CsvTable {
    private static final int HEADER_WITHIN_LINES = 100;
    private static final int MAX_COLUMNS = 2_000;

    private final InputFile file;
    private final Faults faults;
    private final Header header;
    private final List<String> expected;
    private final ColumnNames columns;
    private final RowShapes shapes;
    private final List<Line> rows = new ArrayList<>();
    private final Set<Integer> askedFor = new HashSet<>();

    private record Header(int line, char separator, List<String> names, long score) {}

    /** The most that a table may hold. */
    public record Capacity(int rows, long values, long bytes) {}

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
            return new InputCell(
                    file, number, column, valueAt(columns.placesOf(column).get(0)));
        }

        /** By its place in the header, for a table whose columns are data. */
        public InputCell cellAt(int place) {
            return new InputCell(file, number, header.names.get(place), valueAt(place));
        }

        private String valueAt(int place) {
            return place < values.size() ? values.get(place) : "";
        }

        public boolean has(String column) {
            return CsvTable.this.has(column);
        }

        /** Whether the column is there, and has a value in this row. */
        public boolean isFilled(String column) {
            return has(column) && !isBlank(cell(column).text());
        }

        /** A user's own word for something. R writes NA where there is none. */
        public Optional<String> label(String column) {
            String text = has(column) ? CsvText.unguarded(cell(column).text()) : "";
            return text.isEmpty() || text.equals("NA") ? Optional.empty() : Optional.of(text);
        }

        /** For a column in which the word none could mean something else than a blank does. */
        public void warnOfNone(String column, String reading) {
            if (has(column) && Markers.isNone(cell(column).text())) {
                faults.warnOncePerColumn(cell(column), "is read as a blank, so " + reading);
            }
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
        this(file, expected, ofText, new Capacity(maxRows, 2_000_000, Text.MAX_TABLE_BYTES), faults);
    }

    public CsvTable(InputFile file, List<String> expected, List<String> ofText, Capacity most, Faults faults) {
        this.file = file;
        this.faults = faults;
        String text = Text.read(file, most.bytes);
        header = findHeader(file, text, expected);
        columns = new ColumnNames(header.names);
        String first = header.names.get(0);
        boolean startsWithText =
                isAmong(first, ofText) || !(isAmong(first, expected) || isTypeColumn(first) || isIndex(first));
        List<RowShapes.RawRow> read = readRows(
                body(text, new Comments(file, header.separator, filledWidth(header.names), startsWithText, faults)),
                most);
        shapes = new RowShapes(
                header.names,
                header.separator,
                read,
                name -> isTypeColumn(name) || (isAmong(name, expected) && !isAmong(name, ofText)));
        read.forEach(this::addRow);
        warnOfUnnamed();
        this.expected = expected;
    }

    private static boolean isBlank(String text) {
        return text.isEmpty() || Markers.isMissing(text);
    }

    /** In some columns, none is a value. */
    private static boolean saysSomething(String text) {
        return !isBlank(text) || Markers.isNone(text);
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
            throw new BadInputException("%s: %s; start it with a header that names the columns %s"
                    .formatted(
                            file.at(1),
                            text.isBlank() ? "the file is empty" : "no header found",
                            String.join(", ", expected)));
        }
        return best;
    }

    private static void checkWidth(InputFile file, long number, String line, char separator) {
        if (line.chars().filter(c -> c == separator).count() > MAX_COLUMNS) {
            throw new BadInputException("%s: over the limit of %s columns".formatted(file.at(number), MAX_COLUMNS));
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

    private List<RowShapes.RawRow> readRows(String data, Capacity most) {
        // Most values of a long table repeat, and are held once.
        Map<String, String> distinct = new HashMap<>();
        List<RowShapes.RawRow> read = new ArrayList<>();
        long next = header.line + 1L;
        try (CSVParser parser = CSVParser.parse(data, Fields.format(header.separator))) {
            for (CSVRecord record : parser) {
                List<String> values = record.stream()
                        .map(value -> distinct.computeIfAbsent(value, Text::trim))
                        .toList();
                int filled = filledWidth(values);
                if (filled > 1 || (filled == 1 && !values.get(0).startsWith("#"))) {
                    read.add(new RowShapes.RawRow(
                            next, values, data.charAt((int) record.getCharacterPosition()) == '"'));
                }
                next = header.line + parser.getCurrentLineNumber() + 1;
                if (read.size() > most.rows || (long) read.size() * header.names.size() > most.values) {
                    throw new BadInputException("%s: over the limit of %s rows and %s values"
                            .formatted(file.at(next - 1), most.rows, most.values));
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException(
                    "%s: a quote (\") is not closed where its value ends; close or remove it".formatted(file.at(next)));
        }
        return read;
    }

    private void addRow(RowShapes.RawRow row) {
        List<String> values = shapes.valuesOf(row);
        Optional<String> fault = shapes.fault(values);
        fault.ifPresent(problem -> faults.add(file, row.number(), problem));
        rows.add(new Line(row.number(), fault.isEmpty() ? values : List.of(), fault.isEmpty()));
    }

    /** A spreadsheet that saves a row with a value too many pads the header and the other rows to match. */
    private void warnOfUnnamed() {
        List<String> warnings = new ArrayList<>();
        for (int i = 1; i < header.names.size(); i++) {
            int place = i;
            rows.stream()
                    .filter(row -> header.names.get(place).isEmpty() && saysSomething(row.valueAt(place)))
                    .findFirst()
                    .map(row -> new InputCell(file, row.number, Integer.toString(place + 1), row.valueAt(place)))
                    .ifPresent(
                            cell -> warnings.add(
                                    cell.says(
                                            "is ignored, as its column has no name; see that the row's values have not moved to the right")));
        }
        faults.warnOfEach(warnings);
    }

    static int filledWidth(List<String> values) {
        int width = values.size();
        while (width > 0 && values.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    public boolean has(String column) {
        List<Integer> places = columns.placesOf(column);
        if (askedFor.addAll(places)) {
            places.stream().skip(1).forEach(repeat -> reportRepeat(column, places.get(0), repeat));
        }
        return !places.isEmpty();
    }

    /** An optional column whose repeat adds nothing to it is no fault. */
    private void reportRepeat(String column, int first, int repeat) {
        String name = header.names.get(repeat);
        String original = header.names.get(first);
        String problem = name.equals(original)
                ? "two columns are named " + name
                : "two columns are named %s, as %s and %s".formatted(column, original, name);
        boolean needed = Text.key(name).equals(Text.key(original)) && (isAmong(name, expected) || isTypeColumn(name));
        if (needed
                || rows.stream()
                        .anyMatch(row -> saysSomething(row.valueAt(repeat))
                                && !row.valueAt(repeat).equals(row.valueAt(first)))) {
            faults.add(file, header.line, problem + "; remove one");
        } else {
            faults.warn("%s: %s; the second adds nothing, so remove it".formatted(file.at(header.line), problem));
        }
    }

    /** The columns that no one has asked whether the table {@link #has}, apart from an index. */
    public List<String> otherColumns() {
        return IntStream.range(0, header.names.size())
                .filter(place -> !askedFor.contains(place))
                .mapToObj(header.names::get)
                .filter(name -> !isIndex(name))
                .distinct()
                .toList();
    }

    /** Whether each row may have a decimal comma in this column, whose extra value an empty last column has taken up. */
    public boolean mayAllSpillFrom(String column) {
        if (header.separator != ',' || !shapes.allOutrunTheHeader() || !has(column)) {
            return false;
        }
        int place = columns.placesOf(column).get(0);
        return !isAmong(header.names.get(filledWidth(header.names) - 1), expected)
                && rows.stream()
                        .allMatch(row -> (row.valueAt(place) + "," + row.valueAt(place + 1)).matches("\\d+,\\d{1,2}"));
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

    public int headerLine() {
        return header.line;
    }

    /** As they are written, in their order. */
    public List<String> names() {
        return header.names;
    }

    /** The columns' names, as {@link Text#key} gives them. */
    public Set<String> keys() {
        return columns.keys();
    }

    public List<Line> rows() {
        return rows;
    }

    public char separator() {
        return header.separator;
    }
}
