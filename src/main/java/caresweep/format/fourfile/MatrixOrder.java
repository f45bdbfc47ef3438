package caresweep.format.fourfile;

import caresweep.format.text.Faults;
import caresweep.format.text.InputFile;
import caresweep.format.text.Text;
import caresweep.model.BadInputException;
import caresweep.model.TravelMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out from the labels of a matrix which of its rows, and which of its columns, belong to which visit. */
final class MatrixOrder {
    private final InputFile file;
    private final MatrixHeader header;
    private final List<LabelColumn> columns;
    private final List<long[]> rows;
    private final List<Integer> inIdOrder;
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> usedColumns = new HashSet<>();
    private final List<List<Integer>> twins = new ArrayList<>();

    /** What the labels of one side say. Those that just count up say little: any matrix may have them. */
    private record Side(List<String> labels, @Nullable List<Integer> placeOf, boolean countsUp) {
        boolean hasOwnLabels() {
            return !labels.isEmpty() && !countsUp;
        }

        boolean hasUnknownLabels() {
            return placeOf == null && !labels.isEmpty();
        }
    }

    MatrixOrder(InputFile file, MatrixHeader header, int size, List<LabelColumn> columns, List<long[]> rows) {
        this.file = file;
        this.header = header;
        this.columns = columns;
        this.rows = rows;
        inIdOrder = IntStream.range(0, size).boxed().toList();
    }

    /** The columns of visits.csv that the labels came from. */
    Set<String> usedColumns() {
        return usedColumns;
    }

    /** The matrix in id order, or a {@link BadInputException} if the labels leave that open. */
    long[][] arrange(List<String> rowLabels, Consumer<String> warn) {
        Side down = side(rowLabels);
        Side across = side(header.labels());
        if (rows.size() != inIdOrder.size() && down.placeOf == null && across.placeOf == null) {
            throw refusal(
                    "the matrix is %1$s x %1$s, and its labels do not say which visit is where; %2$s has %3$s rows, so the matrix must be %3$s x %3$s"
                                    .formatted(rows.size(), VisitsFile.NAME, inIdOrder.size())
                            + MissingPlaces.in(file, columns)
                                    .map(missing -> "; " + missing.problem())
                                    .orElse(""));
        }
        boolean paired =
                down.hasOwnLabels() && across.hasOwnLabels() && (down.placeOf == null || across.placeOf == null);
        List<Integer> rowOf = paired ? pairedRows(down, across) : places(down, across, true);
        List<Integer> columnOf = paired
                ? Objects.requireNonNullElseGet(across.placeOf, () -> follow(new Side(rowLabels, rowOf, false), across))
                : places(across, down, false);
        if (down.placeOf == null && across.placeOf == null) {
            requireOneOrder(down, across, columnOf);
        }
        long[][] matrix = pick(rowOf, columnOf);
        if (!rowOf.equals(inIdOrder) || !columnOf.equals(inIdOrder)) {
            twins.forEach(pair -> checkTwins(pair.get(0), pair.get(1), matrix, rowOf, columnOf));
        }
        warnings.forEach(warning -> warn.accept(file.path() + ": " + warning));
        return matrix;
    }

    /** Id order is only assumed for unknown labels, and no guess is made once the file shows that a side has another. */
    private void requireOneOrder(Side down, Side across, List<Integer> columnOf) {
        boolean differ = (down.hasUnknownLabels() && across.hasUnknownLabels())
                ? !columnOf.equals(inIdOrder) && !onlyColumnsWereSorted(across.labels, columnOf)
                : (down.hasUnknownLabels() || across.hasUnknownLabels()) && hasZerosOffTheDiagonal();
        if (differ) {
            throw refusal(
                    "the rows and the columns differ in order, and labels such as %s match no column of %s, so neither order is known to be the ids'; put the labels in a column name there, or label rows and columns with ids"
                            .formatted(
                                    Faults.quote((down.hasUnknownLabels() ? down : across).labels.get(1)),
                                    VisitsFile.NAME));
        }
    }

