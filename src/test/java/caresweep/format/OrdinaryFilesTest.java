package caresweep.format;

import static caresweep.format.Sample.DEPENDENCIES;
import static caresweep.format.Sample.MATRIX;
import static caresweep.format.Sample.STAFF;
import static caresweep.format.Sample.VISITS;
import static caresweep.format.Sample.byLine;
import static org.assertj.core.api.Assertions.assertThat;

import caresweep.Solver;
import caresweep.model.Instance;
import caresweep.model.Splitting;
import caresweep.testing.Days;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** However a file was saved, converting it gives the clean files back. */
class OrdinaryFilesTest {
    private static final List<String> TABLES = List.of(STAFF, VISITS);
    private static final List<String> TEXTS = List.of(MATRIX, DEPENDENCIES);
    private static final List<String> ALL = List.of(STAFF, VISITS, MATRIX, DEPENDENCIES);
    private static final String DEPENDENCY_HEADER = "visit_1,visit_2,order_num,min_diff,max_diff,fixed_order,type";

    @TempDir
    Path folder;

    private static Arguments form(String name, List<String> files, UnaryOperator<String> change) {
        return Arguments.of(name, files, change);
    }

    private static String separated(String text, String separator) {
        return text.replaceAll(text.contains(",") ? "," : "(?<=\\d) ", separator);
    }

    private static String reversed(String text, String separator) {
        List<String> parts = new ArrayList<>(List.of(text.split(separator)));
        Collections.reverse(parts);
        return String.join(separator, parts);
    }

    static Stream<Arguments> layouts() {
        return Stream.of(
                form("Windows line ends", ALL, text -> text.replace("\n", "\r\n")),
                form("old Mac line ends", ALL, text -> text.replace("\n", "\r")),
                form("doubled returns", ALL, text -> text.replace("\n", "\r\r\n")),
                form("no last line end", ALL, String::strip),
                form(
                        "semicolons and decimal commas",
                        ALL,
                        text -> separated(text, ";").replace('.', ',')),
                form("semicolons and decimal points", ALL, text -> separated(text, ";")),
                form("tabs", ALL, text -> separated(text, "\t")),
                form(
                        "tabs and decimal commas",
                        ALL,
                        text -> separated(text, "\t").replace('.', ',')),
                form("commas", TEXTS, text -> separated(text, ",")),
                form("blanks", TABLES, text -> separated(text, "  ")),
                form("blanks and decimal commas", TEXTS, text -> text.replace('.', ',')),
                form("a sep= line", ALL, text -> "sep=;\n" + separated(text, ";")),
                form("quotes", ALL, text -> separated(text, ",").replaceAll("[^,\n]+", "\"$0\"")),
                form(
                        "quoted decimal commas",
                        ALL,
                        text -> separated(text, ",").replaceAll("(\\d+)\\.(\\d+)", "\"$1,$2\"")),
                form("padding", ALL, text -> separated(text, " ,  ").replace("\n", "\u00a0 \n  ")),
                form("title lines", ALL, text -> "Day 9, week 12\nexported 2026-01-05\n\n" + text),
                form("blank rows", ALL, text -> text.replace("\n", "\n\n")),
                form("rows of separators", ALL, text -> separated(text, ";").replace("\n", "\n;;;;\n")),
                form("trailing separators", ALL, text -> separated(text, ",").replace("\n", ",,\n")),
                form("comments", ALL, text -> "# made by numpy\n" + text + "# end\n"),
                form(
                        "comments with separators and quotes",
                        ALL,
                        text -> "# Monday, week 2; north\n"
                                + text.replaceFirst("\n(.*)\n", "\n$1\n# late, \"ask; first, 3\n") + "# a, b\n"));
    }

    static Stream<Arguments> columnsAndNumbers() {
        return Stream.of(
                form("upper case", TABLES, text -> text.toUpperCase(Locale.ROOT)),
                form("lb.tw", TABLES, text -> text.replace('_', '.')),
                form("LB TW", TABLES, text -> text.replace('_', ' ').toUpperCase(Locale.ROOT)),
                form("columns in another order", TABLES, byLine((i, line) -> reversed(line, ","))),
                form("pandas' index", TABLES, byLine((i, line) -> (i == 0 ? "" : i - 1) + "," + line)),
                form("R's index", TABLES, byLine((i, line) -> (i == 0 ? "\"\"," : "\"" + i + "\",") + line)),
                form(
                        "R's index without a heading",
                        TABLES,
                        byLine((i, line) -> (i == 0 ? "" : "\"" + i + "\",") + line)),
                form(
                        "rows in another order",
                        List.of(VISITS),
                        text -> text.replaceFirst("(?s)\n(.*)\n$", "\n")
                                + reversed(text.substring(text.indexOf('\n') + 1), "\n")),
                form("12.0", ALL, text -> text.replaceAll("(?<![\\w.]|: )\\d+(?![\\d.])", "$0.0")),
                form(
                        "1.2e+01",
                        ALL,
                        text -> Pattern.compile("(?<![\\w.]|: )[\\d.]+")
                                .matcher(text)
                                .replaceAll(n -> String.format(Locale.ROOT, "%.18e", Double.valueOf(n.group())))),
                form(
                        "floating-point noise",
                        List.of(VISITS),
                        text -> text.replace("63,", "62.999999999999986,").replace(",117,", ",117.00000000000001,")),
                form("TRUE and FALSE", List.of(VISITS), text -> text.replace(",0,1,1,0,9,", ",FALSE,TRUE,True,0,9,")));
    }

