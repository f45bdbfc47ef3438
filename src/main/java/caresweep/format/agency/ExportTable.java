package caresweep.format.agency;

import caresweep.format.text.CsvTable;
import caresweep.format.text.Faults;
import caresweep.format.text.InputCell;
import caresweep.format.text.InputFile;
import caresweep.format.text.Numbers;
import caresweep.format.text.Text;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** One table of an export, whose columns are asked for by our names, whatever the export calls them. */
final class ExportTable {
    static final CsvTable.Capacity CAPACITY = new CsvTable.Capacity(5_000_000, 30_000_000, 256 * Text.MEGABYTE);
    private static final int MAX_LEVEL = 9_999;

    final InputFile file;
    final Faults faults;
    final Numbers numbers;
    final TimeCells times;
    private final CsvTable table;
    private final DateColumn dates;
    /** The export's name for each of our columns that it has. */
    private final Map<String, String> names = new HashMap<>();

    private final boolean isComplete;

    ExportTable(TableKind kind, ExportSource source) {
        file = source.file(kind);
        faults = source.faults;
        numbers = new Numbers(faults);
        table = new CsvTable(
                file,
                spellings(kind.required, kind, source),
                spellings(TableKind.OF_TEXT, kind, source),
                CAPACITY,
                faults);
        kind.columns().forEach(column -> find(column, kind, source));
        List<String> missing =
                kind.required.stream().filter(column -> !has(column)).toList();
        missing.forEach(this::reportMissing);
        isComplete = missing.isEmpty();
        faults.warnOfIgnored(file, table.otherColumns());
        List<InputCell> dateCells =
                has("date") ? rows().stream().map(row -> cell(row, "date")).toList() : List.of();
        dates = new DateColumn(dateCells, source.options.dates(), source.epoch, faults);
        times = new TimeCells(dates, numbers, faults);
        if (table.rows().isEmpty()) {
            faults.add(file, "there is no row below the header");
        }
    }

    /** Ours and the export's own. */
    static List<String> spellings(List<String> columns, TableKind kind, ExportSource source) {
        return columns.stream()
                .flatMap(column -> Stream.concat(
                        Stream.of(column), source.ownKey(kind, column).map(source.options.columns()::get).stream()))
                .toList();
    }

    private void find(String column, TableKind kind, ExportSource source) {
        Optional<String> key = source.ownKey(kind, column);
        Optional<String> own = key.map(source.options.columns()::get).filter(table::has);
        if (own.isPresent()) {
            source.noteUse(key.orElseThrow());
            names.put(column, own.get());
        } else if (!isAnothersName(column, kind, source) && table.has(column)) {
            names.put(column, column);
        }
    }

    /** An export may use one of our names for another of our columns. */
    private static boolean isAnothersName(String column, TableKind kind, ExportSource source) {
        return kind.columns().stream()
                .flatMap(other -> source.ownKey(kind, other).stream())
                .map(source.options.columns()::get)
                .anyMatch(column::equalsIgnoreCase);
    }

    void reportMissing(String column) {
        faults.add(
                file,
                table.headerLine(),
                "column %1$s is missing; add it, or if it has another name, pass --column %1$s=NAME".formatted(column));
    }

    boolean has(String column) {
        return names.containsKey(column);
    }

    private List<CsvTable.Line> rows() {
        return isComplete ? table.rows().stream().filter(row -> row.sound).toList() : List.of();
    }

    /** Hands over the rows that can be read, and then settles what takes all of them to see. */
    void eachRow(Consumer<CsvTable.Line> reader) {
        rows().forEach(reader);
        numbers.settleMarks(table.separator());
    }

    /** The same for a table with dates. */
    void eachDatedRow(BiConsumer<LocalDate, CsvTable.Line> reader) {
        eachRow(row -> dates.read(cell(row, "date")).ifPresent(date -> reader.accept(date, row)));
    }

    InputCell cell(CsvTable.Line row, String column) {
        return row.cell(Objects.requireNonNull(names.get(column)));
    }

    /** Empty if the column is absent, or the row has no value in it. */
    Optional<InputCell> filled(CsvTable.Line row, String column) {
        return Optional.ofNullable(names.get(column)).filter(row::isFilled).map(row::cell);
    }

    Optional<String> label(CsvTable.Line row, String column) {
        return Optional.ofNullable(names.get(column))
                .flatMap(row::label)
                .map(Text::evenName)
                .filter(label -> !label.isEmpty());
    }

    /** Empty for a fault, which is reported. */
    Optional<String> requiredLabel(CsvTable.Line row, String column) {
        Optional<String> label = label(row, column);
        if (label.isEmpty()) {
            faults.add(cell(row, column), "is empty; fill it in for every row");
        }
        return label;
    }

    long amountOr(CsvTable.Line row, String column, long absent) {
        return filled(row, column).map(numbers::amount).orElse(absent);
    }

    /** 1 in a table without levels. A blank is refused, since any guess would decide who may do what. */
    int level(CsvTable.Line row) {
        if (!has("level")) {
            return 1;
        }
        InputCell cell = cell(row, "level");
        int level = Numbers.looksLikeOne(cell.text()) ? numbers.whole(cell) : 0;
        if (level == 0 || level > MAX_LEVEL) {
            faults.add(cell, "is no level; give every row a number from 1, with 1 for the least qualified");
        }
        return level;
    }
}