    /** A pivot table sorts its headings. That shows where the rows run from the office to the office, and they do not. */
    private boolean onlyColumnsWereSorted(List<String> headings, List<Integer> columnOf) {
        int last = inIdOrder.size() - 1;
        return headings.equals(
                        headings.stream().sorted(String.CASE_INSENSITIVE_ORDER).toList())
                && rows.get(0)[columnOf.get(last)] == 0
                && rows.get(columnOf.indexOf(0))[last] != 0;
    }

    private boolean hasZerosOffTheDiagonal() {
        return !hasEvenDiagonal(inIdOrder, inIdOrder)
                && rows.stream().allMatch(row -> Arrays.stream(row).anyMatch(leg -> leg == 0))
                && inIdOrder.stream().allMatch(column -> rows.stream().anyMatch(row -> row[column] == 0));
    }

    /** Where both sides have labels, and visits.csv knows those of one side at most. */
    private List<Integer> pairedRows(Side down, Side across) {
        if (down.placeOf != null) {
            return down.placeOf;
        }
        return across.placeOf != null ? follow(across, down) : unmatched(down);
    }

    private Side side(List<String> labels) {
        if (labels.isEmpty()) {
            return new Side(labels, null, false);
        }
        Optional<LabelColumn.Match> match = columns.stream()
                .map(column -> column.match(labels))
                .filter(LabelColumn.Match::isEvident)
                .min(Comparator.comparing(
                                (LabelColumn.Match one) -> !one.column().isCalled(header.corner()))
                        .thenComparing(one -> -one.placed())
                        .thenComparing(one -> one.spare().size()));
        Optional<List<Integer>> counted = MatrixLabels.order(labels).flatMap(this::byId);
        if (counted.isPresent() && !(match.isPresent() && outranksIds(match.get(), labels, counted.get()))) {
            return new Side(labels, counted.get(), counted.get().equals(inIdOrder));
        }
        return match.map(found -> new Side(labels, accept(found, labels), false))
                .orElseGet(() -> sideWithoutColumn(labels));
    }

    private Side sideWithoutColumn(List<String> labels) {
        Optional<List<Integer>> counted = MatrixLabels.orderBetweenEnds(labels).flatMap(this::byId);
        counted.ifPresent(placeOf -> twins.add(List.of(0, placeOf.size() - 1)));
        return new Side(
                MatrixLabels.countUp(labels) ? List.of() : labels,
                counted.orElse(null),
                counted.equals(Optional.of(inIdOrder)));
    }

    /** The place of each visit, from the visit of each place. */
    private Optional<List<Integer>> byId(int[] order) {
        return order.length == inIdOrder.size()
                ? Optional.of(inIdOrder.stream()
                        .sorted(Comparator.comparingInt(place -> order[place]))
                        .toList())
                : Optional.empty();
    }

    /** Labels such as 3 or C3 may count the rows, and be the values of a column as well. */
    private boolean outranksIds(LabelColumn.Match match, List<String> labels, List<Integer> counted) {
        if (!match.placesAllRealVisits()
                || match.placeOf().equals(counted)
                || Text.key(header.corner()).equals("id")) {
            return false;
        }
        boolean oneToOne = match.isComplete() && match.spare().isEmpty() && !match.guessedEnds();
        if (match.column().isCalled(header.corner()) || (oneToOne && !MatrixLabels.areNumbers(labels))) {
            return true;
        }
        // A program's own index is never shuffled, and ids do not start at 0.
        boolean byColumn = oneToOne
                && (match.placeOf().equals(inIdOrder)
                        || (!counted.equals(inIdOrder)
                                && labels.stream().anyMatch(label -> label.matches("X?0+([.,]0*)?"))));
        if (oneToOne || reshufflesVisits(match.placeOf(), counted) || !MatrixLabels.areNumbers(labels)) {
            String name = match.column().name;
            warnings.add(
                    "the labels may count the rows or be values of column %s, and are read as the %s; write id or %s in the top left corner to say which"
                            .formatted(name, byColumn ? "latter" : "former", name));
        }
        return byColumn;
    }

