package caresweep.report;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.struct;
import static org.apache.spark.sql.functions.to_json;

import caresweep.scenario.Axis;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Runs the named queries of queries.sql. Only the product's own words are ever put into their text. */
final class Queries {
    static final List<String> AXES = Arrays.stream(Axis.values()).map(Axis::key).toList();

    private static final Pattern PLACEHOLDER = Pattern.compile("\\$([A-Z_]+)");

    private final SparkSession spark;
    private final Map<String, String> texts = new HashMap<>();
    private final Map<String, String> snippets = new HashMap<>();
    private final Map<String, Object> parameters = new HashMap<>();

    Queries(SparkSession spark) {
        this.spark = spark;
        Arrays.stream(Page.resource("queries.sql").split("\n-- name: ", -1))
                .skip(1)
                .forEach(block ->
                        texts.put(block.substring(0, block.indexOf('\n')), block.substring(block.indexOf('\n'))));
        define("AXES", String.join(", ", AXES));
    }

    void define(String placeholder, Object sql) {
        snippets.put(placeholder, sql.toString());
    }

    /** The marker by which a query can use a value that comes from the data. */
    String parameter(String value) {
        String name = "p" + parameters.size();
        parameters.put(name, value);
        return ":" + name;
    }

    Dataset<Row> query(String name) {
        spark.sparkContext().setJobDescription("report: " + name);
        String sql = PLACEHOLDER
                .matcher(Objects.requireNonNull(texts.get(name)))
                .replaceAll(found ->
                        Matcher.quoteReplacement(Objects.requireNonNull(snippets.get(found.group(1)), found.group())));
        return sql.contains(":p") ? spark.sql(sql, parameters) : spark.sql(sql);
    }

    ArrayNode rows(String name) {
        ArrayNode rows = Page.JSON.createArrayNode();
        asJson(query(name)).collectAsList().forEach(row -> rows.add(parse(row)));
        return rows;
    }

    /** Rows as JSON text read the same under every Scala version. */
    static Dataset<Row> asJson(Dataset<Row> rows) {
        return rows.select(to_json(struct(col("*"))));
    }

    static ObjectNode parse(Row json) {
        try {
            ObjectNode row = (ObjectNode) Page.JSON.readTree(json.getString(0));
            // A browser would round a long seed.
            return row.has("seed") ? row.put("seed", row.get("seed").asText()) : row;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static <T> String list(Collection<T> items, Function<T, String> sql) {
        return items.stream().map(sql).collect(Collectors.joining(", "));
    }
}
