package caresweep.format.udine;

import caresweep.format.base.JsonKeys;
import caresweep.format.base.Services;
import caresweep.format.text.Faults;
import caresweep.format.text.InputFile;
import caresweep.format.text.Json;
import caresweep.format.text.Markers;
import caresweep.model.Coordinates;
import caresweep.model.Dependency;
import caresweep.model.Dependency.Lag;
import caresweep.model.Instance;
import caresweep.model.InstanceRules;
import caresweep.model.Legend;
import caresweep.model.Millionths;
import caresweep.model.Names;
import caresweep.model.StaffRow;
import caresweep.model.TravelMatrix;
import caresweep.model.Variant;
import caresweep.model.Visit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads an instance in the Udine JSON format: a staff row per caregiver, a visit per needed service. */
final class UdineFile {
    private final Faults faults;
    private final Services services = new Services();
    private final Map<Integer, Coordinates> coordinates = new HashMap<>();
    private final List<StaffRow> staff = new ArrayList<>();
    private final Set<String> caregivers = new LinkedHashSet<>();
    private final Set<String> patients = new HashSet<>();
    private final List<Visit> visits = new ArrayList<>();
    private final List<Names.Service> names = new ArrayList<>();
    private final List<Dependency> dependencies = new ArrayList<>();

    private boolean clock;

    private UdineFile(Faults faults) {
        this.faults = faults;
    }

    static Instance read(InputFile file, Faults faults) {
        return new UdineFile(faults).read(Json.read(file));
    }

    private Instance read(Json root) {
        if (!root.has("patients")) {
            throw root.fault("not an instance: a Udine file lists \"patients\"");
        }
        root.allowOnly(faults, "patients", "services", "caregivers", "central_offices", "distances");
        faults.throwIfAny();
        if (root.get("central_offices").list().size() != 1) {
            throw root.get("central_offices").fault("several offices, or none, are not supported; list exactly one");
        }
        JsonKeys.checkUdineMetadata(root, faults);
        JsonKeys.checkOffice(root.get("central_offices").list().get(0), faults);
        JsonKeys.checkRanges(root, faults);
        faults.each(root.get("services").list(), this::readService);
        if (!root.hasIdsAt("services")) {
            faults.throwIfAny();
        }
        faults.each(root.get("caregivers").list(), this::readCaregiver);
        List<Integer> types = services.types();
        visits.add(office(types));
        int before = faults.count();
        faults.each(root.get("patients").list(), this::readPatient);
        // A patient at fault may be one too many, and the matrix right.
        if (faults.count() > before
                && root.node().path("distances").size()
                        == root.get("patients").list().size()) {
            faults.throwIfAny();
        }
        visits.add(office(types));
        root.get("central_offices")
                .list()
                .get(0)
                .location()
                .ifPresent(where -> coordinates.putAll(Map.of(1, where, visits.size(), where)));
        if (visits.size() > Instance.MAX_ROWS) {
            throw root.get("patients").fault("over the limit of " + (Instance.MAX_ROWS - 2) + " services");
        }
        Optional<long[][]> distances = faults.attempt(() -> distances(root));
        faults.throwIfAny();
        Markers.warnOfNoRoutes(root.file(), Arrays.stream(distances.orElseThrow()), faults);
        Instance day = new Instance(
                types,
                staff,
                visits,
                TravelMatrix.betweenPlaces(
                        distances.orElseThrow(),
                        visits.stream().mapToInt(Visit::originalId).toArray()),
                dependencies,
                Variant.MANKOWSKA,
                new Names(List.copyOf(caregivers), names),
                new Legend(UdineFormat.NAME, Map.of(), Map.of(), coordinates, clock, root.without("distances")));
        Instance endless = day.lastOpening() > Millionths.MAX ? withoutEnd(day) : day;
        InstanceRules.overlong(endless).ifPresent(problem -> faults.add(root.file(), problem));
        faults.throwIfAny();
        return endless;
    }

