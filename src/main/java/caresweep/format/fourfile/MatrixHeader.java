package caresweep.format.fourfile;

import caresweep.format.text.Fields;
import caresweep.format.text.InputFile;
import caresweep.format.text.Text;
import caresweep.format.text.Times;
import caresweep.model.Instance;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What stands above the rows of a matrix.
 *
 * @param lastLine the last line that is no row, or 0
 * @param places the number of rows and columns: one for each visit, unless the labels say which visit is where
 * @param corner the text before the column labels
 * @param labels the column labels, if there are any
 */
record MatrixHeader(long lastLine, int places, String corner, List<String> labels) {

    /** Reads down to the first row, and counts the rows only if that decides something. */
    static MatrixHeader find(InputFile file, VisitsFile visits, List<LabelColumn> columns) {
        Scan scan = new Scan(visits.rowCount(), visits.isNumbered(), columns);
        Text.lines(file, MatrixFile.MAX_BYTES, scan::accept);
        return scan.result();
    }

    /** The labels that look like two numbers, as the postcode 114 55 does. */
    static Set<String> spacedLabels(List<LabelColumn> columns) {
        return columns.stream()
                .flatMap(LabelColumn::values)
                .filter(Fields::hasBlankBetweenNumbers)
                .collect(Collectors.toSet());
    }

    /** A label may start with #, like a comment. */
    static boolean isRow(Fields fields, List<LabelColumn> columns) {
        return !fields.isBlankOrComment()
                || (fields.size() > 2
                        && columns.stream()
                                .anyMatch(column -> column.has(fields.values().get(0))));
    }

    private static final class Scan {
        private static final int TITLES_KEPT = 20;

        private final int size;
        private final boolean sizeIsSure;
        private final List<LabelColumn> columns;
        private final Set<String> spacedLabels;
        private final Deque<Fields> titles = new ArrayDeque<>();
        private @Nullable Fields first;
        private long firstLine;
        private int rowsBelow;

        Scan(int size, boolean sizeIsSure, List<LabelColumn> columns) {
            this.size = size;
            this.sizeIsSure = sizeIsSure;
            this.columns = columns;
            spacedLabels = spacedLabels(columns);
        }

        boolean accept(long number, String line) {
            if (first != null) {
                boolean plain = !line.isEmpty() && Character.isLetterOrDigit(line.charAt(0));
                rowsBelow += plain || isRow(Fields.of(line, spacedLabels), columns) ? 1 : 0;
                return rowsBelow <= Instance.MAX_ROWS;
            }
            Fields fields = Fields.of(line, spacedLabels);
            firstLine = number;
            if (isData(fields)) {
                first = fields;
                return !sizeIsSure || !titles.isEmpty() || mayBeLabels(fields);
            }
            firstLine++;
            if (fields.size() > 1) {
                titles.addFirst(fields);
            }
            if (titles.size() > TITLES_KEPT) {
                titles.removeLast();
            }
            return true;
        }

        /** Sets rows apart from a title, a size line or a line of names. */
        private boolean isData(Fields fields) {
            return fields.mostlyLegs()
                    && isRow(fields, columns)
                    && (fields.size() >= size
                            || fields.size() > 3
                            || (fields.size() > 1
                                    && !titles.isEmpty()
                                    && namesAllVisits(titles.getFirst().values())));
        }

        private boolean mayBeLabels(Fields fields) {
            List<String> values = fields.values();
            return !Times.looksLikeLeg(values.get(0))
                    || MatrixLabels.order(values).isPresent()
                    || MatrixLabels.order(values.subList(1, values.size())).isPresent()
                    || namesAllVisits(values);
        }

        private boolean namesAllVisits(List<String> labels) {
            return columns.stream().anyMatch(column -> column.match(labels).placesAllRealVisits());
        }

        MatrixHeader result() {
            if (first == null) {
                return new MatrixHeader(firstLine - 1, size, "", List.of());
            }
            Fields top = first;
            int rows = sizeIsSure ? size : rowsBelow + 1;
            return header(top, firstLine, rowsBelow)
                    .filter(header -> isHeader(top, header))
                    .or(() -> titleAbove(top, rowsBelow + 1))
                    .or(() -> titleAbove(top, rows))
                    .or(() -> ofOtherSize(top))
                    .orElseGet(() -> new MatrixHeader(firstLine - 1, rows, "", List.of()));
        }

