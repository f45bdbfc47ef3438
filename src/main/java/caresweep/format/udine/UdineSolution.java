package caresweep.format.udine;

import caresweep.format.text.Faults;
import caresweep.format.text.Json;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.Names;
import caresweep.model.Plan;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Plans in the Udine solution format, which names caregivers, patients and services. */
public final class UdineSolution {
    private UdineSolution() {}

    static Plan read(Json root, Names names) {
        Map<Names.Service, Integer> ids = new HashMap<>();
        names.services().forEach(service -> ids.put(service, Instance.FIRST_VISIT_ID + ids.size()));
        List<Plan.Route> routes = new ArrayList<>();
        for (Json route : root.get("routes").list()) {
            Json caregiver = route.get("caregiver_id", "caregiver");
            int row = names.caregivers().indexOf(caregiver.text()) + 1;
            if (row == 0) {
                throw caregiver.fault(Faults.quote(caregiver.text()) + " is no caregiver of this instance");
            }
            // Published solutions leave the key out for an idle caregiver. Another list would be the stops under a
            // wrong name.
            boolean idle = !route.has("locations")
                    && route.node().valueStream().allMatch(value -> !value.isArray() || value.isEmpty());
            List<Json> stops = idle ? List.of() : route.get("locations").list();
            routes.add(new Plan.Route(
                    row, stops.stream().map(stop -> stop(stop, ids)).toList()));
        }
        return new Plan(routes);
    }

    private static Plan.Stop stop(Json stop, Map<Names.Service, Integer> ids) {
        Names.Service service = new Names.Service(
                stop.get("patient", "patient_id").text(),
                stop.get("service", "service_id").text());
        Integer id = ids.get(service);
        if (id == null) {
            throw stop.fault("the instance has no patient %s who needs service %s"
                    .formatted(Faults.quote(service.patient()), Faults.quote(service.name())));
        }
        return new Plan.Stop(id, stop.get("arrival_time").instant());
    }

    static ObjectNode toJson(Plan plan, Instance instance, Names names) {
        ObjectNode root = Json.MAPPER.createObjectNode();
        ArrayNode ordering = root.putArray("global_ordering");
        plan.routes().stream()
                .flatMap(route -> route.stops().stream())
                .sorted(Comparator.comparing(Plan.Stop::start))
                .map(stop -> names.service(stop.visitId()).patient())
                .distinct()
                .forEach(ordering::add);
        ArrayNode routes = root.putArray("routes");
        List<ArrayNode> locations = names.caregivers().stream()
                .map(name -> routes.addObject().put("caregiver_id", name).putArray("locations"))
                .toList();
        for (Plan.Route route : plan.routes()) {
            for (Plan.Stop stop : route.stops()) {
                Names.Service service = names.service(stop.visitId());
                locations
                        .get(route.staffRow() - 1)
                        .addObject()
                        .put("patient", service.patient())
                        .put("service", service.name())
                        .put("arrival_time", stop.start())
                        .put(
                                "departure_time",
                                stop.start()
                                        .add(Millionths.decimal(
                                                instance.visit(stop.visitId()).duration())));
            }
        }
        return root;
    }
}
