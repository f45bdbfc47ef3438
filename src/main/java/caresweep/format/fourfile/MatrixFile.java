package caresweep.format.fourfile;

import caresweep.format.text.Faults;
import caresweep.format.text.Fields;
import caresweep.format.text.InputCell;
import caresweep.format.text.InputFile;
import caresweep.format.text.Markers;
import caresweep.format.text.Numbers;
import caresweep.format.text.Text;
import caresweep.format.text.Times;
import caresweep.model.Millionths;
import caresweep.model.TravelMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads travel_times.txt line by line, so that only the numbers are ever held. */
final class MatrixFile {
    static final String NAME = "travel_times.txt";
    static final long MAX_BYTES = 8192 * Text.MEGABYTE;
    private static final int MAX_PLAIN_DIGITS = 9;

    private final InputFile file;
    private final List<LabelColumn> columns;
    private final Set<String> spacedLabels;
    private final MatrixHeader header;
    private final int visitCount;
    private final int size;
    private final Faults faults;
    private final Numbers numbers;
    private final Times times;
    private final List<long[]> rows = new ArrayList<>();
    private final List<String> rowLabels = new ArrayList<>();
    private final Map<Integer, List<Long>> linesByWrongWidth = new LinkedHashMap<>();
    private char separator = ' ';
    private int lines;
    private long firstLine = 1;

    /** A matrix, and the columns of visits.csv that its labels came from. */
    record Result(TravelMatrix travel, Set<String> labelColumns) {}

    private MatrixFile(InputFile file, VisitsFile visits, Faults faults) {
        this.file = file;
        this.faults = faults;
        columns = visits.labelColumns();
        spacedLabels = MatrixHeader.spacedLabels(columns);
        header = MatrixHeader.find(file, visits, columns);
        visitCount = visits.rowCount();
        size = header.places();
        numbers = new Numbers(faults);
        times = new Times(numbers, faults);
    }

    /** The matrix for these visits; empty if a fault was reported. While their number is in doubt, so is its shape. */
    static Optional<Result> read(InputFile file, VisitsFile visits, Faults faults) {
        MatrixFile matrix = new MatrixFile(file, visits, faults);
        int before = faults.count();
        Text.lines(file, MAX_BYTES, matrix::readLine);
        matrix.numbers.settleMarks(matrix.separator);
        if (!visits.isNumbered()) {
            return Optional.empty();
        }
        int beforeShape = faults.count();
        matrix.checkShape();
        if (faults.count() > beforeShape) {
            MissingPlaces.in(file, matrix.columns).ifPresent(matrix::report);
        }
        return faults.count() > before ? Optional.empty() : Optional.of(matrix.inIdOrder());
    }

    /** A matrix by client need not have the day's size, so the faults of its shape would mislead. */
    private void report(MissingPlaces missing) {
        if (missing.sure()) {
            faults.replace(file, firstLine, missing.problem());
        } else {
            faults.add(file, firstLine, missing.problem());
        }
    }

    private boolean readLine(long number, String line) {
        if (number <= header.lastLine()) {
            return true;
        }
        long[] plain = plainRow(line);
        if (plain != null) {
            addRow(number, "", plain);
        } else {
            Fields fields = Fields.of(line, spacedLabels);
            if (MatrixHeader.isRow(fields, columns)) {
                readRow(number, withEmptyEnd(fields));
            }
        }
        return lines <= 2 * size + 1;
    }

    /** The common case, whole numbers between blanks, without making a string of each. */
    private long @Nullable [] plainRow(String line) {
        if (line.length() < size) {
            return null;
        }
        long[] row = new long[size];
        int count = 0;
        int digits = 0;
        long value = 0;
        for (int i = 0; i <= line.length(); i++) {
            char c = i < line.length() ? line.charAt(i) : ' ';
            if (c >= '0' && c <= '9' && digits++ < MAX_PLAIN_DIGITS) {
                value = value * 10 + (c - '0');
            } else if (c != ' ' || (digits > 0 && count == size)) {
                return null;
            } else if (digits > 0) {
                row[count++] = value * Millionths.ONE;
                digits = 0;
                value = 0;
            }
        }
        return count == size ? row : null;
    }

    /** Empty values at the end of a line are dropped, and then a name would pass for the first travel time. */
    private Fields withEmptyEnd(Fields row) {
        String first = row.values().get(0);
        if (row.size() != size || Times.looksLikeLeg(first) || !header.labels().contains(first)) {
            return row;
        }
        return new Fields(Stream.concat(row.values().stream(), Stream.of("")).toList(), row.separator());
    }

