package caresweep.format.agency;

import caresweep.format.text.CaregiverNames;
import caresweep.format.text.CsvText;
import caresweep.format.text.Faults;
import caresweep.format.text.InputCell;
import caresweep.model.BadInputException;
import caresweep.model.Instance;
import caresweep.model.Visit;
import caresweep.model.VisitTerms;
import caresweep.model.Words;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An agency's export, read and checked whole before any of its days is made. */
public final class AgencyExport {
    private final Faults faults;
    private final StaffTable staff;
    private final Journeys journeys;
    private final Place office;
    private final NavigableMap<LocalDate, AgencyDay> days = new TreeMap<>();
    private final Map<WorkedTable.VisitId, WorkedTable.Planned> planned = new HashMap<>();
    private final List<VisitsTable.Request> visits;
    private final List<StaffTable.Shift> allShifts;
    private final CaregiverNames allNames;
    private final List<String> absences = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    /** A visit of the export, as far as it matters to a study of splitting. */
    public record Call(@Nullable String care, long minutes, boolean isAboveLowestLevel, int persons) {}

    /** Throws a {@link BadInputException} with all the faults that it can see. */
    public AgencyExport(Path path, ImportOptions options, Consumer<String> warnings) {
        faults = new Faults(warnings);
        ExportSource source = new ExportSource(path, options, faults);
        boolean hasTravel = source.has(TableKind.TRAVEL);
        int before = faults.count();
        Optional<ClientsTable> clients =
                faults.attempt(() -> new ClientsTable(new ExportTable(TableKind.CLIENTS, source), !hasTravel));
        ClientsTable sound = faults.count() == before ? clients.orElse(null) : null;
        Optional<StaffTable> shifts = faults.attempt(() -> new StaffTable(new ExportTable(TableKind.STAFF, source)));
        Optional<VisitsTable> asked =
                faults.attempt(() -> new VisitsTable(new ExportTable(TableKind.VISITS, source), sound));
        List<Place> homes = shifts.map(StaffTable::homes).orElse(List.of());
        Optional<TravelTable> travel = hasTravel && sound != null
                ? faults.attempt(() -> new TravelTable(source, sound, homes))
                : Optional.empty();
        faults.throwIfAny();

        staff = shifts.orElseThrow();
        visits = asked.orElseThrow().byDate.values().stream()
                .flatMap(List::stream)
                .toList();
        allShifts = staff.byDate.values().stream().flatMap(List::stream).toList();
        allNames = new CaregiverNames(StaffTable.names(allShifts));
        journeys = new Journeys(travel, homes, options);
        office = officeOf(clients.orElseThrow());
        addDays(asked.orElseThrow());
        if (source.has(TableKind.WORKED) && faults.count() == 0) {
            faults.attempt(() -> addWorked(new ExportTable(TableKind.WORKED, source), asked.orElseThrow()));
        }
        List<Place> places = days.values().stream()
                .flatMap(day -> day.places(office).stream())
                .distinct()
                .toList();
        Positions.check(places, !hasTravel || !homes.isEmpty(), faults);
        days.values()
                .forEach(day ->
                        journeys.between(day.places(office).stream().distinct().toList(), faults));
        faults.throwIfAny();
        source.requireOwnNamesUsed();
        notes.addAll(0, journeys.notes(places));
    }

    /** Where everybody starts from home, any place will do for the usual start. */
    private Place officeOf(ClientsTable clients) {
        return clients.find(ClientsTable.OFFICE)
                .or(() -> staff.homes().stream()
                        .findFirst()
                        .filter(home -> allShifts.stream().allMatch(shift -> shift.home() != null)))
                .orElseThrow(() -> new BadInputException(
                        "%s: no client is called %s; add that row for the place where routes start and end, or give every caregiver lat and lon"
                                .formatted(clients.file.path(), ClientsTable.OFFICE)));
    }

