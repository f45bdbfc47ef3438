package caresweep.format.uhhc;

import caresweep.format.base.JsonKeys;
import caresweep.format.base.OutsideShifts;
import caresweep.format.base.Services;
import caresweep.format.text.Faults;
import caresweep.format.text.Json;
import caresweep.format.text.Markers;
import caresweep.model.BreakRule;
import caresweep.model.Coordinates;
import caresweep.model.CostTerm;
import caresweep.model.Duty;
import caresweep.model.Instance;
import caresweep.model.Legend;
import caresweep.model.Millionths;
import caresweep.model.Names;
import caresweep.model.StaffRow;
import caresweep.model.StaffTerms;
import caresweep.model.TravelMatrix;
import caresweep.model.Visit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads a UHHC day, in any of its dialects: a staff row for each caregiver. */
final class UhhcFile {
    private final Json root;
    private final Faults faults;
    private final Json metadata;
    private final CostComponents costs;
    private final Places places;
    private final boolean endInWindow;
    private final Services services = new Services();
    private final Set<String> caregivers = new LinkedHashSet<>();
    private final List<StaffRow> staff = new ArrayList<>();
    private final List<Places.Place> points = new ArrayList<>();

    private UhhcFile(Json root, Faults faults) {
        this.root = root;
        this.faults = faults;
        metadata = root.get("metadata");
        costs = new CostComponents(metadata.get("cost_components"), faults);
        places = new Places(root, faults);
        endInWindow = endsInWindow(metadata);
    }

    static Instance read(Json root, Faults faults) {
        if (!root.has("patients")) {
            throw root.fault("not an instance: a UHHC file lists \"patients\"");
        }
        root.allowOnly(
                faults,
                "patients",
                "services",
                "caregivers",
                "distances",
                "lunch_breaks",
                "terminal_points",
                "departing_points",
                "central_offices");
        root.allowOneOf(faults, "terminal_points", "departing_points", "central_offices");
        if (root.has("metadata")) {
            JsonKeys.checkUhhcMetadata(root.get("metadata"), faults);
        }
        JsonKeys.checkRanges(root, faults);
        if (!root.node().path("metadata").hasNonNull("cost_components")) {
            faults.add(
                    root.file(),
                    "\"metadata\" has no \"cost_components\"; add the weights, as in {\"travel_time\": 1}");
            faults.throwIfAny();
        }
        Optional<UhhcFile> file = faults.attempt(() -> new UhhcFile(root, faults));
        faults.throwIfAny();
        return file.orElseThrow().read();
    }

    private static boolean endsInWindow(Json metadata) {
        String key = "time_window_met";
        String met = metadata.has(key) ? metadata.get(key).text() : "at_service_start";
        if (!met.equals("at_service_start") && !met.equals("at_service_end")) {
            throw metadata.get(key)
                    .fault(Faults.quote(met) + " is not supported; use at_service_start or at_service_end");
        }
        return met.equals("at_service_end");
    }

    private Instance read() {
        faults.each(root.get("services").list(), service -> {
            service.allowOnly(faults, "id", "default_duration", "type");
            services.add(service);
        });
        if (!root.hasIdsAt("services")) {
            faults.throwIfAny();
        }
        faults.each(root.get("caregivers").list(), this::readCaregiver);
        if (!root.hasIdsAt("caregivers")) {
            faults.throwIfAny();
        }
        Patients patients = new Patients(services, List.copyOf(caregivers), costs, endInWindow, faults);
        List<Json> listed = root.get("patients").list();
        faults.each(listed, patient -> {
            patient.allowOneOf(faults, "required_services", "required_caregivers");
            patient.allowOneOf(faults, "time_windows", "time_window");
            patients.read(patient);
        });
        List<Places.Place> addresses = new ArrayList<>();
        faults.each(listed, patient -> addresses.add(places.ofPatient(patient, addresses.size())));
        if (patients.visits.size() > Instance.MAX_ROWS - 2) {
            throw root.get("patients").fault("over the limit of " + (Instance.MAX_ROWS - 2) + " services");
        }
        Optional<long[][]> distances = faults.attempt(places::matrix);
        faults.throwIfAny();
        Markers.warnOfNoRoutes(root.file(), Arrays.stream(distances.orElseThrow()), faults);
        Instance day = instance(patients, addresses, distances.orElseThrow());
        List<Json> rostered = root.get("caregivers").list();
        OutsideShifts.warn(
                day,
                id -> listed.get(day.visit(id).originalId() - 1).place(),
                row -> rostered.get(row - 1).place(),
                faults);
        return day;
    }