    private void readRow(long number, Fields fields) {
        separator = fields.separator();
        int labels = fields.size() - size;
        if (labels != 0 && labels != 1) {
            linesByWrongWidth
                    .computeIfAbsent(fields.size(), width -> new ArrayList<>())
                    .add(number);
            countLine(number);
            return;
        }
        long[] row = new long[size];
        for (int i = 0; i < size; i++) {
            row[i] = times.leg(new InputCell(
                    file,
                    number,
                    Integer.toString(i + labels + 1),
                    fields.values().get(i + labels)));
        }
        addRow(number, labels == 0 ? "" : fields.values().get(0), row);
    }

    private void addRow(long number, String label, long[] row) {
        countLine(number);
        if (rows.size() <= size) {
            rows.add(rows.isEmpty() ? row : TravelMatrix.shared(row, rows.get(rows.size() - 1)));
            rowLabels.add(label);
        }
    }

    private void countLine(long number) {
        if (lines++ == 0) {
            firstLine = number;
        }
    }

    /** A first row that only counts, and pushes the zeros off the diagonal, is the header above one row too few. */
    private boolean lacksRowBelowHeader() {
        return lines == size
                && rows.size() == size
                && MatrixLabels.order(Arrays.stream(rows.get(0))
                                .mapToObj(Millionths::text)
                                .toList())
                        .isPresent()
                && IntStream.range(1, size).allMatch(i -> rows.get(i)[i - 1] == 0)
                && IntStream.range(1, size).anyMatch(i -> rows.get(i)[i] != 0);
    }

    private void checkShape() {
        lines -= lacksRowBelowHeader() ? 1 : 0;
        String cure = "%s, so the matrix must be %s x %s"
                .formatted(
                        size == visitCount ? "visits.csv has " + size + " rows" : "it has " + size + " labelled places",
                        size,
                        size);
        String rowCount = lines > 2 * size + 1 ? "over " + (lines - 1) : Integer.toString(lines);
        if (lines == 0) {
            faults.add(
                    file,
                    firstLine,
                    "there is no row of %s travel times; %s, and no list of legs".formatted(size, cure));
            return;
        }
        if (rows.isEmpty() && linesByWrongWidth.size() == 1) {
            int width = linesByWrongWidth.keySet().iterator().next();
            faults.add(file, firstLine, "the matrix is %s x %s; %s".formatted(rowCount, width, cure));
            return;
        }
        linesByWrongWidth.forEach((width, numbered) ->
                numbered.forEach(line -> faults.add(file, line, "the row has %s values; %s".formatted(width, cure))));
        if (lines != size) {
            int width = rowLabels.isEmpty() || rowLabels.get(0).isEmpty() ? size : size + 1;
            faults.add(file, firstLine, "the matrix is %s x %s; %s".formatted(rowCount, width, cure));
        } else if (linesByWrongWidth.isEmpty() && !rowLabelsAreUsable()) {
            faults.add(
                    file,
                    firstLine
                            + IntStream.range(0, size)
                                    .filter(i -> !rowLabels.get(i).isEmpty())
                                    .findFirst()
                                    .orElse(0),
                    "the row has %s values, and the first column is no list of ids or names; %s"
                            .formatted(size + 1, cure));
        }
    }

    /** Whether there are none, or they are labels and not a column of travel times too many. */
    private boolean rowLabelsAreUsable() {
        if (rowLabels.stream().allMatch(String::isEmpty)
                || MatrixLabels.order(rowLabels).isPresent()
                || MatrixLabels.areNames(rowLabels)) {
            return true;
        }
        return !rowLabels.contains("")
                && (!header.labels().isEmpty()
                        || columns.stream()
                                .anyMatch(column -> column.match(rowLabels).placesAllRealVisits()));
    }

    private Result inIdOrder() {
        MatrixOrder order = new MatrixOrder(file, header, visitCount, columns, rows);
        TravelMatrix travel =
                new TravelMatrix(order.arrange(rowLabels.get(0).isEmpty() ? List.of() : rowLabels, faults::warn));
        Markers.warnOfNoRoutes(file, IntStream.rangeClosed(1, visitCount).mapToObj(travel::from), faults);
        return new Result(travel, order.usedColumns());
    }
}