    /** Whether two readings give the real visits the same places, in another order. */
    private static boolean reshufflesVisits(List<Integer> one, List<Integer> other) {
        List<Integer> real = one.subList(1, one.size() - 1);
        List<Integer> otherReal = other.subList(1, other.size() - 1);
        return !real.equals(otherReal) && Set.copyOf(real).containsAll(otherReal);
    }

    private List<Integer> accept(LabelColumn.Match match, List<String> labels) {
        LabelColumn column = match.column();
        usedColumns.add(column.name);
        boolean square = labels.size() == inIdOrder.size();
        if (column.agreesInOrder(labels)) {
            if (!match.placesAllRealVisits()) {
                warnings.add(
                        "some labels are no values of column %s; the others are in id order, and so these are taken to be"
                                .formatted(column.name));
            }
            return inIdOrder;
        }
        if (!match.isComplete() || (square && !match.spare().isEmpty())) {
            throw mismatch(match, labels, "column " + column.name + " of " + VisitsFile.NAME);
        }
        if (match.guessedEnds()) {
            String start = labels.get(match.placeOf().get(0));
            String end = labels.get(match.placeOf().get(inIdOrder.size() - 1));
            warnings.add("the label %s is no value of column %s, and is taken for the start or end of the workday"
                    .formatted(Faults.quote(column.resolve(start).isEmpty() ? start : end), column.name));
        }
        if (!square
                && MatrixLabels.order(labels).isPresent()
                && MatrixLabels.areNumbers(labels)
                && !column.isCalled(header.corner())) {
            warnings.add(
                    "the matrix has %s rows for %s visits, so its labels are read as values of column %s; write %s in the top left corner to confirm that"
                            .formatted(labels.size(), inIdOrder.size(), column.name, column.name));
        }
        twins.addAll(match.twins());
        return match.placeOf();
    }

    private BadInputException mismatch(LabelColumn.Match match, List<String> labels, String source) {
        int visit = match.placeOf().indexOf(-1);
        Stream<String> lacking = visit < 0
                ? Stream.of()
                : Stream.of("%s of id %s has no label of its own"
                        .formatted(Faults.quote(match.column().value(visit)), visit + 1));
        Stream<String> spare = match.spare().stream()
                .filter(place -> labels.size() == inIdOrder.size())
                .limit(1)
                .map(place -> "the label " + Faults.quote(labels.get(place)) + " is left over");
        return refusal("the labels do not match %s: %s; spell them alike, or label rows and columns with ids"
                .formatted(source, Stream.concat(lacking, spare).collect(Collectors.joining(", and "))));
    }

    private List<Integer> unmatched(Side side) {
        if (side.hasUnknownLabels()) {
            warnings.add(
                    "labels such as %s match no column of %s, so id order is assumed; to be sure, put them in a column name"
                            .formatted(Faults.quote(side.labels.get(1)), VisitsFile.NAME));
        }
        return inIdOrder;
    }

    /** Matches labels that visits.csv does not know to those of the other side. */
    private List<Integer> follow(Side known, Side unknown) {
        List<Integer> placeOf = Objects.requireNonNull(known.placeOf);
        LabelColumn.Match match =
                new LabelColumn("", placeOf.stream().map(known.labels::get).toList()).match(unknown.labels);
        if (match.isComplete() && !match.guessedEnds() && match.spare().isEmpty()) {
            // Twins are told apart by their turn, which holds for both sides if they have one order.
            twins.addAll(match.placeOf().equals(placeOf) ? List.of() : match.twins());
            return match.placeOf();
        }
        if (MatrixLabels.abbreviate(known.labels, unknown.labels)) {
            return placeOf;
        }
        String odd = unknown.labels.stream()
                .filter(label -> match.column().resolve(label).isEmpty())
                .findFirst()
                .orElseGet(() -> unknown.labels.get(match.spare().get(0)));
        throw refusal(
                "the row labels and the column labels do not match: %s has no counterpart; give both the same labels"
                        .formatted(Faults.quote(odd)));
    }

