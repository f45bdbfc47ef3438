package caresweep.format.agency;

import caresweep.format.text.CsvTable;
import caresweep.format.text.CsvText;
import caresweep.format.text.Faults;
import caresweep.format.text.Fields;
import caresweep.format.text.InputCell;
import caresweep.format.text.InputFile;
import caresweep.format.text.Markers;
import caresweep.format.text.Numbers;
import caresweep.format.text.Text;
import caresweep.format.text.Times;
import caresweep.model.BadInputException;
import caresweep.model.Millionths;
import caresweep.model.TravelMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The table {@code travel}: minutes between places, as rows of from, to and minutes, or as a labelled matrix. */
final class TravelTable {
    /** In place of a time that the table lacks. */
    static final long UNKNOWN = -2;

    private static final int HEADER_WITHIN_LINES = 100;
    /** No agency's typical journey is so long, so the table is more likely in seconds or metres. */
    private static final long IMPLAUSIBLE = 2 * TimeCells.HOUR;

    final InputFile file;
    private final Faults faults;
    private final Function<String, Optional<String>> placeNamed;
    /** By the names of the places. */
    private final Map<String, Integer> numbers = new HashMap<>();

    private final List<long[]> legs = new ArrayList<>();
    private final Set<String> strangers = new LinkedHashSet<>();

    /** A label may name a client, the office, or a caregiver who starts from home. */
    TravelTable(ExportSource source, ClientsTable clients, List<Place> homes) {
        file = source.file(TableKind.TRAVEL);
        faults = source.faults;
        Stream.concat(clients.all().stream(), homes.stream())
                .map(Place::name)
                .filter(name -> !name.isEmpty())
                .forEach(name -> numbers.putIfAbsent(name, numbers.size()));
        Map<String, Optional<String>> known = new HashMap<>();
        Map<String, List<String>> byKey = numbers.keySet().stream().collect(Collectors.groupingBy(Text::key));
        placeNamed = label -> known.computeIfAbsent(
                label,
                text -> Optional.of(Text.evenName(CsvText.unguarded(text)))
                        .filter(numbers::containsKey)
                        .or(() -> clients.find(text).map(Place::name))
                        .or(() -> respelt(text, byKey)));
        legs.addAll(Collections.nCopies(numbers.size(), new long[0]));
        if (hasPairs(source)) {
            readPairs(new ExportTable(TableKind.TRAVEL, source));
        } else {
            readMatrix();
        }
        warn();
    }

    private boolean hasPairs(ExportSource source) {
        List<String> ends = ExportTable.spellings(List.of("from", "to"), TableKind.TRAVEL, source);
        AtomicBoolean found = new AtomicBoolean();
        Text.lines(file, ExportTable.CAPACITY.bytes(), (number, line) -> {
            List<String> cells = Fields.of(line).values();
            found.set(
                    cells.stream().filter(cell -> CsvTable.isAmong(cell, ends)).count() >= 2);
            return !found.get() && number < HEADER_WITHIN_LINES;
        });
        return found.get();
    }

    private void readPairs(ExportTable table) {
        Times times = new Times(table.numbers, faults);
        table.eachRow(row -> put(
                numberOf(table.cell(row, "from").text()),
                numberOf(table.cell(row, "to").text()),
                table.cell(row, "minutes"),
                times));
    }

    private void readMatrix() {
        List<String> names = List.copyOf(numbers.keySet());
        CsvTable table = matrix(names);
        Numbers values = new Numbers(faults);
        Times times = new Times(values, faults);
        List<String> header = table.names();
        int labels = columnOfLabels(table);
        int[] columns = IntStream.range(0, header.size())
                .map(place -> place == labels || CsvTable.isIndex(header.get(place)) ? -1 : numberOf(header.get(place)))
                .toArray();
        for (CsvTable.Line row : table.rows()) {
            int from = row.sound ? numberOf(row.cellAt(labels).text()) : -1;
            for (int place = 0; from >= 0 && place < columns.length; place++) {
                if (!row.cellAt(place).text().isEmpty()) {
                    put(from, columns[place], row.cellAt(place), times);
                }
            }
        }
        values.settleMarks(table.separator());
    }

