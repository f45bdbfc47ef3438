package caresweep.format.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** Splits a line of the two .txt files, which may be separated by blanks, tabs, commas or semicolons. */
public record Fields(List<String> values, char separator) {
    private static final Pattern BLANKS = Pattern.compile("[\\s\\h]+");
    private static final Pattern BLANK_BETWEEN_NUMBERS = Pattern.compile("[\\d\"] +[\\d\"]");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");

    public static Fields of(String line) {
        return of(line, Set.of());
    }

    /** {@code spacedLabels} are values whose blanks separate nothing. */
    public static Fields of(String line, Set<String> spacedLabels) {
        char separator = Stream.of('\t', ',')
                .filter(mark -> !spacedLabels.isEmpty()
                        && plainSplit(line, mark).stream().map(Text::trim).anyMatch(spacedLabels::contains))
                .findFirst()
                .orElseGet(() -> separator(line));
        List<String> values = new ArrayList<>();
        if (separator == ' ' && line.indexOf('"') < 0) {
            values.addAll(Arrays.asList(BLANKS.split(Text.trim(line), -1)));
        } else {
            String even = separator == ' ' ? BLANKS.matcher(Text.trim(line)).replaceAll(" ") : line;
            split(even, separator).forEach(value -> values.add(Text.trim(value)));
        }
        while (!values.isEmpty() && values.get(values.size() - 1).isEmpty()) {
            values.remove(values.size() - 1);
        }
        return new Fields(values, separator);
    }

    private static char separator(String line) {
        String bare = line.indexOf('"') < 0 ? line : QUOTED.matcher(line).replaceAll("\"\"");
        if (bare.indexOf(';') >= 0) {
            return ';';
        }
        boolean blanksSeparate = hasBlankBetweenNumbers(bare);
        if (Text.trim(bare).indexOf('\t') >= 0 && !blanksSeparate) {
            return '\t';
        }
        return bare.indexOf(',') >= 0 && !blanksSeparate ? ',' : ' ';
    }

    public static boolean hasBlankBetweenNumbers(String text) {
        return BLANK_BETWEEN_NUMBERS.matcher(text).find();
    }

    public static CSVFormat format(char separator) {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(separator != ' ' && separator != '\t')
                .setIgnoreEmptyLines(false)
                .get();
    }

    /** One line's values; with unbalanced quotes, the quotes stay in them and show in the fault. */
    static List<String> split(String line, char separator) {
        if (line.indexOf('"') >= 0) {
            try (CSVParser parser = CSVParser.parse(line, format(separator))) {
                return parser.iterator().next().toList();
            } catch (IOException | UncheckedIOException unbalanced) {
                return plainSplit(line, separator);
            }
        }
        return plainSplit(line, separator);
    }

    private static List<String> plainSplit(String line, char separator) {
        return Arrays.asList(line.split("\\" + separator, -1));
    }

    public int size() {
        return values.size();
    }

    /** Whether this is a line of data, perhaps damaged, and no title. */
    public boolean mostlyNumbers() {
        return 2 * values.stream().filter(Numbers::looksLikeOne).count() > values.size();
    }

    public boolean mostlyLegs() {
        return 2 * values.stream().filter(Times::looksLikeLeg).count() > values.size();
    }

    public boolean isBlankOrComment() {
        return values.isEmpty() || (values.get(0).startsWith("#") && !Markers.isSpreadsheetError(values.get(0)));
    }
}
