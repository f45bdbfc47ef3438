package caresweep.report;

import caresweep.format.CsvText;
import caresweep.model.Millionths;
import caresweep.results.Location;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Iterator;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** Writes summary.csv. */
final class SummaryFile {
    private static final int DECIMALS = 6;

    private SummaryFile() {}

    /** Streams the rows into the file, and shows each to {@code reader} on the way. */
    static void write(Location file, Dataset<Row> cells, Consumer<ObjectNode> reader) {
        String[] columns = cells.columns();
        file.write(out -> {
            try (CSVPrinter csv = new CSVPrinter(
                    new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)),
                    CSVFormat.DEFAULT.builder().setHeader(columns).get())) {
                for (Iterator<Row> rows = Queries.asJson(cells).toLocalIterator(); rows.hasNext(); ) {
                    ObjectNode row = Queries.parse(rows.next());
                    csv.printRecord(Arrays.stream(columns).map(column -> text(row.path(column))));
                    reader.accept(row);
                }
            }
        });
    }

    private static String text(JsonNode value) {
        if (value.isNumber()) {
            return Millionths.tidy(value.decimalValue().setScale(DECIMALS, RoundingMode.HALF_UP))
                    .toPlainString();
        }
        return CsvText.guarded(value.asText());
    }
}
