package caresweep.format;

import caresweep.model.Millionths;
import caresweep.model.TravelMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads travel_times.txt line by line, so that only the numbers are ever held. */
final class MatrixFile {
    static final String NAME = "travel_times.txt";
    private static final long MAX_BYTES = 8192 * Text.MEGABYTE;
    private static final int MAX_PLAIN_DIGITS = 9;

    private final InputFile file;
    private final int size;
    private final Faults faults;
    private final Numbers numbers;
    private final List<long[]> rows = new ArrayList<>();
    private final List<String> rowLabels = new ArrayList<>();
    private final Map<Integer, List<Long>> linesByWrongWidth = new LinkedHashMap<>();
    private List<String> columnLabels = List.of();
    private char separator = ' ';
    private int lines;
    private long firstLine = 1;

    private MatrixFile(InputFile file, int size, Faults faults) {
        this.file = file;
        this.size = size;
        this.faults = faults;
        numbers = new Numbers(faults);
    }

    /** The matrix for {@code size} visits; meaningless if a fault was reported. */
    static TravelMatrix read(InputFile file, int size, Faults faults) {
        MatrixFile matrix = new MatrixFile(file, size, faults);
        int before = faults.count();
        Text.lines(file, MAX_BYTES, matrix::readLine);
        matrix.numbers.settleMarks(matrix.separator);
        matrix.takeNumericHeader();
        matrix.checkShape();
        return faults.count() > before ? new TravelMatrix(new long[0][]) : matrix.inIdOrder();
    }

    private boolean readLine(long number, String line) {
        long[] plain = plainRow(line);
        if (plain != null) {
            addRow(number, "", plain);
        } else {
            Fields fields = Fields.of(line);
            if (lines == 0 && !isData(fields)) {
                noteLabels(fields);
            } else if (!fields.isBlankOrComment()) {
                readRow(number, fields);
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

    /** Sets rows apart from a title, a size line or a line of names. */
    private boolean isData(Fields fields) {
        return fields.mostlyNumbers() && !fields.isBlankOrComment() && (fields.size() >= size || fields.size() > 3);
    }

    private void noteLabels(Fields fields) {
        if (fields.size() == size || fields.size() == size + 1) {
            columnLabels = fields.values().subList(fields.size() - size, fields.size());
        }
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
            row[i] = numbers.amount(new Cell(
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

    /** A first row that only counts is the header, if it is one row too many or pushes the zeros off the diagonal. */
    private void takeNumericHeader() {
        if (rows.isEmpty() || !linesByWrongWidth.isEmpty()) {
            return;
        }
        List<String> first =
                Arrays.stream(rows.get(0)).mapToObj(Millionths::text).toList();
        if (Labels.order(first).isPresent() && (lines == size + 1 || zerosLieBelowDiagonal())) {
            columnLabels = first;
            rows.remove(0);
            rowLabels.remove(0);
            lines--;
        }
    }

    private boolean zerosLieBelowDiagonal() {
        return lines == size
                && IntStream.range(1, size).allMatch(i -> rows.get(i)[i - 1] == 0)
                && IntStream.range(1, size).anyMatch(i -> rows.get(i)[i] != 0);
    }

    private void checkShape() {
        String cure = "visits.csv has %s rows, so the matrix must be %s x %s".formatted(size, size, size);
        String rowCount = lines > 2 * size + 1 ? "over " + (lines - 1) : Integer.toString(lines);
        if (rows.isEmpty() && linesByWrongWidth.size() == 1) {
            int width = linesByWrongWidth.keySet().iterator().next();
            faults.add(file, firstLine, "the matrix is %s x %s; %s".formatted(rowCount, width, cure));
            return;
        }
        linesByWrongWidth.forEach((width, numbered) ->
                numbered.forEach(line -> faults.add(file, line, "the row has %s values; %s".formatted(width, cure))));
        if (lines != size) {
            int width = rowLabels.isEmpty() || rowLabels.get(0).isEmpty() ? size : size + 1;
            faults.add(file, firstLine, "the matrix is %s x %s; %s".formatted(rowCount, lines == 0 ? 0 : width, cure));
        } else if (linesByWrongWidth.isEmpty() && !Labels.areUsable(rowLabels)) {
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

    private TravelMatrix inIdOrder() {
        int[] plain = IntStream.range(0, size).toArray();
        Optional<int[]> byRow = Labels.order(rowLabels);
        Optional<int[]> byColumn = Labels.order(columnLabels);
        int[] rowOrder = byRow.orElse(plain);
        int[] columnOrder = byColumn.orElse(plain);
        boolean inOrder = Arrays.equals(rowOrder, plain) && Arrays.equals(columnOrder, plain);
        if (inOrder) {
            return new TravelMatrix(rows.toArray(new long[0][]));
        }
        if (byRow.isEmpty() || byColumn.isEmpty()) {
            faults.add(
                    file,
                    firstLine,
                    "the labels are not in id order; label both rows and columns with ids, or sort them");
        }
        long[][] sorted = new long[size][size];
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                sorted[rowOrder[row]][columnOrder[column]] = rows.get(row)[column];
            }
        }
        return new TravelMatrix(sorted);
    }
}