    /** Of those whose heading names no place, the one whose cells name the most. */
    private int columnOfLabels(CsvTable table) {
        List<CsvTable.Line> rows =
                table.rows().stream().filter(row -> row.sound).toList();
        return IntStream.range(0, table.names().size())
                .filter(place -> placeNamed.apply(table.names().get(place)).isEmpty())
                .boxed()
                .max(Comparator.comparingLong(place -> rows.stream()
                        .map(row -> row.cellAt(place).text())
                        .distinct()
                        .filter(text -> placeNamed.apply(text).isPresent())
                        .count()))
                .orElseThrow(this::noHeader);
    }

    private CsvTable matrix(List<String> names) {
        try {
            return new CsvTable(file, names, names, ExportTable.CAPACITY, faults);
        } catch (BadInputException e) {
            // That message would list every client.
            throw e.getMessage().contains("start it with a header") ? noHeader() : e;
        }
    }

    private BadInputException noHeader() {
        return new BadInputException(
                file.at(1)
                        + ": no header found; start it with the columns from, to and minutes, or label the rows and columns of a matrix with the names in the table clients");
    }

    /** R writes the heading C-101 as C.101, and 7 as X7. */
    private static Optional<String> respelt(String label, Map<String, List<String>> byKey) {
        return Stream.of(label, label.replaceFirst("^X(?=\\d)", ""))
                .map(Text::key)
                .map(key -> byKey.getOrDefault(key, List.of()))
                .filter(alike -> alike.size() == 1)
                .map(alike -> alike.get(0))
                .findFirst();
    }

    /** Negative for a label that names no place. */
    private int numberOf(String label) {
        Optional<String> name = placeNamed.apply(label);
        if (name.isEmpty() && !label.isEmpty()) {
            strangers.add(label);
        }
        return name.map(numbers::get).orElse(-1);
    }

    private void put(int from, int to, InputCell cell, Times times) {
        if (from < 0 || to < 0 || from == to) {
            return;
        }
        if (legs.get(from).length == 0) {
            legs.set(
                    from,
                    LongStream.generate(() -> UNKNOWN).limit(numbers.size()).toArray());
        }
        long leg = times.leg(cell);
        long earlier = legs.get(from)[to];
        if (earlier >= 0 && leg >= 0 && leg != earlier) {
            faults.add(
                    cell,
                    "is the second time for this journey, after %s; keep one".formatted(Millionths.text(earlier)));
        }
        legs.get(from)[to] = leg;
    }

    private void warn() {
        if (!strangers.isEmpty()) {
            faults.warn("%s: %s ignored, as no client has such a name, the first being %s"
                    .formatted(
                            file.path(),
                            strangers.size() == 1 ? "1 label is" : strangers.size() + " labels are",
                            Faults.quote(strangers.iterator().next())));
        }
        Markers.warnOfNoRoutes(file, legs.stream(), faults);
        LongSummaryStatistics all = legs.stream()
                .flatMapToLong(Arrays::stream)
                .filter(leg -> leg > 0 && leg != TravelMatrix.NO_ROUTE)
                .summaryStatistics();
        if (all.getCount() > 0 && (all.getAverage() > IMPLAUSIBLE || all.getAverage() < Millionths.ONE)) {
            faults.add(
                    file,
                    "the mean journey takes %s minutes, so these are likely in another unit; write minutes"
                            .formatted(Millionths.text(Math.round(all.getAverage()))));
        }
    }

    /** Negative for a place that no label can name. */
    int numberOf(Place place) {
        return numbers.getOrDefault(place.name(), -1);
    }

    /** By the places' numbers; {@link #UNKNOWN} if the table lacks it. */
    long between(int from, int to) {
        return from < 0 || to < 0 || legs.get(from).length == 0 ? UNKNOWN : legs.get(from)[to];
    }
}
