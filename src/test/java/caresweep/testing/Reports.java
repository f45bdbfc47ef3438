package caresweep.testing;

import caresweep.report.Report;
import caresweep.results.ResultFolder;
import caresweep.results.ThreadTaskPool;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** Reads back what a report has written into a result folder. */
public final class Reports {
    private static final String DATA = "id=\"data\">";

    private Reports() {}

    public static Report.Summary write(ResultFolder folder, Consumer<String> messages) {
        return Report.read(List.of(folder), new ThreadTaskPool(messages)).write(folder, messages);
    }

    /** The data that the page is drawn from. */
    public static JsonNode data(Path results) throws IOException {
        String page = Files.readString(results.resolve("report.html"));
        int from = page.indexOf(DATA) + DATA.length();
        return new ObjectMapper().readTree(page.substring(from, page.indexOf("</script>", from)));
    }

    /** The sentences of the first page. */
    public static String answer(Path results) throws IOException {
        JsonNode answer = data(results).get("answer");
        return answer.get("headline").asText() + " "
                + String.join(" ", answer.get("paragraphs").findValuesAsText("text"));
    }

    /** These columns of a CSV file, with blanks between. */
    public static List<String> csv(Path file, String... columns) throws IOException {
        try (CSVParser csv = CSVParser.parse(
                file,
                StandardCharsets.UTF_8,
                CSVFormat.DEFAULT.builder().setHeader().get())) {
            return csv.stream()
                    .map(row -> Arrays.stream(columns).map(row::get).collect(Collectors.joining(" ")))
                    .toList();
        }
    }
}
