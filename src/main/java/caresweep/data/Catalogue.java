package caresweep.data;

import caresweep.format.text.Faults;
import caresweep.model.BadInputException;
import caresweep.model.Objective;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.PatternSyntaxException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.lang3.StringUtils;

/** The public days that can be asked for by name. */
public record Catalogue(List<PublicDay> days) {
    public static final String PREFIX = "dataset:";

    private static final class Holder {
        static final Catalogue SHIPPED = load();
    }

    public static Catalogue shipped() {
        return Holder.SHIPPED;
    }

    private static Catalogue load() {
        InputStream in = Objects.requireNonNull(Catalogue.class.getResourceAsStream("catalogue.csv"));
        try (CSVParser rows = CSVParser.parse(
                in,
                StandardCharsets.UTF_8,
                CSVFormat.DEFAULT.builder().setHeader().get())) {
            return new Catalogue(rows.stream().map(Catalogue::day).toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static PublicDay day(CSVRecord row) {
        String published = row.get("published");
        return new PublicDay(
                DataSet.named(row.get("dataset")).orElseThrow(),
                row.get("instance"),
                new PublicDay.Pin(
                        row.get("repository"),
                        row.get("commit"),
                        row.get("path"),
                        Integer.parseInt(row.get("bytes")),
                        row.get("sha256")),
                Objective.valueOf(row.get("objective").toUpperCase(Locale.ROOT)),
                published.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(published)),
                row.get("source"),
                new BigDecimal(row.get("duration_factor")));
    }

    /** Whether what stands for an instance is the name of public days, and no path. */
    public static boolean isName(String instance) {
        return instance.startsWith(PREFIX);
    }

    public List<PublicDay> of(DataSet set) {
        return days.stream().filter(day -> day.set() == set).toList();
    }

    /** The days that NAME or NAME/GLOB stands for, with or without the prefix. There is one at least. */
    public List<PublicDay> find(String pattern) {
        String[] parts =
                pattern.substring(isName(pattern) ? PREFIX.length() : 0).split("/", 2);
        DataSet set = DataSet.named(parts[0].toLowerCase(Locale.ROOT))
                .orElseThrow(() -> new BadInputException("%s: there is no data set %s; use one of %s"
                        .formatted(pattern, Faults.quote(parts[0]), StringUtils.join(DataSet.values(), ", "))));
        PathMatcher glob = glob(parts.length == 1 || parts[1].isEmpty() ? "*" : parts[1], pattern);
        List<PublicDay> found = of(set).stream()
                .filter(day -> glob.matches(Path.of(day.name())))
                .toList();
        if (found.isEmpty()) {
            throw new BadInputException("%s: no day of the set has such a name; 'caresweep data list %s' shows them"
                    .formatted(pattern, set));
        }
        return found;
    }

    private static PathMatcher glob(String glob, String pattern) {
        try {
            return FileSystems.getDefault().getPathMatcher("glob:" + glob);
        } catch (PatternSyntaxException e) {
            throw new BadInputException(pattern + ": this is no valid glob; close its brackets and braces");
        }
    }
}
