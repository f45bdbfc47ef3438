package caresweep.format.base;

import caresweep.format.text.Faults;
import caresweep.format.text.Json;
import caresweep.model.Instance;
import caresweep.model.Itinerary;
import caresweep.model.Names;
import caresweep.model.Plan;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the solutions of JSON days have in common: they name caregivers, patients and services. */
public final class NamedSolution {
    private final Names names;
    private final Map<Names.Service, Integer> ids = new HashMap<>();

    public NamedSolution(Names names) {
        this.names = names;
        names.services().forEach(service -> ids.put(service, Instance.FIRST_VISIT_ID + ids.size()));
    }

    public int staffRowOf(Json route) {
        Json caregiver = route.get("caregiver_id", "caregiver");
        int row = names.caregivers().indexOf(caregiver.text()) + 1;
        if (row == 0) {
            throw caregiver.fault(Faults.quote(caregiver.text()) + " is no caregiver of this instance");
        }
        return row;
    }

    /** Published solutions leave the key out for an idle caregiver. Another list would be the stops under a wrong name. */
    public static List<Json> locationsOf(Json route) {
        boolean idle = !route.has("locations")
                && route.node().valueStream().allMatch(value -> !value.isArray() || value.isEmpty());
        return idle ? List.of() : route.get("locations").list();
    }

    public static Names.Service serviceOf(Json location) {
        return new Names.Service(
                location.get("patient", "patient_id").text(),
                location.get("service", "service_id").text());
    }

    public int visitIdOf(Json location) {
        Names.Service service = serviceOf(location);
        Integer id = ids.get(service);
        if (id == null) {
            throw location.fault("the instance has no patient %s who needs service %s"
                    .formatted(Faults.quote(service.patient()), Faults.quote(service.name())));
        }
        return id;
    }

    /** The patients who are visited, by their first start. */
    public void putOrdering(ObjectNode root, Plan plan) {
        ArrayNode ordering = root.putArray("global_ordering");
        plan.routes().stream()
                .flatMap(route -> route.stops().stream())
                .sorted(Comparator.comparing(Plan.Stop::start))
                .map(stop -> names.service(stop.visitId()).patient())
                .distinct()
                .forEach(ordering::add);
    }

    public void addVisit(ArrayNode locations, Itinerary.Step visit) {
        Names.Service service = names.service(visit.place());
        locations
                .addObject()
                .put("patient", service.patient())
                .put("service", service.name())
                .put("arrival_time", visit.start())
                .put("departure_time", visit.end());
    }
}