    static Stream<Arguments> matricesAndDependencies() {
        List<String> matrix = List.of(MATRIX);
        List<String> dependencies = List.of(DEPENDENCIES);
        return Stream.of(
                form("a size line", matrix, text -> "6\n" + text),
                form("a title and both sizes", matrix, text -> "travel times\n6 6\n" + text),
                form(
                        "pandas' labels",
                        matrix,
                        text -> ",0,1,2,3,4,5\n"
                                + byLine((i, line) -> i + "," + line.replace(' ', ','))
                                        .apply(text)),
                form("pandas' header alone", matrix, text -> "0,1,2,3,4,5\n" + text.replace(' ', ',')),
                form(
                        "R's labels",
                        matrix,
                        text -> "\"V1\" \"V2\" \"V3\" \"V4\" \"V5\" \"V6\"\n"
                                + byLine((i, line) -> "\"" + (i + 1) + "\" " + line)
                                        .apply(text)),
                form(
                        "ids as labels",
                        matrix,
                        text -> "id 1 2 3 4 5 6\n"
                                + byLine((i, line) -> (i + 1) + " " + line).apply(text)),
                form(
                        "labels in another order",
                        matrix,
                        text -> "id 6 5 4 3 2 1\n"
                                + reversed(
                                        byLine((i, line) -> (i + 1) + " " + reversed(line, " "))
                                                .apply(text),
                                        "\n")),
                form("no count", dependencies, text -> text.replace("temp dep: 2\n", "")),
                form("a count of lines", dependencies, text -> text.replace(": 2", ": 4")),
                form(
                        "a label before each pair",
                        dependencies,
                        text -> text.replace(": 2", ": 1").replace("\n2 3", "\ntemp dep: 2\n2 3")),
                form(
                        "a header and an index",
                        dependencies,
                        byLine((i, line) -> i == 0 ? "," + DEPENDENCY_HEADER : (i - 1) + "," + line.replace(' ', ','))),
                form(
                        "a header in another order",
                        dependencies,
                        byLine((i, line) -> reversed(i == 0 ? DEPENDENCY_HEADER : line.replace(' ', ','), ","))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource({"layouts", "columnsAndNumbers", "matricesAndDependencies"})
    void convertsToTheCleanFiles(String name, List<String> files, UnaryOperator<String> change) throws IOException {
        Sample sample = new Sample(folder);
        for (String file : files) {
            sample.change(file, change);
        }
        assertThat(sample.converted()).isEqualTo(Sample.FILES);
        assertThat(sample.warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "UTF-32LE, true",
        "windows-1252, false",
        "windows-1250, false"
    })
    void readsEveryEncoding(String charset, boolean marked) throws IOException {
        Sample sample = new Sample(folder);
        for (String file : ALL) {
            String text = (marked ? "\ufeff" : "") + "Journée für Zoë\n"
                    + Sample.FILES.get(file).replace("\n", "\u00a0\n");
            Files.writeString(folder.resolve(file), text, Charset.forName(charset));
        }
        assertThat(sample.converted()).isEqualTo(Sample.FILES);
    }

    @Test
    void findsFilesInAnyCaseUnderAnyPath() throws IOException {
        Sample sample = new Sample(folder.resolve("día 1 [a*b] {c}"));
        for (String file : ALL) {
            Files.move(sample.folder.resolve(file), sample.folder.resolve(file.toUpperCase(Locale.ROOT)));
        }
        assertThat(sample.converted()).isEqualTo(Sample.FILES);
    }

    @Test
    void takesAnyNumberOfTypes() throws IOException {
        Sample sample = new Sample(folder)
                .change(VISITS, byLine((i, line) -> line + (i == 0 ? ",Q12" : ",1")))
                .change(STAFF, text -> text + "12,0,0,9,1\n");
        assertThat(sample.read().visit(3).qualified()).containsOnly(2, 12);
    }

    @Test
    void namesTheIgnoredColumnsOncePerFile() throws IOException {
        Sample sample = new Sample(folder);
        for (String file : TABLES) {
            sample.change(file, byLine((i, line) -> line + (i == 0 ? ",note,required_staff" : ",\"a; b,\nc\",2")));
        }
        assertThat(sample.converted()).isEqualTo(Sample.FILES);
        assertThat(sample.warnings)
                .hasSize(2)
                .allSatisfy(warning -> assertThat(warning).contains("ignored", "'note'", "'required_staff'"));
    }

    @Test
    void anEmptyDependencyFileMeansNone() throws IOException {
        assertThat(new Sample(folder).change(DEPENDENCIES, text -> "").read().dependencies())
                .isEmpty();
    }

    @Test
    void warnsOfAWrongCountAndOfRealRounding() throws IOException {
        Sample sample = new Sample(folder)
                .change(DEPENDENCIES, text -> text.replace(": 2", ": 3"))
                .change(STAFF, text -> text.replace("14.5", "14.66666666"));
        assertThat(sample.read().staff().get(0).wage()).isEqualTo(14_666_667);
        assertThat(sample.warnings)
                .hasSize(2)
                .anyMatch(text -> text.contains("may be cut short"))
                .anyMatch(text -> text.contains("is read as 14.666667"));
    }

    @Test
    void aSplittingRuleIsWrittenIntoTheQualificationsAndKeepsTheIds() throws IOException {
        Instance unsplit = Solver.read(
                Days.write(new Sample(folder).read().withSplitting(Splitting.NONE), folder.resolve("none")));
        assertThat(unsplit.realVisits()).map(visit -> visit.qualified().size()).containsExactly(2, 1, 0, 0);
    }
}
