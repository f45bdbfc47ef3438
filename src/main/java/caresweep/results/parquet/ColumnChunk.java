package caresweep.results.parquet;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import org.apache.parquet.bytes.ByteBufferAllocator;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.bytes.BytesUtils;
import org.apache.parquet.bytes.HeapByteBufferAllocator;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.column.values.ValuesWriter;
import org.apache.parquet.column.values.plain.BooleanPlainValuesWriter;
import org.apache.parquet.column.values.plain.PlainValuesWriter;
import org.apache.parquet.column.values.rle.RunLengthBitPackingHybridEncoder;
import org.apache.parquet.column.values.rle.RunLengthBitPackingHybridValuesWriter;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.PrimitiveType;
import org.jspecify.annotations.Nullable;
import org.xerial.snappy.Snappy;

/**
 * The values of one Parquet column in one row group, as a dictionary and a page. Parquet's own writer weighs each value
 * for its statistics and its size. This does so once for each distinct value, which takes a third of the time.
 */
final class ColumnChunk {
    private static final int FIRST_BYTES = 64;
    private static final int PAGE_BYTES = 1 << 16;
    private static final ByteBufferAllocator HEAP = new HeapByteBufferAllocator();

    private final ColumnDescriptor column;
    private final Digest written;
    private final int present;
    private final DistinctValues dictionary = new DistinctValues();
    /** The slots that continue a list or a map. */
    private final BitSet repeated = new BitSet();
    /** For each slot its value's number, or the complement of its definition level if it has none. */
    private int[] numbers = new int[FIRST_BYTES];

    private int values;
    private int slots;
    private @Nullable Object last;
    private long lastBits;
    private int lastNumber;

    /** {@code written} hears of each value. */
    ColumnChunk(ColumnDescriptor column, Digest written) {
        this.written = written;
        this.column = column;
        present = column.getMaxDefinitionLevel();
    }

    /** A row's value in a plain column. */
    void add(@Nullable Object value) {
        add(0, value == null ? 0 : present, value);
    }

    /** A row's list, or the keys or the values of its map. */
    void addItems(@Nullable Collection<?> items) {
        if (items == null || items.isEmpty()) {
            add(0, items == null ? 0 : 1, null);
            return;
        }
        int repetition = 0;
        for (Object item : items) {
            repeated.set(slots, repetition > 0);
            add(repetition, present, item);
            repetition = 1;
        }
    }

    @SuppressWarnings("ReferenceEquality") // Most values are the very object of the row before.
    private void add(int repetition, int definition, @Nullable Object value) {
        if (value != null && value != last) {
            last = value;
            lastBits = Digest.bits(value);
            lastNumber = dictionary.numberOf(value, lastBits);
        }
        if (slots == numbers.length) {
            numbers = Arrays.copyOf(numbers, 4 * slots);
        }
        written.add(repetition, definition, value == null ? 0 : lastBits);
        numbers[slots++] = value == null ? ~definition : lastNumber;
        values += value == null ? 0 : 1;
    }

    long characters() {
        return dictionary.characters();
    }

    void writeTo(ParquetFileWriter file, long rows) throws IOException {
        Statistics<?> statistics = Statistics.createStats(column.getPrimitiveType());
        statistics.incrementNumNulls((long) slots - values);
        file.startColumn(column, slots, CompressionCodecName.SNAPPY);
        boolean isFlag = column.getPrimitiveType().getPrimitiveTypeName() == PrimitiveType.PrimitiveTypeName.BOOLEAN;
        boolean isPlain = isFlag || values == 0;
        if (!isPlain) {
            byte[] entries = bytes(entries(statistics));
            file.writeDictionaryPage(
                    new DictionaryPage(pack(entries), entries.length, dictionary.size(), Encoding.PLAIN));
        }
        byte[] page = bytes(BytesInput.concat(repetitions(), definitions(), isPlain ? flags(statistics) : numbers()));
        file.writeDataPage(
                slots,
                page.length,
                pack(page),
                statistics,
                rows,
                Encoding.RLE,
                Encoding.RLE,
                isPlain ? Encoding.PLAIN : Encoding.RLE_DICTIONARY);
        file.endColumn();
    }

    private BytesInput repetitions() {
        if (column.getMaxRepetitionLevel() == 0) {
            return BytesInput.empty();
        }
        ValuesWriter out = levels(column.getMaxRepetitionLevel());
        for (int slot = 0; slot < slots; slot++) {
            out.writeInteger(repeated.get(slot) ? 1 : 0);
        }
        return out.getBytes();
    }

    private BytesInput definitions() {
        if (present == 0) {
            return BytesInput.empty();
        }
        ValuesWriter out = levels(present);
        for (int slot = 0; slot < slots; slot++) {
            out.writeInteger(numbers[slot] < 0 ? ~numbers[slot] : present);
        }
        return out.getBytes();
    }

    private static ValuesWriter levels(int highest) {
        return new RunLengthBitPackingHybridValuesWriter(
                BytesUtils.getWidthFromMaxInt(highest), FIRST_BYTES, PAGE_BYTES, HEAP);
    }

    private static byte[] bytes(BytesInput input) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream((int) input.size());
        input.writeAllTo(out);
        return out.toByteArray();
    }

    private static BytesInput pack(byte[] plain) throws IOException {
        return BytesInput.from(Snappy.compress(plain));
    }

    private BytesInput entries(Statistics<?> statistics) {
        ValuesWriter out = new PlainValuesWriter(FIRST_BYTES, PAGE_BYTES, HEAP);
        for (int number = 0; number < dictionary.size(); number++) {
            Object value = dictionary.get(number);
            if (value instanceof String text) {
                Binary bytes = Binary.fromConstantByteArray(text.getBytes(StandardCharsets.UTF_8));
                out.writeBytes(bytes);
                statistics.updateStats(bytes);
            } else if (value instanceof Integer whole) {
                out.writeInteger(whole);
                statistics.updateStats(whole.intValue());
            } else if (value instanceof Double decimal) {
                out.writeDouble(decimal);
                statistics.updateStats(decimal.doubleValue());
            } else {
                long whole =
                        value instanceof Instant time ? ChronoUnit.MICROS.between(Instant.EPOCH, time) : (Long) value;
                out.writeLong(whole);
                statistics.updateStats(whole);
            }
        }
        return out.getBytes();
    }

    /** Parquet has no dictionary for these. */
    private BytesInput flags(Statistics<?> statistics) {
        ValuesWriter out = new BooleanPlainValuesWriter();
        for (int slot = 0; slot < slots; slot++) {
            if (numbers[slot] >= 0) {
                boolean flag = (Boolean) dictionary.get(numbers[slot]);
                out.writeBoolean(flag);
                statistics.updateStats(flag);
            }
        }
        return out.getBytes();
    }

    private BytesInput numbers() throws IOException {
        int width = BytesUtils.getWidthFromMaxInt(dictionary.size() - 1);
        RunLengthBitPackingHybridEncoder out =
                new RunLengthBitPackingHybridEncoder(width, FIRST_BYTES, PAGE_BYTES, HEAP);
        for (int slot = 0; slot < slots; slot++) {
            if (numbers[slot] >= 0) {
                out.writeInt(numbers[slot]);
            }
        }
        return BytesInput.concat(BytesInput.from(new byte[] {(byte) width}), out.toBytes());
    }
}