    private void readCaregiver(Json caregiver) {
        caregiver.allowOnly(
                faults,
                "id",
                "abilities",
                "departing_point",
                "starting_point_id",
                "arrival_point",
                Places.INDEX,
                "working_shift",
                "lunch_break");
        caregiver.allowOneOf(faults, "departing_point", "starting_point_id");
        caregivers.add(caregiver.newId(caregivers));
        long[] shift = caregiver.has("working_shift")
                ? caregiver.get("working_shift").window()
                : new long[] {0, Millionths.OPEN};
        StaffTerms terms = new StaffTerms(
                pointOf(places.startOf(caregiver)),
                pointOf(places.endOf(caregiver)),
                caregiver.flagAt("lunch_break") ? lunch() : null,
                costs.isHard(CostTerm.OVERTIME) || shift[1] == Millionths.OPEN ? 0 : Millionths.OPEN,
                Millionths.ONE);
        staff.add(new StaffRow(services.typeOf(caregiver), 1, shift[0], shift[1], 0, terms));
    }

    /** The first caregiver's start is the first and the last row, so that a day with one office has no points. */
    private int pointOf(Places.Place place) {
        if (!points.contains(place)) {
            points.add(place);
        }
        return points.indexOf(place);
    }

    private BreakRule lunch() {
        Json lunch = root.get("lunch_breaks");
        lunch.allowOnly(faults, "start", "end", "min_duration");
        long[] window = lunch.window();
        long duration = lunch.get("min_duration").time();
        return new BreakRule(
                window[0], endInWindow && window[1] != Millionths.OPEN ? window[1] - duration : window[1], duration);
    }

    private Instance instance(Patients patients, List<Places.Place> addresses, long[][] distances) {
        Places.Place office = points.isEmpty() ? places.first() : points.get(0);
        List<Places.Place> byId = new ArrayList<>(List.of(office));
        patients.visits.forEach(visit -> byId.add(addresses.get(visit.originalId() - 1)));
        byId.add(office);
        points.stream().skip(1).forEach(byId::add);
        Map<Integer, Coordinates> coordinates = new HashMap<>();
        IntStream.range(0, byId.size())
                .forEach(i -> byId.get(i).coordinates().ifPresent(where -> coordinates.put(i + 1, where)));

        List<Visit> rows = new ArrayList<>(patients.visits);
        rows.add(0, artificial(1));
        rows.add(artificial(rows.size() + 1));
        int[] indices = byId.stream().mapToInt(Places.Place::index).toArray();
        boolean leavesAtOnce = metadata.node().path("origin").asText().startsWith("bazirha");
        return new Instance(
                services.types(),
                staff,
                rows,
                TravelMatrix.betweenPlaces(distances, indices),
                patients.dependencies,
                costs.variant(leavesAtOnce ? Duty.ROSTERED_FROM_SHIFT_START : Duty.ROSTERED),
                new Names(List.copyOf(caregivers), patients.names),
                new Legend(
                        UhhcFormat.NAME, Map.of(), Map.of(), coordinates, patients.clock, root.without("distances")));
    }

    private Visit artificial(int id) {
        return new Visit(id, 0, Millionths.OPEN, 0, Set.copyOf(services.types()), Visit.Kind.SINGLE, 0, 0, false);
    }
}
