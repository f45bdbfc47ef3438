package caresweep.results.parquet;

import caresweep.results.table.ResultColumn;
import caresweep.results.table.ResultTable;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.apache.parquet.schema.Type;

/** How the columns lie in Parquet: as Spark lays them, so that older and newer files of a table are alike. */
final class ParquetSchema {
    private ParquetSchema() {}

    static MessageType of(ResultTable table) {
        return MessageTypeParser.parseMessageType(table.columns().stream()
                .map(ParquetSchema::field)
                .collect(Collectors.joining(" ", "message " + table.folder() + " { ", " }")));
    }

    private static String field(ResultColumn<?> column) {
        String name = column.name();
        return switch (column.type()) {
            case TEXT -> "optional binary " + name + " (STRING);";
            case INT -> "optional int32 " + name + ";";
            case LONG -> "optional int64 " + name + ";";
            case DOUBLE -> "optional double " + name + ";";
            case BOOLEAN -> "optional boolean " + name + ";";
            case TIMESTAMP -> "optional int64 " + name + " (TIMESTAMP(MICROS,true));";
            case INT_LIST -> "optional group " + name + " (LIST) { repeated group list { optional int32 element; } }";
            case TEXT_TO_INT ->
                "optional group " + name
                        + " (MAP) { repeated group key_value { required binary key (STRING); optional int32 value; } }";
        };
    }

    /** Whether a stored field holds what ours does. The names of the groups inside a list or map may differ. */
    static boolean areAlike(Type stored, Type ours) {
        if (stored.isPrimitive() || ours.isPrimitive()) {
            return stored.isPrimitive()
                    && ours.isPrimitive()
                    && stored.asPrimitiveType().getPrimitiveTypeName()
                            == ours.asPrimitiveType().getPrimitiveTypeName()
                    && timeUnit(stored).equals(timeUnit(ours));
        }
        List<Type> fields = stored.asGroupType().getFields();
        return fields.size() == ours.asGroupType().getFieldCount()
                && IntStream.range(0, fields.size())
                        .allMatch(
                                i -> areAlike(fields.get(i), ours.asGroupType().getType(i)));
    }

    private static String timeUnit(Type field) {
        return field.getLogicalTypeAnnotation() instanceof LogicalTypeAnnotation.TimestampLogicalTypeAnnotation time
                ? time.getUnit().name()
                : "";
    }

    /** None of the site's: its settings for Parquet must not change what is stored or read. */
    static Configuration settings() {
        Configuration settings = new Configuration(false);
        settings.setBoolean("parquet.hadoop.vectored.io.enabled", false);
        return settings;
    }
}