        /** A square of another size than the day's, in which only the row labels can say which visit is where. */
        private Optional<MatrixHeader> ofOtherSize(Fields top) {
            String first = top.values().get(0);
            List<String> rest = top.values().subList(1, top.size());
            if (first.isEmpty()
                    && rest.size() == rowsBelow
                    && MatrixLabels.order(rest).isPresent()) {
                return Optional.of(new MatrixHeader(firstLine, rowsBelow, "", rest));
            }
            boolean named = !Times.looksLikeLeg(first) && columns.stream().anyMatch(column -> column.has(first));
            return named && rest.size() == rowsBelow + 1
                    ? Optional.of(new MatrixHeader(firstLine - 1, rest.size(), "", List.of()))
                    : Optional.empty();
        }

        /** For a line of numbers with as many rows below it as it has labels. */
        private boolean isHeader(Fields line, MatrixHeader header) {
            boolean hasCorner = line.size() > header.places;
            boolean blankCorner = hasCorner && header.corner.isEmpty();
            // A matrix without labels has this very shape, with a travel time in the corner.
            if (hasCorner && Times.looksLikeLeg(header.corner) && header.places != size) {
                return false;
            }
            boolean distinct = Set.copyOf(header.labels).size() >= header.places - 1;
            return (blankCorner && distinct)
                    || MatrixLabels.order(header.labels).isPresent()
                    || namesAllVisits(header.labels);
        }

        /** Of several lines, such as names above units, the nearest whose labels say which visit is where. */
        private Optional<MatrixHeader> titleAbove(Fields row, int places) {
            List<MatrixHeader> headings = titles.stream()
                    .flatMap(title ->
                            header(title, firstLine - 1, places)
                                    .filter(header -> isHeading(title, header, row))
                                    .stream())
                    .filter(header -> Set.copyOf(header.labels).size() > 1 || namesAllVisits(header.labels))
                    .toList();
            return headings.stream()
                    .filter(header -> isTelling(header, row))
                    .findFirst()
                    .or(() -> headings.stream().findFirst());
        }

        private boolean isTelling(MatrixHeader header, Fields row) {
            return namesAllVisits(header.labels)
                    || MatrixLabels.order(header.labels).isPresent()
                    || header.labels.contains(row.values().get(0));
        }

        /** A title or comment may have the right number of words by chance. */
        private boolean isHeading(Fields title, MatrixHeader header, Fields row) {
            boolean comment = title.isBlankOrComment() && !header.corner.equals("#");
            return (title.separator() == row.separator() && !title.isBlankOrComment())
                    || MatrixLabels.order(header.labels).isPresent()
                    || (!comment
                            && columns.stream()
                                    .anyMatch(column ->
                                            column.match(header.labels).matched() > 1))
                    || namesAllVisits(header.labels);
        }

        private Optional<MatrixHeader> header(Fields line, long lastLine, int places) {
            int corner = line.size() - places;
            if (places < 2 || corner < 0 || corner > 1) {
                return Optional.empty();
            }
            List<String> labels = line.values().subList(corner, line.size());
            boolean usable = places == size
                    || !sizeIsSure
                    || (!labels.get(0).isEmpty()
                            && placesEveryVisit(line.values().get(0), labels));
            return usable
                    ? Optional.of(new MatrixHeader(
                            lastLine, places, corner == 0 ? "" : line.values().get(0), labels))
                    : Optional.empty();
        }

        /** Labels that only count may be the index of a matrix of the wrong size, and cover small ids by chance. */
        private boolean placesEveryVisit(String corner, List<String> labels) {
            boolean index = MatrixLabels.order(labels).isPresent() && MatrixLabels.areNumbers(labels);
            return columns.stream()
                    .map(column -> column.match(labels))
                    .anyMatch(match -> index
                            ? match.isComplete()
                                    && !match.guessedEnds()
                                    && (match.spare().isEmpty()
                                            || match.column().isCalled(corner))
                            : match.isEvident());
        }
    }
}