    /** A side without an order of its own has that of the other side, or id order: the diagonal shows which. */
    private List<Integer> places(Side side, Side other, boolean isRows) {
        if (side.placeOf != null && (!side.countsUp || other.placeOf == null)) {
            return side.placeOf;
        }
        List<Integer> led = other.placeOf;
        if (led == null || led.equals(inIdOrder)) {
            return unmatched(side);
        }
        boolean bothAreIds = side.countsUp && MatrixLabels.order(other.labels).isPresent() && usedColumns.isEmpty();
        return (bothAreIds ? Stream.of(inIdOrder, led) : Stream.of(led, inIdOrder))
                .filter(order -> order == led || header.places() == inIdOrder.size())
                .filter(order -> isRows ? hasEvenDiagonal(order, led) : hasEvenDiagonal(led, order))
                .findFirst()
                .or(() -> Optional.of(inIdOrder).filter(order -> bothAreIds))
                .orElseThrow(() -> refusal(
                        "the labels are not in id order, and only the %s have them; label the %s too, or sort them"
                                .formatted(isRows ? "columns" : "rows", isRows ? "rows" : "columns")));
    }

    private boolean hasEvenDiagonal(List<Integer> rowOf, List<Integer> columnOf) {
        return inIdOrder.stream()
                        .map(visit -> rows.get(rowOf.get(visit))[columnOf.get(visit)])
                        .distinct()
                        .count()
                == 1;
    }

    /** The way from a place to itself is no leg, so a marker there is 0. */
    private long[][] pick(List<Integer> rowOf, List<Integer> columnOf) {
        boolean sorted = columnOf.equals(inIdOrder) && header.places() == inIdOrder.size();
        int[] across = columnOf.stream().mapToInt(Integer::intValue).toArray();
        long[][] matrix = new long[across.length][];
        for (int visit = 0; visit < across.length; visit++) {
            long[] row = rows.get(rowOf.get(visit));
            if (row[across[visit]] == TravelMatrix.NO_ROUTE) {
                row = row.clone();
                row[across[visit]] = 0;
            }
            long[] source = row;
            long[] picked = sorted
                    ? row
                    : Arrays.stream(across).mapToLong(place -> source[place]).toArray();
            matrix[visit] = visit == 0 ? picked : TravelMatrix.shared(picked, matrix[visit - 1]);
        }
        return matrix;
    }

    /** Two visits with the same label may have been mixed up, which matters unless their times are the same. */
    private void checkTwins(int one, int other, long[][] matrix, List<Integer> rowOf, List<Integer> columnOf) {
        boolean ends = one == 0 && other == matrix.length - 1;
        boolean alike = (ends || (matrix[one][other] == matrix[other][one] && matrix[one][one] <= matrix[one][other]))
                && inIdOrder.stream()
                        .filter(visit -> visit != one && visit != other)
                        .allMatch(visit -> matrix[one][visit] == matrix[other][visit]
                                && matrix[visit][one] == matrix[visit][other]);
        if (alike) {
            return;
        }
        String doubt =
                "the labels do not tell ids %s and %s apart, and their times differ".formatted(one + 1, other + 1);
        if (header.places() != matrix.length
                || !Stream.of(one, other)
                        .allMatch(visit -> rowOf.get(visit).equals(visit)
                                && columnOf.get(visit).equals(visit))) {
            throw refusal(doubt + "; give each its own label in both files, or label rows and columns with ids");
        }
        warnings.add(doubt + "; they are taken in id order");
    }

    private BadInputException refusal(String problem) {
        return new BadInputException("%s, line %s: %s".formatted(file.path(), Math.max(1, header.lastLine()), problem));
    }
}
