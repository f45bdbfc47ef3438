package caresweep.format.fourfile;

import caresweep.format.text.Faults;
import caresweep.format.text.Fields;
import caresweep.format.text.InputFile;
import caresweep.format.text.Text;
import caresweep.format.text.Times;
import caresweep.model.Instance;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The clients that a labelled matrix lacks. It is asked only about a matrix whose shape is wrong, and so looks for labels
 * without relying on that.
 *
 * @param sure false if the labels just count, so that they may be the index of a matrix of the wrong size
 */
record MissingPlaces(String problem, boolean sure) {
    private static final int TOP_LINES = 5;
    private static final int MAX_NAMED = 5;

    /** A start and an end may stand among the labels. */
    private static final int MAX_STRANGERS = 2;

    private record Gap(LabelColumn column, List<Integer> visits, boolean counts) {}

    static Optional<MissingPlaces> in(InputFile file, List<LabelColumn> columns) {
        if (columns.isEmpty()) {
            return Optional.empty();
        }
        Set<String> spaced = MatrixHeader.spacedLabels(columns);
        List<List<String>> top = new ArrayList<>();
        List<String> left = new ArrayList<>();
        Text.lines(file, MatrixFile.MAX_BYTES, (number, line) -> {
            Fields fields = Fields.of(line, spaced);
            if (fields.size() > 1 && MatrixHeader.isRow(fields, columns)) {
                left.add(fields.values().get(0));
                if (top.size() < TOP_LINES) {
                    top.add(fields.values());
                }
            }
            return left.size() <= Instance.MAX_ROWS;
        });
        // A header without a corner has the first column's label where the rows have theirs.
        boolean headed = !top.isEmpty() && columns.stream().anyMatch(column -> areLabels(top.get(0), column));
        Optional<Gap> down = gap(Stream.of(headed ? left.subList(1, left.size()) : left), columns);
        Optional<Gap> across = gap(top.stream(), columns);
        boolean both = down.isPresent() && down.map(Gap::visits).equals(across.map(Gap::visits));
        return down.map(gap -> describe(gap, both ? "row and column" : "row"))
                .or(() -> across.map(gap -> describe(gap, "column")));
    }

    private static Optional<Gap> gap(Stream<List<String>> sides, List<LabelColumn> columns) {
        List<Gap> gaps = sides.flatMap(labels -> columns.stream()
                        .filter(column -> areLabels(labels, column))
                        .map(column -> gap(labels, column)))
                .toList();
        return gaps.stream().anyMatch(gap -> gap.visits.isEmpty())
                ? Optional.empty()
                : gaps.stream().findFirst();
    }

    private static Set<String> found(List<String> labels, LabelColumn column) {
        return labels.stream().flatMap(label -> column.resolve(label).stream()).collect(Collectors.toSet());
    }

    /** Travel times may be a column's values by chance, but are hardly each another of them. */
    private static boolean areLabels(List<String> labels, LabelColumn column) {
        int found = found(labels, column).size();
        long strangers = labels.stream()
                .filter(label -> !label.isEmpty() && column.resolve(label).isEmpty())
                .count();
        long values =
                column.values().filter(value -> !value.isEmpty()).distinct().count();
        boolean mayBeTimes = labels.stream().skip(1).allMatch(Times::looksLikeLeg);
        return 2L * found >= values
                && found > strangers
                && (!mayBeTimes || (found > MAX_STRANGERS && found >= labels.size() - MAX_STRANGERS));
    }

    /** The first visit of each value that is not among the labels. The first and the last row may go by other names. */
    private static Gap gap(List<String> labels, LabelColumn column) {
        Set<String> seen = new HashSet<>(found(labels, column));
        List<Integer> lacking = new ArrayList<>();
        IntStream.range(1, (int) column.values().count() - 1).forEach(visit -> {
            if (!column.value(visit).isEmpty() && seen.add(column.value(visit))) {
                lacking.add(visit);
            }
        });
        List<String> numbered =
                labels.stream().filter(label -> label.matches(".*\\d")).toList();
        boolean counts = numbered.size() >= labels.size() - 1
                && MatrixLabels.areNumbers(numbered)
                && MatrixLabels.order(numbered).isPresent();
        return new Gap(column, lacking, counts);
    }

    private static MissingPlaces describe(Gap gap, String side) {
        String named = gap.visits.stream()
                .limit(MAX_NAMED)
                .map(visit -> "%s (id %s)".formatted(Faults.quote(gap.column.value(visit)), visit + 1))
                .collect(Collectors.joining(", "));
        int more = gap.visits.size() - MAX_NAMED;
        return new MissingPlaces(
                "%s labels are values of column %s of %s, %s no %s for %s%s; add what is missing, or spell the labels alike"
                        .formatted(
                                gap.counts ? "if its" : "its",
                                gap.column.name,
                                VisitsFile.NAME,
                                gap.counts ? "it has" : "but it has",
                                side,
                                named,
                                more > 0 ? " and " + more + " more" : ""),
                !gap.counts);
    }
}