    private void addDays(VisitsTable asked) {
        List<Integer> types = Stream.concat(
                        allShifts.stream().map(shift -> shift.row().type()),
                        visits.stream().map(VisitsTable.Request::level))
                .distinct()
                .sorted()
                .toList();
        if (!staff.hasLevels && types.size() > 1) {
            throw new BadInputException(
                    staff.file.path()
                            + ": column level is missing, though the visits have levels; add it, or if it has another name, pass --column staff.level=NAME");
        }
        NightVisits.byDay(asked, staff, faults).forEach((date, ofDay) -> {
            List<StaffTable.Shift> onDuty = staff.byDate.get(date);
            if (onDuty == null) {
                faults.add(
                        asked.file,
                        ofDay.get(0).source().line(),
                        "nobody is on duty on %s; add that date's shifts to the table staff, or remove its visits"
                                .formatted(date));
            } else {
                days.put(date, filled(new AgencyDay(date, onDuty, types), ofDay));
            }
        });
        faults.warnOfEach(absences);
        faults.warnOfEach(staff.byDate.keySet().stream()
                .filter(date -> !days.containsKey(date))
                .map(date -> "%s: %s has staff but no visits, so no day is written for it"
                        .formatted(staff.file.path(), date))
                .toList());
        if (visits.stream()
                .anyMatch(visit -> visit.preferred() != null && visit.preferencePrice() == VisitTerms.BINDING)) {
            notes.add(
                    "A preferred caregiver who is on duty must make the visit. To allow others at a price, add a column preference_price.");
        }
    }

    private AgencyDay filled(AgencyDay day, List<VisitsTable.Request> ofDay) {
        Map<String, List<Visit>> byClient = new HashMap<>();
        for (VisitsTable.Request visit : ofDay) {
            List<Visit> rows = day.add(visit, preferred(visit, day));
            List<Visit> earlier = byClient.computeIfAbsent(visit.client().name(), name -> new ArrayList<>());
            earlier.forEach(other -> day.keepApart(other, rows.get(0)));
            earlier.add(rows.get(0));
            if (visit.id() != null) {
                planned.put(
                        new WorkedTable.VisitId(visit.date(), LooseIds.of(visit.id())),
                        new WorkedTable.Planned(day, rows));
            }
        }
        if (day.size() > Instance.MAX_ROWS - 2) {
            throw new BadInputException("%s: %s has over %s visits, which is the limit for a day"
                    .formatted(ofDay.get(0).source().file().path(), day.date, Instance.MAX_ROWS - 2));
        }
        return day;
    }

    private List<List<Integer>> preferred(VisitsTable.Request visit, AgencyDay day) {
        InputCell cell = visit.preferred();
        if (cell == null) {
            return List.of();
        }
        List<String> names = allNames.itemsOf(CsvText.unguarded(cell.text()));
        names.stream()
                .filter(name -> allNames.rowsOf(name).isEmpty())
                .forEach(name -> faults.add(
                        cell,
                        "is no name in the table staff; write such names, with semicolons between several"
                                + allNames.hint(name)));
        List<List<Integer>> rows = names.stream()
                .map(day::rowsOf)
                .filter(own -> !own.isEmpty())
                .distinct()
                .toList();
        if (rows.isEmpty()) {
            absences.add(cell.says("is not on duty on %s, so anybody may make this visit".formatted(day.date)));
        }
        return rows;
    }

    private int addWorked(ExportTable table, VisitsTable asked) {
        if (!asked.hasIds) {
            throw new BadInputException(
                    asked.file.path()
                            + ": column visit is missing, which the table worked refers to; add it, or if it has another name, pass --column visit=NAME");
        }
        int leftOut = new WorkedTable(
                        table,
                        planned,
                        name -> allNames.rowsOf(name).stream().findFirst().map(row -> allShifts.get(row - 1)))
                .addToDays();
        notes.add("The schedule as worked is stored with the days"
                + (leftOut == 0 ? "." : ", but for " + Words.count(leftOut, "row") + " that cannot be priced."));
        return leftOut;
    }

    public NavigableSet<LocalDate> dates() {
        return days.navigableKeySet();
    }

    /** Made anew on each call. */
    public Instance day(LocalDate date) {
        return Objects.requireNonNull(days.get(date)).toInstance(office, journeys, faults);
    }

    /** What a user should know of how it was read, in sentences. */
    public List<String> notes() {
        return notes;
    }

    public List<Call> calls() {
        int lowest =
                allShifts.stream().mapToInt(shift -> shift.row().type()).min().orElse(1);
        return visits.stream()
                .map(visit -> new Call(visit.care(), visit.minutes(), visit.level() > lowest, visit.persons()))
                .toList();
    }

    /** The caregivers on duty on the day that has the most. */
    public int largestTeam() {
        return days.keySet().stream()
                .mapToInt(date -> staff.byDate.getOrDefault(date, List.of()).size())
                .max()
                .orElse(0);
    }
}
