package caresweep.results;

import caresweep.results.table.ResultColumn;
import caresweep.results.table.ResultTable;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import org.apache.avro.LogicalTypes;
import org.apache.avro.Schema;

/** How runs lie in the journal: as Avro records, each a row of {@code runs} with its other rows inside. */
final class JournalSchema {
    static final String VISITS = "visits_rows";
    static final String TRACE = "trace_rows";
    /** The header's entry with a checksum of the schema, which Avro itself leaves without one. */
    static final String CHECKSUM = "caresweep.schema.crc32";
    /** Avro's mark at the end of the header and of each block. It is fixed, so that blocks are found after damage. */
    static final String MARK = "\u00ff\u00c0caresweep\u00c1\u00fe\u00f5\u00fa\u00fd";

    static final Schema RUN = record(ResultTable.RUNS);

    private JournalSchema() {}

    private static Schema record(ResultTable table) {
        List<Schema.Field> fields = new ArrayList<>();
        table.columns().stream()
                .skip(firstPlace(table))
                .forEach(column -> fields.add(new Schema.Field(column.name(), of(column.type()))));
        if (table == ResultTable.RUNS) {
            fields.add(new Schema.Field(VISITS, Schema.createArray(record(ResultTable.VISITS))));
            fields.add(new Schema.Field(TRACE, Schema.createArray(record(ResultTable.TRACE))));
        }
        return Schema.createRecord(table.folder(), null, "caresweep", false, fields);
    }

    /** The rows inside a run do not repeat its id. */
    static int firstPlace(ResultTable table) {
        return table == ResultTable.RUNS ? 0 : 1;
    }

    static Schema of(ResultColumn.Type type) {
        Schema held =
                switch (type) {
                    case TEXT -> Schema.create(Schema.Type.STRING);
                    case INT -> Schema.create(Schema.Type.INT);
                    case LONG -> Schema.create(Schema.Type.LONG);
                    case DOUBLE -> Schema.create(Schema.Type.DOUBLE);
                    case BOOLEAN -> Schema.create(Schema.Type.BOOLEAN);
                    case TIMESTAMP -> LogicalTypes.timestampMicros().addToSchema(Schema.create(Schema.Type.LONG));
                    case INT_LIST -> Schema.createArray(Schema.create(Schema.Type.INT));
                    case TEXT_TO_INT -> Schema.createMap(Schema.create(Schema.Type.INT));
                };
        return Schema.createUnion(Schema.create(Schema.Type.NULL), held);
    }

    static long checksum(byte[] bytes) {
        CRC32 checksum = new CRC32();
        checksum.update(bytes);
        return checksum.getValue();
    }
}
