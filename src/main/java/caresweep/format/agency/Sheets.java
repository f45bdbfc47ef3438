package caresweep.format.agency;

import caresweep.format.text.Faults;
import caresweep.format.text.InputFile;
import caresweep.format.text.Text;
import caresweep.model.BadInputException;
import caresweep.model.Legend;
import caresweep.model.Millionths;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** Turns the sheets of a workbook into CSV text, so that both forms of an export have one reader. */
final class Sheets {
    /** Day 0 of the numbers in which a spreadsheet stores dates. */
    static final LocalDate USUAL_EPOCH = LocalDate.of(1899, 12, 30);

    private static final LocalDate MAC_EPOCH = LocalDate.of(1904, 1, 1);
    private static final Pattern LITERALS = Pattern.compile("(?i)\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general");
    private static final Pattern OF_TIME = Pattern.compile("(?i)[dmyhs]");
    private static final int SECONDS_A_DAY = 86_400;
    /** A time counts on past midnight, but not for so many days. */
    private static final int FIRST_DATE = 10;

    private final Path path;
    private final Faults faults;
    private final Map<String, InputFile> byName = new LinkedHashMap<>();
    private final Map<String, Boolean> timeFormats = new HashMap<>();
    private final LocalDate epoch;

    /** It reads the sheets whose names are {@code wanted}, and notes the names of the others. */
    Sheets(Path path, Predicate<String> wanted, Faults faults) {
        this.path = path;
        this.faults = faults;
        try (ReadableWorkbook book = new ReadableWorkbook(path.toFile(), new ReadingOptions(true, true))) {
            epoch = book.isDate1904() ? MAC_EPOCH : USUAL_EPOCH;
            for (Sheet sheet : book.getSheets().toList()) {
                byName.put(sheet.getName(), asFile(sheet, wanted.test(sheet.getName()) ? text(sheet) : ""));
            }
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library has no one exception for a damaged file.
            throw new BadInputException(
                    "%s: cannot be read as a workbook (%s); save it as .xlsx without a password, or its sheets as CSV files in a folder"
                            .formatted(path, Legend.printable(String.valueOf(e.getMessage()))));
        }
    }

    Map<String, InputFile> byName() {
        return byName;
    }

    LocalDate epoch() {
        return epoch;
    }

    private InputFile asFile(Sheet sheet, String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return new InputFile(
                path + ", sheet " + Legend.printable(sheet.getName()),
                bytes.length,
                () -> new ByteArrayInputStream(bytes),
                true);
    }

    /** Every line is as wide as the widest, as when a spreadsheet saves it. */
    private String text(Sheet sheet) throws IOException {
        List<String> lines = new ArrayList<>();
        List<Integer> widths = new ArrayList<>();
        long size = 0;
        try (Stream<Row> rows = sheet.openStream()) {
            for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
                Row row = each.next();
                List<String> values = valuesOf(row, sheet);
                while (!values.isEmpty() && lines.size() < row.getRowNum()) {
                    boolean isIt = lines.size() == row.getRowNum() - 1;
                    lines.add(isIt ? String.join(",", values) : "");
                    widths.add(isIt ? values.size() : 0);
                    size += lines.get(lines.size() - 1).length() + 1;
                    requireRoom(size, sheet);
                }
            }
        }
        int widest = widths.stream().reduce(0, Math::max);
        requireRoom(
                size
                        + (long) widest * lines.size()
                        - widths.stream().mapToLong(width -> width).sum(),
                sheet);
        return IntStream.range(0, lines.size())
                .mapToObj(i -> lines.get(i) + (widths.get(i) == 0 ? "" : ",".repeat(widest - widths.get(i))))
                .collect(Collectors.joining("\n"));
    }

    private void requireRoom(long size, Sheet sheet) {
        if (size > ExportTable.CAPACITY.bytes()) {
            throw new BadInputException("%s: over the limit of %s MB of text"
                    .formatted(asFile(sheet, "").path(), ExportTable.CAPACITY.bytes() / Text.MEGABYTE));
        }
    }

    /** Up to the last that is filled. */
    private List<String> valuesOf(Row row, Sheet sheet) {
        List<String> values = new ArrayList<>();
        row.forEach(cell -> values.add(cell == null ? "" : valueOf(cell, sheet)));
        while (!values.isEmpty() && values.get(values.size() - 1).isEmpty()) {
            values.remove(values.size() - 1);
        }
        return values;
    }

    private String valueOf(Cell cell, Sheet sheet) {
        if (cell.getValue() instanceof BigDecimal number) {
            return isTime(cell.getDataFormatString()) && number.signum() >= 0
                    ? time(number.doubleValue())
                    : Millionths.tidy(number.round(new MathContext(15))).toPlainString();
        }
        String text = Objects.toString(
                cell.getValue(), cell.getType() == CellType.ERROR ? Objects.toString(cell.getRawValue(), "") : "");
        if (cell.getType() == CellType.FORMULA && cell.getValue() == null) {
            faults.add(
                    asFile(sheet, ""),
                    cell.getAddress().getRow() + 1L,
                    "the formula in %s has no stored result; open the workbook in a spreadsheet, and save it again"
                            .formatted(cell.getAddress()));
        }
        return text.isBlank() ? "" : '"' + Legend.printable(text).replace("\"", "\"\"") + '"';
    }

    private boolean isTime(@Nullable String format) {
        return format != null
                && timeFormats.computeIfAbsent(
                        format,
                        code -> OF_TIME.matcher(LITERALS.matcher(code).replaceAll(""))
                                .find());
    }

    private String time(double days) {
        long seconds = Math.round(days * SECONDS_A_DAY);
        if (days < FIRST_DATE) {
            return TimeCells.text(seconds * Millionths.ONE / 60);
        }
        long ofDay = seconds % SECONDS_A_DAY;
        return epoch.plusDays(seconds / SECONDS_A_DAY) + " " + TimeCells.text(ofDay * Millionths.ONE / 60);
    }
}
