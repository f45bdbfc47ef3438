package caresweep.format.text;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Tells by their lengths which rows of a CSV file have their values under the right column names. */
final class RowShapes {
    /** A row as the file has it. */
    record RawRow(long number, List<String> values, boolean startsQuoted) {
        int filled() {
            return CsvTable.filledWidth(values);
        }
    }

    private final List<String> names;
    private final int width;
    private final char separator;
    private final Predicate<String> isNeverBlank;
    private final boolean hasRowNames;
    private final int usualLength;

    /** {@code isNeverBlank} knows the columns that have a number or a flag in every row. */
    RowShapes(List<String> names, char separator, List<RawRow> rows, Predicate<String> isNeverBlank) {
        this.names = names;
        this.separator = separator;
        this.isNeverBlank = isNeverBlank;
        width = CsvTable.filledWidth(names);
        List<RawRow> named = rows.stream().filter(this::mayHaveRowName).toList();
        hasRowNames = 2 * named.size() > rows.size() && named.stream().anyMatch(row -> row.filled() > width);
        List<Integer> lengths = rows.stream()
                .map(row -> valuesOf(row).size())
                .filter(length -> length >= width)
                .toList();
        // Rows may all end in separators that the header lacks, or the other way round.
        usualLength =
                2 * lengths.stream().filter(length -> length == names.size()).count() >= lengths.size()
                        ? names.size()
                        : lengths.stream().min(Integer::compare).orElseThrow();
    }

    /** R's write.table puts a quoted row name before each row, and no name for it in the header. */
    private boolean mayHaveRowName(RawRow row) {
        return row.startsQuoted
                && row.values.size() > names.size()
                && row.values.get(0).matches("\\d+");
    }

    List<String> valuesOf(RawRow row) {
        return hasRowNames && mayHaveRowName(row) ? row.values.subList(1, row.values.size()) : row.values;
    }

    boolean allOutrunTheHeader() {
        return usualLength > names.size();
    }

    Optional<String> fault(List<String> values) {
        int filled = CsvTable.filledWidth(values);
        if (filled > names.size() || (filled > width && values.size() != names.size())) {
            return Optional.of("%s values under %s column names; remove the extra ones, or %s"
                    .formatted(filled, width, cureForSpill()));
        }
        if (values.size() < width) {
            return Optional.of(
                    "%s values under %s column names, starting %s; fill in the row up to column %s, or remove it"
                            .formatted(values.size(), width, Faults.quote(values.get(0)), names.get(width - 1)));
        }
        if (values.size() > usualLength && filled > 1 && mayHaveMoved(values, filled - 1)) {
            return Optional.of(
                    "%s values, where the header has %s and other rows %s, so some may stand under the wrong name; %s, or remove the extra separator"
                            .formatted(values.size(), width, usualLength, cureForSpill()));
        }
        return Optional.empty();
    }

    /** Whether the last value could belong further left. If not, the row merely ends in a separator too many. */
    private boolean mayHaveMoved(List<String> values, int last) {
        String value = values.get(last);
        boolean isText = !Times.looksLikeLeg(value) && !Numbers.isFlagWord(value);
        return !isNeverBlank.test(names.get(last)) && !(isText && isNeverBlank.test(names.get(last - 1)));
    }

    private String cureForSpill() {
        return "write lists with blanks between%s and quote a text that has %s in it"
                .formatted(
                        separator == ',' ? " and decimals with a point," : ",",
                        Faults.quote("" + separator).replace("'?'", "a tab"));
    }
}
