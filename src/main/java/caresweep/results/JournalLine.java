package caresweep.results;

import caresweep.results.table.ResultColumn;
import caresweep.results.table.ResultRow;
import caresweep.results.table.ResultTable;
import caresweep.results.table.RunRows;
import caresweep.run.RunStatus;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A run as format 1 has it in the journal, as a line of JSON: its row of {@code runs}, with its rows of the other two tables inside. */
final class JournalLine {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .build();
    private static final Set<String> STATUSES =
            Arrays.stream(RunStatus.values()).map(RunStatus::name).collect(Collectors.toSet());
    private static final Pattern RUN_ID = Pattern.compile("[0-9a-f]{16}");

    private final JsonParser in;
    private final Set<String> unknown;
    private final List<ResultRow> visits = new ArrayList<>();
    private final List<ResultRow> trace = new ArrayList<>();

    private JournalLine(JsonParser in, Set<String> unknown) {
        this.in = in;
        this.unknown = unknown;
    }

    /** Reads a line, or throws with what is wrong with it. Fields that no table has are named in {@code unknown}. */
    static RunRows read(byte[] bytes, int from, int to, Set<String> unknown) throws IOException {
        try (JsonParser in = JSON.createParser(bytes, from, to - from)) {
            JournalLine line = new JournalLine(in, unknown);
            in.nextToken();
            ResultRow run = line.row(ResultTable.RUNS);
            line.require(in.nextToken() == null, "more follows the run");
            line.require(RUN_ID.matcher(run.text("run_id")).matches(), "it has no run_id");
            line.require(STATUSES.contains(run.text("status")), "it has no status");
            line.requireOwn(line.visits, run.text("run_id"));
            line.requireOwn(line.trace, run.text("run_id"));
            return new RunRows(run, line.visits, line.trace);
        } catch (DateTimeException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private void requireOwn(List<ResultRow> rows, String runId) throws IOException {
        for (ResultRow row : rows) {
            require(runId.equals(row.get(0)), "it has a row of another run");
        }
    }

    private ResultRow row(ResultTable table) throws IOException {
        require(in.hasToken(JsonToken.START_OBJECT), "it is no JSON object");
        ResultRow row = new ResultRow(table);
        for (String field = in.nextFieldName(); field != null; field = in.nextFieldName()) {
            if (in.nextToken() != JsonToken.VALUE_NULL) {
                field(row, field);
            }
        }
        return row;
    }

    private void field(ResultRow row, String field) throws IOException {
        int place = row.table().place(field);
        if (place >= 0) {
            row.set(place, value(row.table().columns().get(place).type()));
        } else if (field.equals(JournalSchema.VISITS)) {
            rows(ResultTable.VISITS, visits);
        } else if (field.equals(JournalSchema.TRACE)) {
            rows(ResultTable.TRACE, trace);
        } else {
            unknown.add(field);
            in.skipChildren();
        }
    }

    private void rows(ResultTable table, List<ResultRow> rows) throws IOException {
        expect(JsonToken.START_ARRAY);
        while (in.nextToken() != JsonToken.END_ARRAY) {
            rows.add(row(table));
        }
    }

    private Object value(ResultColumn.Type type) throws IOException {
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
