package caresweep.results.parquet;

import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.apache.parquet.bytes.ByteBufferInputStream;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.Dictionary;
import org.apache.parquet.column.ValuesType;
import org.apache.parquet.column.page.DataPage;
import org.apache.parquet.column.page.DataPageV1;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.column.values.ValuesReader;
import org.apache.parquet.column.values.dictionary.DictionaryValuesReader;
import org.jspecify.annotations.Nullable;

/**
 * A hash of one Parquet column's values and nulls, in order. It comes out the same from the values that are written as
 * from what Parquet's own decoders make of the file.
 */
final class Digest {
    private long hash;

    /** Differs for any two values of a column, unless they are texts. */
    static long bits(Object value) {
        if (value instanceof Double number) {
            return Double.doubleToRawLongBits(number);
        }
        if (value instanceof Integer number) {
            return number;
        }
        if (value instanceof Long number) {
            return number;
        }
        return value instanceof Instant time ? ChronoUnit.MICROS.between(Instant.EPOCH, time) : value.hashCode();
    }

    /** {@code bits} are 0 where there is no value. */
    void add(int repetition, int definition, long bits) {
        hash = (Long.rotateLeft(hash, 23) + bits) * 0x9E3779B97F4A7C15L + 1 + 2L * definition + repetition;
    }

    /** Adds the column of one row group, as {@link ColumnChunk} lays it out. */
    void add(ColumnDescriptor column, PageReader pages) throws IOException {
        long[] dictionary = entries(column, pages.readDictionaryPage());
        for (DataPage page = pages.readPage(); page != null; page = pages.readPage()) {
            add(column, (DataPageV1) page, dictionary);
        }
    }

    private void add(ColumnDescriptor column, DataPageV1 page, long[] dictionary) throws IOException {
        int slots = page.getValueCount();
        ByteBufferInputStream in = page.getBytes().toInputStream();
        ValuesReader repetitions = page.getRlEncoding().getValuesReader(column, ValuesType.REPETITION_LEVEL);
        repetitions.initFromPage(slots, in);
        ValuesReader definitions = page.getDlEncoding().getValuesReader(column, ValuesType.DEFINITION_LEVEL);
        definitions.initFromPage(slots, in);
        boolean isNumbered = page.getValueEncoding().usesDictionary();
        ValuesReader values = isNumbered
                ? new DictionaryValuesReader(null)
                : page.getValueEncoding().getValuesReader(column, ValuesType.VALUES);
        values.initFromPage(slots, in);
        int present = column.getMaxDefinitionLevel();
        for (int slot = 0; slot < slots; slot++) {
            int definition = definitions.readInteger();
            long bits = 0;
            if (definition == present) {
                bits = isNumbered ? dictionary[values.readValueDictionaryId()] : Boolean.hashCode(values.readBoolean());
            }
            add(repetitions.readInteger(), definition, bits);
        }
    }

    /** The bits of each of a dictionary's values, which are then decoded once. */
    private static long[] entries(ColumnDescriptor column, @Nullable DictionaryPage page) throws IOException {
        if (page == null) {
            return new long[0];
        }
        Dictionary dictionary = page.getEncoding().initDictionary(column, page);
        IntToLongFunction bits =
                switch (column.getPrimitiveType().getPrimitiveTypeName()) {
                    case INT32 -> dictionary::decodeToInt;
                    case INT64 -> dictionary::decodeToLong;
                    case DOUBLE -> number -> Double.doubleToRawLongBits(dictionary.decodeToDouble(number));
                    default ->
                        number -> dictionary
                                .decodeToBinary(number)
                                .toStringUsingUTF8()
                                .hashCode();
                };
        return IntStream.range(0, page.getDictionarySize()).mapToLong(bits).toArray();
    }

    long hash() {
        return hash;
    }
}