    /** The format has no shifts. The longest day stands in for that, but timestamps lie beyond it. */
    private static Instance withoutEnd(Instance day) {
        List<Visit> rows = new ArrayList<>(day.visits());
        Visit end = rows.remove(rows.size() - 1);
        rows.add(new Visit(end.id(), 0, Millionths.OPEN, 0, end.qualified(), end.kind(), 0, 0, false));
        return day.withVisits(rows)
                .withStaff(day.staff().stream()
                        .map(row -> new StaffRow(row.type(), 1, 0, Millionths.OPEN, 0))
                        .toList());
    }

    private void readService(Json service) {
        service.allowOnly(faults, "id", "default_duration");
        services.add(service);
    }

    private void readCaregiver(Json caregiver) {
        caregiver.allowOnly(faults, "id", "abilities");
        caregivers.add(caregiver.newId(caregivers));
        staff.add(new StaffRow(services.typeOf(caregiver), 1, 0, Millionths.MAX, 0));
    }

    private Visit office(List<Integer> types) {
        return new Visit(visits.size() + 1, 0, Millionths.MAX, 0, Set.copyOf(types), Visit.Kind.SINGLE, 0, 0, false);
    }

    private void readPatient(Json patient) {
        patient.allowOnly(faults, "id", "time_window", "required_caregivers", "synchronization");
        patients.add(patient.newId(patients));
        List<Json> needs = patient.get("required_caregivers").list();
        if (needs.isEmpty() || needs.size() > 2) {
            throw patient.get("required_caregivers")
                    .fault(needs.size() + " services are not supported; list one or two");
        }
        needs.forEach(need -> readNeed(patient, need));
        if (needs.size() == 2) {
            if (names.get(names.size() - 1).equals(names.get(names.size() - 2))) {
                throw needs.get(1)
                        .fault("the same service twice is not supported: a solution could not tell them apart");
            }
            Lag lag = lag(patient.get("synchronization"));
            dependencies.add(new Dependency(
                    visits.size() - 1,
                    visits.size(),
                    lag,
                    Lag.NEVER,
                    lag.max() == 0 ? Dependency.SYNCHRONISATION : Dependency.PRECEDENCE,
                    true));
        }
    }

    private void readNeed(Json patient, Json need) {
        need.allowOnly(faults, "service", "duration");
        String service = services.name(need.get("service"));
        long duration = need.has("duration") ? need.get("duration").time() : services.usualDuration(service);
        long[] window = patient.get("time_window").window();
        clock |= patient.get("time_window").hasClockTime();
        patient.location().ifPresent(where -> coordinates.put(visits.size() + 1, where));
        visits.add(new Visit(
                visits.size() + 1,
                window[0],
                window[1],
                duration,
                services.typesAbleTo(service),
                Visit.Kind.SINGLE,
                patients.size(),
                0,
                false));
        names.add(new Names.Service(patient.get("id").text(), service));
    }

    private Lag lag(Json synchronization) {
        synchronization.allowOnly(faults, "type", "distance");
        Json type = synchronization.get("type");
        return switch (type.text()) {
            case "simultaneous" -> new Lag(0, 0, true);
            case "sequential" -> {
                long[] distance = synchronization.get("distance").lags();
                yield new Lag(distance[0], distance[1], true);
            }
            default ->
                throw type.fault(Faults.quote(type.text()) + " is not supported; use simultaneous or sequential");
        };
    }

    private static long[][] distances(Json root) {
        int places = root.get("patients").list().size() + 1;
        List<Json> rows = root.get("distances").list();
        String cure = "; the office and the patients make it %s x %s".formatted(places, places);
        if (rows.size() != places) {
            throw root.get("distances").fault("the matrix has " + rows.size() + " rows" + cure);
        }
        long[][] distances = new long[places][];
        for (int i = 0; i < places; i++) {
            distances[i] = rows.get(i).list().stream().mapToLong(Json::leg).toArray();
            if (distances[i].length != places) {
                throw rows.get(i).fault("the row has " + distances[i].length + " values" + cure);
            }
            distances[i][i] = distances[i][i] == TravelMatrix.NO_ROUTE ? 0 : distances[i][i];
        }
        if (distances[0][0] != 0) {
            throw rows.get(0).fault("the office is not at distance 0 from itself; set the first value to 0");
        }
        return distances;
    }
}
