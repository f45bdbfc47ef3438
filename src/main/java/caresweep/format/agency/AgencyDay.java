package caresweep.format.agency;

import caresweep.format.text.CaregiverNames;
import caresweep.format.text.Faults;
import caresweep.model.Coordinates;
import caresweep.model.Dependency;
import caresweep.model.Instance;
import caresweep.model.Labels;
import caresweep.model.Legend;
import caresweep.model.StaffRow;
import caresweep.model.TravelMatrix;
import caresweep.model.Visit;
import caresweep.model.VisitTerms;
import caresweep.model.WorkedVisit;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One day of an export, with everything but its travel times, which take the most room and are made on demand. */
final class AgencyDay {
    final LocalDate date;
    /** Those that {@link #rowOf} adds are not on duty. */
    private final List<StaffTable.Shift> shifts;

    private final List<Integer> types;
    private final List<Visit> rows = new ArrayList<>();
    /** For each of the rows, the visit that it is, or is one caregiver's share of. */
    private final List<VisitsTable.Request> requests = new ArrayList<>();

    private final List<Dependency> dependencies = new ArrayList<>();
    private final List<WorkedVisit> worked = new ArrayList<>();
    private CaregiverNames names;

    /** {@code types} are the levels of the whole export, so that a mix means the same on all its days. */
    AgencyDay(LocalDate date, List<StaffTable.Shift> onDuty, List<Integer> types) {
        this.date = date;
        this.types = types;
        shifts = new ArrayList<>(onDuty);
        names = new CaregiverNames(StaffTable.names(shifts));
    }

    /** The staff rows of a caregiver; none for one who is not on duty. */
    List<Integer> rowsOf(String name) {
        return names.rowsOf(name);
    }

    /**
     * Adds a visit, as a row for each of its persons.
     *
     * @param preferred for each preferred caregiver who is on duty, the staff rows
     * @return the rows
     */
    List<Visit> add(VisitsTable.Request visit, List<List<Integer>> preferred) {
        Set<Integer> qualified =
                types.stream().filter(type -> type >= visit.level()).collect(Collectors.toSet());
        Set<Integer> wanted = preferred.stream().flatMap(List::stream).collect(Collectors.toSet());
        int first = rows.size();
        for (int person = 0; person < visit.persons(); person++) {
            // One caregiver cannot be two of the persons, and the price of leaving a visit out is paid once.
            VisitTerms terms = new VisitTerms(
                    List.of(),
                    person == 0 || visit.skipPrice() == VisitTerms.BINDING ? visit.skipPrice() : 0,
                    0,
                    person < preferred.size() ? wanted : Set.of(),
                    visit.preferencePrice(),
                    Set.of());
            int id = Instance.FIRST_VISIT_ID + rows.size();
            rows.add(new Visit(
                    id,
                    visit.window().opens(),
                    visit.window().closes(),
                    visit.minutes(),
                    qualified,
                    Visit.Kind.SINGLE,
                    0,
                    0,
                    false,
                    terms));
            requests.add(visit);
            if (person > 0) {
                dependencies.add(Dependency.together(rows.get(first).id(), id));
            }
        }
        return List.copyOf(rows.subList(first, rows.size()));
    }

    /** Keeps two visits to one client from overlapping, if their windows would let them. */
    void keepApart(Visit one, Visit other) {
        if (one.mayOverlap(other)) {
            dependencies.add(Dependency.disjoint(one, other));
        }
    }

    /** The staff row of a caregiver who worked at some time: the nearest shift, or else a row off duty like {@code elsewhere}. */
    OptionalInt rowOf(String name, long time, Supplier<Optional<StaffTable.Shift>> elsewhere) {
        if (names.rowsOf(name).isEmpty()) {
            elsewhere.get().ifPresent(shift -> {
                shifts.add(shift.offDuty());
                names = new CaregiverNames(StaffTable.names(shifts));
            });
        }
        return names.rowsOf(name).stream()
                .sorted(Comparator.comparingLong(row -> {
                    StaffRow shift = shifts.get(row - 1).row();
                    return Math.max(shift.shiftStart() - time, time - shift.shiftEnd());
                }))
                .mapToInt(Integer::intValue)
                .findFirst();
    }

    void addWorked(WorkedVisit done) {
        worked.add(done);
    }

    int size() {
        return rows.size();
    }

    /** The place of each row and then of each point. */
    List<Place> places(Place office) {
        return Stream.of(
                        Stream.of(office),
                        requests.stream().map(VisitsTable.Request::client),
                        Stream.of(office),
                        homes().stream())
                .flatMap(Function.identity())
                .toList();
    }

    private List<Place> homes() {
        return shifts.stream()
                .map(StaffTable.Shift::home)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    Instance toInstance(Place office, Journeys journeys, Faults faults) {
        List<Place> places = places(office);
        Map<Place, Integer> numbers = new LinkedHashMap<>();
        int[] placeOfRow = places.stream()
                .mapToInt(place -> numbers.computeIfAbsent(place, key -> numbers.size()))
                .toArray();
        TravelMatrix travel =
                TravelMatrix.betweenPlaces(journeys.between(List.copyOf(numbers.keySet()), faults), placeOfRow);
        return Instance.of(types, staff(), withStartAndEnd(), travel, dependencies)
                .withLegend(legend(places));
    }

    private List<StaffRow> staff() {
        List<Place> homes = homes();
        return shifts.stream()
                .map(shift -> {
                    int point = shift.home() == null ? 0 : homes.indexOf(shift.home()) + 1;
                    return shift.row().withTerms(shift.row().terms().withPoints(point, point));
                })
                .toList();
    }

    private List<Visit> withStartAndEnd() {
        long lastReturn =
                shifts.stream().mapToLong(shift -> shift.row().shiftEnd()).max().orElseThrow();
        List<Visit> all = new ArrayList<>(rows);
        all.add(0, new Visit(1, 0, lastReturn, 0, Set.copyOf(types), Visit.Kind.SINGLE, 0, 0, false));
        all.add(all.get(0).asSingle(all.size() + 1, 0));
        return all;
    }

    private Legend legend(List<Place> places) {
        Map<Integer, Coordinates> coordinates = new HashMap<>();
        IntStream.range(0, places.size())
                .forEach(i -> Stream.ofNullable(places.get(i).where()).forEach(where -> coordinates.put(i + 1, where)));
        Labels labels = new Labels(
                StaffTable.names(shifts),
                byId(visit -> Optional.of(visit.client().name())),
                byId(visit -> Optional.ofNullable(visit.care())));
        return new Legend(
                Legend.NONE.format(),
                byId(visit -> Optional.ofNullable(visit.id())),
                Map.of(),
                coordinates,
                true,
                "",
                labels,
                worked);
    }

    private Map<Integer, String> byId(Function<VisitsTable.Request, Optional<String>> label) {
        Map<Integer, String> labels = new HashMap<>();
        IntStream.range(0, rows.size())
                .forEach(i -> label.apply(requests.get(i))
                        .ifPresent(text -> labels.put(rows.get(i).id(), text)));
        return labels;
    }
}
