package caresweep.format.agency;

import caresweep.format.text.CsvTable;
import caresweep.format.text.Faults;
import caresweep.format.text.InputCell;
import caresweep.format.text.InputFile;
import caresweep.model.VisitTerms;
import caresweep.model.Window;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The table {@code visits}: the care that is asked for on each date. */
final class VisitsTable {
    /** A window that closes before it opens runs past midnight, if that makes it no longer than this. */
    private static final long LONGEST_NIGHT = 10 * TimeCells.HOUR;

    private static final int MAX_PERSONS = 10;

    /**
     * One row.
     *
     * @param source its earliest start
     * @param date as the row has it, which for a visit at night may be after that of its day
     * @param window from midnight of its day
     */
    record Request(
            InputCell source,
            LocalDate date,
            @Nullable String id,
            Place client,
            @Nullable String care,
            int level,
            Window window,
            long minutes,
            int persons,
            long skipPrice,
            @Nullable InputCell preferred,
            long preferencePrice) {
        Request onTheDayBefore() {
            Window later = new Window(window.opens() + TimeCells.DAY, window.closes() + TimeCells.DAY);
            return new Request(
                    source,
                    date,
                    id,
                    client,
                    care,
                    level,
                    later,
                    minutes,
                    persons,
                    skipPrice,
                    preferred,
                    preferencePrice);
        }
    }

    final NavigableMap<LocalDate, List<Request>> byDate = new TreeMap<>();
    final InputFile file;
    final boolean hasIds;

    /** Null if the clients could not be read. */
    VisitsTable(ExportTable table, @Nullable ClientsTable clients) {
        file = table.file;
        hasIds = table.has("visit");
        table.eachDatedRow((date, row) -> read(table, date, row, clients)
                .ifPresent(visit ->
                        byDate.computeIfAbsent(date, key -> new ArrayList<>()).add(visit)));
        List<String> doubts = new ArrayList<>();
        byDate.values().forEach(visits -> checkRepeats(visits, table.faults, doubts));
        table.faults.warnOfEach(doubts);
    }

    private static Optional<Request> read(
            ExportTable table, LocalDate date, CsvTable.Line row, @Nullable ClientsTable clients) {
        Optional<Place> client = table.requiredLabel(row, "client")
                .flatMap(name -> find(name, table.cell(row, "client"), clients, table.faults));
        InputCell earliest = table.cell(row, "earliest");
        Optional<Window> window = table.times.period(earliest, table.cell(row, "latest"), date, LONGEST_NIGHT);
        long minutes = table.times.minutes(table.cell(row, "minutes"));
        int level = table.level(row);
        int persons =
                table.filled(row, "persons").map(cell -> persons(cell, table)).orElse(1);
        long skipPrice = table.amountOr(row, "skip_price", VisitTerms.BINDING);
        long preferencePrice = table.amountOr(row, "preference_price", VisitTerms.BINDING);
        return client.flatMap(place -> window.map(hours -> new Request(
                earliest,
                date,
                table.label(row, "visit").orElse(null),
                place,
                table.label(row, "care").orElse(null),
                level,
                hours,
                minutes,
                persons,
                skipPrice,
                table.filled(row, "preferred").orElse(null),
                preferencePrice)));
    }

    private static Optional<Place> find(String name, InputCell cell, @Nullable ClientsTable clients, Faults faults) {
        Optional<Place> place = clients == null ? Optional.empty() : clients.find(name);
        if (place.isEmpty() && clients != null) {
            faults.add(cell, "is not in the table clients; add a row there" + clients.hint(name));
        }
        return place;
    }

    private static int persons(InputCell cell, ExportTable table) {
        int persons = table.numbers.whole(cell);
        if (persons == 0 || persons > MAX_PERSONS) {
            table.faults.add(
                    cell,
                    "is no number of caregivers for one visit; write 1 to %s, or remove a cancelled visit"
                            .formatted(MAX_PERSONS));
        }
        return persons;
    }

    private void checkRepeats(List<Request> visits, Faults faults, List<String> doubts) {
        Map<String, Request> byId = new HashMap<>();
        Map<List<Object>, Request> byContent = new HashMap<>();
        String cure = "; a visit by two caregivers is one row, with 2 in the column persons";
        for (Request visit : visits) {
            Request sameId = visit.id == null ? null : byId.putIfAbsent(LooseIds.of(visit.id), visit);
            Request same = byContent.putIfAbsent(
                    List.of(visit.client.name(), visit.window, visit.minutes, String.valueOf(visit.care)), visit);
            if (sameId != null) {
                faults.add(
                        new InputCell(file, visit.source.line(), "visit", String.valueOf(visit.id)),
                        "is also in " + file.line(sameId.source.line()) + ", on the same date" + cure);
            } else if (same != null) {
                doubts.add("%s: this is the same visit as in %s, and the two are planned one after the other%s"
                        .formatted(file.at(visit.source.line()), file.line(same.source.line()), cure));
            }
        }
    }
}
