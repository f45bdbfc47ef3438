package caresweep.results;

import caresweep.run.RunStatus;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A run as a line of JSON: its row of {@code runs}, with its rows of the other two tables inside. */
public final class JournalLine {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();
    private static final Map<ResultTable, SerializedString[]> NAMES = Arrays.stream(ResultTable.values())
            .collect(Collectors.toMap(
                    table -> table,
                    table -> table.names().stream().map(SerializedString::new).toArray(SerializedString[]::new)));
    private static final Set<String> STATUSES =
            Arrays.stream(RunStatus.values()).map(RunStatus::name).collect(Collectors.toSet());
    private static final String VISITS = "visits_rows";
    private static final String TRACE = "trace_rows";
    private static final Pattern RUN_ID = Pattern.compile("[0-9a-f]{16}");

    private final JsonParser in;
    private final JournalFile.Depth depth;
    private final Set<String> unknown;
    private final List<Row> visits = new ArrayList<>();
    private final List<Row> trace = new ArrayList<>();

    private JournalLine(JsonParser in, JournalFile.Depth depth, Set<String> unknown) {
        this.depth = depth;
        this.in = in;
        this.unknown = unknown;
    }

    /** The line with its line break. */
    public static byte[] write(RunRows rows) {
        ByteArrayOutputStream line = new ByteArrayOutputStream(8_192);
        try (JsonGenerator out = JSON.createGenerator(line)) {
            out.writeStartObject();
            writeFields(rows.run(), out);
            writeRows(VISITS, rows.visits(), out);
            writeRows(TRACE, rows.trace(), out);
            out.writeEndObject();
            out.writeRaw('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return line.toByteArray();
    }

    private static void writeRows(String field, List<Row> rows, JsonGenerator out) throws IOException {
        out.writeArrayFieldStart(field);
        for (Row row : rows) {
            out.writeStartObject();
            writeFields(row, out);
            out.writeEndObject();
        }
        out.writeEndArray();
    }

    private static void writeFields(Row row, JsonGenerator out) throws IOException {
        List<Column<?>> columns = row.table().columns();
        SerializedString[] names = Objects.requireNonNull(NAMES.get(row.table()));
        for (int place = 0; place < columns.size(); place++) {
            Object value = row.get(place);
            if (value != null) {
                out.writeFieldName(names[place]);
                writeValue(columns.get(place).type(), value, out);
            }
        }
    }

    private static void writeValue(Column.Type type, Object value, JsonGenerator out) throws IOException {
        switch (type) {
            case TEXT, TIMESTAMP -> out.writeString(value.toString());
            case INT, LONG -> out.writeNumber(((Number) value).longValue());
            case DOUBLE -> writeNumber((Double) value, out);
            case BOOLEAN -> out.writeBoolean((Boolean) value);
            case INT_LIST -> {
                out.writeStartArray();
                for (Object item : (List<?>) value) {
                    out.writeNumber((Integer) item);
                }
                out.writeEndArray();
            }
            case TEXT_TO_INT -> {
                out.writeStartObject();
                for (Map.Entry<?, ?> entry : ((Map<?, ?>) value).entrySet()) {
                    out.writeNumberField(entry.getKey().toString(), (Integer) entry.getValue());
                }
                out.writeEndObject();
            }
        }
    }

    /** Most times are whole, and far quicker to write and read as such. */
    private static void writeNumber(double number, JsonGenerator out) throws IOException {
        if (Double.compare(number, (int) number) == 0) {
            out.writeNumber((int) number);
        } else {
            out.writeNumber(number);
        }
    }

    /** Reads a line, or throws with what is wrong with it. Fields that no table has are named in {@code unknown}. */
    static RunRows read(byte[] bytes, int from, int to, JournalFile.Depth depth, Set<String> unknown)
            throws IOException {
        try (JsonParser in = JSON.createParser(bytes, from, to - from)) {
            JournalLine line = new JournalLine(in, depth, unknown);
            in.nextToken();
            Row run = line.row(ResultTable.RUNS);
            line.require(depth == JournalFile.Depth.HEAD || in.nextToken() == null, "more follows the run");
            line.require(RUN_ID.matcher(run.text("run_id")).matches(), "it has no run_id");
            line.require(STATUSES.contains(run.text("status")), "it has no status");
            line.requireOwn(line.visits, run.text("run_id"));
            line.requireOwn(line.trace, run.text("run_id"));
            return new RunRows(run, line.visits, line.trace);
        } catch (DateTimeException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private void requireOwn(List<Row> rows, String runId) throws IOException {
        for (Row row : rows) {
            require(runId.equals(row.get(0)), "it has a row of another run");
        }
    }

    private Row row(ResultTable table) throws IOException {
        require(in.hasToken(JsonToken.START_OBJECT), "it is no JSON object");
        Row row = new Row(table);
        for (String field = in.nextFieldName(); field != null && !endsHead(row, field); field = in.nextFieldName()) {
            if (in.nextToken() != JsonToken.VALUE_NULL) {
                field(row, field);
            }
        }
        return row;
    }

    private boolean endsHead(Row run, String field) {
        return depth == JournalFile.Depth.HEAD && field.equals(VISITS) && run.get("status") != null;
    }

    private void field(Row row, String field) throws IOException {
        int place = row.table().place(field);
        if (place >= 0) {
            row.set(place, value(row.table().columns().get(place).type()));
        } else if (field.equals(VISITS)) {
            rows(ResultTable.VISITS, visits);
        } else if (field.equals(TRACE)) {
            rows(ResultTable.TRACE, trace);
        } else {
            unknown.add(field);
            in.skipChildren();
        }
    }

    private void rows(ResultTable table, List<Row> rows) throws IOException {
        expect(JsonToken.START_ARRAY);
        while (in.nextToken() != JsonToken.END_ARRAY) {
            rows.add(row(table));
        }
    }

    private Object value(Column.Type type) throws IOException {
        return switch (type) {
            case TEXT -> text();
            case INT -> whole().getIntValue();
            case LONG -> whole().getLongValue();
            case DOUBLE -> in.getDoubleValue();
            case BOOLEAN -> in.getBooleanValue();
            case TIMESTAMP -> Instant.parse(text()).truncatedTo(ChronoUnit.MICROS);
            case INT_LIST -> list();
            case TEXT_TO_INT -> map();
        };
    }

    private String text() throws IOException {
        expect(JsonToken.VALUE_STRING);
        String text = in.getText();
        for (int i = 0; i < text.length(); i++) {
            if (Character.isSurrogate(text.charAt(i))) {
                // Half a character, as at the end of a shortened message, would not survive in Parquet's UTF-8.
                return new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8);
            }
        }
        return text;
    }

    private JsonParser whole() throws IOException {
        expect(JsonToken.VALUE_NUMBER_INT);
        return in;
    }

    private List<Integer> list() throws IOException {
        expect(JsonToken.START_ARRAY);
        List<Integer> items = new ArrayList<>();
        while (in.nextToken() != JsonToken.END_ARRAY) {
            items.add(whole().getIntValue());
        }
        return items;
    }

    private Map<String, Integer> map() throws IOException {
        expect(JsonToken.START_OBJECT);
        Map<String, Integer> entries = new LinkedHashMap<>();
        for (String key = in.nextFieldName(); key != null; key = in.nextFieldName()) {
            in.nextToken();
            entries.put(key, whole().getIntValue());
        }
        return entries;
    }

    private void expect(JsonToken token) throws IOException {
        if (!in.hasToken(token)) {
            throw new IOException("the field " + in.currentName() + " has the wrong type");
        }
    }

    private void require(boolean holds, String fault) throws IOException {
        if (!holds) {
            throw new IOException(fault);
        }
    }
}
